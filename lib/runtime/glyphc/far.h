// Reaches tables anywhere in an AVR's flash, of which a pointer reaches only the first 64 KB.
//
// No header can know what else the firmware holds, so patterns, pictures and messages are always
// read this way. On other chips it is plain pointers.
#pragma once

#include "flash.h"

#ifdef GLYPHC_LARGE_FLASH
// Both come after the sketch's own PROGMEM, so that they never push it out of reach. Messages come
// before the code, so that a pointer reaches as many of them as it can.
#define GLYPHC_FAR_FLASH GLYPHC_SECTION(".text.") __attribute__((aligned(2)))
#define GLYPHC_MESSAGE_FLASH GLYPHC_SECTION(".lowtext.") __attribute__((aligned(2)))
#define GLYPHC_FAR(array) ::glyphc::farPointer(array, __extension__ pgm_get_far_address(array))
#else
#define GLYPHC_FAR_FLASH GLYPHC_FLASH
#define GLYPHC_MESSAGE_FLASH GLYPHC_FLASH
#define GLYPHC_FAR(array) array
#endif

namespace glyphc {

#ifdef GLYPHC_LARGE_FLASH
template <class T>
class FarPointer {
 public:
  constexpr FarPointer(decltype(nullptr)) : address_(0) {}
  constexpr explicit FarPointer(uint32_t address) : address_(address) {}

  constexpr uint32_t address() const { return address_; }
  constexpr explicit operator bool() const { return address_ != 0; }
  constexpr FarPointer operator+(uint32_t count) const {
    return FarPointer(address_ + count * sizeof(T));
  }
  void operator+=(uint32_t count) { *this = *this + count; }

 private:
  uint32_t address_;
};

template <class T>
GLYPHC_INLINE FarPointer<T> farPointer(const T* /*array*/, uint32_t address) {
  return FarPointer<T>(address);
}

GLYPHC_INLINE uint8_t readFlash(FarPointer<uint8_t> at) { return pgm_read_byte_far(at.address()); }
GLYPHC_INLINE uint16_t readFlash(FarPointer<uint16_t> at) {
  return pgm_read_word_far(at.address());
}
GLYPHC_INLINE uint32_t readFlash(FarPointer<uint32_t> at) {
  return pgm_read_dword_far(at.address());
}

namespace detail {

GLYPHC_INLINE uint8_t takeFlash(FarPointer<uint8_t>& at) {
  const uint8_t value = readFlash(at);
  at += 1;
  return value;
}

}  // namespace detail
#else
template <class T>
using FarPointer = const T*;
#endif

}  // namespace glyphc
