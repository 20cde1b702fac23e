// Reads characters from UTF-8 text in RAM or flash.
#pragma once

#include "detail/text_types.h"
#include "far.h"

namespace glyphc {
namespace detail {

const uint16_t damagedCharacter = 0xFFFD;

const uint16_t zeroWidthJoiner = 0x200D;

constexpr bool isContinuation(uint8_t byte) { return (byte & 0xC0) == 0x80; }

// These two take the low 16 bits of a character of four bytes. Skin tones and tags modify an emoji.
constexpr bool isEmojiModifier(uint16_t low) {
  return low < 0x80 || (low >= 0xF3FB && low <= 0xF3FF);
}
constexpr bool isFlagLetter(uint16_t low) { return low >= 0xF1E6 && low <= 0xF1FF; }

class PrintableText;

}  // namespace detail

// A position in text that ends with a zero byte. The text is not copied.
class Text {
 public:
  Text(const char* text) : position_(text ? text : "") {}
#ifdef __cpp_char8_t
  Text(const char8_t* text) : Text(detail::asChars(text)) {}
#endif
  Text(const GlyphcFlashText* text) : Text(reinterpret_cast<const char*>(text)) {
    bank_ = text != nullptr;
  }
  Text(decltype(nullptr)) : Text("") {}
  template <class String, class = detail::EnableIf<detail::IsString<String>::value>>
  Text(const String& text) : Text(text.c_str()) {}
  // A view is refused, since watching for its end would slow all other text.
  template <class View, detail::EnableIf<detail::IsView<View>::value>* = nullptr>
  Text(const View& /*text*/) : Text("") {
    static_assert(detail::AlwaysFalse<View>::value,
                  "only print() and fill() take a view; this needs text that ends with a zero");
  }

  // Refers to text in PROGMEM.
  static Text fromFlash(const char* text) { return reinterpret_cast<const GlyphcFlashText*>(text); }
#ifdef GLYPHC_LARGE_FLASH
  static Text fromFlash(FarPointer<char> far) {
    Text text = "";
    text.position_ = reinterpret_cast<const char*>(static_cast<uintptr_t>(far.address()));
    text.bank_ = static_cast<uint8_t>(1 + (far.address() >> 16));
    return text;
  }
#endif

  // The number of bytes, without the zero.
  size_t length() const {
    size_t count = 0;
    for (Text rest = *this; rest.take() != 0;) ++count;
    return count;
  }

  // Copies the whole characters that fit, and a zero. Returns the number of bytes before that.
  size_t copyTo(char* buffer, size_t size) const {
    if (size == 0) return 0;
    size_t whole = 0;
    Text rest = *this;
    for (size_t i = 0; i + 1 < size && rest.peek() != 0;) {
      buffer[i++] = static_cast<char>(rest.take());
      if (!detail::isContinuation(rest.peek())) whole = i;
    }
    buffer[whole] = 0;
    return whole;
  }

  // The same for an array.
  template <size_t size>
  size_t copyTo(char (&buffer)[size]) const {
    return copyTo(buffer, size);
  }

  // Compares two texts as strcmp does.
  int compare(Text other) const {
    for (Text rest = *this;;) {
      const uint8_t byte = rest.take();
      const int difference = byte - other.take();
      if (difference != 0 || byte == 0) return difference;
    }
  }

  // Sends the text to anything that has write(byte), and returns the bytes taken.
  template <class Output>
  size_t writeTo(Output& output) const {
    size_t count = 0;
    for (Text rest = *this; rest.peek() != 0;) count += output.write(rest.take());
    return count;
  }

#ifdef GLYPHC_ARDUINO_PRINT
  operator detail::PrintableText() const;
#endif

  // The remaining calls are for code that reads text.

  const char* position() const { return position_; }
  // Whether a plain pointer reaches the text.
  bool isNear() const { return bank_ <= 1; }

  GLYPHC_INLINE uint8_t peek() const {
    const uint8_t* byte = reinterpret_cast<const uint8_t*>(position_);
#if defined(GLYPHC_LARGE_FLASH)
    const uint32_t base = uint32_t(uint8_t(bank_ - 1)) << 16;
    return bank_ ? pgm_read_byte_far(base | reinterpret_cast<uintptr_t>(byte)) : *byte;
#elif defined(ESP8266)
    return readFlash(byte);  // reads RAM too, and PSTR() has the type of text in RAM
#else
    return bank_ ? readFlash(byte) : *byte;
#endif
  }

