# The device runtime: the one target that a cross build shares with the host's.
add_library(glyphc_runtime INTERFACE)
add_library(glyphc::runtime ALIAS glyphc_runtime)
target_include_directories(glyphc_runtime INTERFACE
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/lib/runtime>)
target_compile_features(glyphc_runtime INTERFACE cxx_std_11)
