// A display on a PCF8574 backpack, with the calls and the pace of three libraries of this name.
//
// The constructor and the start call tell which one a sketch was written for:
//   (address, columns, rows) and init() or begin(columns, rows)   johnrickman's; it starts dark
//   (address, columns, rows, font) and begin()                    fdebrabander's
//   a pin map, or only an address                                 NewLiquidCrystal
#ifndef LiquidCrystal_I2C_h  // NOLINT: helper libraries test for this name
#define LiquidCrystal_I2C_h  // NOLINT

#include <Wire.h>

#include "glyphc_dropin.h"

#undef LiquidCrystal_I2C  // the added line watches for another class of this name

#define LCD_BACKLIGHT 0x08
#define LCD_NOBACKLIGHT 0x00

using namespace glyphc::dropin::polarity;  // NOLINT: sketches write POSITIVE

// NOLINTBEGIN(modernize-use-override,readability-identifier-naming): the names are the libraries'
class LiquidCrystal_I2C : public glyphc::dropin::Display {
 public:
  // The usual backpack: RS, R/W, E and the backlight on P0 to P3, and the data lines on P4 to P7.
  LiquidCrystal_I2C(uint8_t i2cAddress, uint8_t /*columnCount*/, uint8_t rowCount) {
    identity_ = i2cAddress | onI2c;
    rows_ = rowCount;
  }

  // The last three are the columns, rows and font if begin() is called without a size. Otherwise
  // they are the pins E, R/W and RS.
  LiquidCrystal_I2C(uint8_t i2cAddress, uint8_t first, uint8_t second, uint8_t third)
      : LiquidCrystal_I2C(i2cAddress, first, second, third, 0, 1, 2, 3) {
    rows_ = second;
  }

  // The expander's pins are E, R/W, RS, D4 to D7, and the backlight.
  LiquidCrystal_I2C(uint8_t i2cAddress) : LiquidCrystal_I2C(i2cAddress, 6, 5, 4) {}
  LiquidCrystal_I2C(uint8_t i2cAddress, uint8_t lightPin, Polarity polarity)
      : LiquidCrystal_I2C(i2cAddress, 6, 5, 4, lightPin, polarity) {}
  LiquidCrystal_I2C(uint8_t i2cAddress, uint8_t ePin, uint8_t rwPin, uint8_t rsPin,
                    uint8_t lightPin, Polarity polarity)
      : LiquidCrystal_I2C(i2cAddress, ePin, rwPin, rsPin, 0, 1, 2, 3, lightPin, polarity) {}
  LiquidCrystal_I2C(uint8_t i2cAddress, uint8_t ePin, uint8_t rwPin, uint8_t rsPin, uint8_t p4,
                    uint8_t p5, uint8_t p6, uint8_t p7) {
    config(i2cAddress, ePin, rwPin, rsPin, p4, p5, p6, p7);
  }
  LiquidCrystal_I2C(uint8_t i2cAddress, uint8_t ePin, uint8_t rwPin, uint8_t rsPin, uint8_t p4,
                    uint8_t p5, uint8_t p6, uint8_t p7, uint8_t lightPin, Polarity polarity)
      : LiquidCrystal_I2C(i2cAddress, ePin, rwPin, rsPin, p4, p5, p6, p7) {
    setBacklightPin(lightPin, polarity);
  }

  // Gives the object a pin map, with no backlight.
  void config(uint8_t i2cAddress, uint8_t ePin, uint8_t /*rwPin*/, uint8_t rsPin, uint8_t p4,
              uint8_t p5, uint8_t p6, uint8_t p7) {
    sendMapped_ = sendByMap;
    identity_ = i2cAddress | onI2c;
    flags_ = 0;
    map_[0] = pair(p4, p5);
    map_[1] = pair(p6, p7);
    map_[2] = pair(ePin, rsPin);
    light_ = 0;
  }

  // Names the expander's pin for the backlight, and turns that off.
  void setBacklightPin(uint8_t lightPin, Polarity polarity) {
    light_ = maskOf(lightPin);
    flags_ = (flags_ & ~lightsLow) | (polarity == glyphc::dropin::litByLow ? lightsLow : 0);
    noBacklight();
  }

  // These start Wire and the display, with the constructor's size.
  void init() { startWithWire(LCD_5x8DOTS); }
  void oled_init() { init(); }
  using Display::begin;
  void begin() {
    const bool isTall = isMapped() && map_[2] >> 4 != 0;
    sendMapped_ = nullptr;
    flags_ |= charsInRam;
    if (!(flags_ & lightWasSet)) flags_ |= lit;
    light_ = LCD_BACKLIGHT;
    startWithWire(isTall);
  }

  // Moves the cursor. Without a pin map, it may go one row past the last, as in the originals.
  void setCursor(uint8_t column, uint8_t row) {
    if (isMapped() || row != rows_ || row > 3) return Display::setCursor(column, row);
    instruct(LCD_SETDDRAMADDR |
             static_cast<uint8_t>(column + (row & 1 ? 0x40 : 0) + (row & 2 ? 20 : 0)));
  }

