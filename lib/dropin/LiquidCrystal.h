// A display on the board's own pins, with the calls and the pace of Arduino's LiquidCrystal.
#ifndef LiquidCrystal_h  // NOLINT: helper libraries test for this name
#define LiquidCrystal_h  // NOLINT

#include "glyphc_dropin.h"

#undef LiquidCrystal  // the added line watches for another class of this name

using namespace glyphc::dropin::polarity;  // NOLINT: sketches write POSITIVE

// NOLINTBEGIN(modernize-use-override): as in display.h
class LiquidCrystal : public glyphc::dropin::Display {
 public:
  // The pins are RS, perhaps R/W, E, and four or eight data lines from the lowest. As in the
  // original, these start the display as 16x1 at once.
  LiquidCrystal(uint8_t rsPin, uint8_t ePin, uint8_t p4, uint8_t p5, uint8_t p6, uint8_t p7) {
    init(true, rsPin, noPin, ePin, p4, p5, p6, p7, 0, 0, 0, 0);
  }
  LiquidCrystal(uint8_t rsPin, uint8_t rwPin, uint8_t ePin, uint8_t p4, uint8_t p5, uint8_t p6,
                uint8_t p7) {
    init(true, rsPin, rwPin, ePin, p4, p5, p6, p7, 0, 0, 0, 0);
  }
  LiquidCrystal(uint8_t rsPin, uint8_t ePin, uint8_t p0, uint8_t p1, uint8_t p2, uint8_t p3,
                uint8_t p4, uint8_t p5, uint8_t p6, uint8_t p7) {
    init(false, rsPin, noPin, ePin, p0, p1, p2, p3, p4, p5, p6, p7);
  }
  LiquidCrystal(uint8_t rsPin, uint8_t rwPin, uint8_t ePin, uint8_t p0, uint8_t p1, uint8_t p2,
                uint8_t p3, uint8_t p4, uint8_t p5, uint8_t p6, uint8_t p7) {
    init(false, rsPin, rwPin, ePin, p0, p1, p2, p3, p4, p5, p6, p7);
  }

  // NewLiquidCrystal's forms with a backlight. Only these have that library's pace, which is about
  // 20 us a byte faster. They do not start the display before begin().
  LiquidCrystal(uint8_t rsPin, uint8_t ePin, uint8_t p4, uint8_t p5, uint8_t p6, uint8_t p7,
                uint8_t lightPin, Polarity polarity)
      : LiquidCrystal(rsPin, noPin, ePin, p4, p5, p6, p7, lightPin, polarity) {}
  LiquidCrystal(uint8_t rsPin, uint8_t rwPin, uint8_t ePin, uint8_t p4, uint8_t p5, uint8_t p6,
                uint8_t p7, uint8_t lightPin, Polarity polarity) {
    connect(true, rsPin, rwPin, ePin, p4, p5, p6, p7, 0, 0, 0, 0);
    setBacklightPin(lightPin, polarity);
  }
  LiquidCrystal(uint8_t rsPin, uint8_t ePin, uint8_t p0, uint8_t p1, uint8_t p2, uint8_t p3,
                uint8_t p4, uint8_t p5, uint8_t p6, uint8_t p7, uint8_t lightPin, Polarity polarity)
      : LiquidCrystal(rsPin, noPin, ePin, p0, p1, p2, p3, p4, p5, p6, p7, lightPin, polarity) {}
  LiquidCrystal(uint8_t rsPin, uint8_t rwPin, uint8_t ePin, uint8_t p0, uint8_t p1, uint8_t p2,
                uint8_t p3, uint8_t p4, uint8_t p5, uint8_t p6, uint8_t p7, uint8_t lightPin,
                Polarity polarity) {
    connect(false, rsPin, rwPin, ePin, p0, p1, p2, p3, p4, p5, p6, p7);
    setBacklightPin(lightPin, polarity);
  }

  // Gives the object other pins, and starts the display. With four lines, the first four count.
  void init(uint8_t hasFourLines, uint8_t rsPin, uint8_t rwPin, uint8_t ePin, uint8_t p0,
            uint8_t p1, uint8_t p2, uint8_t p3, uint8_t p4, uint8_t p5, uint8_t p6, uint8_t p7) {
    connect(hasFourLines, rsPin, rwPin, ePin, p0, p1, p2, p3, p4, p5, p6, p7);
    begin(16, 1);
  }

  // Names the pin of a backlight, and turns that off.
  void setBacklightPin(uint8_t lightPin, Polarity polarity) {
    sendLit_ = sendWithLight;
    light_ = static_cast<uint8_t>(lightPin << 1 | polarity);
    pinMode(lightPin, OUTPUT);
    noBacklight();
  }

  // Sets the DDRAM address at which each row starts, until the next begin().
  void setRowOffsets(int first, int second, int third, int fourth) {
    rowStarts_[0] = static_cast<uint8_t>(first);
    rowStarts_[1] = static_cast<uint8_t>(second);
    rowStarts_[2] = static_cast<uint8_t>(third);
    rowStarts_[3] = static_cast<uint8_t>(fourth);
  }

