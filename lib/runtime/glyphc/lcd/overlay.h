// Lets pictures, widgets and fields, which are drawn on a Canvas, go onto an Lcd.
#pragma once

#include "../canvas.h"
#include "lcd_panel.h"

namespace glyphc {
namespace detail {

// A transparent canvas that lies over the display for the length of one call.
template <class Project, class Device>
class Overlay : public Canvas<Project> {
 public:
  typedef LcdPanel<Project, Device> Part;

  explicit Overlay(Part* parts) : parts_(parts) {
    this->reset();
    this->putRectangle(Repeated<transparentCell>(), Project::columns(),
                       Project::size() / Project::columns());
    this->setCursor(0, 0);
  }

  // Prints at the sketch's cursor, which is in `part`, and moves that on. Returns how far.
  template <class Printable>
  uint8_t printAtCursor(uint8_t part, const Printable& printable) {
    if (parts_[part].cursor() == nowhere) return 0;
    const uint8_t start =
        static_cast<uint8_t>(part * Project::partSize() + findCursor(parts_[part]));
    this->setCursor(start % Project::columns(), start / Project::columns());
    this->print(printable);
    layDown();
    uint8_t steps = 0;
    for (; start + steps < this->cursor(); ++steps) parts_[part].step(true);
    return steps;
  }

  void layDown() {
    for (uint8_t whole = 0; whole < Project::size(); ++whole) {
      uint8_t at = whole;
      const uint8_t index = this->partOf(at);
      const Cell cell = this->cellAt(whole);
      Part& part = parts_[index];
      AddressCounter place = part.counter();
      place.address = static_cast<uint8_t>(addressOf(part, at) + offset_);
      const uint8_t target = part.memory().positionOf(place);
      if (cell == transparentCell || target == nowhere) continue;
      part.set(target, carried(cell, index, target, BoolConstant<(Project::ramPatterns > 0)>()),
               false);
      const auto& drawn = this->buffers_[index];
      if (const uint8_t tag = drawn.tagAt(at)) part.buffer.setTag(target, tag, drawn.claim(tag));
    }
  }

 private:
  // As the sketch believes it to be, which is as on an HD44780.
  static uint8_t addressOf(Part& part, uint8_t at) {
    const uint8_t length = Project::lineLength();
    if (!part.memory().joinsLines()) at = ddramAddress(at % length, at / length, length, 0);
    return setDdramAddress | at;
  }

  // If the cursor is beyond the edge, the overlay moves along so that the cursor's row starts
  // there.
  uint8_t findCursor(Part& part) {
    for (uint8_t at = 0; at < Project::partSize(); ++at) {
      if (addressOf(part, at) == part.counter().address) return at;
    }
    const uint8_t row = static_cast<uint8_t>(part.row() * Project::lineLength());
    const uint8_t start = row < Project::partSize() ? row : 0;
    offset_ = static_cast<uint8_t>(part.counter().address - addressOf(part, start));
    return start;
  }

  static Cell carried(Cell cell, uint8_t /*part*/, uint8_t /*target*/, FalseType /*hasRam*/) {
    return cell;
  }

  // A pattern in RAM belongs to its buffer, so it goes to another by its dots.
  Cell carried(Cell cell, uint8_t part, uint8_t target, TrueType /*hasRam*/) {
    if (!isRamCell(Project(), cell)) return cell;
    uint8_t rows[Project::mostRows];
    this->buffers_[part].readRows(indexOf<typename Project::Index>(cell), rows);
    const uint8_t code = this->buffers_[part].fallback(indexOf<typename Project::Index>(cell));
    return detail::cellWithDots(parts_[part].buffer, target, rows, code,
                                code == usualFallback ? unknownCell(Project()) : code);
  }

  Part* parts_;
  uint8_t offset_ = 0;
};

}  // namespace detail
}  // namespace glyphc
