// Packs cells, patterns and the look-ups from characters into the bytes that the runtime reads.
#include <algorithm>
#include <array>
#include <functional>

#include "base/utf8.h"
#include "compile/tables/build_tables.h"
#include "glyphc/detail/characters.h"
#include "text/unicode.h"

namespace glyphc::compile {
namespace {

constexpr size_t mostInCount = 0xFF;
// A range takes five bytes and an entry two. But every character passes every range, while the
// entries of large tables are found by halving.
constexpr size_t shortestRange = 3;
constexpr size_t shortestRangeOfLarge = 10;
constexpr char32_t lastIn16Bits = 0xFFFF;

using RangeTarget = std::function<std::optional<char32_t>(char32_t, const std::vector<Cell>&)>;

// Moves runs of neighbouring characters with neighbouring targets out of `rest`, into ranges.
void takeRanges(CellMap& rest, const RangeTarget& targetOf, size_t shortest, ByteTable& ranges) {
  for (auto start = rest.begin(); start != rest.end() && start->first <= lastIn16Bits;) {
    const char32_t first = start->first;
    const auto target = targetOf(first, start->second);
    const bool isInvisible = start->second.empty();
    auto end = std::next(start);
    size_t count = 1;
    for (; target && end != rest.end() && count < mostInCount; ++end, ++count) {
      const char32_t expected = isInvisible ? *target : *target + count;
      if (end->first != first + count || targetOf(end->first, end->second) != expected) break;
    }
    if (!target || count < shortest) {
      ++start;
      continue;
    }
    const auto byte = [](size_t value) { return static_cast<uint8_t>(value); };
    ranges.add({byte(count), byte(first), byte(first >> 8), byte(*target), byte(*target >> 8)},
               codePointName(first) + (count > 1 ? " to " + codePointName(first + count - 1) : "") +
                   (isInvisible ? ": nothing" : ""));
    start = rest.erase(start, end);
  }
}

void packRanges(const CellMap& all, CellMap& rest, size_t shortest, ByteTable& ranges) {
  using Target = std::optional<char32_t>;
  const auto plainerForm = [&](char32_t character, const std::vector<Cell>& cells) -> Target {
    const bool isHiragana = character >= text::firstHiragana && character <= text::lastHiragana;
    if (!isHiragana && (character < text::firstFullWidth || character > text::lastFullWidth))
      return {};
    const auto other = all.find(isHiragana ? character + text::hiraganaToKatakana
                                           : character - text::fullWidthAboveAscii);
    return other != all.end() && other->second == cells ? Target(other->first) : std::nullopt;
  };
  const auto oneCell = [](char32_t /*character*/, const std::vector<Cell>& cells) -> Target {
    if (cells.size() != 1 || highOf(cells[0]) >= detail::cellPages) return {};
    return (detail::firstCellPage << 8) + cells[0];
  };
  const auto nothing = [](char32_t /*character*/, const std::vector<Cell>& cells) -> Target {
    return cells.empty() ? Target(detail::invisiblePage << 8) : std::nullopt;
  };
  // Plainer forms go first, since a later range may move their targets on.
  takeRanges(rest, plainerForm, shortest, ranges);
  takeRanges(rest, oneCell, shortest, ranges);
  takeRanges(rest, nothing, 1, ranges);
  ranges.add({0});
}

struct EntryBlock {
  char32_t page = 0;
  uint8_t high = 0;
  std::vector<std::pair<char32_t, uint8_t>> entries;
};

// The cells of one character must come out in order, so each goes no earlier than the one before.
std::vector<EntryBlock> groupEntries(const CellMap& characters) {
  std::vector<EntryBlock> blocks;
  size_t pageStart = 0;
  for (const auto& [character, cells] : characters) {
    const char32_t page = character >> 8;
    if (!blocks.empty() && blocks.back().page != page) pageStart = blocks.size();
    size_t at = pageStart;
    for (const Cell cell : cells) {
      const uint8_t high = cell >> 8;
      const auto takes = [&](const EntryBlock& block) {
        return block.high == high && block.entries.size() < mostInCount;
      };
      while (at < blocks.size() && !takes(blocks[at])) ++at;
      if (at == blocks.size()) blocks.push_back({page, high, {}});
      blocks[at].entries.emplace_back(character, cell & 0xFF);
    }
  }
  return blocks;
}

// `labels` names the keys that are not characters.
void packEntries(const CellMap& keys, const std::map<char32_t, char32_t>& labels, bool astral,
                 ByteTable& table) {
  constexpr size_t entriesPerRow = 6;
  for (const EntryBlock& block : groupEntries(keys)) {
    std::vector<uint8_t> header{static_cast<uint8_t>(block.entries.size()),
                                static_cast<uint8_t>(block.page)};
    if (astral) header.push_back(block.page >> 8);
    header.push_back(block.high);
    table.add(header, block.high == 0 ? "ROM codes:" : "symbols:");
    for (size_t start = 0; start < block.entries.size(); start += entriesPerRow) {
      ByteTable::Row row;
      for (size_t i = start; i < std::min(start + entriesPerRow, block.entries.size()); ++i) {
        const auto [key, low] = block.entries[i];
        row.bytes.insert(row.bytes.end(), {static_cast<uint8_t>(key), low});
        row.label += (i > start ? " " : "") + toUtf8(labels.empty() ? key : labels.at(key));
      }
      table.add(row.bytes, row.label);
    }
  }
  table.add({0});
}

bool isAccent(char32_t character) {
  return character >= detail::firstAccent && character < detail::firstAccent + detail::accentCount;
}

void packAccents(const CellMap& all, bool astral, ByteTable& accents) {
  CellMap keys;
  std::map<char32_t, char32_t> labels;
  for (const auto& [character, cells] : all) {
    const std::u32string itself(1, character);
    const std::u32string parts = text::decomposed(itself);
    for (size_t i = 1; i < parts.size() && cells.size() == 1; ++i) {
      const std::u32string base = text::composed(parts.substr(0, i) + parts.substr(i + 1));
      const auto found = base.size() == 1 ? all.find(base.front()) : all.end();
      if (!isAccent(parts[i]) || found == all.end() || found->second.size() != 1) continue;
      if (found->second == cells || text::composed(base + parts[i]) != itself) continue;
      const Cell baseCell = found->second.front();
      const char32_t key = detail::accentPage(parts[i] - detail::firstAccent, baseCell, astral)
                               << 8 |
                           (baseCell & 0xFF);
      keys.emplace(key, cells);
      labels.emplace(key, character);
    }
  }
  packEntries(keys, labels, astral, accents);
}

// The stretches of Unicode with the accented letters that languages use.
constexpr std::array<std::pair<char32_t, char32_t>, 5> latinBlocks{
    {{0xC0, 0x17F}, {0x1A0, 0x1DC}, {0x218, 0x21B}, {0x259, 0x259}, {0x1E00, 0x1EF9}}};

// For each letter of a block: its plain letter's code, or 0 if it has none. It is unset if the
// other tables have the letter, so that any run may cover it.
using Codes = std::vector<std::optional<uint8_t>>;

// How many codes from `first` on are one code, or with `flip` that and its other case in turn.
size_t runLength(const Codes& codes, size_t first, uint8_t code, uint8_t flip) {
  size_t length = 0;
  for (; first + length < codes.size() && length + 1 < detail::alternates; ++length) {
    const uint8_t expected = length % 2 == 0 ? code : code ^ flip;
    if (codes[first + length].value_or(expected) != expected) break;
  }
  return length;
}

void addRuns(const Codes& codes, std::vector<uint8_t>& bytes) {
  constexpr uint8_t otherCase = 0x20;
  for (size_t at = 0; at < codes.size();) {
    size_t known = at;
    while (known < codes.size() && !codes[known]) ++known;
    if (known == codes.size()) return;
    const uint8_t code = *codes[known];
    const uint8_t start = (known - at) % 2 == 0 ? code : code ^ otherCase;
    const size_t same = runLength(codes, at, code, 0);
    const size_t turns = runLength(codes, at, start, otherCase);
    bytes.push_back(turns > same ? turns | detail::alternates : same);
    bytes.push_back(turns > same ? start : code);
    at += std::max(same, turns);
  }
}

// Where there is a choice, such as ö or o for ø, the plain letter makes the longer runs.
uint8_t plainCode(char32_t letter, const text::Repertoire& repertoire) {
  if (!text::isAlphabetic(letter)) return 0;
  const char32_t base = text::decomposed({&letter, 1}).front();
  const auto& rules = repertoire.rules().fallbacks;
  const auto rule = rules.find(base);
  return repertoire.fallbackOf(rule != rules.end() ? rule->second.back() : base).value_or(0);
}

}  // namespace

void packCharacters(Tables& tables) {
  const CellMap& all = tables.cellsOfCharacter;
  CellMap rest = all;
  std::erase_if(rest, [](const auto& entry) { return isAccent(entry.first); });
  for (char32_t ascii = ' '; ascii <= '~'; ++ascii) {
    const auto found = rest.find(ascii);
    if (found != rest.end() && found->second == std::vector{static_cast<Cell>(ascii)}) {
      rest.erase(found);
    } else {
      tables.foreignAscii.push_back(ascii);
    }
  }
  const bool isLarge = tables.symbolCount > 0x100;
  packRanges(all, rest, isLarge ? shortestRangeOfLarge : shortestRange, tables.ranges);
  tables.astral = isLarge || (!rest.empty() && rest.rbegin()->first > lastIn16Bits);
  packEntries(rest, {}, tables.astral, tables.characters);
  packAccents(all, tables.astral, tables.accents);
}

// Shows a Latin letter as its plain one, where the project has not listed it.
void packPlainLetters(const text::Repertoire& repertoire, Tables& tables) {
  for (const auto& [first, last] : latinBlocks) {
    Codes codes;
    for (char32_t letter = first; letter <= last; ++letter) {
      codes.emplace_back();
      if (!tables.cellsOfCharacter.contains(letter)) codes.back() = plainCode(letter, repertoire);
    }
    std::vector<uint8_t> bytes{static_cast<uint8_t>(first), highOf(first)};
    addRuns(codes, bytes);
    bytes.push_back(0);
    if (bytes.size() > 3) tables.plainLetters.add(bytes, toUtf8(first) + " to " + toUtf8(last));
  }
  tables.plainLetters.add({0, 0});
}

void ByteTable::add(std::vector<uint8_t> bytes, std::string label) {
  bytes_.insert(bytes_.end(), bytes.begin(), bytes.end());
  rows_.push_back({std::move(bytes), std::move(label)});
}

std::vector<uint8_t> packCells(const std::vector<Cell>& cells) {
  std::vector<uint8_t> packed;
  for (const Cell cell : cells) {
    const uint8_t high = cell >> 8;
    if (high >= detail::packedEscape) packed.push_back(detail::packedEscape);
    if (high > 0 || cell <= detail::packedEscape) packed.push_back(high);
    packed.push_back(cell & 0xFF);
  }
  return packed;
}

std::vector<uint8_t> storedRows(const Pattern& pattern, int cellHeight) {
  std::vector<uint8_t> rows = dotRows(pattern, cellHeight);
  rows.resize(patternBytes(cellHeight == tallCell));
  return rows;
}

std::vector<uint8_t> packedDots(const Pattern& pattern, int cellHeight) {
  std::vector<uint8_t> packed(detail::packedBytes(cellHeight == tallCell));
  for (int y = 0; y < cellHeight; ++y) detail::packRow(packed.data(), y, pattern[y]);
  return packed;
}

std::vector<Cell> Encoding::cellsOf(const Picture& picture) const {
  std::vector<Cell> cells;
  cells.reserve(picture.cells.size());
  for (const Pattern& pattern : picture.cells) cells.push_back(tables.cellOfPattern.at(pattern));
  return cells;
}

}  // namespace glyphc::compile
