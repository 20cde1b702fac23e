#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstdlib>

#include "base/utf8.h"
#include "preview/draw/drawing.h"
#include "preview/terminal/terminal.h"

namespace glyphc::preview {
namespace {

constexpr int frameColumns = 4;
constexpr int spacedCell = cellWidth + 1;  // dots, with the gap
constexpr std::array halfBlocks{" ", "▀", "▄", "█"};
constexpr std::array cubeSteps{0, 95, 135, 175, 215, 255};

// The nearest of xterm's 6x6x6 cube.
int indexedColour(Colour colour) {
  int index = 0;
  for (const int shift : {16, 8, 0}) {
    const int value = static_cast<int>(colour >> shift & 0xFF);
    const auto nearer = [&](int a, int b) { return std::abs(a - value) < std::abs(b - value); };
    index = index * 6 +
            (std::min_element(cubeSteps.begin(), cubeSteps.end(), nearer) - cubeSteps.begin());
  }
  return 16 + index;
}

// From a backlight that is itself in the cube, unlit dots cannot round to another hue.
Look indexedLook(Look look) {
  const int index = indexedColour(look.background) - 16;
  look.background =
      cubeSteps.at(index / 36) << 16 | cubeSteps.at(index / 6 % 6) << 8 | cubeSteps.at(index % 6);
  return look;
}

// A line of text that names a colour only where it changes.
class Pen {
 public:
  explicit Pen(Colours colours) : colours_(colours) {}

  void put(std::string_view text, Colour front, Colour back, int times = 1) {
    constexpr int frontCode = 38;
    constexpr int backCode = 48;
    if (text != " ") choose(frontCode, front, front_);
    choose(backCode, back, back_);
    for (int i = 0; i < times; ++i) line_ += text;
  }

  std::string line() const { return colours_ == Colours::none ? line_ : line_ + "\033[0m"; }

 private:
  void choose(int code, Colour colour, Colour& current) {
    if (colours_ == Colours::none || colour == current) return;
    current = colour;
    line_ += colours_ == Colours::indexed
                 ? fmt::format("\033[{};5;{}m", code, indexedColour(colour))
                 : fmt::format("\033[{};2;{};{};{}m", code, colour >> 16, colour >> 8 & 0xFF,
                               colour & 0xFF);
  }

  Colours colours_;
  Colour front_ = ~Colour{0};
  Colour back_ = ~Colour{0};
  std::string line_;
};

class DotPainter {
 public:
  DotPainter(const DotTimeline& timeline, const DotLevels& step, const std::vector<bool>& marked,
             const TerminalStyle& style)
      : film_(timeline),
        shot_(step),
        marked_(marked),
        look_(style.colours == Colours::indexed ? indexedLook(style.look) : style.look),
        colours_(style.colours),
        braille_(style.dense ||
                 timeline.size.columns * spacedCell - 1 + frameColumns > style.columns),
        perCell_(braille_ ? spacedCell / 2 : spacedCell),
        cells_(std::max(1, std::min(timeline.size.columns,
                                    (style.columns - frameColumns + gapColumns()) / perCell_))),
        inner_(cells_ * perCell_ - gapColumns()) {}

  Block paint() {
    for (int first = 0; first < film_.size.columns; first += cells_) {
      addRule("┌", "┐");
      for (int row = 0; row < film_.size.rows; ++row) {
        for (int y = 0; y < film_.cellHeight; y += braille_ ? 4 : 2) addDots(first, row, y);
        addGap(first, row);
      }
      if (colours_ == Colours::none) addRule("└", "┘");
    }
    return {lines_, inner_ + frameColumns};
  }

 private:
  int gapColumns() const { return braille_ ? 0 : 1; }

  // Of dot (x, y) within a cell, or -1 where the glass has none.
  int level(int column, int row, int x, int y) const {
    if (column >= film_.size.columns || x >= cellWidth || y >= film_.cellHeight) return -1;
    return shot_.levels[(row * film_.cellHeight + y) * film_.width() + column * cellWidth + x];
  }

