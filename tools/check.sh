#!/usr/bin/env bash
# What CI checks after tools/test.sh: the linters, the release files and the studio in a browser.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
source tools/tidy.sh

usage() {
  cat <<'END'
usage: tools/check.sh [STAGE...]
Without a stage, all of these run. Some install programs with micromamba and npm.
  lint         shellcheck, flake8, ruff, mypy and actionlint
  tidy         clang-tidy
  micropython  the tests of the Python export and package, under MicroPython too
  release      build studio.html, the npm package and glyphc.exe; test those two under Node and Wine
  web          lint and type-check the studio's page, and drive it in Chromium
END
}

lint_python() {
  /usr/bin/flake8 --max-line-length=100 tests/{compat,emit/code,golden,release} tools/release \
    tools/pinyin.py lib/sketch/starter
  # A generated module is the package folded into one, so this also finds names that clash there.
  mkdir -p "$build/lint"
  build_targets glyphc
  "$build/bin/glyphc" build tests/emit/code/everything.yaml -o "$build/lint/ui.py" 2>/dev/null
  install_from_conda ruff "$build"
  ruff check --no-cache --line-length 100 --select E,F,W lib/python "$build/lint/ui.py"
  /usr/bin/mypy --strict --cache-dir="$build/lint/mypy" lib/python/{glyphc,export} \
    "$build/lint/ui.py" tests/emit/code/*.py tools/release/platformio/*.py tools/pinyin.py
}

# ESPHome is not installed, so its modules have no types.
lint_esphome() {
  install_from_conda ruff "$build"
  ruff check --no-cache --line-length 100 --select E,F,I,B,UP tools/release/esphome
  /usr/bin/mypy --strict --ignore-missing-imports --cache-dir="$build/lint/mypy" \
    tools/release/esphome/components/*/
}

stage_lint() {
  install_missing flake8 mypy shellcheck
  find tests tools -name '*.sh' -not -path '*/node_modules/*' -print0 |
    xargs -0 shellcheck --external-sources .ci/run
  lint_python
  lint_esphome
  install_from_conda actionlint "$build"
  actionlint .github/workflows/*.yml
}

stage_tidy() {
  install_missing clang-tidy
  build_targets test_headers
  local part status=0
  for part in tidy_device tidy_exports tidy_host; do
    # clang-tidy counts the warnings that it has hidden in system headers.
    "$part" 2>&1 | sed -E '/^[0-9]+ warnings? generated\.$/d' || status=1
  done
  return "$status"
}

stage_micropython() {
  install_from_conda micropython "$build"
  build_targets product_test
  run_ctest -R '^(emit|release)/python'
}

stage_release() {
  install_missing clang-tidy wine wine64
  # The Windows command is built by g++, which has warnings that clang lacks.
  env -u CC -u CXX GLYPHC_WERROR=ON tools/release.sh build-release/out web npm windows-x64
  tests/release/foreign.sh build-release/out build-release/test
  local PATH=$PATH:$PWD/tools/studio/node_modules/.bin # the web part has installed these
  prettier --print-width 100 --check tools/release/npm/*.js
  tsc --project tools/release/npm
  tidy_release
}

stage_web() {
  install_for_web
  npm ci --prefix tools/studio --ignore-scripts --no-audit --no-fund
  local PATH=$PATH:$PWD/tools/studio/node_modules/.bin
  prettier --print-width 100 --check tools/studio/*.js 'tools/studio/{page,web}/**/*.{js,css,html}' \
    lib/preview/rom_map/assets/*.{js,css,html} tests/*/browser/*.js
  eslint --config tools/studio/eslint.config.js .
  tsc --project tools/studio
  build_targets glyphc simulate
  GLYPHC="$PWD/$build/bin/glyphc" node --test --test-reporter=spec tests/*/browser/*.test.js
}

# The release and web stages often leave a core idle, so clang-tidy runs beside them.
run_all() {
  run_stages lint micropython
  install_missing clang-tidy # now, since two stages cannot install at once
  set -m                     # its own process group, so that a failure here can end all of it
  nice -n 19 tools/check.sh tidy </dev/null >"$build/tidy.log" 2>&1 &
  local tidy=$! status=0
  set +m
  # shellcheck disable=SC2064 # the variable is gone by then
  trap "kill -- -$tidy 2>/dev/null || true" EXIT
  run_stages release web
  wait "$tidy" || status=$?
  trap - EXIT
  cat "$build/tidy.log"
  return "$status"
}

if (($# > 0)); then run_stages "$@"; else run_all; fi
