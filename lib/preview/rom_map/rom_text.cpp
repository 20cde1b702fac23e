// ROM charts, look-ups and comparisons as text.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>

#include "base/strings.h"
#include "base/utf8.h"
#include "preview/preview_item.h"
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

std::string tilesText(const std::vector<Tile>& tiles, int columns, int gap, size_t mostInRow) {
  int step = 0;
  int cellHeight = shortCell;
  for (const Tile& tile : tiles) {
    step = std::max({step, columnsOf(tile.heading) + 1, columnsOf(tile.caption) + 1,
                     static_cast<int>(tile.cells.size()) * (cellWidth + 1)});
    for (const Pattern& cell : tile.cells) {
      if (cell != cropped(cell, shortCell)) cellHeight = tallCell;
    }
  }
  step += gap;
  const size_t inRow = std::clamp<size_t>((columns + gap + 1) / std::max(step, 1), 1, mostInRow);
  std::string out;
  for (size_t first = 0; first < tiles.size(); first += inRow) {
    std::vector<std::string> lines(cellHeight / 2 + 2);
    for (size_t i = first; i < std::min(first + inRow, tiles.size()); ++i) {
      std::vector<std::string> own = bareDots(tiles[i].cells, cellHeight);
      own.insert(own.begin(), tiles[i].heading);
      own.push_back(tiles[i].caption);
      for (size_t y = 0; y < lines.size(); ++y) lines[y] += padded(own[y], step);
    }
    if (trim(lines.back()).empty()) lines.pop_back();
    for (const std::string& line : lines) out += std::string(trimEnd(line)) + "\n";
    if (first + inRow < tiles.size()) out += "\n";
  }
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
  std::string out = "\n" + tilesText(tiles, columns, 0, count);
  for (const std::string& line : wrapped(more, "   ", columns)) out += line + "\n";
  return out;
}

std::string mappingCaption(const Mapping& mapping) {
  if (mapping.kind == Mapping::Kind::missing) return "missing";
  if (mapping.kind == Mapping::Kind::slot) return "needs a slot";
  if (mapping.cells.empty()) return "left out";
  std::vector<std::string> codes;
  for (const text::Shape& cell : mapping.cells) {
    codes.push_back(cell.code ? "0x" + toHex(*cell.code) : "slot");
  }
  const bool replaced = mapping.kind == Mapping::Kind::replaced;
  return (replaced ? "as " + toUtf8(mapping.shown) + ": " : "") + join(codes, " ");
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
  return paragraph(heading, columns) + tilesText(tiles, columns, 2, tiles.size());
}

std::string characterText(char32_t character, const Repertoires& repertoires, int columns) {
  std::vector<Tile> tiles;
  for (const text::Repertoire* repertoire : repertoires) {
    const Mapping mapping = mappingOf(character, *repertoire);
    tiles.push_back({printable(repertoire->rom().name), {}, mappingCaption(mapping)});
    for (const text::Shape& cell : mapping.cells) tiles.back().cells.push_back(cell.pattern);
  }
  const std::string name = codePointName(character);
  return (visibleName(character) == name ? name : toUtf8(character) + " " + name) + "\n" +
         tilesText(tiles, columns, 2, tiles.size());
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
  constexpr std::array headings{"in ROM", "need a slot", "replaced", "missing"};
  std::string out =
      paragraph(fmt::format("{} ({}) needs {} beyond ASCII.", language.name, language.code,
                            counted(language.letters.size(), "character")),
                columns);
  if (language.letters.empty()) return out;
  for (const text::Repertoire* repertoire : repertoires) {
    std::array<std::vector<std::string>, headings.size()> lists;
    for (const char32_t letter : language.letters) {
      const Mapping mapping = mappingOf(letter, *repertoire);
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
  return tilesText(tiles, columns, 3, tiles.size());
}

std::string identifySketch(const std::vector<uint8_t>& codes) {
  std::string escapes;
  for (const uint8_t code : codes) escapes += "\\x" + toHex(code);
  return replaceAll(embeddedFiles().text("lib/preview/rom_map/assets/which_rom.ino"), "@CODES@",
                    escapes);
}

}  // namespace glyphc::preview
