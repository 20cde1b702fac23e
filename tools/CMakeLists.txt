# Apart, as the studio needs it too, and so that windows.h stays out of unity builds.
add_library(glyphc_platform STATIC platform/platform.cpp)
target_include_directories(glyphc_platform PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
glyphc_warnings(glyphc_platform)

file(GLOB sources CONFIGURE_DEPENDS studio/*.cpp)
add_library(glyphc_studio STATIC ${sources})
target_include_directories(glyphc_studio PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(glyphc_studio PUBLIC glyphc_read glyphc_emit
  PRIVATE glyphc_platform httplib::httplib nlohmann_json::nlohmann_json)
glyphc_warnings(glyphc_studio)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(glyphc ${sources})
target_include_directories(glyphc PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(glyphc PRIVATE GLYPHC_VERSION="${PROJECT_VERSION}")
target_link_libraries(glyphc PRIVATE glyphc_read glyphc_compile glyphc_emit glyphc_preview
  glyphc_platform glyphc_studio CLI11::CLI11 fmt::fmt nlohmann_json::nlohmann_json)
glyphc_warnings(glyphc)
