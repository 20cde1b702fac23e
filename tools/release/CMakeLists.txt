# What is installed, and the packages that CPack makes of it.
set(data_dir ${CMAKE_INSTALL_DATADIR}/glyphc)
# Not under lib/<architecture>, where a cross build would not look.
set(config_dir ${CMAKE_INSTALL_DATADIR}/cmake/glyphc)
set(simulator_headers ${CMAKE_INSTALL_INCLUDEDIR}/glyphc/simulator)

# A folder of its own: /usr/include itself would show the host's headers to a cross compiler.
set(runtime_headers ${CMAKE_INSTALL_INCLUDEDIR}/glyphc/runtime)
install(DIRECTORY ../../lib/runtime/ DESTINATION ${runtime_headers} FILES_MATCHING PATTERN *.h)
install(TARGETS glyphc glyphc_runtime EXPORT glyphcTargets INCLUDES DESTINATION ${runtime_headers})
set_target_properties(glyphc PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)

install(FILES ../../lib/testing/glyphc_testing.h DESTINATION ${simulator_headers}/testing)
install(FILES ../../lib/sim/backpack_wiring.h ../../lib/sim/driver.h ../../lib/sim/instructions.h
  ../../lib/sim/pins.h ../../lib/sim/violation.h
  DESTINATION ${simulator_headers}/sim)
install(TARGETS glyphc_testing EXPORT glyphcTesting
  ARCHIVE DESTINATION ${CMAKE_INSTALL_LIBDIR}/glyphc
  INCLUDES DESTINATION ${simulator_headers}/testing)
install(TARGETS glyphc_base glyphc_model glyphc_builtin glyphc_sim EXPORT glyphcTesting
  ARCHIVE DESTINATION ${CMAKE_INSTALL_LIBDIR}/glyphc)

set_target_properties(glyphc_runtime PROPERTIES EXPORT_NAME runtime)
set_target_properties(glyphc_testing PROPERTIES EXPORT_NAME testing)
install(EXPORT glyphcTargets NAMESPACE glyphc:: DESTINATION ${config_dir})
install(EXPORT glyphcTesting NAMESPACE glyphc:: DESTINATION ${config_dir})
include(CMakePackageConfigHelpers)
write_basic_package_version_file(glyphcConfigVersion.cmake
  COMPATIBILITY SameMajorVersion ARCH_INDEPENDENT)
install(FILES ../../cmake/glyphcConfig.cmake ../../cmake/generate.cmake ../../cmake/iconv.cmake
  ${CMAKE_CURRENT_BINARY_DIR}/glyphcConfigVersion.cmake DESTINATION ${config_dir})

install(FILES ../../CHANGELOG.md ../../LICENSE ../../README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY ../../docs DESTINATION ${CMAKE_INSTALL_DOCDIR})

# The rest is written by the glyphc that has just been built.
if(NOT CMAKE_CROSSCOMPILING OR CMAKE_CROSSCOMPILING_EMULATOR)
  include(generated.cmake)
endif()
if(top_level)
  include(cpack.cmake)
endif()
