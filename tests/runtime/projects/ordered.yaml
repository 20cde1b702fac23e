display: {size: 40x2, rom: jp}
languages: [he, ar, fa]
characters: é€
catalogs: ../ordered/he.po