  GLYPHC_INLINE void advance() {
#ifdef GLYPHC_LARGE_FLASH
    const uintptr_t after = reinterpret_cast<uintptr_t>(position_) + 1;
    if (after == 0) ++bank_;
    position_ = reinterpret_cast<const char*>(after);
#else
    ++position_;
#endif
  }

  GLYPHC_INLINE uint8_t take() {
    const uint8_t byte = peek();
    advance();
    return byte;
  }

  // Takes one character. A damaged sequence gives one U+FFFD, and ends before the first byte that
  // cannot belong to it. A character too large for a 16-bit CodePoint gives U+FFFD too.
  template <class CodePoint>
  CodePoint next() {
    CodePoint bits = 0;
    const uint8_t lead = takeSequence(bits);
    return isValid(lead, bits) ? bits : static_cast<CodePoint>(detail::damagedCharacter);
  }

  // The same, but an emoji is one character. Its skin tone and tags come as a variation selector,
  // which shows as nothing, and what is joined to it is passed over, as is a flag's second letter.
  template <class CodePoint>
  GLYPHC_INLINE CodePoint nextShown() {
    CodePoint bits = 0;
    const uint8_t lead = takeSequence(bits);
    const uint16_t low = static_cast<uint16_t>(bits);
    const bool hasFourBytes = lead >> 2 == 0xF0 >> 2;
    if (hasFourBytes && detail::isEmojiModifier(low)) return 0xFE0F;
    if ((hasFourBytes ? detail::isFlagLetter(low) : low == detail::zeroWidthJoiner) &&
        (peek() == 0xF0 || peek() == 0xE2)) {
      uint8_t left = peek() == 0xF0 ? 4 : 3;
      do {
        advance();
      } while (--left > 0 && detail::isContinuation(peek()));
    }
    return isValid(lead, bits) ? bits : static_cast<CodePoint>(detail::damagedCharacter);
  }

 private:
  // Returns the lead byte, or FF if the sequence is cut short.
  template <class CodePoint>
  GLYPHC_INLINE uint8_t takeSequence(CodePoint& character) {
    const uint8_t lead = take();
    character = lead;
    if (lead < 0x80) return lead;
    character = lead & (sizeof(CodePoint) > 2 && lead >= 0xF0 ? 0x07 : 0x1F);
    // The lead byte starts with a one bit for each byte of the sequence.
    for (uint8_t more = lead; more & 0x40; more = static_cast<uint8_t>(more << 1)) {
      const uint8_t bits = peek() ^ 0x80;
      if (bits >= 0x40) return 0xFF;
      advance();
      character = static_cast<CodePoint>(character << 6 | bits);
    }
    return lead;
  }

  // Rejects overlong forms, surrogates and what lies beyond Unicode.
  template <class CodePoint>
  static GLYPHC_INLINE bool isValid(uint8_t lead, CodePoint character) {
    const uint8_t block = static_cast<uint8_t>(character >> 8) & 0xF8;
    if (lead < 0xE0) return lead >= 0xC2 || lead < 0x80;
    if (lead < 0xF0) return block != 0 && block != 0xD8;
    const uint32_t plane = static_cast<uint32_t>(character) >> 16;
    return sizeof(CodePoint) > 2 && lead < 0xF8 && plane >= 1 && plane <= 0x10;
  }

  const char* position_;
  uint8_t bank_ = 0;  // 0 in RAM; in flash, which 64 KB of it, counted from 1
};

// These compare messages and any other kinds of text.
inline bool operator==(Text a, Text b) { return a.compare(b) == 0; }
inline bool operator!=(Text a, Text b) { return a.compare(b) != 0; }

#ifdef GLYPHC_ARDUINO_PRINT
namespace detail {

// What Serial.print() makes of our texts. They do not derive from Printable, which would keep them
// from being constants and give each a pointer more.
class PrintableText final : public Printable {
 public:
  explicit PrintableText(Text text) : text_(text) {}

  size_t printTo(Print& output) const override { return text_.writeTo(output); }

 private:
  Text text_;
};

}  // namespace detail

inline Text::operator detail::PrintableText() const { return detail::PrintableText(*this); }
#endif

}  // namespace glyphc
