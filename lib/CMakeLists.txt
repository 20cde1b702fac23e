glyphc_layer(core USES runtime)
glyphc_embed(glyphc_core ${PROJECT_SOURCE_DIR}/fonts/* ${CMAKE_CURRENT_SOURCE_DIR}/runtime/*.h
  ${PROJECT_SOURCE_DIR}/glyphs/library/* ${PROJECT_SOURCE_DIR}/tools/starter/*
  ${PROJECT_SOURCE_DIR}/tools/studio/page/* ${CMAKE_CURRENT_SOURCE_DIR}/preview/assets/*
  ${CMAKE_CURRENT_SOURCE_DIR}/emit/templates/* ${PROJECT_SOURCE_DIR}/tools/cli/schema.json)
glyphc_layer(sim USES core)
# The installed simulator links this: it needs cmake/linked_libraries.cmake, but not mere headers.
glyphc_layer(read USES text PRIVATE fmt::fmt yaml-cpp::yaml-cpp Iconv::Iconv Freetype::Freetype
  GIF::GIF JPEG::JPEG ZLIB::ZLIB $<BUILD_INTERFACE:stb>
  $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
# These loop over every pixel, which is too slow unoptimised, so all build types optimise them.
set_source_files_properties(read/image_bmp.cpp read/image_canvas.cpp read/image_gif.cpp
  read/image_jpeg.cpp read/image_libjpeg.cpp read/image_stb.cpp PROPERTIES
  SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O2>)
glyphc_layer(text USES core PRIVATE PkgConfig::utf8proc PkgConfig::fribidi)
glyphc_layer(picture USES text PRIVATE fmt::fmt)
glyphc_layer(compile USES text picture sim PRIVATE fmt::fmt)
glyphc_layer(preview USES text PRIVATE fmt::fmt nlohmann_json::nlohmann_json stb GIF::GIF
  ZLIB::ZLIB)
set_source_files_properties(preview/png.cpp PROPERTIES
  SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O2>)
glyphc_layer(emit USES compile PRIVATE fmt::fmt nlohmann_json::nlohmann_json)

# For users' own tests. Unlike a layer it keeps its libraries, and their C++20, to itself.
add_library(glyphc_testing STATIC testing/bench.cpp testing/bench_wire.cpp testing/display.cpp)
target_include_directories(glyphc_testing PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/testing>)
target_compile_features(glyphc_testing PUBLIC cxx_std_17)
target_link_libraries(glyphc_testing PRIVATE glyphc_read glyphc_sim)
glyphc_warnings(glyphc_testing)

if(NOT MSVC)
  # The search is far too slow without inlining and vectorising, as in the tests' build.
  set_source_files_properties(picture/fit_search.cpp PROPERTIES COMPILE_OPTIONS -O3)
endif()
