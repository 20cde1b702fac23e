#!/usr/bin/env bash
# Fuzzes the parsers and the runtime with libFuzzer, under ASan and UBSan.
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
cmake -B "$build" -G Ninja --log-level=WARNING -DCMAKE_BUILD_TYPE=None -DGLYPHC_FUZZ=ON \
  -DCMAKE_C_COMPILER=clang -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_CXX_FLAGS="${flags[*]}" \
  -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0
cmake --build "$build" --parallel "$jobs" --target fuzzer

# New inputs go to the first folder, where the next run finds them.
run_fuzzer() {
  local target=$1 inputs=("$build/corpus/$1" "tests/fuzz/seeds/$1")
  [[ ! -d tests/fuzz/regressions/$target ]] || inputs+=("tests/fuzz/regressions/$target")
  mkdir -p "${inputs[0]}" "$build/findings"
  GLYPHC_FUZZ_TARGET=$target UBSAN_OPTIONS=print_stacktrace=1 nice -n 10 "$build/bin/fuzzer" \
    -max_total_time="$2" -max_len=4096 -timeout=120 \
    -artifact_prefix="$build/findings/$target-" "${inputs[@]}" 2>>"$build/$target.log"
}

# libFuzzer goes by the clock, so on a busy machine it is run again until it has had its CPU time.
fuzz() {
  local target=$1 log=$build/$1.log spent=0 times user system TIMEFORMAT='%0U %0S'
  : >"$log"
  while ((spent < seconds)); do
    if ! times=$({ time run_fuzzer "$target" $((seconds - spent + 5)); } 2>&1); then
      echo "$target: FAILED, see $log"
      return 1
    fi
    read -r user system <<<"$times"
    spent=$((spent + user + system))
  done
  echo "$target: $(awk '/^Done/ { runs += $2 } END { print runs }' "$log") runs in $spent s of CPU"
}
export -f run_fuzzer fuzz
export build seconds
# shellcheck disable=SC2016 # the inner shell expands it
printf '%s\n' "$@" | xargs -n 1 -P "$jobs" bash -c 'fuzz "$0"'
