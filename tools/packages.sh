# shellcheck shell=bash
# The Debian packages that the project needs, and how the scripts that source this install them.

build_packages=(
  cmake g++ ninja-build pkgconf libfreetype-dev libfribidi-dev libgif-dev libjpeg-dev zlib1g-dev
  libcli11-dev libcpp-httplib-dev libcsv-dev libfmt-dev libstb-dev libutf8proc-dev libyaml-cpp-dev
  nlohmann-json3-dev
)
simulator_packages=(
  arduino-builder arduino-core-avr avr-libc gcc-avr libelf-dev libsimavr-dev catch2 python3
)
test_packages=(
  "${simulator_packages[@]}" clang clang-format libclang-rt-dev llvm iso-codes unicode-cldr-core
  gcc-arm-none-eabi libnewlib-arm-none-eabi make
  dpkg-dev file fish gettext git man-db python3-jsonschema python3-venv scons zsh
)
header_packages=(libcli11-dev libstb-dev nlohmann-json3-dev) # a release uses these as they are

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

install_missing() {
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian, so nothing is installed. Expecting the equivalents of: $*" >&2
    return
  fi
  local package missing=()
  for package in "$@"; do
    # shellcheck disable=SC2016 # dpkg-query expands the format
    if [[ $(dpkg-query -W -f='${db:Status-Abbrev}' "$package" 2>/dev/null) != *[ih]i* ]]; then
      missing+=("$package")
    fi
  done
  ((${#missing[@]} > 0)) || return 0
  if ((EUID != 0)) && ! command -v sudo >/dev/null; then
    echo "There is no sudo. Run as root, then try again: apt-get install ${missing[*]}" >&2
    return 1
  fi
  echo "Installing ${missing[*]}"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

install_for_build() { install_missing "${build_packages[@]}"; }
install_for_tests() {
  command -v rustc >/dev/null || test_packages+=(rustc) # it may have come from rustup
  install_missing "${build_packages[@]}" "${test_packages[@]}"
}

install_for_release() {
  install_missing cmake g++ ninja-build dpkg-dev python3 unicode-data "${header_packages[@]}"
}

install_for_web() {
  local packages=(fonts-dejavu-core)
  command -v chromium >/dev/null || packages+=(chromium)
  command -v firefox >/dev/null || packages+=(firefox-esr)
  install_missing "${packages[@]}"
  install_node
}

# Node may have come from elsewhere, and Debian's npm conflicts with such a build.
install_node() {
  local packages=(ca-certificates)
  command -v node >/dev/null || packages+=(nodejs)
  command -v npm >/dev/null || packages+=(npm)
  install_missing "${packages[@]}"
}

# For a program that Debian 12 lacks. It comes from conda-forge into a folder, and onto PATH.
install_from_conda() {
  local name=$1 folder=$PWD/$2/$1
  PATH=$PATH:$folder/bin
  if command -v "$name" >/dev/null; then return; fi
  micromamba create --yes --quiet --prefix "$folder" --override-channels -c conda-forge "$name"
}
