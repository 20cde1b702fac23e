# shellcheck shell=bash disable=SC2154 # tools/release.sh sets the variables
# Builds the libraries and then glyphc for one system: wasm, windows-x64, linux-x64 or linux-arm64.

emscripten=$cache/emscripten

# Debian 12's Emscripten is 3.1.6, years older than the one that we have tried.
install_emscripten() {
  [[ ! -x $emscripten/bin/emcc ]] || return 0
  if ! command -v micromamba >/dev/null; then
    echo "The WebAssembly files need micromamba, to install Emscripten from conda-forge." >&2
    return 1
  fi
  quietly micromamba create --yes --prefix "$emscripten" --override-channels -c conda-forge \
    emscripten=4.0.9
}

# Sets `toolchain` to CMake's options for a system.
choose_toolchain() {
  local flags="-O2 -ffunction-sections -fdata-sections" link="-static -s -Wl,--gc-sections"
  local glibc=$cache/$1/glibc
  case $1 in
    wasm)
      install_emscripten
      toolchain=(--toolchain "$emscripten"/lib/emscripten-*/cmake/Modules/Platform/Emscripten.cmake)
      # Linking at a higher level needs a newer Binaryen than comes with this Emscripten.
      flags="-Os -fwasm-exceptions" link="-O1"
      ;;
    windows-x64)
      install_missing g++-mingw-w64-x86-64-posix
      gnu_toolchain Windows AMD64 x86_64-w64-mingw32 -posix
      flags="-O2" # unused sections are not dropped from a PE file
      ;;
    linux-x64)
      fetch_glibc amd64 "$glibc"
      gnu_toolchain Linux x86_64 x86_64-linux-gnu
      ;;
    linux-arm64)
      install_missing g++-aarch64-linux-gnu
      fetch_glibc arm64 "$glibc"
      gnu_toolchain Linux aarch64 aarch64-linux-gnu
      ;;
  esac
  [[ $1 != linux-* ]] || link+=" -B\"$glibc/lib\" -L\"$glibc/lib\""
  toolchain+=(-G Ninja -DCMAKE_BUILD_TYPE=Release "-DCMAKE_EXE_LINKER_FLAGS_RELEASE=$link"
    -DCMAKE_{C,CXX}_FLAGS_RELEASE="$flags -DNDEBUG")
}

gnu_toolchain() {
  toolchain=("-DCMAKE_SYSTEM_NAME=$1" "-DCMAKE_SYSTEM_PROCESSOR=$2"
    "-DCMAKE_C_COMPILER=$3-gcc${4-}" "-DCMAKE_CXX_COMPILER=$3-g++${4-}")
}

# The arguments are a system and CMake targets, whose files go to $cache/SYSTEM/glyphc/bin.
build() {
  local folder=$cache/$1 toolchain
  choose_toolchain "$1"
  quietly cmake -S tools/release/libraries -B "$folder/libraries" "${toolchain[@]}" \
    "-DSOURCES=$sources"
  quietly cmake --build "$folder/libraries" --parallel "$(nproc)"
  quietly cmake -S . -B "$folder/glyphc" "${toolchain[@]}" -DBUILD_TESTING=OFF \
    -DGLYPHC_INSTALL=OFF -DGLYPHC_UNITY=ON "-DGLYPHC_WERROR=${GLYPHC_WERROR:-OFF}" \
    "-DGLYPHC_LIBRARIES=$folder/libraries/libraries.cmake"
  quietly cmake --build "$folder/glyphc" --parallel "$(nproc)" --target "${@:2}"
}
