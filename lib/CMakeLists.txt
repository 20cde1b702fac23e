add_library(glyphc_runtime INTERFACE)
target_include_directories(glyphc_runtime INTERFACE
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/runtime>)

glyphc_layer(core USES runtime)
glyphc_embed(glyphc_core ${PROJECT_SOURCE_DIR}/fonts/* ${CMAKE_CURRENT_SOURCE_DIR}/runtime/*.h)
glyphc_layer(sim USES core)
