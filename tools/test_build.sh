# shellcheck shell=bash disable=SC2119,SC2120 # other scripts give configure its options
# The one build that the tests, the linters and the browser tests share, and running stages of them.
source tools/packages.sh

build="build-test"
jobs=$(nproc)

# The installed simulator is sanitized too, so the tests' own CMake projects need this compiler.
export CC=clang CXX=clang++
# A report would otherwise end with status 1, which tests of bad input expect.
export ASAN_OPTIONS=abort_on_error=1 UBSAN_OPTIONS=abort_on_error=1:print_stacktrace=1
export LSAN_OPTIONS="print_suppressions=0:suppressions=$PWD/tests/support/leaks.txt"

# Unoptimised, since compiling takes longer than running the tests.
configure() {
  cmake -B "$build" -G Ninja --log-level=WARNING -DCMAKE_BUILD_TYPE=None -DBUILD_TESTING=ON \
    -DGLYPHC_WERROR=ON -DGLYPHC_UNITY=ON -DGLYPHC_SANITIZE=ON "$@"
}

build_targets() {
  configure
  cmake --build "$build" --parallel "$jobs" --target "$@"
}

run_ctest() {
  ctest --test-dir "$build" --parallel "$jobs" --output-on-failure --no-tests=error "$@"
  # CTest hides the output of skipped tests, which names the cases that they left out.
  sed -n '/^SKIPPED/p' "$build/Testing/Temporary/LastTest.log"
}

# Calls stage_NAME for each name. The script that sources this defines those, and `usage`.
run_stages() {
  local stage
  for stage in "$@"; do
    if [[ $stage == -h || $stage == --help ]]; then usage && exit 0; fi
    declare -F "stage_$stage" >/dev/null || { usage >&2 && exit 2; }
  done
  install_for_tests
  for stage in "$@"; do
    echo "== $stage"
    local start=$SECONDS
    "stage_$stage"
    echo "== $stage passed in $((SECONDS - start)) s"
  done
}
