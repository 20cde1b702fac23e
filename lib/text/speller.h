// Which of the runtime's spellers a character belongs to.
#pragma once

#include "glyphc/spelling/spellers.h"

namespace glyphc::text {

// Or 0. The runtime asks only about characters of 16 bits.
inline uint8_t spellerOfCharacter(char32_t character) {
  return character <= 0xFFFF ? spelling::spellerOf(static_cast<uint16_t>(character)) : 0;
}

}  // namespace glyphc::text
