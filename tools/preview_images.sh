#!/usr/bin/env bash
# Regenerates the previews and ROM maps in docs/images. The argument is the glyphc program.
set -euo pipefail
root=$(dirname "${BASH_SOURCE[0]}")/..
glyphc=${1:-$root/build/bin/glyphc}
samples=$root/glyphs/samples
images=$root/docs/images

"$glyphc" preview "$samples/weather.yaml" now --scale 6 --force -o "$images/weather.gif"
"$glyphc" preview "$samples/languages.yaml" polish --force -o "$images/polish.gif"
"$glyphc" preview "$samples/languages.yaml" --force -o "$images/sheet.png"
"$glyphc" preview "$samples/smear.yaml" speeds --lag --scale 6 --force -o "$images/lag.gif"
"$glyphc" rom jp --force -o "$images/rom-jp.png"
"$glyphc" rom --identify --force -o "$images/which-rom.png"
"$glyphc" preview --text 'Kühlen → 21°C' --display 16x1 --rom any --on all --force -o "$images/any-rom.png"

# The first project is taken from its page.
project=$(mktemp -d)
trap 'rm -r "$project"' EXIT
samples_in() { sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/^\`\`\`/!p}" "$root/docs/first-project.md"; }
samples_in yaml >"$project/ui.yaml"
samples_in csv >"$project/texts.csv"
"$glyphc" preview "$project/ui.yaml" home --language all --value temperature=21.5 --value mode=off \
  --force -o "$images/thermostat.png"