  // A row below the display means its last. The column is not checked.
  void setCursor(uint8_t column, uint8_t row) {
    if (row >= rows_) row = static_cast<uint8_t>(rows_ - 1);
    instruct(static_cast<uint8_t>(LCD_SETDDRAMADDR | (rowStarts_[row > 3 ? 3 : row] + column)));
  }

  // Constant chars are read from RAM, or in NewLiquidCrystal's sketches from flash.
  using Display::createChar;
  void createChar(uint8_t slot, const char* dots) {
    hasLight() ? Display::createChar(slot, dots) : define(slot, dots);
  }

  void send(uint8_t value, uint8_t mode) {
    if (hasLight()) return sendLit_(*this, value, mode);
    if (mode == asStart) return startPins(value);
    if (mode != asLight) transmit(value, mode, 100);
  }

 private:
  static constexpr uint8_t noPin = 0xFF;
  // A write needs 37 us. An AVR of up to 16 MHz takes about that long to set the pins for the next.
#if defined(__AVR_ATmega328P__) || defined(__AVR_ATmega2560__) || defined(__AVR_ATmega32U4__)
  static constexpr uint8_t quickRestUs = F_CPU > 16000000 ? 50 : 4;
#else
  static constexpr uint8_t quickRestUs = 50;
#endif

  // Only NewLiquidCrystal has a backlight, so this also tells whose pace to keep.
  bool hasLight() const { return sendLit_ != nullptr; }
  uint8_t enablePin() const { return static_cast<uint8_t>(identity_ - 1); }

  void connect(bool hasFourLines, uint8_t rsPin, uint8_t rwPin, uint8_t ePin, uint8_t p0,
               uint8_t p1, uint8_t p2, uint8_t p3, uint8_t p4, uint8_t p5, uint8_t p6, uint8_t p7) {
    identity_ = static_cast<uint8_t>(ePin + 1);
    rs_ = rsPin;
    rw_ = rwPin;
    lines_ = hasFourLines ? 4 : 8;
    data_[0] = p0, data_[1] = p1, data_[2] = p2, data_[3] = p3;
    data_[4] = p4, data_[5] = p5, data_[6] = p6, data_[7] = p7;
  }

  void startPins(uint8_t function) {
    setRowOffsets(0, 0x40, thirdRow_, 0x40 + thirdRow_);
    pinMode(rs_, OUTPUT);
    pinMode(enablePin(), OUTPUT);
    if (rw_ != noPin) pinMode(rw_, OUTPUT);
    digitalWrite(enablePin(), LOW);
    for (uint8_t line = 0; line < lines_; ++line) pinMode(data_[line], OUTPUT);
    // The original's wait, so that a sketch starts as soon as it did. An AVR cuts it short, but
    // spends 65 ms in reset after power-on. delay() does not work before main().
    delayMicroseconds(50000);
    if (lines_ == 4) startFourBits();
    for (uint8_t left = lines_ == 4 ? 0 : 3; left > 0; --left) {
      send(function |= LCD_8BITMODE, asInstruction);
      delayMicroseconds(left > 2 ? 4500 : 150);
    }
    finishStart(function);
  }

  static void sendWithLight(LiquidCrystal& lcd, uint8_t value, uint8_t mode) {
    if (mode == asStart) {
      delay(100);
      lcd.startPins(value);
      lcd.backlight();
    } else if (mode == asLight) {
      digitalWrite(lcd.light_ / 2, (value != 0) != (lcd.light_ & 1) ? HIGH : LOW);
    } else {
      lcd.transmit(value, mode, 0);
      delayMicroseconds(quickRestUs);
    }
  }

  void transmit(uint8_t value, uint8_t mode, uint8_t restUs) {
    digitalWrite(rs_, mode == asData ? HIGH : LOW);
    if (rw_ != noPin) digitalWrite(rw_, LOW);
    if (lines_ == 4 && mode != asNibble) strobe(value >> 4, restUs);
    strobe(value, restUs);
  }

  // The waits are the original's, so that a game keeps its speed and a slow module still works.
  void strobe(uint8_t bits, uint8_t restUs) {
    for (uint8_t line = 0; line < lines_; ++line, bits >>= 1) {
      digitalWrite(data_[line], bits & 1 ? HIGH : LOW);
    }
    digitalWrite(enablePin(), HIGH);
    delayMicroseconds(2);  // on some cores, one may end at once
    digitalWrite(enablePin(), LOW);
    if (restUs > 0) delayMicroseconds(restUs);
  }

  // Through a pointer, so that only firmware that names a backlight links the code for one.
  void (*sendLit_)(LiquidCrystal&, uint8_t value, uint8_t mode) = nullptr;
  uint8_t rs_;
  uint8_t rw_;
  uint8_t lines_;
  uint8_t light_;  // twice its pin, plus its polarity
  uint8_t data_[8];
  uint8_t rowStarts_[4];
};
// NOLINTEND(modernize-use-override)

#endif
