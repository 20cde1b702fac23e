# Finds the libraries that glyphc_read and glyphc_text link, for our build and for users of the
# installed simulator. Sets `missing` to those that are absent.
function(_glyphc_find_linked_libraries missing)
  set(absent "")
  # 0.7 has no namespace.
  if(NOT TARGET yaml-cpp::yaml-cpp AND NOT TARGET yaml-cpp)
    find_package(yaml-cpp QUIET)
  endif()
  if(TARGET yaml-cpp AND NOT TARGET yaml-cpp::yaml-cpp)
    add_library(yaml-cpp::yaml-cpp INTERFACE IMPORTED)
    target_link_libraries(yaml-cpp::yaml-cpp INTERFACE yaml-cpp)
  endif()
  if(NOT TARGET yaml-cpp::yaml-cpp)
    list(APPEND absent yaml-cpp)
  endif()

  # CMake prefers the C library's iconv, but libiconv's header may be beside the other libraries'.
  find_library(GLYPHC_LIBICONV iconv)
  mark_as_advanced(GLYPHC_LIBICONV)
  if(GLYPHC_LIBICONV)
    set(Iconv_IS_BUILT_IN FALSE)
  endif()

  set(version_of_GIF 5.1)
  foreach(package fmt Freetype GIF Iconv JPEG ZLIB)
    if(NOT TARGET ${package}::${package})
      find_package(${package} ${version_of_${package}} QUIET)
    endif()
    if(NOT TARGET ${package}::${package})
      list(APPEND absent ${package})
    endif()
  endforeach()

  find_package(PkgConfig QUIET)
  if(PKG_CONFIG_FOUND)
    pkg_check_modules(fribidi QUIET IMPORTED_TARGET fribidi)  # LGPL, so linked dynamically
    pkg_check_modules(utf8proc QUIET IMPORTED_TARGET libutf8proc)
    foreach(package fribidi utf8proc)
      if(NOT TARGET PkgConfig::${package})
        list(APPEND absent ${package})
      endif()
    endforeach()
  else()
    list(APPEND absent pkg-config)
  endif()

  list(JOIN absent ", " absent)
  set(${missing} "${absent}" PARENT_SCOPE)
endfunction()
