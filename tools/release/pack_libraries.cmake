# Script: packs the libraries of ROOT as the archives OUT/glyphc-VERSION-*, and leaves the two Arduino
# libraries in WORK/library, each as a repository would hold it. GLYPHC is the command that generates
# the headers. URL is the project's home page, and may be empty.
cmake_minimum_required(VERSION 3.20)

set(templates ${ROOT}/tools/release)
set(archive ${OUT}/glyphc-${VERSION})
set(PROJECT_VERSION ${VERSION})
set(PROJECT_HOMEPAGE_URL "${URL}")
if(URL)
  set(homepage_entry "\n  \"homepage\": \"${URL}\",")
endif()

# The Arduino IDE wants one folder in its zip.
function(pack_for_arduino name zip)
  execute_process(COMMAND ${CMAKE_COMMAND} -E tar cf ${zip} --format=zip ${name}
    WORKING_DIRECTORY ${WORK}/library COMMAND_ERROR_IS_FATAL ANY)
endfunction()

file(REMOVE_RECURSE ${WORK}/library)

set(library ${WORK}/library/glyphc_dropin)
file(COPY ${ROOT}/LICENSE ${templates}/dropin/README.md ${templates}/dropin/examples
  DESTINATION ${library})
execute_process(COMMAND ${GLYPHC} runtime --dropin -o src WORKING_DIRECTORY ${library}
  COMMAND_ERROR_IS_FATAL ANY)
configure_file(${templates}/dropin/library.properties.in ${library}/library.properties @ONLY)
configure_file(${templates}/dropin/library.json.in ${library}/library.json @ONLY)
pack_for_arduino(glyphc_dropin ${archive}-dropin.zip)

# ESPHome's external components. It copies every header that lies beside their Python.
set(package ${WORK}/esphome_package)
file(REMOVE_RECURSE ${package})
file(COPY ${templates}/esphome/components DESTINATION ${package} PATTERN __pycache__ EXCLUDE)
file(COPY ${ROOT}/LICENSE DESTINATION ${package}/components/glyphc_base)
foreach(option "" --ready --icons)
  execute_process(COMMAND ${GLYPHC} runtime ${option} -o components/glyphc_base
    WORKING_DIRECTORY ${package} COMMAND_ERROR_IS_FATAL ANY)
endforeach()
execute_process(COMMAND ${CMAKE_COMMAND} -E tar cf ${OUT}/glyphc-esphome.zip --format=zip components
  WORKING_DIRECTORY ${package} COMMAND_ERROR_IS_FATAL ANY)

set(library ${WORK}/library/glyphc)
file(COPY ${ROOT}/lib/runtime/ DESTINATION ${library}/src FILES_MATCHING PATTERN *.h)
file(COPY ${ROOT}/LICENSE DESTINATION ${library})
execute_process(COMMAND ${GLYPHC} runtime --ready -o src WORKING_DIRECTORY ${library}
  COMMAND_ERROR_IS_FATAL ANY)
file(COPY ${templates}/arduino/no_tool DESTINATION ${library}/examples)

file(GLOB sketches RELATIVE ${ROOT} ${ROOT}/examples/*/*.ino)
foreach(sketch IN LISTS sketches)
  get_filename_component(example ${sketch} DIRECTORY)
  # A copy of the runtime beside a sketch would hide the library's.
  file(COPY ${ROOT}/${example} DESTINATION ${library}/examples PATTERN glyphc.h EXCLUDE)
  execute_process(COMMAND ${GLYPHC} build ui.yaml -o ui.h WORKING_DIRECTORY ${library}/${example}
    RESULT_VARIABLE status ERROR_VARIABLE messages)
  if(NOT status EQUAL 0)
    message(FATAL_ERROR "${example} does not build: ${status}\n${messages}")
  endif()
endforeach()

# PlatformIO wants its manifest at the top. That has no "license", which `pio pkg pack` can check
# only by going online.
set(package ${WORK}/platformio_package)
file(REMOVE_RECURSE ${package})
file(COPY ${library}/ ${templates}/platformio/generate_headers.py DESTINATION ${package})
configure_file(${templates}/platformio/library.json.in ${package}/library.json @ONLY)
file(GLOB entries RELATIVE ${package} ${package}/*)
execute_process(COMMAND ${CMAKE_COMMAND} -E tar czf ${archive}-platformio.tar.gz ${entries}
  WORKING_DIRECTORY ${package} COMMAND_ERROR_IS_FATAL ANY)

file(COPY ${templates}/arduino/README.md DESTINATION ${library})
configure_file(${templates}/arduino/library.properties.in ${library}/library.properties @ONLY)
pack_for_arduino(glyphc ${archive}-arduino.zip)
