// ROM charts, look-ups and comparisons as text.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>

#include "base/strings.h"
#include "base/utf8.h"
#include "preview/rom_map/rom_map.h"
#include "preview/terminal/terminal.h"

namespace glyphc::preview {
namespace {

// Dots between a heading and a caption.
struct Tile {
  std::string heading;
  std::vector<Pattern> cells;
  std::string caption;
};

// In plain half blocks, six columns to a cell.
std::string tilesText(const std::vector<Tile>& tiles, int columns, int gap) {
  int width = 0;
  int cellHeight = shortCell;
  for (const Tile& tile : tiles) {
    width = std::max({width, columnsOf(tile.heading), columnsOf(tile.caption),
                      static_cast<int>(tile.cells.size()) * (cellWidth + 1) - 1});
    for (const Pattern& cell : tile.cells) {
      if (cell != cropped(cell, shortCell)) cellHeight = tallCell;
    }
  }
  std::vector<Block> blocks;
  for (const Tile& tile : tiles) {
    Block& block = blocks.emplace_back(Block{{padded(tile.heading, width)}, width});
    for (int y = 0; y < cellHeight; y += 2) {
      std::string line;
      for (const Pattern& cell : tile.cells) {
        if (!line.empty()) line += ' ';
        for (int bit = cellWidth - 1; bit >= 0; --bit) {
          line += halfBlocks.at((cell[y] >> bit & 1) + 2 * (cell[y + 1] >> bit & 1));
        }
      }
      block.lines.push_back(padded(line, width));
    }
    if (!tile.caption.empty()) block.lines.push_back(padded(tile.caption, width));
  }
  std::string out;
  for (const std::string& line : flowed(blocks, columns, gap + 1, true).lines)
    out += std::string(trimEnd(line)) + "\n";
  return out;
}

std::string paragraph(const std::string& text, int columns) {
  return join(wrapped(printable(text), columns), "\n") + "\n";
}

// A counted heading over an indented list; nothing for an empty list.
std::string listText(const std::string& heading, const std::vector<std::string>& items,
                     std::string_view separator, int columns) {
  if (items.empty()) return {};
  return paragraph(fmt::format("{} ({})", heading, items.size()), columns) + "  " +
         join(wrapped(items, separator, columns - 2), "\n  ") + "\n";
}

std::string firstName(const RomEntry& entry) {
  if (entry.isUnknown()) return "varies";
  if (isUnused(entry)) return "blank";
  return entry.characters.empty() ? "unnamed" : characterNames(entry).front();
}

std::string chartRow(const Rom& rom, int first, int count, int columns) {
  std::vector<Tile> tiles;
  std::vector<std::string> more;
  bool used = false;
  for (int code = first; code < first + count; ++code) {
    const RomEntry& entry = rom.entries[code];
    const std::vector<std::string> names = characterNames(entry);
    const bool fits = !names.empty() && columnsOf(names.front()) <= 2;
    tiles.push_back({toHex(code) + (fits ? " " + names.front() : ""), {entry.pattern}});
    if (names.size() > (fits ? 1 : 0)) more.push_back(toHex(code) + " " + join(names, " "));
    used = used || !isUnused(entry);
  }
  if (!used) return {};
  std::string out = "\n" + tilesText(tiles, columns, 0);
  for (const std::string& line : wrapped(more, "   ", columns)) out += line + "\n";
  return out;
}

// The characters of `a` that `b` lacks, or with `moved` has at another code.
std::vector<std::string> unmatchedCharacters(const Rom& a, const Rom& b, bool moved) {
  const RomIndex here(a, shortCell);
  const RomIndex there(b, shortCell);
  std::vector<std::string> names;
  for (const auto& [character, code] : here.characters()) {
    const auto other = there.codeOf(character);
    if (visibleName(character) != toUtf8(character)) continue;
    if (!moved && !other) names.push_back(toUtf8(character));
    if (moved && other && *other != code && !b.entries[code].characters.starts_with(character)) {
      names.push_back(fmt::format("{} {}/{}", toUtf8(character), toHex(code), toHex(*other)));
    }
  }
  return names;
}

}  // namespace

std::string chartText(const Rom& rom, int columns) {
  int count = 16;
  while (count > 1 && count * (cellWidth + 1) - 1 > columns) count /= 2;
  std::string out = paragraph(rom.name + ": " + rom.description, columns);
  for (int first = firstRomCode; first < codeCount; first += count) {
    out += chartRow(rom, first, count, columns);
  }
  return out;
}

std::string codeText(uint8_t code, const Roms& roms, int columns) {
  const std::string heading = fmt::format(R"(0x{0:02X}, in C "\x{0:02X}" or "\{0:03o}")", code);
  if (code < firstRomCode) {
    return paragraph(fmt::format("{}: slot {} on every ROM, or slot {} in 5x10 mode", heading,
                                 slotOfCode(code, shortCell), slotOfCode(code, tallCell)),
                     columns);
  }
  std::vector<Tile> tiles;
  for (const auto& rom : roms) {
    const RomEntry& entry = rom->entries[code];
    tiles.push_back(
        {printable(rom->name),
         {entry.pattern},
         entry.characters.empty() ? firstName(entry) : join(characterNames(entry), " ")});
  }
  return paragraph(heading, columns) + tilesText(tiles, columns, 2);
}

std::string characterText(char32_t character, const Repertoires& repertoires, int columns) {
  std::vector<Tile> tiles;
  for (const text::Repertoire* repertoire : repertoires) {
    const Mapping mapping = mappingOf(character, *repertoire);
    tiles.push_back({printable(repertoire->rom().name), {}, mapping.caption});
    for (const text::Shape& cell : mapping.cells) tiles.back().cells.push_back(cell.pattern);
  }
  const std::string name = codePointName(character);
  return (visibleName(character) == name ? name : toUtf8(character) + " " + name) + "\n" +
         tilesText(tiles, columns, 2);
}

std::string comparisonText(const Rom& a, const Rom& b, int columns) {
  std::map<Likeness, std::vector<std::string>> codes;
  for (int code = firstRomCode; code < codeCount; ++code) {
    const Likeness likeness = likenessOf(a.entries[code], b.entries[code]);
    const std::string other = "/" + firstName(b.entries[code]);
    codes[likeness].push_back(toHex(code) + " " + firstName(a.entries[code]) +
                              (likeness == Likeness::different ? other : ""));
  }
  const std::string both = a.name + "/" + b.name;
  return paragraph(fmt::format("{} and {} have the same dots at {} of {} codes.", a.name, b.name,
                               codes[Likeness::same].size(), codeCount - firstRomCode),
                   columns) +
         listText("The same character in other dots", codes[Likeness::redrawn], "  ", columns) +
         listText("Another character, " + both, codes[Likeness::different], "  ", columns) +
         listText("At another code, " + both, unmatchedCharacters(a, b, true), "  ", columns) +
         listText("Only in " + a.name, unmatchedCharacters(a, b, false), " ", columns) +
         listText("Only in " + b.name, unmatchedCharacters(b, a, false), " ", columns);
}

std::string languageText(const Language& language, const Repertoires& repertoires, int columns) {
  constexpr std::array headings{"in ROM", "need a slot", "replaced", "missing", "spelled in Latin"};
  std::string out =
      paragraph(fmt::format("{} ({}) needs {} beyond ASCII.", language.name, language.code,
                            counted(language.letters.size(), "character")),
                columns);
  if (language.letters.empty()) return out;
  for (const text::Repertoire* repertoire : repertoires) {
    std::array<std::vector<std::string>, headings.size()> lists;
    for (const char32_t letter : language.letters) {
      const Mapping mapping = mappingOf(letter, *repertoire, language.code == "zh");
      const bool replaced = mapping.kind == Mapping::Kind::replaced;
      lists.at(static_cast<size_t>(mapping.kind))
          .push_back(visibleName(letter) + (replaced ? "→" + toUtf8(mapping.shown) : ""));
    }
    out += "\n";
    for (size_t i = 0; i < lists.size(); ++i) {
      out += listText(repertoire->rom().name + ": " + headings.at(i), lists.at(i), " ", columns);
    }
  }
  return out;
}

std::string identifyText(const std::vector<uint8_t>& codes, const Roms& roms, int columns) {
  std::vector<Tile> tiles;
  for (const auto& rom : roms) {
    Tile tile{printable(rom->name)};
    for (const uint8_t code : codes) tile.cells.push_back(rom->pattern(code, shortCell));
    tiles.push_back(std::move(tile));
  }
  return tilesText(tiles, columns, 3);
}

std::string identifySketch(const std::vector<uint8_t>& codes) {
  std::string escapes;
  for (const uint8_t code : codes) escapes += "\\x" + toHex(code);
  return replaceAll(embeddedFiles().text("lib/preview/rom_map/assets/which_rom.ino"), "@CODES@",
                    escapes);
}

}  // namespace glyphc::preview
