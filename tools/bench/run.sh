#!/usr/bin/env bash
# Makes a Release build, then prints picture quality and host speed, or the one that is named.
# It needs the packages that tools/test.sh installs.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

if [[ $# -gt 1 || ! ${1:-quality} =~ ^(quality|speed)$ ]]; then
  echo "usage: tools/bench/run.sh [quality|speed]" >&2
  exit 2
fi

source tools/packages.sh
install_missing fonts-dejavu-core tesseract-ocr >&2

build="build-bench"
if [[ ${1-} != speed && ! -d $build/logos/package ]]; then
  install_node >&2
  mkdir -p "$build/logos"
  (cd "$build/logos" && tar xzf "$(npm pack --silent cryptocurrency-icons@0.18.1)" package/128)
fi
cmake -B "$build" -G Ninja --log-level=WARNING -DGLYPHC_UNITY=ON \
  -DCMAKE_BUILD_TYPE=Release -DBUILD_TESTING=ON >&2
cmake --build "$build" --parallel "$(nproc)" --target glyphc_bench >&2
exec "$build/bin/glyphc_bench" "$@"
