set(root ${PROJECT_SOURCE_DIR})

# The installed simulator is these four and glyphc_testing, so they need nothing but iconv.
glyphc_layer(base USES runtime PRIVATE Iconv::Iconv)
glyphc_layer(model USES base)
glyphc_layer(builtin USES model)
glyphc_embed(builtin ${root}/fonts/* ${root}/glyphs/library/*)
glyphc_layer(sim USES model)

glyphc_layer(text USES model PRIVATE PkgConfig::utf8proc PkgConfig::fribidi)
glyphc_layer(read USES builtin text PRIVATE fmt::fmt yaml-cpp::yaml-cpp Freetype::Freetype
  csv::csv GIF::GIF JPEG::JPEG ZLIB::ZLIB stb nlohmann_json::nlohmann_json)
glyphc_layer(import USES read PRIVATE fmt::fmt nlohmann_json::nlohmann_json)
glyphc_layer(picture USES text PRIVATE fmt::fmt)
glyphc_layer(compile USES picture sim PRIVATE fmt::fmt)
glyphc_layer(emit USES compile PRIVATE fmt::fmt nlohmann_json::nlohmann_json)
glyphc_embed(emit runtime/*.h dropin/*.h emit/templates/* python/*.py)
glyphc_layer(preview USES text PRIVATE fmt::fmt nlohmann_json::nlohmann_json stb GIF::GIF
  ZLIB::ZLIB)
glyphc_embed(preview preview/rom_map/assets/*)
glyphc_layer(lint USES read emit PRIVATE fmt::fmt nlohmann_json::nlohmann_json)
glyphc_layer(sketch USES emit PRIVATE fmt::fmt)
glyphc_embed(sketch sketch/starter/*)
glyphc_layer(pipeline USES import emit preview PRIVATE fmt::fmt)
glyphc_layer(studio USES pipeline lint sketch PRIVATE fmt::fmt nlohmann_json::nlohmann_json
  yaml-cpp::yaml-cpp ZLIB::ZLIB)
glyphc_layer(commands USES studio PRIVATE fmt::fmt nlohmann_json::nlohmann_json)
glyphc_embed(commands commands/schema.json)
target_compile_definitions(glyphc_commands PUBLIC GLYPHC_VERSION="${PROJECT_VERSION}")

# For users' own tests. Unlike a layer it keeps its libraries, and their C++20, to itself.
file(GLOB sources CONFIGURE_DEPENDS testing/*.cpp)
add_library(glyphc_testing STATIC ${sources})
target_include_directories(glyphc_testing PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/testing>)
target_compile_features(glyphc_testing PUBLIC cxx_std_17)
target_link_libraries(glyphc_testing PRIVATE glyphc_builtin glyphc_sim)
target_link_options(glyphc_testing INTERFACE ${sanitizers})
glyphc_warnings(glyphc_testing)

# These loop over every pixel or dot, which is too slow unoptimised, as in the tests' build.
if(NOT MSVC)
  set_source_files_properties(read/image/bmp.cpp read/image/decoders.cpp
    read/image/gif.cpp read/image/jpeg.cpp read/image/stb.cpp preview/draw/png.cpp PROPERTIES
    SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -O2)
  target_compile_options(glyphc_picture PRIVATE -O3)
endif()
