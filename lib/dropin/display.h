// What the one-line library's classes share: LiquidCrystal's calls, each one instruction or write.
//
// By itself this is a plain library. The added line defines the functions in `hooks`, and then
// every instruction and write passes through them. So files that lack the line get UTF-8 too.
#pragma once

#include "glyphc/detail/instructions.h"
#include "glyphc/utf8.h"

// The instructions and their flags, under the names that sketches use.
#define LCD_CLEARDISPLAY 0x01
#define LCD_RETURNHOME 0x02
#define LCD_ENTRYMODESET 0x04
#define LCD_DISPLAYCONTROL 0x08
#define LCD_CURSORSHIFT 0x10
#define LCD_FUNCTIONSET 0x20
#define LCD_SETCGRAMADDR 0x40
#define LCD_SETDDRAMADDR 0x80
#define LCD_ENTRYRIGHT 0x00
#define LCD_ENTRYLEFT 0x02
#define LCD_ENTRYSHIFTINCREMENT 0x01
#define LCD_ENTRYSHIFTDECREMENT 0x00
#define LCD_DISPLAYON 0x04
#define LCD_DISPLAYOFF 0x00
#define LCD_CURSORON 0x02
#define LCD_CURSOROFF 0x00
#define LCD_BLINKON 0x01
#define LCD_BLINKOFF 0x00
#define LCD_DISPLAYMOVE 0x08
#define LCD_CURSORMOVE 0x00
#define LCD_MOVERIGHT 0x04
#define LCD_MOVELEFT 0x00
#define LCD_8BITMODE 0x10
#define LCD_4BITMODE 0x00
#define LCD_2LINE 0x08
#define LCD_1LINE 0x00
#define LCD_5x10DOTS 0x04  // NOLINT(readability-identifier-naming)
#define LCD_5x8DOTS 0x00   // NOLINT(readability-identifier-naming)

// NOLINTBEGIN(modernize-use-override): Print's virtual functions differ from core to core
namespace glyphc {
namespace dropin {

// Whether a backlight is lit by a high pin or a low one.
enum Polarity { litByHigh, litByLow };

// NewLiquidCrystal's names for that, unless the sketch has macros of its own.
// NOLINTBEGIN(readability-identifier-naming)
namespace polarity {
typedef Polarity t_backlightPol;
typedef Polarity t_backlighPol;
#if !defined(POSITIVE) && !defined(NEGATIVE)
constexpr Polarity POSITIVE = litByHigh;
constexpr Polarity NEGATIVE = litByLow;
#endif
}  // namespace polarity
// NOLINTEND(readability-identifier-naming)

class Display;

namespace hooks {

// These are null unless the sketch has the added line.
void command(Display& display, uint8_t instruction) __attribute__((weak));
void write(Display& display, uint8_t byte) __attribute__((weak));
// Announces text that was given in one call. Returns true if it has shown the text itself, and
// false if the bytes are to follow through write().
bool expect(Display& display, Text text, size_t size) __attribute__((weak));
// Sets RAM aside for the rows of glyphs. Firmware that defines none never calls it, and saves that.
void keepGlyphs() __attribute__((weak));

}  // namespace hooks

class Display : public Print {
 public:
  // What send() is to do with its value. The first three are NewLiquidCrystal's.
  enum Mode : uint8_t { asInstruction, asData, asNibble, asLight, asStart };

  // The one call that differs with the wiring. The value of asStart is a Function Set.
  virtual void send(uint8_t value, uint8_t mode) = 0;

  // Starts the controller. 5x10 dots need a display of one row.
  void begin(uint8_t columnCount, uint8_t rowCount, uint8_t font = LCD_5x8DOTS) {
    thirdRow_ = columnCount;
    rows_ = rowCount;
    start(font);
  }

  // Blanks the display, and puts the cursor at the top left.
  void clear() { instructSlowly(detail::clearDisplay); }
  // Undoes any scrolling, and puts the cursor at the top left.
  void home() { instructSlowly(detail::returnHome); }

  // Moves the cursor. A row below the display means its last. The column is not checked.
  void setCursor(uint8_t column, uint8_t row) {
    if (row > 3) row = 3;
    if (row >= rows_) row = static_cast<uint8_t>(rows_ - 1);
    if (row & 1) column += detail::secondLineAddress;
    if (row & 2) column += thirdRow_;
    instruct(detail::setDdramAddress | column);
  }

  // These switch the display, the underline and the blinking block on and off.
  void display() { instruct(control_ |= detail::displayOn); }
  void noDisplay() { instruct(control_ &= ~detail::displayOn); }
  void cursor() { instruct(control_ |= detail::cursorOn); }
  void noCursor() { instruct(control_ &= ~detail::cursorOn); }
  void blink() { instruct(control_ |= detail::blinkOn); }
  void noBlink() { instruct(control_ &= ~detail::blinkOn); }

  // These say which way the cursor goes after a write, and whether the display moves instead.
  void leftToRight() { instruct(entry_ |= detail::entryIncrements); }
  void rightToLeft() { instruct(entry_ &= ~detail::entryIncrements); }
  void autoscroll() { instruct(entry_ |= detail::entryShifts); }
  void noAutoscroll() { instruct(entry_ &= ~detail::entryShifts); }

