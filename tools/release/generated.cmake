# The schema, the man page, the shell completions, and the libraries and packages.
set(generated "")

# Installs, as `path`, what glyphc writes when given the other arguments.
function(install_output path)
  get_filename_component(name ${path} NAME)
  get_filename_component(destination ${path} DIRECTORY)
  set(output ${CMAKE_CURRENT_BINARY_DIR}/${name})
  add_custom_command(OUTPUT ${output} COMMAND glyphc ${ARGN} -o ${output}
    COMMAND ${CMAKE_COMMAND} -E touch ${output} DEPENDS glyphc VERBATIM)
  install(FILES ${output} DESTINATION ${destination})
  set(generated ${generated} ${output} PARENT_SCOPE)
endfunction()

install_output(${data_dir}/glyphc.schema.json schema)
install_output(${CMAKE_INSTALL_MANDIR}/man1/glyphc.1 manual)
install_output(${CMAKE_INSTALL_DATADIR}/bash-completion/completions/glyphc completion bash)
install_output(${CMAKE_INSTALL_DATADIR}/zsh/site-functions/_glyphc completion zsh)
install_output(${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d/glyphc.fish completion fish)

file(GLOB_RECURSE contents CONFIGURE_DEPENDS ../../lib/runtime/*.h ../../examples/*.ino
  ../../examples/*.yaml ../../examples/*.po ../../examples/*.txt
  arduino/* dropin/* esphome/*.h esphome/*.py platformio/*.in platformio/*.py)
set(archives arduino.zip dropin.zip platformio.tar.gz)
list(TRANSFORM archives PREPEND ${PROJECT_BINARY_DIR}/glyphc-${PROJECT_VERSION}-)
list(APPEND archives ${PROJECT_BINARY_DIR}/glyphc-esphome.zip)
add_custom_command(OUTPUT ${archives}
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DWORK=${CMAKE_CURRENT_BINARY_DIR}
    "-DGLYPHC=${CMAKE_CROSSCOMPILING_EMULATOR};$<TARGET_FILE:glyphc>"
    -DOUT=${PROJECT_BINARY_DIR} -DVERSION=${PROJECT_VERSION} -DURL=${PROJECT_HOMEPAGE_URL}
    -P ${CMAKE_CURRENT_SOURCE_DIR}/pack_libraries.cmake
  DEPENDS glyphc ${contents} pack_libraries.cmake ../../LICENSE
  COMMENT "Packing the Arduino and PlatformIO libraries" VERBATIM)
install(FILES ${archives} DESTINATION ${data_dir})

set(python_archives ${PROJECT_BINARY_DIR}/glyphc-${PROJECT_VERSION}-py3-none-any.whl
  ${PROJECT_BINARY_DIR}/glyphc-micropython.zip)
add_custom_command(OUTPUT ${python_archives}
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DWORK=${CMAKE_CURRENT_BINARY_DIR}
    "-DGLYPHC=${CMAKE_CROSSCOMPILING_EMULATOR};$<TARGET_FILE:glyphc>"
    -DOUT=${PROJECT_BINARY_DIR} -DVERSION=${PROJECT_VERSION} -DURL=${PROJECT_HOMEPAGE_URL}
    -P ${CMAKE_CURRENT_SOURCE_DIR}/pack_python.cmake
  DEPENDS glyphc pack_python.cmake python/METADATA.in ../../LICENSE
  COMMENT "Packing the Python package" VERBATIM)
install(FILES ${python_archives} DESTINATION ${data_dir})
list(APPEND generated ${python_archives})

add_custom_target(glyphc_packaging ALL DEPENDS ${generated} ${archives})
