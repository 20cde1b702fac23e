// Shows UTF-8 on a Display, by lending its slots to letters as each one is written.
//
// There is no buffer and no plan. It knows only which cells show which slot, so it never loads a
// slot that is on the glass. A letter that finds no slot shows its fallback.
#pragma once

#include "display.h"
#include "glyphc/lcd/address_counter.h"
#include "glyphc/lcd/byte_reader.h"

namespace glyphc {
namespace dropin {

// It keeps track of `displayCount` displays. On any more, every letter shows its fallback.
template <class Tables, uint8_t displayCount>
class Letters : public detail::ByteReader<Tables, Letters<Tables, displayCount>> {
 public:
  static void command(Display& display, uint8_t instruction) {
    select(display);
    reader.interrupt();
    if ((instruction & 0xE0) == detail::setFunction) restart(instruction);
    instruct(instruction);
  }

  static void keepGlyphs() {
    static GlyphRows rows[displayCount];
    glyphs = rows;
    rowWriter = putRow;
  }

  static bool expect(Display& display, Text text, size_t size) {
    state.rule = detail::ruleFor(text, size);
    if (Tables::readsAhead()) {
      select(display);
      const bool inCgram = isTracked() && glass().counter.inCgram();
      if (!inCgram && reader.takeText(text, size, state.rule)) return true;
    }
    state.expected = size;
    return false;
  }

  static void write(Display& display, uint8_t byte) {
    select(display);
    detail::ByteRule rule = detail::ByteRule::bySequence;
    if (state.expected > 0) {
      --state.expected;
      rule = state.rule;
    }
    if (rowWriter && isTracked() && glass().counter.inCgram()) return rowWriter(byte);
    reader.takeByte(byte, rule);
  }

  // What follows is for the ByteReader.

  static void put(Cell cell) {
    const Index pattern = detail::indexOf<Index>(cell);
    const bool isLetter = detail::isSymbol(cell);
    uint8_t code = isLetter ? fallbackOf(pattern) : static_cast<uint8_t>(cell);
    if (isTracked()) {
      const uint8_t at = glass().counter.cell();
      mark(at, 0);
      if (!glass().counter.isTall() &&
          (isLetter ? pattern < Tables::patternCount() : code < detail::slotCodes)) {
        const uint8_t slot = slotFor(isLetter ? firstLetter + pattern : code % detail::maxSlots);
        if (slot < detail::maxSlots) mark(at, static_cast<uint8_t>((code = slot) + 1));
      }
      step();
    }
    sendData(code);
  }

  static void putLead(uint8_t code) { put(code); }

  // The cell's old content is not known, so it is blanked. That shows only if the character is an
  // accent, which takes no cell of its own.
  static void takeBackLead() {
    stepBack();
    put(blankCode);
    stepBack();
  }

  static void stepBack() {
    const detail::AddressCounter& counter = glass().counter;
    const bool wentRight = !isTracked() || counter.increments();
    if (isTracked() && counter.shiftsOnWrite()) {
      instruct(LCD_CURSORSHIFT | LCD_DISPLAYMOVE | (wentRight ? LCD_MOVERIGHT : 0));
    }
    instruct(LCD_CURSORSHIFT | (wentRight ? 0 : LCD_MOVERIGHT));
  }

 private:
  typedef typename Tables::Index Index;
  typedef uint8_t GlyphRows[detail::maxSlots * detail::blockRows];

  // A holder is what a slot has: one of the sketch's eight glyphs, or this plus a pattern's index.
  static constexpr Index firstLetter = detail::maxSlots;

  struct Glass {
    uint8_t identity;  // 0 until a display takes this
    detail::AddressCounter counter;
    Index holders[detail::maxSlots];  // XOR the slot, so that all zeros mean glyph n in slot n
    uint8_t marks[detail::ddramCells / 2];  // four bits a cell: 0, or 1 plus the slot that it shows
  };

  struct State {
    Display* display;  // the one that the present call is for
    size_t expected;   // bytes to which `rule` applies
    detail::ByteRule rule;
    Glass glasses[displayCount];
  };

  static State state;
  static Letters reader;
  // These two are null in firmware that defines no glyph, which then links no code for that.
  static GlyphRows* glyphs;
  static void (*rowWriter)(uint8_t dots);
  static uint8_t current;  // the index of that display's Glass

  static GLYPHC_INLINE uint8_t place() { return displayCount > 1 ? current : 0; }
  static GLYPHC_INLINE Glass& glass() { return state.glasses[place()]; }
  static bool isTracked() { return glass().identity == state.display->identity(); }
  static void send(uint8_t value, uint8_t mode) { state.display->send(value, mode); }
  static void sendInstruction(uint8_t value) { send(value, Display::asInstruction); }
  static void sendData(uint8_t value) { send(value, Display::asData); }
  static Index holderOf(uint8_t slot) { return glass().holders[slot] ^ slot; }
  static uint8_t fallbackOf(Index pattern) { return readFlash(Tables::fallbacks() + pattern); }

  static void select(Display& display) {
    state.display = &display;
    if (displayCount == 1) return;
    current = 0;
    while (current + 1 < displayCount && glass().identity != 0 && !isTracked()) ++current;
  }

