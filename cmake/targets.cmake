# Helpers that give every target the same warnings and layout.

function(glyphc_warnings target)
  if(MSVC)
    target_compile_options(${target} PRIVATE /W4 /utf-8 $<$<BOOL:${GLYPHC_WERROR}>:/WX>)
  else()
    # Designated initialisers leave members out on purpose. g++ 12 at -O3 sees faults that are not
    # there, inside std::string, std::vector and std::optional.
    set(false_alarms -Wno-restrict -Wno-stringop-overread -Wno-maybe-uninitialized)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow
      -Wno-missing-field-initializers "$<$<CXX_COMPILER_ID:GNU>:${false_alarms}>"
      $<$<BOOL:${GLYPHC_WERROR}>:-Werror>)
  endif()
endfunction()

# On ARM, compilers would fuse a multiplication and an addition, and pictures would differ.
if(NOT MSVC)
  add_compile_options(-ffp-contract=off)
endif()

if(GLYPHC_SANITIZE)
  set(sanitizers -fsanitize=address,undefined)
  add_compile_options(${sanitizers} -fno-sanitize-recover=all)
  add_link_options(${sanitizers})
endif()

# Declares glyphc_<layer> from the sources in lib/<layer>. Its links state what it may use.
function(glyphc_layer layer)
  cmake_parse_arguments(ARG "" "" "USES;PRIVATE" ${ARGN})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/lib/${layer}/*.cpp)
  add_library(glyphc_${layer} STATIC ${sources})
  target_include_directories(glyphc_${layer} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/lib>)
  target_compile_features(glyphc_${layer} PUBLIC cxx_std_20)
  list(TRANSFORM ARG_USES PREPEND glyphc_)
  target_link_libraries(glyphc_${layer} PUBLIC ${ARG_USES} PRIVATE ${ARG_PRIVATE})
  glyphc_warnings(glyphc_${layer})
endfunction()

# Compiles the files that match the patterns into glyphc_<part>, as glyphc::<part>::embeddedFiles().
function(glyphc_embed part)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${ARGN})
  list(TRANSFORM files PREPEND ${PROJECT_SOURCE_DIR}/ OUTPUT_VARIABLE paths)
  list(JOIN files "|" joined)
  set(output ${CMAKE_CURRENT_BINARY_DIR}/${part}/embedded_files.cpp)
  add_custom_command(OUTPUT ${output}
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DFILES=${joined} -DOUTPUT=${output}
            -DPART=${part} -P ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
    DEPENDS ${paths} ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
    COMMENT "Embedding the files of ${part}" VERBATIM)
  target_sources(glyphc_${part} PRIVATE ${output})
  set_source_files_properties(${output} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()
