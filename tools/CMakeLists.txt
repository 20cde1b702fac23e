set(system platform/platform.cpp)
set(transport studio/server.cpp)
if(EMSCRIPTEN)
  set(system platform/node.cpp)
  set(transport studio/server_node.cpp)
endif()

add_library(glyphc_platform STATIC platform/atomic_file.cpp platform/disk_files.cpp ${system})
target_include_directories(glyphc_platform PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(glyphc_platform PUBLIC glyphc_base)
glyphc_warnings(glyphc_platform)
# Keeps windows.h to itself.
set_source_files_properties(platform/platform.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_library(glyphc_site STATIC studio/site.cpp ${transport})
target_link_libraries(glyphc_site PUBLIC glyphc_studio glyphc_platform PRIVATE httplib::httplib)
glyphc_embed(site studio/page/*)
glyphc_warnings(glyphc_site)

file(GLOB sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(glyphc ${sources})
target_link_libraries(glyphc PRIVATE glyphc_commands glyphc_site CLI11::CLI11 fmt::fmt)
glyphc_warnings(glyphc)

if(EMSCRIPTEN)
  set(wasm_options -sMODULARIZE -sEXPORT_NAME=createGlyphc -sDYNAMIC_EXECUTION=0 -sSTACK_SIZE=4MB
    -sALLOW_MEMORY_GROWTH -lembind)

  # The command in the npm package, which release/npm runs.
  target_link_options(glyphc PRIVATE ${wasm_options} -sENVIRONMENT=node -sNODERAWFS -sINVOKE_RUN=0
    -sEXPORTED_RUNTIME_METHODS=callMain,ENV)

  # The compiler inside studio.html.
  add_executable(glyphc_web studio/web/exports.cpp)
  target_link_libraries(glyphc_web PRIVATE glyphc_studio)
  target_link_options(glyphc_web PRIVATE ${wasm_options} -sENVIRONMENT=worker -sFILESYSTEM=0)
  glyphc_warnings(glyphc_web)
endif()
