// As much of an Arduino core as the one-line library uses. Its pins lead to simulated modules.
#pragma once

#include <cstdint>
#include <cstring>
#include <functional>
#include <map>

#define DEC 10

enum : uint8_t { LOW = 0, HIGH = 1, OUTPUT = 1 };  // NOLINT(readability-identifier-naming)

struct Board {
  uint64_t ns = 0;
  std::map<int, std::function<void(bool)>> pins;
  std::map<int, std::function<void(uint8_t)>> expanders;  // by I2C address
};

inline Board board;

inline void delayMicroseconds(unsigned us) { board.ns += uint64_t{us} * 1000; }
inline void delay(unsigned ms) { delayMicroseconds(ms * 1000); }
inline void pinMode(uint8_t /*pin*/, uint8_t /*mode*/) {}

// It takes far less time than an AVR's, so only the library's own waits can satisfy the module.
inline void digitalWrite(uint8_t pin, uint8_t level) {
  board.ns += 100;
  board.pins.at(pin)(level != LOW);
}

class __FlashStringHelper;  // NOLINT
class Print;

class Printable {
 public:
  virtual ~Printable() = default;
  virtual size_t printTo(Print& output) const = 0;
};

class Print {
 public:
  virtual ~Print() = default;
  virtual size_t write(uint8_t byte) = 0;
  virtual size_t write(const uint8_t* bytes, size_t size) = 0;
  size_t print(const char* text) {
    return write(reinterpret_cast<const uint8_t*>(text), std::strlen(text));
  }
  size_t println() { return print("\r\n"); }
  size_t println(const char* text) {
    const size_t count = print(text);
    return count + println();
  }
};
