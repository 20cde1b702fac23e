// Tells UTF-8 from raw codes in the bytes that a sketch writes. ASCII is always a raw code.
//
// 1. Text given in one call that is valid UTF-8 throughout is characters.
// 2. Such text with a stray continuation byte after its start is raw codes throughout.
// 3. Otherwise, and byte by byte, a valid sequence for a character in the tables is that character,
//    and every other byte is a raw code.
#pragma once

#include "../detail/characters.h"
#include "../utf8.h"

namespace glyphc {
namespace detail {

constexpr bool isContinuation(uint8_t byte) { return (byte & 0xC0) == 0x80; }

// A UTF-8 sequence that arrives byte by byte.
template <class CodePoint>
struct Sequence {
  void start(uint8_t byte) {
    lead = byte;
    taken = 0;
    missing = byte < 0xC2 || byte > 0xF4 ? 0 : byte < 0xE0 ? 1 : byte < 0xF0 ? 2 : 3;
    bits = byte & (byte < 0xF0 ? 0x1F : 0x07);
  }

  // False if the byte cannot come next. That rules out overlong forms and surrogates too.
  bool add(uint8_t byte) {
    if (missing == 0 || !isContinuation(byte)) return false;
    if (taken == 0 &&
        (lead == (byte < 0xA0 ? 0xE0 : 0xED) || lead == (byte < 0x90 ? 0xF0 : 0xF4))) {
      return false;
    }
    bits = static_cast<CodePoint>(bits << 6 | (byte & 0x3F));
    ++taken;
    --missing;
    return true;
  }

  CodePoint character() const {
    return sizeof(CodePoint) > 2 || lead < 0xF0 ? bits : static_cast<CodePoint>(damagedCharacter);
  }

  CodePoint bits;
  uint8_t lead;
  uint8_t taken;  // bytes after the lead
  uint8_t missing;
};

// A byte must show at once, before the next can tell what it was. So under rule 3 a lead byte is
// written as a raw code, and taken back if it turns out to start a character. The bytes in the
// middle of a sequence wait, as long as they may lead to one.
//
// `Out` has these calls:
//   put(cell)        writes at the cursor and moves it on
//   putLead(code)    the same, for a code that may be taken back
//   takeBackLead()   moves the cursor back over that code, and restores its cell
//   stepBack()       moves the cursor back over any cell
//
// A reader starts as all zeros, as ByteReader() makes it.
template <class Tables>
class ByteReader {
 public:
  typedef typename Tables::CodePoint CodePoint;
  enum Rule : uint8_t { bySequence, characters, rawCodes };

  // For text that is given in one call.
  static Rule ruleFor(Text text, size_t size) {
    Sequence<CodePoint> sequence;
    sequence.missing = 0;
    Rule rule = characters;
    for (bool atStart = true; size > 0; --size) {
      const uint8_t byte = text.take();
      if (sequence.add(byte)) continue;
      // At the start, these may be the rest of a character that was cut in two.
      if (!isContinuation(byte)) atStart = false;
      if (isContinuation(byte) && !atStart) return rawCodes;
      if (sequence.missing > 0) rule = bySequence;
      sequence.start(byte);
      if (byte >= 0x80 && sequence.missing == 0) rule = bySequence;
    }
    return sequence.missing > 0 ? bySequence : rule;
  }

  // Takes the next byte.
  template <class Out>
  void write(Out& out, uint8_t byte, Rule rule) {
    if (rule == rawCodes || !sequence_.add(byte)) {
      endSequence(out);
      if (rule != rawCodes) sequence_.start(byte);
      if (sequence_.missing == 0) return out.put(last_ = byte);
      if (rule == bySequence) out.putLead(byte);
      return;
    }
    if (rule == bySequence && !mayBeCharacter<Out>()) return endSequence(out);
    if (sequence_.missing > 0) return;
    sequence_.taken = 0;
    if (rule == bySequence) out.takeBackLead();
    putCharacter(out, sequence_.character());
  }

  // A character that is known to be one, as in a message.
  template <class Out>
  void putCharacter(Out& out, CodePoint character) {
    lookUp(&out, character);
  }

  // Call this before anything else that uses the cursor.
  template <class Out>
  void interrupt(Out& out) {
    endSequence(out);
    last_ = 0;
  }

 private:
  template <class Out>
  struct Writer {
    Out* out;
    Cell& last;
    Cell otherwise;  // what the look-up gives when it finds nothing
    bool found;

    void put(Cell cell) {
      found = cell != otherwise;
      if (out) out->put(last = cell);
    }

    bool takeBack(Cell& cell) {
      cell = otherwise = last;
      found = last != 0;
      if (found && out) out->stepBack();
      return found;
    }
  };

  // Writes a character, unless `out` is null, and returns whether the tables have it. They have an
  // accent if it changes the last cell.
  template <class Out>
  bool lookUp(Out* out, CodePoint character) {
    Writer<Out> writer = {out, last_, unknownCell(Tables()), true};
    encodeCharacter(Tables(), character, writer);
    return writer.found;
  }

  // The bytes that were waiting are raw codes after all.
  template <class Out>
  void endSequence(Out& out) {
    sequence_.missing = 0;
    while (sequence_.taken > 0) {
      CodePoint bits = sequence_.bits;
      for (uint8_t later = --sequence_.taken; later > 0; --later) bits >>= 6;
      out.put(last_ = 0x80 | (bits & 0x3F));
    }
  }

  // Whether the tables have a character that starts with the bytes so far. For four bytes, the
  // second is enough of a sign: the ROMs show little or nothing below A0.
  template <class Out>
  bool mayBeCharacter() {
    if (sequence_.lead >= 0xF0 && sizeof(CodePoint) == 2) return false;
    if (sequence_.missing > 1) return !(sequence_.bits & 0x20);
    CodePoint character = sequence_.bits;
    if (sequence_.missing > 0) character = static_cast<CodePoint>(character << 6);
    do {
      if (lookUp<Out>(nullptr, character)) return true;
    } while (sequence_.missing > 0 && (++character & 0x3F) != 0);
    return false;
  }

  Sequence<CodePoint> sequence_;
  Cell last_;  // the cell before the cursor, which an accent may change, or 0
};

}  // namespace detail
}  // namespace glyphc
