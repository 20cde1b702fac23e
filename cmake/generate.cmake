# Defines glyphc_generate(), which docs/build-systems.md describes.
include_guard(GLOBAL)
cmake_policy(VERSION 3.20)

set(GLYPHC_EXECUTABLE "" CACHE FILEPATH "A glyphc command to run in place of the package's own")

# Sets `result` to the file that must be up to date before `header` is read. The target `rule`
# is to depend on it, and `state` is the stem of the depfile and stamp.
function(_glyphc_add_rule result rule header state program)
  set(command ${program} ${ARGN} --depfile ${state}.d)
  get_filename_component(name ${header} NAME)
  if(NOT CMAKE_GENERATOR MATCHES "Ninja" OR "--check" IN_LIST ARGN)
    # Only Ninja remembers that a command ran and left its output alone; the others need a stamp.
    set(output ${state}.stamp)
    list(APPEND command --stamp ${output})
  else()
    set(output ${header})
  endif()
  set(byproducts "")
  set(comment "Generating ${name}")
  if("--check" IN_LIST ARGN)
    set(comment "Checking ${name}")
  elseif(NOT output STREQUAL header)
    set(byproducts BYPRODUCTS ${header})
  endif()
  if(CMAKE_GENERATOR MATCHES "Makefiles")
    # CMake only ever adds to its copy of a depfile, so a deleted input would stay stale for good.
    list(APPEND command COMMAND ${CMAKE_COMMAND} -E rm -f
      ${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${rule}.dir/compiler_depend.internal)
  endif()
  add_custom_command(OUTPUT ${output} ${byproducts} COMMAND ${command}
    DEPENDS ${program} DEPFILE ${state}.d COMMENT ${comment} VERBATIM)
  set(${result} ${output} PARENT_SCOPE)
endfunction()

# Generates a header from `project`, and puts it on the include path of `target`. It runs again when
# the project or a file that it reads changes, or when a scanned folder gains a file. With CMake 3.25
# and Ninja, "#" or "$" in an input's name makes it run on every build.
#   OUTPUT file  Another name, or an absolute path. The default is STEM.h in the build folder.
#   CHECK        OUTPUT is a committed file, relative to the source folder, and must be up to date.
#   FORMAT f, DISPLAY d, ROM r, STRICT  As for `glyphc build`.
function(glyphc_generate target project)
  cmake_parse_arguments(PARSE_ARGV 2 ARG "STRICT;CHECK" "OUTPUT;FORMAT;DISPLAY;ROM" "")
  if(DEFINED ARG_UNPARSED_ARGUMENTS OR DEFINED ARG_KEYWORDS_MISSING_VALUES OR NOT TARGET ${target})
    message(FATAL_ERROR "usage, after the target is added: glyphc_generate(<target> <project.yaml> "
      "[OUTPUT <file>] [FORMAT <format>] [DISPLAY <display>] [ROM <rom>] [STRICT] [CHECK])")
  endif()
  if(ARG_CHECK AND NOT DEFINED ARG_OUTPUT)
    message(FATAL_ERROR "glyphc_generate: CHECK needs OUTPUT, the committed file to check")
  endif()

  get_filename_component(project ${project} ABSOLUTE)
  get_filename_component(stem ${project} NAME_WLE)
  set(folder ${CMAKE_CURRENT_BINARY_DIR}/glyphc_generated/${target})
  set(header ${folder}/${stem}.h)
  if(ARG_CHECK)
    get_filename_component(header ${ARG_OUTPUT} ABSOLUTE)
  elseif(DEFINED ARG_OUTPUT)
    get_filename_component(header ${ARG_OUTPUT} ABSOLUTE BASE_DIR ${folder})
  endif()

  set(arguments build ${project} --output ${header})
  if(ARG_ROM MATCHES "[./]")  # a table's file
    get_filename_component(ARG_ROM ${ARG_ROM} ABSOLUTE)
  endif()
  foreach(key FORMAT DISPLAY ROM STRICT CHECK)
    string(TOLOWER --${key} option)
    if(ARG_${key} STREQUAL "TRUE")
      list(APPEND arguments ${option})
    elseif(ARG_${key})
      list(APPEND arguments ${option} ${ARG_${key}})
    endif()
  endforeach()

  set(program glyphc::glyphc)
  if(GLYPHC_EXECUTABLE)
    set(program ${GLYPHC_EXECUTABLE})
  endif()
  string(MD5 hash ${header})
  string(SUBSTRING ${hash} 0 8 hash)
  set(rule ${target}_glyphc_${hash})
  _glyphc_add_rule(output ${rule} ${header} ${folder}/${hash} ${program} ${arguments})

  # A target of its own, as `target` may belong to another directory.
  add_custom_target(${rule} DEPENDS ${output})
  add_dependencies(${target} ${rule})
  get_target_property(type ${target} TYPE)
  set(scope PUBLIC)
  if(type STREQUAL "INTERFACE_LIBRARY")
    set(scope INTERFACE)
  endif()
  get_filename_component(include_dir ${header} DIRECTORY)
  target_include_directories(${target} ${scope} $<BUILD_INTERFACE:${include_dir}>)
endfunction()