  bool isMarked(int column, int row) const {
    return !marked_.empty() && column < film_.size.columns &&
           marked_[row * film_.size.columns + column];
  }

  Colour colourOf(int level) const {
    return level < 0 ? look_.background : dotColour(look_, level);
  }
  void blank(Pen& pen, int times) const { pen.put(" ", 0, look_.background, times); }

  template <class Fill>
  void addLine(Fill fill) {
    const bool plain = colours_ == Colours::none;
    Pen pen(colours_);
    blank(pen, plain ? 1 : 2);
    for (int at = 0; at < inner_; ++at) fill(pen, at / perCell_, at % perCell_);
    blank(pen, plain ? 1 : 2);
    lines_.push_back(plain ? "│" + pen.line() + "│" : pen.line());
  }

  // In colour the backlight is the frame.
  void addRule(const std::string& left, const std::string& right) {
    if (colours_ != Colours::none) return addLine([&](Pen& pen, int, int) { blank(pen, 1); });
    Pen pen(colours_);
    pen.put("─", 0, 0, inner_ + 2);
    lines_.push_back(left + pen.line() + right);
  }

  void addDots(int first, int row, int y) {
    addLine([&](Pen& pen, int cell, int x) {
      if (braille_) return putBraille(pen, first + cell, row, x * 2, y);
      const int top = level(first + cell, row, x, y);
      const int bottom = level(first + cell, row, x, y + 1);
      if (colours_ != Colours::none) {
        return pen.put(top == bottom ? " " : "▀", colourOf(top), colourOf(bottom));
      }
      pen.put(halfBlocks.at((top > fullLevel / 2 ? 1 : 0) + (bottom > fullLevel / 2 ? 2 : 0)), 0,
              0);
    });
  }

  void putBraille(Pen& pen, int column, int row, int x, int y) const {
    constexpr char32_t emptyBraille = 0x2800;
    constexpr std::array bitOfDot{0, 3, 1, 4, 2, 5, 6, 7};
    char32_t bits = 0;
    for (int i = 0; i < 8; ++i) {
      if (level(column, row, x + i % 2, y + i / 2) > fullLevel / 2) bits |= 1U << bitOfDot.at(i);
    }
    pen.put(bits == 0 ? " " : toUtf8(emptyBraille + bits), look_.lit, look_.background);
  }

  // The space below a row, which holds its marks.
  void addGap(int first, int row) {
    bool needed = row + 1 < film_.size.rows || colours_ != Colours::none;
    for (int cell = 0; cell < cells_; ++cell) needed = needed || isMarked(first + cell, row);
    if (!needed) return;
    addLine([&](Pen& pen, int cell, int x) {
      if (x + 1 == perCell_ || !isMarked(first + cell, row)) return blank(pen, 1);
      pen.put(colours_ == Colours::none ? "^" : "▀", colours::mark, look_.background);
    });
  }

  const DotTimeline& film_;
  const DotLevels& shot_;
  const std::vector<bool>& marked_;
  Look look_;
  Colours colours_;
  bool braille_;
  int perCell_;  // columns of the terminal
  int cells_;    // side by side before wrapping
  int inner_;
  std::vector<std::string> lines_;
};

}  // namespace

Block dotsBlock(const DotTimeline& timeline, const DotLevels& step, const std::vector<bool>& marked,
                const TerminalStyle& style) {
  return DotPainter(timeline, step, marked, style).paint();
}

std::vector<std::string> bareDots(const std::vector<Pattern>& cells, int cellHeight) {
  std::vector<std::string> lines;
  for (int y = 0; y < cellHeight; y += 2) {
    std::string& line = lines.emplace_back();
    for (const Pattern& cell : cells) {
      for (int bit = cellWidth - 1; bit >= 0; --bit) {
        line += halfBlocks.at((cell[y] >> bit & 1) + 2 * (cell[y + 1] >> bit & 1));
      }
      line += ' ';
    }
  }
  return lines;
}

}  // namespace glyphc::preview
