// Turns a line of UTF-8 or raw codes into cells, by the runtime's three rules.
#pragma once

#include <algorithm>

#include "glyphc.h"

namespace esphome {
namespace glyphc_base {

// As in ESPHome's own driver, ASCII is always a raw code, and so 0 to 15 are the user's characters.
template <class Tables>
class LineCells : private glyphc::detail::ByteReader<Tables, LineCells<Tables>> {
 public:
  // A line with right-to-left text cannot run on into another row, so it is cut at `room` cells.
  LineCells(glyphc::detail::TextLine line, glyphc::detail::ByteRule rule, unsigned room) {
    if (rule == glyphc::detail::ByteRule::characters) {
      glyphc::detail::putLine<Tables::mostColumns>(RawAscii(), line, *this, room);
      if (glyphc::detail::hasRightToLeft(line)) count_ = std::min(count_, room);
      return;
    }
    this->forgetBytes();
    while (!line.isEmpty()) this->takeByte(line.text.take(), rule);
    this->interrupt();
  }

  // At most a screenful.
  unsigned size() const { return std::min<unsigned>(count_, Tables::size()); }
  glyphc::Cell operator[](unsigned index) const { return cells_[index]; }

  // The rest is for the runtime's readers.

  void put(glyphc::Cell cell) {
    if (count_ < Tables::size()) cells_[count_] = cell;
    ++count_;
  }
  bool takeBack(glyphc::Cell& cell) {
    if (count_ == 0 || count_ > Tables::size()) return false;
    cell = cells_[--count_];
    return true;
  }
  void putLead(uint8_t code) { put(code); }
  void takeBackLead() { --count_; }
  void stepBack() { --count_; }

 private:
  friend class glyphc::detail::ByteReader<Tables, LineCells>;

  struct RawAscii : Tables {
    static bool isOwnCode(uint8_t byte) { return byte < 0x80; }
  };

  glyphc::Cell cells_[Tables::size()];
  unsigned count_ = 0;
};

}  // namespace glyphc_base
}  // namespace esphome
