// Tells UTF-8 from raw codes in the bytes that a sketch writes. ASCII is always a raw code.
//
// 1. Text given in one call that is valid UTF-8 throughout is characters.
// 2. Such text with a stray continuation byte after its start is raw codes throughout.
// 3. Otherwise, and byte by byte, a valid sequence for a character in the tables is that character,
//    and every other byte is a raw code.
#pragma once

#include "../detail/byte_printer.h"
#include "../detail/ordered_row.h"
#include "address_counter.h"

namespace glyphc {
namespace detail {

constexpr bool isLead(uint8_t byte) { return byte >= 0xC2 && byte <= 0xF4; }

// The bytes that a sequence still needs are noted as a lead byte that would need as many.
const uint8_t twoLeft = 0xE1;
const uint8_t oneLeft = 0xC2;
const uint8_t noneLeft = 1;
const uint8_t noSequence = 0;

// What is left after one more byte, or noSequence if that cannot come next. This rules out
// overlong forms, surrogates and what lies beyond Unicode too.
inline uint8_t leftAfter(uint8_t lead, uint8_t byte) {
  if (!isLead(lead) || !isContinuation(byte)) return noSequence;
  if (lead < 0xE0) return noneLeft;
  if (byte < 0xA0 ? lead == 0xE0 : lead == 0xED) return noSequence;
  if (lead < 0xF0) return oneLeft;
  return (byte < 0x90 ? lead == 0xF0 : lead == 0xF4) ? noSequence : twoLeft;
}

enum class ByteRule : uint8_t { bySequence, characters, rawCodes };

// For text that is given in one call.
inline ByteRule ruleFor(Text text, size_t size) {
  ByteRule rule = ByteRule::characters;
  uint8_t open = noSequence;  // from 0x80 up, a byte that is no whole character
  for (bool atStart = true; size > 0; --size) {
    const uint8_t byte = text.take();
    const uint8_t rest = leftAfter(open, byte);
    if (rest != noSequence) {
      open = rest;
      continue;
    }
    // At the start, these may be the rest of a character that was cut in two.
    if (!isContinuation(byte)) {
      atStart = false;
    } else if (!atStart) {
      return ByteRule::rawCodes;
    }
    if (open >= 0x80) rule = ByteRule::bySequence;
    open = byte;
  }
  return open >= 0x80 ? ByteRule::bySequence : rule;
}

// A byte must show at once, before the next can tell what it was. So under rule 3 a lead byte is
// written as a raw code, and taken back if it turns out to start a character. The bytes in the
// middle of a sequence wait, as long as they may lead to one.
//
// `Out` derives from this, and has these calls:
//   put(cell)        writes at the cursor and moves it on
//   putLead(code)    the same, for a code that may be taken back
//   takeBackLead()   moves the cursor back over that code, and restores its cell
//   stepBack()       moves the cursor back over any cell
//
// A reader starts as all zeros, or by forgetBytes().
template <class Tables, class Out>
class ByteReader {
 protected:
  typedef typename Tables::CodePoint CodePoint;

  void takeByte(uint8_t byte, ByteRule rule) {
    const bool isUnsure = rule == ByteRule::bySequence;
    const uint8_t rest = leftAfter(open_, byte);
    if (rest == noSequence || rule == ByteRule::rawCodes) {
      endSequence();
      if (!isLead(byte) || rule == ByteRule::rawCodes) return putCell(byte);
      open_ = byte;
      bits_ = byte & (astral && byte >= 0xF0 ? 0x07 : 0x1F);
      if (isUnsure) out().putLead(byte);
      return;
    }
    open_ = rest;
    bits_ = static_cast<CodePoint>(bits_ << 6 | (byte & 0x3F));
    ++waiting_;
    if (isUnsure && !mayBeCharacter()) return endSequence();
    if (rest != noneLeft) return;
    const bool hasFourBytes = waiting_ == 3;
    open_ = noSequence;
    waiting_ = 0;
    if (isUnsure) out().takeBackLead();
    putCharacter(hasFourBytes);
  }

