# shellcheck shell=bash disable=SC2154 # tools/release.sh sets the variables
# The notices that each release file carries, and the sources that the LGPL wants beside it.

# glyphc, FriBidi and libcsv, laid out so that tools/release.sh builds with those copies.
pack_source() {
  local folder=$staging/glyphc-source
  mkdir -p "$folder/build-release/sources"
  tar -c --exclude=node_modules --exclude=__pycache__ \
    CHANGELOG.md CMakeLists.txt LICENSE README.md cmake docs examples fonts glyphs lib tests tools |
    tar -x -C "$folder"
  cp -a "$sources"/{fribidi,libcsv} "$folder/build-release/sources"
  pack_tar glyphc-source glyphc-source.tar.gz
}

pack_glibc_source() {
  cp -a "$cache/$1/glibc/source" "$staging/glibc-source-$1"
  pack_tar "glibc-source-$1" "glibc-source-$1.tar.gz"
}

notice() {
  cat <<END
glyphc $version${url:+, from $url}

glyphc is under the MIT licence. This file also holds the libraries whose terms follow.
Portions are copyright The FreeType Project (www.freetype.org), and used under the FreeType
License. This software is based in part on the work of the Independent JPEG Group.

GNU FriBidi and libcsv are linked in, under the GNU Lesser General Public License 2.1. You may
change them and link glyphc again, and reverse engineer glyphc to debug such changes.
glyphc-source.tar.gz, which is published with this file, has the source of all three; its
docs/releasing.md gives the steps.
END
  [[ $1 != linux-* ]] || cat <<END
The same holds for the GNU C Library, whose source is in glibc-source-$1.tar.gz.
END
}

section() {
  printf '\n======== %s ========\n\n' "$1"
  cat "$2"
}

toolchain_licences() {
  if [[ $1 == wasm ]]; then
    local home=("$emscripten"/lib/emscripten-*)
    section Emscripten "${home[0]}/LICENSE"
    section musl "${home[0]}/system/lib/libc/musl/COPYRIGHT"
    section "LLVM's runtime libraries" "${home[0]}/system/lib/libcxx/LICENSE.TXT"
    return
  fi
  section cpp-httplib "$sources/cpp-httplib/debian/copyright"
  section "GCC's runtime libraries" /usr/share/doc/gcc-12-base/copyright
  section GPL-3 /usr/share/common-licenses/GPL-3
  case $1 in
    windows-*) section MinGW-w64 /usr/share/doc/mingw-w64-common/copyright ;;
    linux-*) section "GNU C Library" /usr/share/doc/libc6/copyright ;;
  esac
}

# Prints the whole text for a system.
licences() {
  local name
  notice "$1"
  section glyphc LICENSE
  for name in "${source_packages[@]}"; do
    [[ $name == cpp-httplib ]] || section "$name" "$sources/$name/debian/copyright"
  done
  section "libjpeg-turbo's README.ijg" "$sources/libjpeg-turbo/README.ijg"
  for name in "${header_packages[@]}"; do section "$name" "/usr/share/doc/$name/copyright"; done
  section "Unicode's data, for pinyin" /usr/share/doc/unicode-data/copyright
  toolchain_licences "$1"
  section LGPL-2.1 /usr/share/common-licenses/LGPL-2.1
}
