#!/usr/bin/env bash
# Runs a sketch, a Python program or an ESPHome lambda with a simulated display,
# after installing and building what that takes.
set -euo pipefail
root=$(dirname "${BASH_SOURCE[0]}")/..
# shellcheck source=tools/packages.sh
source "$root/tools/packages.sh"

# Only the display goes to standard output.
{
  install_missing "${build_packages[@]}" "${simulator_packages[@]}"
  # The rig is the tests' own. A folder that is already configured keeps its generator.
  CMAKE_GENERATOR=Ninja cmake -S "$root" -B "$root/build" --log-level=WARNING \
    -DBUILD_TESTING=ON -DGLYPHC_UNITY=ON >/dev/null
  cmake --build "$root/build" --parallel "$(nproc)" --target simulate |
    sed '/^ninja: no work/d'
} >&2
exec "$root/build/bin/simulate" "$@"