  // Writes text of rule 1 whole, if the tables have scripts whose letters depend on those that
  // follow. Otherwise it returns false, and the bytes are for takeByte().
  bool takeText(Text text, size_t size, ByteRule rule) {
    if (!Tables::readsAhead() || rule != ByteRule::characters) return false;
    Text rest = text;
    size_t ascii = 0;
    while (ascii < size && rest.take() < 0x80) ++ascii;
    if (ascii == size) return false;
    endSequence();
    LinePrinter lines = {*this};
    BytePrinter<LinePrinter> printer(lines);
    for (; size > 0; --size) {
      const uint8_t byte = text.take();
      if (byte != 0) {
        printer.put(byte);
      } else {
        printer.finish();
        putCell(0);
      }
    }
    printer.finish();
    return true;
  }

  // A line that is known to be UTF-8, as in a message.
  template <class AsRead = Tables>
  void putLine(TextLine line) {
    Sink sink = {*this, true};
    detail::putLine<lineCells>(AsRead(), line, sink, lineCells);
  }

  // Call this before anything else that uses the cursor.
  void interrupt() {
    endSequence();
    last_ = 0;
  }

  void forgetBytes() { last_ = waiting_ = open_ = 0; }

 private:
  static constexpr bool astral = sizeof(CodePoint) > 2;

  static constexpr Cell joinsEmoji = 0xFFFF;  // for last_: the next emoji is part of the last

  struct RawAscii : Tables {
    static bool isOwnCode(uint8_t byte) { return byte < 0x80; }
  };

  struct LinePrinter {
    ByteReader& reader;
    void print(Text text) { reader.putLine<RawAscii>({text, text.position() + text.length()}); }
  };

  struct Sink {
    ByteReader& reader;
    bool writes;

    GLYPHC_INLINE void put(Cell cell) {
      if (writes) reader.putCell(cell);
    }

    bool takeBack(Cell& cell) {
      cell = reader.last_;
      if (cell == 0 || cell == joinsEmoji) return false;
      if (writes) reader.out().stepBack();
      return true;
    }
  };

  Out& out() { return static_cast<Out&>(*this); }
  void putCell(Cell cell) { out().put(last_ = cell); }

  // Whether the tables have a character. They have an accent if it changes the last cell.
  bool lookUp(CodePoint character, bool writes) {
    Sink sink = {*this, writes};
    return encodeCharacter(Tables(), character, sink);
  }

  // An emoji is one cell, as Text::nextShown() has it.
  void putCharacter(bool hasFourBytes) {
    const uint16_t low = static_cast<uint16_t>(bits_);
    if (last_ == joinsEmoji && (hasFourBytes || highOf(low) >> 4 == 2)) {
      last_ = 0;
    } else if (!hasFourBytes || !isEmojiModifier(low)) {
      lookUp(astral || !hasFourBytes ? bits_ : static_cast<CodePoint>(damagedCharacter), true);
      if (hasFourBytes ? isFlagLetter(low) : low == zeroWidthJoiner) last_ = joinsEmoji;
    }
  }

  // The lead and the bytes that were waiting are raw codes after all.
  void endSequence() {
    if (open_ != noSequence) last_ = open_;
    open_ = noSequence;
    while (waiting_ > 0) {
      CodePoint bits = bits_;
      for (uint8_t later = --waiting_; later > 0; --later) bits >>= 6;
      putCell(static_cast<uint8_t>(0x80 | (bits & 0x3F)));
    }
  }

  // Whether the tables have a character that starts with the bytes so far. For four bytes, the
  // second is enough of a sign: the ROMs show little or nothing below A0.
  bool mayBeCharacter() {
    if (open_ == twoLeft) return astral && !(bits_ & 0x20);
    CodePoint character = bits_;
    uint8_t count = 1;
    if (open_ == oneLeft) {
      character = static_cast<CodePoint>(character << 6);
      count = 64;
    }
    while (!lookUp(character++, false)) {
      if (--count == 0) return false;
    }
    return true;
  }

  uint8_t open_;     // what is left of the sequence; at first, its own lead byte
  uint8_t waiting_;  // bytes after the lead
  CodePoint bits_;
  Cell last_;  // the cell before the cursor, which an accent may change, or 0
};

}  // namespace detail
}  // namespace glyphc
