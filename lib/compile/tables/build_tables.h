// Numbers a project's patterns and letters, and builds the runtime's tables from them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <set>
#include "compile/tables/tables.h"
#include "text/repertoire.h"

namespace glyphc::compile {

using CharacterSet = std::set<char32_t>;

// `wanted`, ASCII, and the letters that their decomposed forms pass through. Unless `trimmed`,
// also the whole ROM and the typographic, full-width and hiragana forms of all these.
CharacterSet completeCharacters(CharacterSet wanted, const text::Repertoire& repertoire,
                                bool trimmed);

struct PicturePattern {
  Pattern pattern{};
  std::string name;
  std::optional<uint8_t> fallback;
};

struct TableRequest {
  std::vector<PicturePattern> pictures;  // those that come first keep their slots first
  CharacterSet characters;
  bool hasGreekWords = false;  // else Greek letters are signs, which never change case
  std::vector<std::string> languages;
  bool trimmed = false;
  bool transliterates = true;
  bool hasRunTimeGlyphs = false;
  int slots = 0;
};

Tables buildTables(const TableRequest& request, const text::Repertoire& repertoire);

// Reads tables.cellsOfCharacter.
void packCharacters(Tables& tables);

}  // namespace glyphc::compile