  // The first Function Set makes the display known. A later one may follow a loss of power, so it
  // forgets the letters that no cell shows.
  static void restart(uint8_t function) {
    if (glass().identity == 0) glass().identity = state.display->identity();
    if (!isTracked()) return;
    glass().counter.setLines(function);
    for (uint8_t slot = 0; slot < detail::maxSlots; ++slot) {
      if (holderOf(slot) >= firstLetter && cellShowing(slot) >= detail::ddramCells) {
        glass().holders[slot] = static_cast<Index>(-1);
      }
    }
  }

  static void instruct(uint8_t instruction) {
    if (isTracked()) {
      glass().counter.follow(instruction);
      if (instruction == detail::clearDisplay) {
        for (uint8_t& marks : glass().marks) marks = 0;
      }
    }
    sendInstruction(instruction);
  }

  static void step() { glass().counter.move(glass().counter.increments()); }

  static void mark(uint8_t at, uint8_t value) {
    if (at == detail::nowhere) return;
    uint8_t& marks = glass().marks[at / 2];
    uint8_t kept = 0xF0;
    if (at & 1) {
      kept = 0x0F;
      value = static_cast<uint8_t>(value << 4);
    }
    marks = (marks & kept) | value;
  }

  // The first cell that shows the slot, or ddramCells.
  static uint8_t cellShowing(uint8_t slot) {
    const uint8_t wanted = slot + 1;
    uint8_t at = 0;
    for (; at < detail::ddramCells; ++at) {
      uint8_t marks = glass().marks[at / 2];
      if (at & 1) marks >>= 4;
      marks &= 0x0F;
      if (marks == wanted) break;
    }
    return at;
  }

  // The slot that has this glyph or letter, or else a number past the last slot.
  static uint8_t slotHolding(Index holder) {
    uint8_t slot = 0;
    while (slot < detail::maxSlots && holderOf(slot) != holder) ++slot;
    return slot;
  }

  // Finds the holder's slot, or loads one that no cell shows. The search starts from the last slot,
  // since sketches start from the first. If none is free, a sketch's glyph takes a letter's slot,
  // and a letter gets none.
  static uint8_t slotFor(Index holder) {
    uint8_t slot = slotHolding(holder);
    if (slot < detail::maxSlots) return slot;
    while (--slot < detail::maxSlots && cellShowing(slot) < detail::ddramCells) {
    }
    if (slot >= detail::maxSlots) {
      if (holder >= firstLetter) return slot;
      for (slot = 0; holderOf(slot) < firstLetter;) ++slot;
    }
    load(slot, holder);
    return slot;
  }

  static void load(uint8_t slot, Index holder) {
    const detail::AddressCounter& counter = glass().counter;
    sendInstruction(detail::setEntryMode | detail::entryIncrements);
    for (uint8_t at; (at = cellShowing(slot)) < detail::ddramCells; mark(at, 0)) {
      sendInstruction(counter.addressOf(at));
      sendData(fallbackOf(holderOf(slot) - firstLetter));
    }
    glass().holders[slot] = holder ^ slot;
    uint8_t dots[detail::blockRows];
    if (holder >= firstLetter) {
      detail::unpackBlock(Tables::pattern(holder - firstLetter), dots);
    } else {
      uint8_t row = static_cast<uint8_t>(holder * detail::blockRows);
      for (uint8_t& bits : dots) bits = glyphs ? glyphs[place()][row++] : 0;
    }
    sendInstruction(detail::setCgramAddress | detail::slotAddress(slot, false));
    for (const uint8_t row : dots) sendData(row);
    sendInstruction(counter.entryMode());
    sendInstruction(counter.address);
  }

  // A row of a sketch's glyph is kept, and goes to whichever slot has that glyph.
  static void putRow(uint8_t dots) {
    const uint8_t address = glass().counter.address ^ detail::setCgramAddress;
    const uint8_t glyph = address / detail::blockRows;
    const uint8_t slot = slotHolding(glyph);
    glyphs[place()][address] = dots;
    step();
    if (slot == glyph) return sendData(dots);
    if (slot < detail::maxSlots) {
      const uint8_t row = address % detail::blockRows;
      sendInstruction(detail::setCgramAddress | detail::slotAddress(slot, false) | row);
      sendData(dots);
    }
    sendInstruction(glass().counter.address);
  }
};

// These are all zero, and so ready before any constructor: LiquidCrystal's starts the display.
template <class Tables, uint8_t displayCount>
typename Letters<Tables, displayCount>::State Letters<Tables, displayCount>::state;
template <class Tables, uint8_t displayCount>
Letters<Tables, displayCount> Letters<Tables, displayCount>::reader;
template <class Tables, uint8_t displayCount>
typename Letters<Tables, displayCount>::GlyphRows* Letters<Tables, displayCount>::glyphs;
template <class Tables, uint8_t displayCount>
void (*Letters<Tables, displayCount>::rowWriter)(uint8_t);
template <class Tables, uint8_t displayCount>
uint8_t Letters<Tables, displayCount>::current;

}  // namespace dropin
}  // namespace glyphc
