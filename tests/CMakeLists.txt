# Every FOLDER/NAME_test.cpp is the test FOLDER/NAME.
find_package(Catch2 REQUIRED)
pkg_check_modules(simavr REQUIRED IMPORTED_TARGET simavr)

set(GLYPHC_SHARED_DIR ${PROJECT_SOURCE_DIR}/../shared CACHE PATH
  "Reference files that are not ours to publish; tests that read them are skipped without it")
set(GLYPHC_ARDUINO_DIR /usr/share/arduino/hardware/arduino/avr CACHE PATH "The Arduino AVR core")

# Appends the glyphc_* libraries of a directory and those below it to `libraries`.
function(collect_libraries directory)
  get_directory_property(targets DIRECTORY ${directory} BUILDSYSTEM_TARGETS)
  foreach(target IN LISTS targets)
    get_target_property(type ${target} TYPE)
    if(target MATCHES "^glyphc_" AND type MATCHES "_LIBRARY$")
      list(APPEND libraries ${target})
    endif()
  endforeach()
  get_directory_property(children DIRECTORY ${directory} SUBDIRECTORIES)
  foreach(child IN LISTS children)
    collect_libraries(${child})
  endforeach()
  set(libraries ${libraries} PARENT_SCOPE)
endfunction()
set(libraries "")
collect_libraries(${PROJECT_SOURCE_DIR})

