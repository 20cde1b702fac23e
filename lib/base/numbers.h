// Reads a whole number, however people and programming languages spell it.
#pragma once

#include <optional>
#include <string_view>

namespace glyphc {

// Each takes 14, 0x0E, 0b01110 and 0o16 in either letter case, and Arduino's B01110.
enum class Notation {
  plain,      // 014 is fourteen
  code,       // C, Python, Rust and the like: 016 is octal; also 0b0_1110, 0b0'1110, 14u and 14_u8
  assembler,  // also BASIC: $0E, &H0E, 0Eh, %01110, &B01110, 01110b, b'01110' and #14
};

struct Number {
  int value = 0;
  int base = 10;  // in which it was written
};

// The whole word must be the number. It has no sign, and fits an int.
std::optional<Number> parseNumber(std::string_view word, Notation notation = Notation::plain);

}  // namespace glyphc
