#include "compile/tables/encoding.h"

namespace glyphc::compile {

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
  rows.resize(detail::patternBytes(cellHeight == tallCell));
  return rows;
}

int Encoding::widthOf(std::u32string_view text) const {
  size_t width = 0;
  for (const char32_t character : text) {
    const auto found = tables.cellsOfCharacter.find(character);
    width += found == tables.cellsOfCharacter.end() ? 1 : found->second.size();
  }
  return static_cast<int>(width);
}

std::vector<Cell> Encoding::cellsOf(const Picture& picture) const {
  std::vector<Cell> cells;
  cells.reserve(picture.cells.size());
  for (const Pattern& pattern : picture.cells) cells.push_back(tables.cellOfPattern.at(pattern));
  return cells;
}

}  // namespace glyphc::compile
