#!/usr/bin/env bash
# Installs the Debian packages that are missing, checks the formatting and runs the product's tests.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
source tools/test_build.sh

usage() {
  cat <<'END'
usage: tools/test.sh [STAGE...]
Without a stage, these two run:
  format  clang-format
  tests   build with ASan, UBSan and warnings as errors, and run the tests
These run only when named:
  quick   after an edit: build without sanitizers in build-dev, and run the quick tests
  clone   build all of glyphc inside a user's CMake project, and install it from there
END
}

stage_format() {
  # tests/inputs and tests/reported stand for other people's files, and two headers are generated.
  find lib tests tools examples \( -name '*.cpp' -o -name '*.h' \) -not -path '*/node_modules/*' \
    -not -path 'tests/inputs/*' -not -path 'tests/reported/*' \
    -not -path 'examples/*/ui.h' -not -path 'examples/*/glyphc.h' -print0 |
    xargs -0 clang-format --dry-run --Werror
  clang-format --dry-run --Werror examples/*/*.ino lib/emit/templates/*.ino \
    tools/release/arduino/*/*.ino tools/release/dropin/examples/*/*.ino tests/emit/code/*.c
}

stage_tests() {
  build_targets all
  run_ctest
}

stage_quick() {
  local build="build-dev"
  [[ -f $build/build.ninja ]] || configure -DGLYPHC_SANITIZE=OFF
  cmake --build "$build" --parallel "$jobs" --target glyphc layers_test
  run_ctest -L quick
}

stage_clone() {
  build_targets product_test
  "$build/bin/product_test" '[clone]'
}

(($# > 0)) || set -- format tests
run_stages "$@"
