# Finds the third-party libraries of the host code. The device runtime has none.
find_package(PkgConfig REQUIRED)
pkg_check_modules(fribidi REQUIRED IMPORTED_TARGET fribidi)  # LGPL, so linked dynamically
find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(Freetype REQUIRED)
find_package(GIF 5.1 REQUIRED)
find_package(Iconv REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(ZLIB REQUIRED)

find_package(yaml-cpp REQUIRED)
if(NOT TARGET yaml-cpp::yaml-cpp)  # 0.7 has no namespace
  add_library(yaml-cpp::yaml-cpp INTERFACE IMPORTED)
  target_link_libraries(yaml-cpp::yaml-cpp INTERFACE yaml-cpp)
endif()

pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET libutf8proc)

# Debian builds cpp-httplib as a library, with a pkg-config file; elsewhere it is one header.
find_package(Threads REQUIRED)
find_package(httplib QUIET)
if(NOT TARGET httplib::httplib)
  pkg_check_modules(cpp_httplib IMPORTED_TARGET cpp-httplib)
  add_library(httplib::httplib INTERFACE IMPORTED)
  target_link_libraries(httplib::httplib INTERFACE Threads::Threads)
  if(cpp_httplib_FOUND)
    target_link_libraries(httplib::httplib INTERFACE PkgConfig::cpp_httplib)
  else()
    find_path(HTTPLIB_INCLUDE_DIR httplib.h REQUIRED)
    target_include_directories(httplib::httplib INTERFACE ${HTTPLIB_INCLUDE_DIR})
  endif()
endif()

# Only the headers: we compile stb ourselves, to set its limits.
find_path(STB_INCLUDE_DIR stb_image.h PATH_SUFFIXES stb REQUIRED)
add_library(stb INTERFACE IMPORTED)
target_include_directories(stb INTERFACE ${STB_INCLUDE_DIR})
