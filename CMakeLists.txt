cmake_minimum_required(VERSION 3.20)
project(glyphc VERSION 0.2.0 LANGUAGES C CXX
  DESCRIPTION "Compiles pictures and UTF-8 text for HD44780-style character LCDs")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

# Inside another project, its settings stay its own, and its BUILD_TESTING is not about our tests.
string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" top_level)
if(top_level)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  option(BUILD_TESTING "Build the tests, which need cross compilers and simavr" ON)
endif()
option(GLYPHC_INSTALL "Install glyphc, its runtime and its simulator" ${top_level})
# File by file, a first build takes longer, and one after an edit is quick.
string(COMPARE NOTEQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" inside_another)
option(GLYPHC_UNITY "Compile each library as one file, for a quick first build" ${inside_another})
option(GLYPHC_WERROR "Treat compiler warnings as errors" OFF)
option(GLYPHC_SANITIZE "Build with ASan and UBSan, and stop at the first report" OFF)
option(GLYPHC_FUZZ "Add the libFuzzer program; tools/fuzz.sh sets the flags that it needs" OFF)
set(GLYPHC_LIBRARIES "" CACHE FILEPATH
  "What tools/release/libraries has built, in place of the system's libraries")

include(cmake/generate.cmake)
include(cmake/runtime.cmake)
if(CMAKE_CROSSCOMPILING AND NOT top_level)
  include(cmake/host_tool.cmake)
  return()
endif()

set(CMAKE_UNITY_BUILD ${GLYPHC_UNITY})
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

include(GNUInstallDirs)
if(GLYPHC_LIBRARIES)
  include(${GLYPHC_LIBRARIES})
else()
  include(cmake/dependencies.cmake)
endif()
include(cmake/targets.cmake)

set(on_demand "")
if(NOT top_level AND NOT GLYPHC_INSTALL)
  set(on_demand EXCLUDE_FROM_ALL)
endif()
add_subdirectory(lib ${on_demand})
add_subdirectory(tools ${on_demand})
add_library(glyphc::testing ALIAS glyphc_testing)
add_executable(glyphc::glyphc ALIAS glyphc)

if(GLYPHC_INSTALL)
  add_subdirectory(tools/release)
endif()

if(top_level AND BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
  add_subdirectory(tools/bench)
endif()
