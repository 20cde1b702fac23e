display: {preset: CFAH2004L-YYH-JP, rom: ru, slots: 6}
namespace: menu
trim: true
languages: [he]
characters: "→😀"
sources: [a.cpp]
fonts: [{file: a.yaff, override: true}]
catalogs: [pl.po, de.json]
source_language: en
library: [bell]
screens: {a: "שלום 12 ガ ж ﬁ"}
