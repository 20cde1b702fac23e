#!/usr/bin/env bash
# Installs what is missing, then writes the release files, or only the parts that are named.
set -euo pipefail
shopt -s inherit_errexit

all_parts=(web npm windows-x64 linux-x64 linux-arm64 libraries)

usage() {
  cat <<'END'
usage: tools/release.sh [--url URL] DIR [PART...]
  --url URL    the project's home page, for the manifests and the licence notices
  web          studio.html
  npm          glyphc-npm.tgz
  windows-x64  glyphc-windows-x64.zip
  linux-x64    glyphc-linux-x64.tar.gz
  linux-arm64  glyphc-linux-arm64.tar.gz
  libraries    the Arduino and PlatformIO libraries, the Python package, the ESPHome component,
               and in DIR/repositories a tree for each Arduino library
Work is kept between runs in GLYPHC_RELEASE_CACHE, by default build-release in the checkout.
END
}

refuse() {
  echo "release.sh: $1" >&2
  usage >&2
  exit 2
}

# Shows a command's output only if it fails.
quietly() {
  "$@" >"$cache/last.log" 2>&1 && return
  cat "$cache/last.log" >&2
  echo "release.sh: this failed: $*" >&2
  return 1
}

url=""
words=()
while (($# > 0)); do
  case $1 in
    -h | --help) usage && exit 0 ;;
    --url)
      [[ ${2-} =~ ^https?://[^[:space:]\"\\]+$ ]] || refuse "--url needs an http or https address"
      url=$2
      shift
      ;;
    -*) refuse "unknown option $1" ;;
    *) words+=("$1") ;;
  esac
  shift
done
((${#words[@]} > 0)) || refuse "name a folder for the files"
parts=("${words[@]:1}")
((${#parts[@]} > 0)) || parts=("${all_parts[@]}")
for part in "${parts[@]}"; do
  [[ " ${all_parts[*]} " == *" $part "* ]] || refuse "unknown part $part"
done

root=$(realpath "$(dirname "${BASH_SOURCE[0]}")/..")
out=$(realpath -m "${words[0]}")
cache=$(realpath -m "${GLYPHC_RELEASE_CACHE:-$root/build-release}")
sources=$cache/sources
staging=$cache/staging
cd "$root"
version=$(sed -nE 's/^project\(glyphc VERSION ([0-9.]+).*/\1/p' CMakeLists.txt)
source tools/packages.sh
source tools/release/sources.sh
source tools/release/build.sh
source tools/release/licences.sh
source tools/release/parts.sh

rm -rf "$staging" "$cache/apt/updated"
mkdir -p "$out" "$staging"
install_for_release
fetch_sources
pack_source
for part in "${parts[@]}"; do
  SECONDS=0
  "part_${part//-/_}"
  echo "$part took $SECONDS s"
done
write_checksums
