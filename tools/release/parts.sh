# shellcheck shell=bash disable=SC2154 # tools/release.sh sets the variables
# Each part of a release: what is built for it, how it is packed, and its smoke test.

# Packs a folder of $staging as a file of $out.
pack_tar() {
  tar -c -C "$staging" --sort=name --owner=0 --group=0 --numeric-owner "$1" | gzip -n >"$out/$2"
}

# Prints a template with the values that CMake's configure_file would give it.
fill() {
  local text homepage=${url:+$'\n'"  \"homepage\": \"$url\","}
  text=$(<"$1")
  text=${text//@PROJECT_VERSION@/"$version"}
  printf '%s\n' "${text//@homepage_entry@/"$homepage"}"
}

part_web() {
  install_node
  build wasm glyphc_web
  licences wasm >"$staging/web.txt"
  quietly npm ci --prefix tools/studio --ignore-scripts --no-audit --no-fund
  node tools/studio/web/bundle.js "$cache"/wasm/glyphc/bin/glyphc_web.{js,wasm} \
    "$staging/web.txt" "$out/studio.html"
}

part_npm() {
  local folder=$staging/package
  build wasm glyphc
  mkdir -p "$folder"
  cp tools/release/npm/*.js README.md LICENSE "$folder"
  cp "$cache/wasm/glyphc/bin/glyphc.js" "$folder/compiler.cjs"
  install -m 644 "$cache/wasm/glyphc/bin/glyphc.wasm" "$folder/compiler.wasm"
  fill tools/release/npm/package.json.in >"$folder/package.json"
  licences wasm >"$folder/LICENCES.txt"
  # A registry offers nothing beside a package, so the source goes inside.
  cp "$out/glyphc-source.tar.gz" "$folder"
  pack_tar package glyphc-npm.tgz
}

# Builds a system's command, and puts it and its licences into $staging/glyphc-SYSTEM.
stage_command() {
  local folder=$staging/glyphc-$1
  build "$1" glyphc
  mkdir -p "$folder"
  cp "$cache/$1/glyphc/bin/$2" "$folder"
  licences "$1" >"$folder/LICENCES.txt"
}

part_windows_x64() {
  local folder=$staging/glyphc-windows-x64 dlls
  stage_command windows-x64 glyphc.exe
  dlls=$(x86_64-w64-mingw32-objdump -p "$folder/glyphc.exe" | sed -n 's/.*DLL Name: //p')
  if grep -viE '^(advapi32|kernel32|msvcrt|shell32|ws2_32)\.dll$' <<<"$dlls" >&2; then
    echo "release.sh: glyphc.exe needs the DLLs above, which may not be Windows' own" >&2
    return 1
  fi
  (cd "$folder" && cmake -E tar cf "$out/glyphc-windows-x64.zip" --format=zip -- *)
}

# The arguments are a system, and its emulator if it needs one.
linux_part() {
  local name=glyphc-$1 unpacked=$staging/unpacked
  stage_command "$1" glyphc
  pack_tar "$name" "$name.tar.gz"
  mkdir -p "$unpacked"
  tar -xf "$out/$name.tar.gz" -C "$unpacked"
  if [[ $(readelf --program-headers "$unpacked/$name/glyphc") == *INTERP* ]]; then
    echo "release.sh: $name is not static" >&2
    return 1
  fi
  tests/golden/run.py "${@:2}" "$unpacked/$name/glyphc"
  tests/release/command.py "${@:2}" "$unpacked/$name/glyphc"
  pack_glibc_source "$1"
}

part_linux_x64() { linux_part linux-x64; }

part_linux_arm64() {
  install_missing qemu-user-static
  linux_part linux-arm64 qemu-aarch64-static
}

part_libraries() {
  [[ -n $url ]] || echo "Without --url, Arduino's Library Manager would refuse the libraries." >&2
  build linux-x64 glyphc
  local script
  for script in libraries python; do
    cmake "-DROOT=$root" "-DWORK=$staging" "-DGLYPHC=$cache/linux-x64/glyphc/bin/glyphc" \
      "-DOUT=$out" "-DVERSION=$version" "-DURL=$url" -P "tools/release/pack_$script.cmake"
  done
  mkdir -p "$out/repositories"
  rm -rf "$out"/repositories/{glyphc,glyphc_dropin}
  cp -r "$staging"/library/* "$out/repositories"
}

write_checksums() {
  find "$out" -maxdepth 1 -type f \( -name studio.html -o -name 'glyphc-*' -o -name 'glibc-*' \) \
    -printf '%P\n' | sort | (cd "$out" && xargs -d '\n' sha256sum >SHA256SUMS)
}
