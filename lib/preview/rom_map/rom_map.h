// Charts, look-ups and comparisons of ROMs, as text, drawings and a web page.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "base/embedded.h"
#include "preview/draw/drawing.h"
#include "text/repertoire.h"

namespace glyphc::preview {

// The files of assets/, compiled in.
EmbeddedFiles embeddedFiles();

using Roms = std::vector<std::shared_ptr<const Rom>>;
using Repertoires = std::vector<const text::Repertoire*>;

// What the compiler does with one character while slots are free.
struct Mapping {
  // A spelling depends on the letters around it, so a spelled character has no cells.
  enum class Kind { rom, slot, replaced, missing, spelled };

  Kind kind = Kind::missing;
  std::vector<text::Shape> cells;
  std::u32string shown;
  std::string caption = "missing";  // or as "0xDF" or "needs a slot"
};

// Only a project that lists Chinese spells it in pinyin.
Mapping mappingOf(char32_t character, const text::Repertoire& repertoire, bool withPinyin = false);

// Ten if any code reaches below row eight.
int tallestCell(const Rom& rom);
bool isUnused(const RomEntry& entry);
// Those that show something by themselves; if there are none, the first by its code point.
std::vector<std::string> characterNames(const RomEntry& entry);

enum class Likeness { same, redrawn, different };
// `redrawn` is the same character in other dots.
Likeness likenessOf(const RomEntry& a, const RomEntry& b);

// Codes for which the two most alike ROMs differ in as many dots as a greedy choice finds.
std::vector<uint8_t> tellingCodes(const Roms& roms, size_t count);

// These give text that fits a number of columns.

// Every code that has a shape, with its dots and characters.
std::string chartText(const Rom& rom, int columns);

// What one code shows on each ROM.
std::string codeText(uint8_t code, const Roms& roms, int columns);
// How each ROM shows one character.
std::string characterText(char32_t character, const Repertoires& repertoires, int columns);

std::string comparisonText(const Rom& a, const Rom& b, int columns);
// Which letters are in each ROM, need a slot, are replaced or are missing.
std::string languageText(const Language& language, const Repertoires& repertoires, int columns);

// What each ROM shows for these codes.
std::string identifyText(const std::vector<uint8_t>& codes, const Roms& roms, int columns);
// An Arduino sketch that shows them.
std::string identifySketch(const std::vector<uint8_t>& codes);

// Laid out as in the datasheets, with a column for each upper four bits.
Drawing chartDrawing(const Rom& rom, const Look& look, int scale);
// Both ROMs in one chart, with the codes that differ tinted.
Drawing comparisonDrawing(const Rom& a, const Rom& b, const Look& look, int scale);
// What each ROM shows for these codes.
Drawing identifyDrawing(const std::vector<uint8_t>& codes, const Roms& roms, const Look& look,
                        int scale);

// One self-contained file. It holds the repertoire's answer for every character, and decides
// nothing itself.
std::string romWebPage(const text::Repertoire& repertoire, const Look& look);

}  // namespace glyphc::preview
