# Script: packs the Python package as a wheel and as a zip for MicroPython, in OUT. It takes what
# pack_libraries.cmake takes, and needs no Python.
cmake_minimum_required(VERSION 3.20)

set(folder ${WORK}/python_package)
file(REMOVE_RECURSE ${folder})
file(MAKE_DIRECTORY ${folder})
execute_process(COMMAND ${GLYPHC} runtime --python -o glyphc WORKING_DIRECTORY ${folder}
  COMMAND_ERROR_IS_FATAL ANY)
file(GLOB package RELATIVE ${folder} ${folder}/glyphc/*)

function(pack archive)
  execute_process(COMMAND ${CMAKE_COMMAND} -E tar cf ${OUT}/${archive} --format=zip ${ARGN}
    WORKING_DIRECTORY ${folder} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

# mip takes each address as relative to package.json.
list(TRANSFORM package REPLACE ".+" "    [\"\\0\", \"\\0\"]" OUTPUT_VARIABLE urls)
list(JOIN urls ",\n" urls)
file(WRITE ${folder}/package.json "{\n  \"version\": \"${VERSION}\",\n  \"urls\": [\n${urls}\n  ]\n}\n")
file(COPY ${ROOT}/LICENSE DESTINATION ${folder})
pack(glyphc-micropython.zip ${package} package.json LICENSE)

# A wheel lists its files with their SHA-256, in the base 64 of URLs and without padding.
function(record_line file result)
  set(digits ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_)
  file(SHA256 ${folder}/${file} hex)
  set(hash "")
  foreach(bit RANGE 0 252 6)
    math(EXPR start "${bit} / 4")
    string(SUBSTRING ${hex}0 ${start} 2 byte)
    math(EXPR value "0x${byte} >> (2 - ${bit} % 4) & 63")
    string(SUBSTRING ${digits} ${value} 1 digit)
    string(APPEND hash ${digit})
  endforeach()
  file(SIZE ${folder}/${file} size)
  set(${result} "${file},sha256=${hash},${size}\n" PARENT_SCOPE)
endfunction()

set(info glyphc-${VERSION}.dist-info)
if(URL)
  set(home_page "\nHome-page: ${URL}")
endif()
configure_file(${ROOT}/tools/release/python/METADATA.in ${folder}/${info}/METADATA @ONLY)
file(WRITE ${folder}/${info}/WHEEL
  "Wheel-Version: 1.0\nGenerator: glyphc\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
file(COPY ${ROOT}/LICENSE DESTINATION ${folder}/${info})
file(TOUCH ${folder}/glyphc/py.typed)
list(APPEND package glyphc/py.typed ${info}/METADATA ${info}/WHEEL ${info}/LICENSE)
foreach(file IN LISTS package)
  record_line(${file} line)
  string(APPEND record ${line})
endforeach()
file(WRITE ${folder}/${info}/RECORD "${record}${info}/RECORD,,\n")
pack(glyphc-${VERSION}-py3-none-any.whl ${package} ${info}/RECORD)
