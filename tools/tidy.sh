# shellcheck shell=bash
# clang-tidy over each kind of C and C++ here, with the flags of the machine that it is for.
source tools/test_build.sh

tidy_host() {
  # Every unity file, and what is compiled on its own, except generated data and Catch itself.
  # The ESPHome component is all templates, which are checked where tests/esphome uses them.
  sed -nE 's/^ *"file": "(.*)",?$/\1/p' "$build/compile_commands.json" |
    grep -vE '/(embedded_files|catch_main)\.cpp$' |
    xargs -d '\n' -n 1 -P "$jobs" clang-tidy --quiet -p "$build" \
      --extra-arg=-Wno-unknown-warning-option
}

core_flags() {
  if grep -q plain_library.h "$1"; then echo -DARDUINO=10819 -include Arduino.h; fi
}

# The runtime and the test firmware, as an AVR sees them: C++11 and no standard library.
tidy_device() {
  local arduino=/usr/share/arduino/hardware/arduino/avr file status=0
  local flags=(-x c++ -std=gnu++11 --target=avr -mmcu=atmega328p -DF_CPU=16000000UL -Os
    -Wall -Wextra -Wno-avr-rtlib-linking-quirks -I. -Ilib/runtime -isystem /usr/lib/avr/include
    -isystem "$arduino/cores/arduino" -isystem "$arduino/variants/standard"
    -isystem "$arduino/libraries/Wire/src"
    -resource-dir "$(clang++ -print-resource-dir)") # in a chroot, clang-tidy cannot find stddef.h
  # Only GCC has this built in.
  mkdir -p "$build/lint"
  echo 'extern "C" void __builtin_avr_delay_cycles(unsigned long); // NOLINT' >"$build/lint/gcc.h"
  flags+=(-include "$build/lint/gcc.h")
  find lib/runtime -name '*.h' -printf '#include "%P"\n' | sort >"$build/runtime.cpp"
  clang-tidy --quiet "$build/runtime.cpp" -- "${flags[@]}" || status=1
  tidy_dropin "${flags[@]}" -DARDUINO=10819 || status=1
  for file in tests/runtime/avr/firmware/*.cpp; do
    if [[ -f ${file%.cpp}.yaml ]]; then
      "$build/bin/glyphc" build "${file%.cpp}.yaml" -o "$build/lint/ui.h" || status=1
    fi
    # shellcheck disable=SC2046
    clang-tidy --quiet "$file" -- "${flags[@]}" $(core_flags "$file") -DKILOHERTZ=100 -isystem "$build/lint" || status=1
  done
  "$build/bin/glyphc" runtime --ready -o "$build/lint" || status=1
  clang-tidy --quiet lib/emit/templates/ready.h -- "${flags[@]}" -Wno-pragma-once-outside-header ||
    status=1
  for file in examples/*/*.ino tools/release/arduino/*/*.ino \
    tests/{examples/probe,sim/firmware}/*.cpp tests/compat/{v1,v*/*}/firmware.cpp; do
    tidy_example "$file" "${flags[@]}" -DARDUINO=10819 -include Arduino.h -Itests/runtime/avr/firmware \
      -DCLOCK=100000 || status=1
  done
  for file in tools/bench/firmware/*.cpp; do
    [[ $file != */one_line.cpp ]] || continue # tidy_dropin has it
    local project=${file%.cpp}.yaml
    [[ -f $project ]] || project=tools/bench/firmware/size.yaml
    "$build/bin/glyphc" build "$project" -o "$build/lint/ui.h" || status=1
    # shellcheck disable=SC2046
    clang-tidy --quiet "$file" -- "${flags[@]}" $(core_flags "$file") \
      -Itests/runtime/avr/firmware -isystem "$build/lint" || status=1
  done
  for file in examples/bare_metal/*.cpp; do
    tidy_example "$file" -std=c++11 --target=thumbv6m-none-eabi -Wall -Wextra -Ilib/runtime \
      -isystem /usr/include/newlib -resource-dir "$(clang++ -print-resource-dir)" || status=1
  done
  return "$status"
}

# The one-line library's sources over a project's tables, and the sketches that use it. The
# arguments are compiler flags.
tidy_dropin() {
  echo 'languages: [pl]' >"$build/lint/ui.yaml"
  "$build/bin/glyphc" build "$build/lint/ui.yaml" -o "$build/lint/ui.h" || return
  {
    find lib/dropin -name '*.h' -printf '#include "%p"\n' | sort
    echo '#include <ui.h>'
    echo 'template class glyphc::dropin::Letters<ui::Tables, 2>;'
  } >"$build/dropin.cpp"
  clang-tidy --quiet "$build/dropin.cpp" -- "$@" -isystem "$build/lint" || return
  printf '%s\n' '#include <LiquidCrystal.h>' 'typedef LiquidCrystal Library;' \
    '#define ARGUMENTS 12, 11, 5, 4, 3, 2' '#define START begin(16, 2)' >"$build/lint/wiring.h"
  clang-tidy --quiet tests/dropin/two_files/* tests/compat/v3/dropin/*/*.ino \
    tools/release/dropin/examples/*/*.ino tools/bench/firmware/one_line.cpp \
    -- "$@" -include Arduino.h -Itests/runtime/avr/firmware -isystem "$build/lint" \
    -isystem "$build/tests/generated/libraries/glyphc_dropin"
}

# The arguments are a file and its compiler flags.
tidy_example() {
  local project=${1%/*}/ui.yaml
  [[ ! -f $project ]] || "$build/bin/glyphc" build "$project" -o "$build/lint/ui.h" || return
  clang-tidy --quiet "$1" -- "${@:2}" -isystem "$build/lint"
}

# The fixed parts of the c and arduino formats, and the C that tests them.
tidy_exports() {
  local templates=lib/emit/templates code=tests/emit/code status=0
  local arduino=/usr/share/arduino/hardware/arduino/avr
  local common=(-Wall -Wextra -I"$code" -resource-dir "$(clang++ -print-resource-dir)")
  local c=(-x c -std=c99 -pedantic "${common[@]}" -I"$templates" -isystem "$build/lint")
  mkdir -p "$build/lint"
  printf '#include "%s"\n' c_encoder.h c_messages.h >"$build/lint/bus.c"
  printf '#include "%s"\n' c_zephyr.h >"$build/lint/zephyr.c"
  "$build/bin/glyphc" build "$code/ui.yaml" --format c -o "$build/lint/ui.h" || status=1
  clang-tidy --quiet --config-file=.clang-tidy "$build"/lint/{bus,zephyr}.c "$code"/*.c \
    -- "${c[@]}" || status=1
  clang-tidy --quiet "$templates/arduino.ino" -- -x c++ -std=gnu++11 --target=avr -Os \
    -mmcu=atmega328p -DF_CPU=16000000UL -Wno-avr-rtlib-linking-quirks "${common[@]}" \
    -isystem /usr/lib/avr/include -isystem "$arduino/cores/arduino" \
    -isystem "$arduino/variants/standard" -isystem tests/runtime/avr/firmware || status=1
  return "$status"
}

# What only a release compiles. clang-tidy 14 cannot read Emscripten's C++ library, so gets ours.
tidy_release() {
  local cache=${GLYPHC_RELEASE_CACHE:-build-release} headers=$build/lint/emscripten
  mkdir -p "$headers"
  cp -r "$cache"/emscripten/lib/emscripten-*/system/include/emscripten "$headers"
  # The copy is mended for a system where int64_t is long, and for an older clang.
  sed -i -e '/_BINDING_TYPE(u\?int64_t)/d' -e '1i #include <cstring>\nusing std::nullptr_t;' \
    "$headers/emscripten/wire.h"
  sed -i 's/= GetReturnValuePolicy</= typename GetReturnValuePolicy</' "$headers/emscripten/bind.h"
  printf '%s\n' tools/{platform/node,studio/{server_node,web/exports}}.cpp \
    tools/release/libraries/iconv/iconv.cpp |
    xargs -P "$jobs" -I FILE clang-tidy --quiet FILE -- -std=c++20 -Wall -Wextra \
      -Wno-missing-field-initializers -Ilib -Ilib/runtime -Itools -isystem "$headers" \
      -isystem "$cache/wasm/libraries" 2>&1 | sed -E '/^[0-9]+ warnings? generated\.$/d'
}
