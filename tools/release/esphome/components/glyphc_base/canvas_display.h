// Draws ESPHome's calls, and glyphc's own, on a Screen.
#pragma once

#include <cstring>
#include <vector>

#include "esphome/core/hal.h"
#include "glyphc_icons.h"
#include "glyphc_ready.h"
#include "line_cells.h"
#include "text_display.h"

namespace esphome {
namespace glyphc_base {

// The two sources of tables. As in ESPHome's driver, a 16x1 is not split: such a module is 8x2.
template <uint8_t columns, uint8_t rows, class Rom>
using Ready = glyphc::detail::Ready<glyphc::Cells<columns, rows, false>, glyphc::AllScripts, Rom,
                                    glyphc::Widgets>;

template <uint8_t columns, uint8_t rows, class Generated>
struct Project {
  typedef Generated Tables;
  static constexpr bool hasWidgets = false;  // they are in the project's namespace

  static_assert(Tables::size() == columns * rows &&
                    (Tables::columns() == columns || Tables::lineLength() == columns),
                "'dimensions' must be the size of the project's display");
  static_assert(!Tables::tall(), "ESPHome's displays have no 5x10 font");
  static_assert(Tables::ramPatterns > 0, "add 'runtime_glyphs: true' to the project");
};

template <class Source, class Bus>
class CanvasDisplay
    : public TextDisplay,
      public glyphc::detail::ReadyWidgets<typename Source::Tables, Source::hasWidgets> {
 public:
  typedef typename Source::Tables Tables;
  typedef glyphc::Screen<Tables, Bus> Screen;

  using TextDisplay::print;
  using TextDisplay::width;

  void print(uint8_t column, uint8_t row, const char* text) override {
    const glyphc::detail::ByteRule rule = ruleFor(text);
    for (unsigned at = row * columns + column; at < size; at += columns - at % columns) {
      const glyphc::detail::TextLine line = glyphc::detail::firstLineOf(text);
      const LineCells<Tables> cells(line, rule, columns - at % columns);
      for (unsigned i = 0; i < cells.size(); ++i) place(at++, cells[i]);
      if (*line.end == 0) return;
      text = line.end + 1;
    }
  }

  void printWithin(uint8_t column, uint8_t row, uint8_t room, const char* text) override {
    const LineCells<Tables> cells(glyphc::detail::firstLineOf(text), ruleFor(text), room);
    for (unsigned i = 0; i < cells.size() && i < room; ++i) {
      place(row * columns + column + i, cells[i]);
    }
  }

  unsigned width(const char* text) const override {
    return LineCells<Tables>(glyphc::detail::firstLineOf(text), ruleFor(text), size).size();
  }

  // An icon, a bar, big or inverse text, or a project's picture or screen.
  template <class Picture>
  auto print(uint8_t column, uint8_t row, const Picture& picture)
      -> decltype(picture.printOn(std::declval<Screen&>())) {
    screen_.setCursor(column, row);
    return screen_.print(picture);
  }
  template <class Picture>
  auto print(const Picture& picture) -> decltype(picture.printOn(std::declval<Screen&>())) {
    return print(0, 0, picture);
  }

  // UTF-8 in `cells`, or in the rest of the row. If it is too long it scrolls, from its start
  // whenever it changes, and the lambda runs for each step.
  void marquee(uint8_t column, uint8_t row, const std::string& text, uint8_t cells = columns) {
    if (marqueeCount_ == marquees_.size()) marquees_.push_back({text, step_});
    Marquee& state = marquees_[marqueeCount_++];
    if (state.text != text) state = {text, step_};
    screen_.setCursor(column, row);
    scrolls_ |= screen_.width(text) > std::min<unsigned>(cells, screen_.room());
    screen_.fill(glyphc::Field{column, row, cells, 1, glyphc::Align::left},
                 glyphc::Marquee(text, step_ - state.firstStep));
  }

  // One page, counted from 0, of UTF-8 that is broken between words. Returns the number of pages.
  unsigned wrap(const std::string& text, unsigned page = 0) { return screen_.wrap(text, page); }
  // The same in a rectangle.
  unsigned wrap(uint8_t column, uint8_t row, uint8_t cells, uint8_t rows, const std::string& text,
                unsigned page = 0) {
    return screen_.wrap(glyphc::Field{column, row, cells, rows, glyphc::Align::left}, text, page);
  }

  // For the runtime's other calls, such as fill(). The component does the flushing.
  Screen& screen() { return screen_; }

  void clear() override {
    screen_.clear();
    for (UserCell& cell : userCells_) cell = {};
  }

  void loadchar(uint8_t location, const uint8_t* rows) override {
    const uint8_t code = location % glyphc::detail::maxSlots;
    for (uint8_t y = 0; y < cellRows; ++y) userDots_[code][y] = rows[y] & glyphc::detail::allDots;
    for (unsigned at = 0; at < size; ++at) {
      const UserCell user = userCells_[at];
      if (user.code != code || user.cell != screen_.cellAt(at)) continue;
      place(at, code);
      isBehind_ = true;
    }
  }

  // For the key `user_characters`.
  void setUserCharacter(uint8_t location, const std::vector<uint8_t>& rows) {
    loadchar(location, rows.data());
  }

 protected:
  explicit CanvasDisplay(Bus& bus) : screen_(bus) {}

  // Runs `draw` on blank cells.
  template <class Draw>
  void redraw(Draw draw) {
    clear();
    step_ = millis() / stepMs;
    marqueeCount_ = 0;
    scrolls_ = false;
    draw();
    marquees_.resize(marqueeCount_);
    movesOn_ = scrolls_;
    isBehind_ = true;
  }

  bool marqueeIsDue() const { return movesOn_ && millis() / stepMs != step_; }

  Screen screen_;
  bool isBehind_ = false;  // the display may lack something that it is to show

 private:
  static constexpr uint8_t columns = Tables::columns();
  static constexpr uint8_t size = Tables::size();
  static constexpr uint8_t cellRows = 8;
  static constexpr uint32_t stepMs = 350;  // as the runtime's marquee()

  // A cell that was printed as a user character. Anything printed over it changes `cell`.
  struct UserCell {
    glyphc::Cell cell;  // 0 for none
    uint8_t code;
  };

  struct Marquee {
    std::string text;
    uint32_t firstStep;
  };

  static glyphc::detail::ByteRule ruleFor(const char* text) {
    return glyphc::detail::ruleFor(text, strlen(text));
  }

  // A user character is a run-time glyph, so it takes a slot only while it shows.
  void place(unsigned at, glyphc::Cell cell) {
    if (at >= size) return;
    screen_.setCursor(at % columns, at / columns);
    userCells_[at] = {};
    if (cell < glyphc::detail::slotCodes) {
      const uint8_t code = cell % glyphc::detail::maxSlots;
      cell = screen_.cellWithDots(userDots_[code]);
      userCells_[at] = {cell, code};
    }
    screen_.put(cell);
  }

  uint8_t userDots_[glyphc::detail::maxSlots][cellRows] = {};
  UserCell userCells_[size] = {};
  std::vector<Marquee> marquees_;  // in the order of the lambda's calls
  size_t marqueeCount_ = 0;
  uint32_t step_ = 0;
  bool scrolls_ = false;
  bool movesOn_ = false;  // a marquee of the lambda scrolls; one from elsewhere would be cleared
};

}  // namespace glyphc_base
}  // namespace esphome