  // These move all rows, or the cursor, by one cell.
  void scrollDisplayLeft() { instruct(LCD_CURSORSHIFT | LCD_DISPLAYMOVE); }
  void scrollDisplayRight() { instruct(LCD_CURSORSHIFT | LCD_DISPLAYMOVE | LCD_MOVERIGHT); }
  void moveCursorLeft() { instruct(LCD_CURSORSHIFT); }
  void moveCursorRight() { instruct(LCD_CURSORSHIFT | LCD_MOVERIGHT); }

  // These switch the backlight, if the wiring has one. Any level but 0 is on.
  void setBacklight(uint8_t level) { send(level, asLight); }
  void backlight() { setBacklight(1); }
  void noBacklight() { setBacklight(0); }

  // These switch the display and its backlight together.
  void on() { display(), backlight(); }
  void off() { noBacklight(), noDisplay(); }

  // Defines the glyph of a code from 0 to 7. Set the cursor before printing again.
  void createChar(uint8_t slot, const uint8_t* dots) {
    define(slot, reinterpret_cast<const char*>(dots));
  }
  // Constant chars are read from flash.
  void createChar(uint8_t slot, const char* dots) { define(slot, Text::fromFlash(dots)); }
  // Arduino's -fpermissive lets the originals take any other kind of byte.
  template <class Byte>
  void createChar(uint8_t slot, Byte* dots) {
    static_assert(sizeof(Byte) == 1, "createChar() takes eight bytes");
    define(slot, const_cast<const char*>(reinterpret_cast<const volatile char*>(dots)));
  }

  // Sends any instruction.
  void command(uint8_t instruction) {
    if (hooks::keepGlyphs) hooks::keepGlyphs();
    instruct(instruction);
  }

  // These take codes and UTF-8. A subclass may replace write(uint8_t), which gets each byte.
  using Print::write;
  size_t write(uint8_t byte) {
    hooks::write ? hooks::write(*this, byte) : send(byte, asData);
    return 1;
  }
  size_t write(int code) { return write(static_cast<uint8_t>(code)); }
  size_t write(unsigned code) { return write(static_cast<uint8_t>(code)); }
  size_t write(long code) { return write(static_cast<uint8_t>(code)); }
  size_t write(unsigned long code) { return write(static_cast<uint8_t>(code)); }
  size_t write(double code) { return write(static_cast<uint8_t>(code)); }
  size_t write(const uint8_t* bytes, size_t size) {
    return writeText(reinterpret_cast<const char*>(bytes), size);
  }

  // These take text in flash whole, where Print would pass it on byte by byte.
  using Print::print;
  using Print::println;
  size_t print(const GlyphcFlashText* text) { return writeText(text, Text(text).length()); }
  size_t println(const GlyphcFlashText* text) {
    const size_t count = print(text);
    return count + println();
  }

  // Tells one display from another. A copy of an object is still the same display.
  uint8_t identity() const { return identity_; }

 protected:
  typedef dropin::Polarity Polarity;

  GLYPHC_NOINLINE void instruct(uint8_t instruction) {
    hooks::command ? hooks::command(*this, instruction) : send(instruction, asInstruction);
  }

  void start(uint8_t font) {
    const uint8_t lines = rows_ > 1 ? detail::twoLineMode : font ? detail::tallFontMode : 0;
    send(detail::setFunction | lines, asStart);
  }

  // The end of every wiring's start, once the interface has its width.
  void finishStart(uint8_t function) {
    instruct(function);
    instruct(control_ = detail::setControl | detail::displayOn);
    clear();
    if (hooks::command) instruct(function);  // now that no cell shows a letter
    instruct(entry_ = detail::setEntryMode | detail::entryIncrements);
  }

  // Three times "8-bit" gets there from any state, and then comes "4-bit".
  void startFourBits() {
    for (uint8_t left = 4; left > 0; --left) {
      send(left > 1 ? 0x03 : 0x02, asNibble);
      delayMicroseconds(left > 2 ? 4500 : 150);
    }
  }

  void define(uint8_t slot, Text dots) {
    command(static_cast<uint8_t>(detail::setCgramAddress | slot % 8 * 8));
    for (uint8_t y = 0; y < 8; ++y) write(dots.take());
  }

  uint8_t identity_;
  uint8_t rows_;
  uint8_t thirdRow_;  // its address; the fourth is on the second line

 private:
  void instructSlowly(uint8_t instruction) {
    instruct(instruction);
    delayMicroseconds(2000);
  }

  GLYPHC_NOINLINE size_t writeText(Text text, size_t size) {
    if (hooks::expect && hooks::expect(*this, text, size)) return size;
    size_t count = 0;
    while (count < size && write(text.take())) ++count;
    return count;
  }

  // As in the libraries, clear() and command() do not change these copies of the modes.
  uint8_t control_ = detail::setControl;
  uint8_t entry_ = detail::setEntryMode;
};

}  // namespace dropin
}  // namespace glyphc
// NOLINTEND(modernize-use-override)