# The helpers and the AVR rig. They do not use Catch, so benchmarks can link them.
file(GLOB sources CONFIGURE_DEPENDS support/*.cpp)
list(FILTER sources EXCLUDE REGEX "(/catch_main|_test)\\.cpp$")
add_library(test_support STATIC ${sources})
target_include_directories(test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test_support PUBLIC ${libraries} fmt::fmt
  PRIVATE PkgConfig::simavr GIF::GIF stb)
target_compile_definitions(test_support PRIVATE
  GLYPHC_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
  GLYPHC_BUILD_DIR="${PROJECT_BINARY_DIR}"
  GLYPHC_SHARED_DIR="${GLYPHC_SHARED_DIR}"
  GLYPHC_ARDUINO_DIR="${GLYPHC_ARDUINO_DIR}")
glyphc_warnings(test_support)
# This looks at the pins after every simulated instruction.
set_source_files_properties(support/avr_run.cpp PROPERTIES COMPILE_OPTIONS -O2)

add_library(test_main STATIC support/catch_main.cpp)
target_link_libraries(test_main PUBLIC Catch2::Catch2)
set_target_properties(test_main PROPERTIES UNITY_BUILD OFF)

# `tools/test.sh quick` runs the golden tests and those of the layers, except these.
set(slow_tests fuzz/generated_code sim/avr_twi)

# The folders share a few programs, since Catch and the libraries' headers take far longer to
# compile and to lint than a folder's own code does.
function(add_test_program program)
  list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE patterns)
  file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${patterns})
  add_executable(${program} ${sources})
  target_link_libraries(${program} PRIVATE test_main test_support nlohmann_json::nlohmann_json)
  glyphc_warnings(${program})
  add_dependencies(${program} glyphc)
  if(NOT GLYPHC_UNITY)
    target_precompile_headers(${program} PRIVATE support/catch.h)
  endif()

  list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
  set(stems "")
  foreach(source IN LISTS sources)
    get_filename_component(stem ${source} NAME_WE)
    if(stem IN_LIST stems)
      message(FATAL_ERROR "Rename tests/${source}: Catch selects its cases by the file's name")
    endif()
    list(APPEND stems ${stem})
    string(REPLACE _test.cpp "" name ${source})
    # `tools/test.sh clone` runs the case that compiles all of glyphc again.
    add_test(NAME ${name} COMMAND ${program} --filenames-as-tags "[#${stem}]~[clone]")
    set_tests_properties(${name} PROPERTIES TIMEOUT 900 SKIP_RETURN_CODE 77
      FAIL_REGULAR_EXPRESSION "No tests ran")
    if(program STREQUAL layers_test AND NOT name IN_LIST slow_tests)
      set_tests_properties(${name} PROPERTIES LABELS quick)
    endif()
  endforeach()
endfunction()

file(GLOB_RECURSE folders CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
list(TRANSFORM folders REPLACE "/[^/]*$" "")
list(REMOVE_DUPLICATES folders)
set(device_folders runtime runtime/controllers runtime/faults runtime/lcd testing)  # these include generated headers
list(REMOVE_ITEM folders ${device_folders} dropin esphome)
set(layers "^(base|builtin|commands|compile|fuzz|picture|preview|read|sim|studio|text)")
set(layer_folders ${folders})
list(FILTER layer_folders INCLUDE REGEX ${layers})
list(FILTER folders EXCLUDE REGEX ${layers})
add_test_program(layers_test ${layer_folders})
add_test_program(device_test ${device_folders})
add_test_program(product_test ${folders})

find_package(Python3 REQUIRED)
add_test(NAME golden COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/golden/run.py
  $<TARGET_FILE:glyphc>)
set_tests_properties(golden PROPERTIES LABELS quick)
add_test(NAME release/command COMMAND Python3::Interpreter
  ${CMAKE_CURRENT_SOURCE_DIR}/release/command.py $<TARGET_FILE:glyphc>)

target_link_libraries(product_test PRIVATE httplib::httplib)
if(TARGET glyphc_packaging)
  add_dependencies(product_test glyphc_packaging)
endif()
# The longest, so it starts first.
set_tests_properties(release/install PROPERTIES COST 1000)

add_executable(simulate simulate/main.cpp simulate/hosted.cpp simulate/sketch.cpp)
target_link_libraries(simulate PRIVATE test_support CLI11::CLI11)
glyphc_warnings(simulate)
add_dependencies(product_test simulate)
if(TARGET glyphc_packaging)
  add_dependencies(simulate glyphc_packaging)
endif()

# tools/fuzz.sh builds the same targets around libFuzzer.
set(fuzz_libraries nlohmann_json::nlohmann_json PkgConfig::utf8proc ZLIB::ZLIB)
target_link_libraries(layers_test PRIVATE ${fuzz_libraries})
if(GLYPHC_FUZZ)
  file(GLOB sources CONFIGURE_DEPENDS fuzz/*.cpp fuzz/driver/*.cpp)
  list(FILTER sources EXCLUDE REGEX "_test\\.cpp$")
  add_executable(fuzzer ${sources})
  target_include_directories(fuzzer PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(fuzzer PRIVATE glyphc_commands ${fuzz_libraries})
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
  glyphc_warnings(fuzzer)
endif()

# The runtime's tests include headers that glyphc generates from these projects.
file(GLOB projects CONFIGURE_DEPENDS runtime/projects/*.yaml testing/example/*.yaml
  esphome/*.yaml)
set(generated ${CMAKE_CURRENT_BINARY_DIR}/generated)
set(headers "")
foreach(project IN LISTS projects)
  get_filename_component(stem ${project} NAME_WE)
  add_custom_command(OUTPUT ${generated}/${stem}.h
    COMMAND glyphc build ${project} -o ${generated}/${stem}.h DEPENDS glyphc ${project})
  list(APPEND headers ${generated}/${stem}.h)
endforeach()
add_custom_target(test_headers DEPENDS ${headers})

# The one-line library as glyphc writes it, over a stand-in for the Arduino core.
set(dropin ${generated}/libraries/glyphc_dropin)
add_custom_command(OUTPUT ${dropin}/glyphc_dropin.h COMMAND ${CMAKE_COMMAND} -E rm -rf ${dropin}
  COMMAND glyphc runtime --dropin -o ${dropin} DEPENDS glyphc)
add_custom_target(dropin_headers DEPENDS ${dropin}/glyphc_dropin.h)
add_dependencies(test_headers dropin_headers)
add_test_program(dropin_test dropin)
add_dependencies(dropin_test dropin_headers)
target_include_directories(dropin_test PRIVATE dropin/core)
target_include_directories(dropin_test SYSTEM PRIVATE ${dropin})

# The ESPHome component, over a stand-in for ESPHome, with the headers that its zip adds.
set(packed ${generated}/esphome_component)
add_custom_command(OUTPUT ${packed}/glyphc_ready.h COMMAND ${CMAKE_COMMAND} -E rm -rf ${packed}
  COMMAND glyphc runtime --icons -o ${packed} COMMAND glyphc runtime --ready -o ${packed}
  DEPENDS glyphc)
add_custom_target(esphome_headers DEPENDS ${packed}/glyphc_ready.h)
add_dependencies(test_headers esphome_headers)
add_test_program(esphome_test esphome)
add_dependencies(esphome_test test_headers)
target_include_directories(esphome_test PRIVATE ${PROJECT_SOURCE_DIR}/tools/release)
target_include_directories(esphome_test SYSTEM PRIVATE esphome/stand_in ${packed} ${generated})

# The example in docs/testing-firmware.md, built with no more than a user would have.
add_executable(testing_example testing/example/main.cpp)
target_link_libraries(testing_example PRIVATE glyphc_testing glyphc_runtime)
set_target_properties(testing_example PROPERTIES CXX_STANDARD 17)
glyphc_warnings(testing_example)
add_test(NAME testing/example COMMAND testing_example)
foreach(target device_test testing_example)
  add_dependencies(${target} test_headers)
  target_include_directories(${target} SYSTEM PRIVATE ${generated})
endforeach()
