add_library(glyphc_runtime INTERFACE)
target_include_directories(glyphc_runtime INTERFACE
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/runtime>)

glyphc_layer(core USES runtime)
glyphc_embed(glyphc_core ${PROJECT_SOURCE_DIR}/fonts/* ${CMAKE_CURRENT_SOURCE_DIR}/runtime/*.h
  ${PROJECT_SOURCE_DIR}/tools/starter/*)
glyphc_layer(sim USES core)
glyphc_layer(read USES text PRIVATE fmt::fmt yaml-cpp::yaml-cpp stb
  nlohmann_json::nlohmann_json Iconv::Iconv Freetype::Freetype GIF::GIF ZLIB::ZLIB)
glyphc_layer(text USES core PRIVATE PkgConfig::utf8proc PkgConfig::fribidi)
glyphc_layer(picture USES core PRIVATE fmt::fmt)
glyphc_layer(compile USES text picture sim PRIVATE fmt::fmt)
glyphc_layer(preview USES core PRIVATE fmt::fmt)
glyphc_layer(emit USES compile PRIVATE fmt::fmt nlohmann_json::nlohmann_json)
