// The calls of ESPHome's character displays, whatever the tables and the wiring.
#pragma once

#include <cstdarg>
#include <cstdio>
#include <string>

#include "esphome/core/component.h"
#include "esphome/core/time.h"

namespace esphome {
namespace glyphc_base {

// A function of yours that took an `lcd_base::LCDDisplay&` takes one of these.
class TextDisplay : public PollingComponent {
 public:
  // UTF-8 or raw codes. The text runs on into the next row, and so does a newline.
  virtual void print(uint8_t column, uint8_t row, const char* text) = 0;
  void print(uint8_t column, uint8_t row, const std::string& text) {
    print(column, row, text.c_str());
  }
  void print(const char* text) { print(0, 0, text); }
  void print(const std::string& text) { print(0, 0, text); }

  // Prints what C's printf would.
  __attribute__((format(printf, 4, 5))) void printf(uint8_t column, uint8_t row, const char* format,
                                                    ...) {
    va_list values;
    va_start(values, format);
    printValues(column, row, format, values);
    va_end(values);
  }
  __attribute__((format(printf, 2, 3))) void printf(const char* format, ...) {
    va_list values;
    va_start(values, format);
    printValues(0, 0, format, values);
    va_end(values);
  }

  // Prints what C's strftime would.
  void strftime(uint8_t column, uint8_t row, const char* format, ESPTime time) {
    char text[mostBytes];
    if (time.strftime(text, sizeof text, format) > 0) print(column, row, text);
  }
  void strftime(const char* format, ESPTime time) { strftime(0, 0, format, time); }

  // Prints at most `cells` of the text's first line.
  virtual void printWithin(uint8_t column, uint8_t row, uint8_t cells, const char* text) = 0;
  // The cells that the text's first line takes, up to a screenful.
  virtual unsigned width(const char* text) const = 0;
  unsigned width(const std::string& text) const { return width(text.c_str()); }

  // Blanks every cell, as each update does before the lambda.
  virtual void clear() = 0;
  // Gives eight rows of dots to the codes `location` and `location + 8`, wherever they show.
  virtual void loadchar(uint8_t location, const uint8_t* rows) = 0;
  // Sends what differs, and returns only when that is done.
  virtual void display() = 0;

 private:
  static constexpr size_t mostBytes = 4 * 80 + 1;  // a screenful of the longest characters

  void printValues(uint8_t column, uint8_t row, const char* format, va_list values) {
    char text[mostBytes];
    const int length = vsnprintf(text, sizeof text, format, values);
    if (length <= 0) return;
    if (static_cast<size_t>(length) >= sizeof text) {
      // Half a character at the end would cast doubt on whether the rest is UTF-8.
      size_t end = sizeof text - 2;
      while (end > 0 && (text[end] & 0xC0) == 0x80) --end;
      text[end] = 0;
    }
    print(column, row, text);
  }
};

}  // namespace glyphc_base
}  // namespace esphome
