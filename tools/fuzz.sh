#!/usr/bin/env bash
# Fuzzes the parsers and the runtime with libFuzzer, under ASan and UBSan.
#
# usage: [FUZZ_SECONDS=300] [FUZZ_JOBS=N] tools/fuzz.sh [TARGET...]
# A failure leaves its report in build-fuzz/TARGET.log, and its input in build-fuzz/findings. To run
# that input again: GLYPHC_FUZZ_TARGET=po build-fuzz/bin/fuzzer build-fuzz/findings/po-crash-*
# A new target is a function listed in tests/fuzz/targets.cpp, and a folder in tests/fuzz/seeds.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
source tools/packages.sh

build="build-fuzz"
seconds=${FUZZ_SECONDS:-300}
jobs=${FUZZ_JOBS:-$(nproc)}

all=(tests/fuzz/seeds/*)
all=("${all[@]##*/}")
for target in "$@"; do
  if [[ " ${all[*]} " != *" $target "* ]]; then
    echo "usage: [FUZZ_SECONDS=300] [FUZZ_JOBS=N] tools/fuzz.sh [TARGET...]" >&2
    echo "targets: ${all[*]}" >&2
    exit 2
  fi
done
(($# > 0)) || set -- "${all[@]}"

install_for_tests
flags=(-O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS
  "-fsanitize=fuzzer-no-link,address,undefined" -fno-sanitize-recover=all)
cmake -B "$build" -G Ninja --log-level=WARNING -DGLYPHC_UNITY=ON \
  -DCMAKE_BUILD_TYPE=None -DGLYPHC_FUZZ=ON \
  -DCMAKE_C_COMPILER=clang -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_CXX_FLAGS="${flags[*]}"
cmake --build "$build" --parallel "$jobs" --target fuzzer

# New inputs go to the first folder, where the next run finds them. libFuzzer's own time limit goes
# by the clock, which would give a target next to nothing on a busy machine.
fuzz() {
  local target=$1 log=$build/$1.log status=0
  local inputs=("$build/corpus/$target" "tests/fuzz/seeds/$target")
  [[ ! -d tests/fuzz/regressions/$target ]] || inputs+=("tests/fuzz/regressions/$target")
  mkdir -p "${inputs[0]}" "$build/findings"
  ulimit -S -c 0 -t "$seconds"
  {
    GLYPHC_FUZZ_TARGET=$target UBSAN_OPTIONS=print_stacktrace=1 nice -n 10 "$build/bin/fuzzer" \
      -max_len=4096 -timeout=120 -artifact_prefix="$build/findings/$target-" "${inputs[@]}" ||
      status=$?
  } 2>"$log"
  # The limit could also strike while a report is being written.
  if [[ $(kill -l "$status" 2>&1) != XCPU ]] || grep -aqE 'ERROR|runtime error|terminate' "$log"; then
    echo "$target: FAILED, see $log"
    return 1
  fi
  echo "$target: no fault in $seconds s of CPU and over $(grep -aoP '^#\K\d+' "$log" | tail -1) runs"
}
export -f fuzz
export build seconds
# shellcheck disable=SC2016 # the inner shell expands it
printf '%s\n' "$@" | xargs -n 1 -P "$jobs" bash -c 'fuzz "$0"'