  // Constant chars are read from flash, or in fdebrabander's sketches from RAM.
  using Display::createChar;
  void createChar(uint8_t slot, const char* dots) {
    flags_& charsInRam ? define(slot, dots) : Display::createChar(slot, dots);
  }

  // Whether the backlight is on.
  bool getBacklight() const { return flags_ & lit; }

  // These switch the display and its backlight together. Without a pin map they do nothing.
  void on() {
    if (isMapped()) Display::on();
  }
  void off() {
    if (isMapped()) Display::off();
  }

  // Other names for calls above, and calls that do nothing in the original either.
  void blink_on() { blink(); }
  void blink_off() { noBlink(); }
  void cursor_on() { cursor(); }
  void cursor_off() { noCursor(); }
  void load_custom_character(uint8_t slot, uint8_t* dots) { createChar(slot, dots); }
  void printstr(const char* text) { print(text); }
  static void setContrast(uint8_t) {}
  static void setDelay(int, int) {}
  static void draw_horizontal_graph(uint8_t, uint8_t, uint8_t, uint8_t) {}
  static void draw_vertical_graph(uint8_t, uint8_t, uint8_t, uint8_t) {}
  static uint8_t init_bargraph(uint8_t) { return 0; }
  static uint8_t status() { return 0; }
  static uint8_t keypad() { return 0; }

  void send(uint8_t value, uint8_t mode) {
    if (mode == asLight) flags_ = (flags_ & ~lit) | lightWasSet | (value != 0 ? lit : 0);
    if (isMapped()) return sendMapped_(*this, value, mode);
    if (mode == asLight) return setPort(0);
    if (mode == asStart) {
      thirdRow_ = 20;
      startBackpack(value, 1000);
      return home();
    }
    if (mode != asNibble) strobe(value >> 4, mode == asData);
    strobe(value, mode == asData);
  }

 private:
  enum : uint8_t { onI2c = 0x80 };  // in the identity, beside the address
  enum : uint8_t { lit = 1, lightWasSet = 2, lightsLow = 4, started = 8, charsInRam = 16 };

  bool isMapped() const { return sendMapped_ != nullptr; }

  static uint8_t pair(uint8_t low, uint8_t high) {
    return static_cast<uint8_t>((low & 0x0F) | high << 4);
  }
  static uint8_t maskOf(uint8_t bits) { return static_cast<uint8_t>(1 << (bits & 7)); }

  void startWithWire(uint8_t font) {
    Wire.begin();
    start(font);
  }

  void startBackpack(uint8_t function, uint16_t restMs) {
    delay(50);
    setPort(0);
    delay(restMs);
    startFourBits();
    finishStart(function);
  }

  GLYPHC_NOINLINE void setPort(uint8_t lines) {
    if (bool(flags_ & lit) != bool(flags_ & lightsLow)) lines |= light_;
    Wire.beginTransmission(static_cast<uint8_t>(identity_ & ~onI2c));
    Wire.write(lines);
    Wire.endTransmission();
  }

  // The transmissions and waits are the originals', so that a game keeps its speed.
  GLYPHC_NOINLINE void strobe(uint8_t nibble, bool isData) {
    const uint8_t lines = static_cast<uint8_t>(nibble << 4 | isData);
    setPort(lines);
    setPort(lines | 0x04);
    setPort(lines);
    delayMicroseconds(50);
  }

  static void sendByMap(LiquidCrystal_I2C& lcd, uint8_t value, uint8_t mode) {
    if (mode == asStart) {
      if (lcd.thirdRow_ != 16 || lcd.rows_ != 4) lcd.thirdRow_ = 20;
      Wire.begin();
      lcd.flags_ |= started;
      lcd.startBackpack(value, 50);
      return lcd.backlight();
    }
    // A constructor with a backlight comes here before Wire has started.
    if (!(lcd.flags_ & started)) return;
    if (mode == asLight) return lcd.setPort(0);
    if (mode != asNibble) lcd.strobeMapped(value >> 4, mode == asData);
    lcd.strobeMapped(value, mode == asData);
  }

  void strobeMapped(uint8_t nibble, bool isData) {
    uint8_t lines = isData ? maskOf(map_[2] >> 4) : 0;
    for (uint8_t line = 0; line < 4; ++line, nibble >>= 1) {
      if (nibble & 1) lines |= maskOf(line & 1 ? map_[line / 2] >> 4 : map_[line / 2]);
    }
    setPort(lines | maskOf(map_[2]));
    setPort(lines);
  }

  // Through a pointer, so that only firmware that gives a pin map links the code for one.
  void (*sendMapped_)(LiquidCrystal_I2C&, uint8_t value, uint8_t mode) = nullptr;
  uint8_t flags_ = 0;
  uint8_t light_ = LCD_BACKLIGHT;  // its bit of the port
  uint8_t map_[3];                 // four bits each for the pins of D4 to D7, E and RS
};
// NOLINTEND(modernize-use-override,readability-identifier-naming)

#endif
