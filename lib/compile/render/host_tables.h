// Presents compiled tables to the runtime as a generated header would, so that it runs on the host.
#pragma once

#include <algorithm>

#include "compile/tables/encoding.h"
#include "glyphc/detail/letters.h"
#include "model/display.h"

namespace glyphc::compile {

class HostTables {
 public:
  using Index = uint16_t;
  using Position = uint32_t;
  using CodePoint = uint32_t;
  // The longest text. The runtime's buffers have a fixed size, with room to spell every letter.
  static constexpr Position mostCells = 5'000;
  static constexpr Position capacity = mostCells * detail::Letter::longestSpelling;
  static constexpr Position mostColumns = capacity;
  static constexpr uint8_t controllers = 2;  // at most
  static constexpr uint8_t mostRows = 2 * detail::blockRows;
  static constexpr uint8_t ramPatterns = 0;
  static constexpr bool hasFields = true;
  static constexpr bool transliterable = true;
  static constexpr bool hasLetters = true;  // harmless for tables that have none

  HostTables() = default;
  explicit HostTables(const Encoding& encoding)
      : HostTables(encoding.tables, encoding.target.display, encoding.target.slots) {}
  HostTables(const Tables& tables, const Display& display, int slots, int parts = 1)
      : tables_(&tables),
        size_(display.size),
        split_(display.split),
        stride_(display.chip.strideFor(display.size.rows)),
        slots_(slots),
        parts_(parts) {}

  Position columns() const { return size_.columns; }
  Position size() const { return size_.cells(); }
  uint8_t parts() const { return parts_; }
  Position partSize() const { return parts_ == 1 ? size() : 2 * columns(); }
  Position lineLength() const { return split_ ? columns() / 2 : columns(); }
  uint8_t rowStride() const { return stride_; }
  bool tall() const { return tables_->cellHeight == tallCell; }
  uint8_t slotCount() const { return slots_; }
  static bool holds(unsigned /*pattern*/) { return false; }
  static bool hides(Position /*at*/) { return false; }

  bool astral() const { return tables_->astral; }
  Index patternCount() const { return tables_->patterns.size(); }
  Index symbolCount() const { return tables_->symbolCount; }
  bool transliterates() const { return tables_->transliterates; }
  bool hasSilentLetters() const { return tables_->hasSilentLetters; }
  bool hasPlainLetters() const { return tables_->hasPlainLetters(); }
  bool marksEmoji() const { return tables_->marksEmoji; }
  uint8_t spellers() const { return tables_->spellers; }
  bool drawsSpelled() const { return tables_->drawsSpelled; }
  // On the host, FriBidi orders right-to-left text. Tests check that the runtime agrees with it.
  static bool ordersText() { return false; }
  Index firstTextPattern() const { return tables_->firstTextPattern; }
  Index firstOptionalPattern() const { return tables_->firstOptionalPattern; }
  Index firstRightToLeft() const { return tables_->firstRightToLeft; }

  bool isOwnCode(uint8_t byte) const {
    const auto& foreign = tables_->foreignAscii;
    return byte >= ' ' && byte <= '~' &&
           std::find(foreign.begin(), foreign.end(), byte) == foreign.end();
  }

  const uint8_t* pattern(Index index) const {
    return tables_->packedPatterns.rows()[index].bytes.data();
  }
  const uint8_t* fallbacks() const { return tables_->fallbacks.bytes().data(); }
  const uint8_t* ranges() const { return tables_->ranges.bytes().data(); }
  const uint8_t* characters() const { return tables_->characters.bytes().data(); }
  const uint8_t* accents() const { return tables_->accents.bytes().data(); }
  const uint8_t* plainLetters() const { return tables_->plainLetters.bytes().data(); }
  const uint8_t* joins() const { return tables_->joins.bytes().data(); }
  const uint8_t* pinyin() const { return tables_->pinyin.bytes().data(); }
  const uint8_t* letters() const { return tables_->letters.bytes().data(); }

 private:
  const Tables* tables_ = nullptr;
  Size size_;
  bool split_ = false;
  uint8_t stride_ = 0;
  uint8_t slots_ = 0;
  uint8_t parts_ = 1;
};

}  // namespace glyphc::compile
