// The calls of Arduino's LiquidCrystal, on one controller or on the two of a 40x4.
//
// Each reaches the display at once, even if nothing differs, so a sketch that reprints still heals
// a glitch and keeps its pace. Writes go to the half that has the cursor, and settings to both.
#pragma once

#include "byte_reader.h"
#include "lcd_panel.h"
#include "print.h"

// Nothing says `override`, since Print's virtual functions differ from core to core.
// NOLINTBEGIN(modernize-use-override)
namespace glyphc {
namespace detail {

GLYPHC_DETECT(HasNoDisplay, declval<Type>().noDisplay());
GLYPHC_DETECT(HasCursor, declval<Type>().cursor());
GLYPHC_DETECT(HasBlink, declval<Type>().blink());
GLYPHC_DETECT(ReturnsStatus,
              declval<EnableIf<IsSame<decltype(declval<Type>().clear()), int>::value, int>>());

template <class Row, class Result, class Owner, class Slot>
void takesRows(Result (Owner::*createChar)(Slot, Row*));
GLYPHC_DETECT(TakesRamRows, takesRows<uint8_t>(&Type::createChar));
GLYPHC_DETECT(TakesConstRows, takesRows<const uint8_t>(&Type::createChar));
GLYPHC_DETECT(TakesConstChars, takesRows<const char>(&Type::createChar));

template <class Project, class Device>
class LiquidCrystalCalls : public PrintBase<LiquidCrystalCalls<Project, Device>>,
                           protected ByteReader<Project, LiquidCrystalCalls<Project, Device>> {
  typedef ByteReader<Project, LiquidCrystalCalls> Reader;
  friend Reader;
  static_assert(startsController<Project, Device>(0),
                "give the bus the project's Controller as a template argument");
  static constexpr bool isBus = Port<Device>::isBus;

 public:
  // What the device's own calls return: hd44780's status, which is 0 for success, or nothing.
  typedef Conditional<ReturnsStatus<Device>::value, int, void> Result;

  // Starts the device with its own begin(). A split 16x1 may be given as 16x1 or as 8x2.
  template <class Columns, class Rows, class... More, class Same = Device>
  GLYPHC_INLINE auto begin(Columns columns, Rows rows, More&&... more)
      -> decltype(declval<Same>().begin(columns, rows, more...)) {
    const bool joined = Part::Tables::isSplit && rows == 1;
    if (joined) columns = Project::lineLength();
    if (Project::controllers > 1) rows = 2;
    assumeStarted(static_cast<uint8_t>(columns), static_cast<uint8_t>(rows), joined);
    if (joined) rows = 2;
    if (secondDevice()) secondDevice()->begin(columns, rows, more...);
    return device().begin(columns, rows, more...);
  }

  // Blanks the display, and puts the cursor at the top left.
  Result clear() { return apply(clearDisplay); }
  // Undoes any scrolling, and puts the cursor at the top left.
  Result home() { return apply(returnHome); }

  // A row below the display means its last. The column is not checked.
  Result setCursor(uint8_t column, uint8_t row) {
    interrupt();
    if (Project::controllers > 1) {
      inBottom_ = row >= 2;
      if (inBottom_) row = static_cast<uint8_t>(row - 2);
    }
    active().setCursor(column, row);
    return finishMove();
  }

  // Sets the DDRAM address at which each row starts.
  void setRowOffsets(int first, int second, int third, int fourth) {
    static_assert(isBus || LibraryTraits<Device>::takesAnyColumn,
                  "this driver has no setRowOffsets()");
    parts_[0].setRowStarts(static_cast<uint8_t>(first), static_cast<uint8_t>(second),
                           static_cast<uint8_t>(third), static_cast<uint8_t>(fourth));
  }

  // These switch the display, the underline and the blinking block on and off.
  Result display() { return control<HasNoDisplay<Device>::value>(displayOn, true); }
  Result noDisplay() { return control<HasNoDisplay<Device>::value>(displayOn, false); }
  Result cursor() { return control<HasCursor<Device>::value>(cursorOn, true); }
  Result noCursor() { return control<true>(cursorOn, false); }
  Result blink() { return control<HasBlink<Device>::value>(blinkOn, true); }
  Result noBlink() { return control<true>(blinkOn, false); }

  // These say which way the cursor goes after a write, and whether the display moves instead. With
  // autoscroll(), each write takes the time of two.
  Result leftToRight() { return entry<true>(entryIncrements, true); }
  Result rightToLeft() { return entry<true>(entryIncrements, false); }
  Result autoscroll() { return entry<Part::canShift>(entryShifts, true); }
  Result noAutoscroll() { return entry<true>(entryShifts, false); }

  // These move all rows, or the cursor, by one cell.
  Result scrollDisplayLeft() { return scroll<0>(); }
  Result scrollDisplayRight() { return scroll<shiftsRight>(); }
  Result moveCursorLeft() { return apply(shiftCursor); }
  Result moveCursorRight() { return apply(shiftCursor | shiftsRight); }

  // As in hd44780: text runs on from the end of each row to the start of the next.
  Result lineWrap() { return wrapLines(true); }
  Result noLineWrap() { return wrapLines(false); }

  // Defines the glyph of a code from 0 to 7. Constant rows are read from flash if the device would
  // read them so, which it shows by having a second createChar() for their type.
  // NOLINTNEXTLINE(readability-non-const-parameter): a const pointer may mean flash
  Result createChar(uint8_t slot, uint8_t* rows) { return define(slot, rows, false); }
  // NOLINTNEXTLINE(readability-non-const-parameter)
  Result createChar(uint8_t slot, char* rows) { return define(slot, rows, false); }
  Result createChar(uint8_t slot, const uint8_t* rows) {
    return define(slot, rows, TakesRamRows<Device>::value && TakesConstRows<Device>::value);
  }
  Result createChar(uint8_t slot, const char* rows) {
    return define(slot, rows, isBus || TakesConstChars<Device>::value);
  }
  Result createCharFromProgmem(uint8_t slot, const uint8_t* rows) {
    return define(slot, rows, true);
  }

  // Takes any instruction. A Function Set reaches a bus at once, and is not sent to a driver.
  Result command(uint8_t instruction) {
    Part::keepGlyphs();
    if ((instruction & 0xF8) == setControl) return setFlags(instruction & 7, 7);
    return apply(instruction);
  }

  // Writes codes and UTF-8; byte_reader.h has the rules.
  using PrintBase<LiquidCrystalCalls>::write;
  size_t write(uint8_t byte) { return write(&byte, 1); }
  size_t write(int code) { return write(static_cast<uint8_t>(code)); }
  size_t write(unsigned code) { return write(static_cast<uint8_t>(code)); }
  size_t write(long code) { return write(static_cast<uint8_t>(code)); }
  size_t write(unsigned long code) { return write(static_cast<uint8_t>(code)); }
  size_t write(const uint8_t* bytes, size_t size) {
    return writeBytes(reinterpret_cast<const char*>(bytes), size);
  }

  // From here until flush(), calls only change the buffer.
  void hold() { held_ = true; }

  // Ends a hold(), and sends what differs.
  void flush() {
    held_ = false;
    show();
  }

  // Whether every cell on the glass shows as itself, with no fallback.
  bool exact() const {
    return parts_[0].buffer.exact() && parts_[Project::controllers - 1].buffer.exact();
  }

  // Makes the next call send everything, as after other code has used the display.
  void invalidate() {
    Part::usesModes() = true;
    for (Part& part : parts_) part.resendAll();
  }

  // Starts the controller again and restores all that it showed. False if the device failed.
  bool recover() {
    for (Part& part : parts_) {
      const uint8_t rows = part.memory().joinsLines() ? 2 : part.memory().lastRow + 1;
      Port<Device>::restart(part.device(), part.memory().width, rows, Project::tall());
    }
    invalidate();
    held_ = false;
    return show() == 0;
  }

  // The device, for any call that an Lcd lacks. If that changes the display, call invalidate().
  Device& device() const { return parts_[0].device(); }

 protected:
  typedef LcdPanel<Project, Device> Part;

  // The devices may not have been constructed yet, so they are not touched.
  LiquidCrystalCalls(Device& top, Device& bottom) : inBottom_(false) {
    parts_[0].attach(top);
    if (Project::controllers > 1) parts_[Project::controllers - 1].attach(bottom);
    assumeStarted();
  }

  void assumeStarted(uint8_t columns = Project::lineLength(),
                     uint8_t rows = Project::partSize() / Project::lineLength(),
                     bool joined = false) {
    this->forgetBytes();
    control_ = shown_ = displayOn;
    entry_ = entryIncrements;
    held_ = inBottom_ = inMessage_ = false;
    for (Part& part : parts_) part.start(columns, rows, joined);
  }

  // After a call such as init(), which has started the device with a size that only it knows.
  void followStart() {
    if (Part::Tables::isSplit) startSplit(BoolConstant<Part::Tables::isSplit>());
    assumeStarted(Project::lineLength(), Project::partSize() / Project::lineLength(),
                  Part::Tables::isSplit);
  }

  Device* secondDevice() const {
    return Project::controllers > 1 ? &parts_[Project::controllers - 1].device() : nullptr;
  }
  uint8_t activePart() const { return Project::controllers > 1 && inBottom_ ? 1 : 0; }
  Part& active() { return parts_[activePart()]; }

  size_t writeBytes(Text text, size_t size) {
    const ByteRule rule = active().counter().inCgram() ? ByteRule::rawCodes : ruleFor(text, size);
    for (size_t left = this->takeText(text, size, rule) ? 0 : size; left > 0; --left) {
      this->takeByte(text.take(), rule);
    }
    return show() == 0 || isBus ? size : 0;
  }

  // Text that is known to be UTF-8 throughout. A newline in it starts the next row.
  size_t writeText(Text text) {
    const size_t length = text.length();
    interrupt();
    inMessage_ = true;
    // In CGRAM it would spoil the sketch's glyphs.
    while (text.peek() != 0 && !active().counter().inCgram()) {
      const TextLine line = firstLineOf(text);
      this->putLine(line);
      while (text.position() != line.end) text.advance();
      if (text.take() == 0 || !nextRow()) break;
    }
    inMessage_ = false;
    show();
    return length;
  }

  // Starts any call but a write.
  using Reader::interrupt;

  // Ends every call. Returns the device's Status.
  int show(bool parks = false) {
    if (held_) return 0;
    int status = 0;
    if (Project::controllers > 1) status = parts_[1 - activePart()].show(shown_ & displayOn, false);
    return status | active().show(shown_, parks);
  }

 private:
  // These four are for the ByteReader.
  void put(Cell cell) { active().put(cell, !inMessage_ && !held_); }
  void stepBack() { active().step(false); }
  void putLead(uint8_t code) {
    const uint8_t at = active().cursor();
    if (at != nowhere) covered_ = active().cellAt(at);
    put(code);
  }
  void takeBackLead() {
    stepBack();
    active().set(active().cursor(), covered_, false);
  }

  void startSplit(FalseType /*isSplit*/) {}
  void startSplit(TrueType /*isSplit*/) {
    Port<Device>::restart(device(), Project::lineLength(), 2, false);
  }

  // False below the last row.
  bool nextRow() {
    const uint8_t next = static_cast<uint8_t>(active().row() + 1);
    const bool isLast = next > active().memory().lastRow;
    if (isLast && activePart() + 1 == Project::controllers) return false;
    if (isLast) inBottom_ = true;
    active().setCursor(0, isLast ? 0 : next);
    return true;
  }

  Result apply(uint8_t instruction) {
    interrupt();
    if (instruction >= setCgramAddress || (instruction & 0xF8) == shiftCursor) {
      active().follow(instruction, held_);
      return finishMove();
    }
    if (instruction < setEntryMode) inBottom_ = false;
    int status = 0;
    for (Part& part : parts_) status |= part.follow(instruction, held_);
    return static_cast<Result>(status | show());
  }

  Result finishMove() {
    if (!held_) active().resendAddress();
    return static_cast<Result>(show(true));
  }

  template <bool possible>
  Result control(uint8_t flag, bool on) {
    static_assert(possible || isBus, "the driver lacks this call");
    control_ = (on ? control_ | flag : control_ & ~flag) & 7;
    return setFlags(control_, flag);
  }

  Result setFlags(uint8_t flags, uint8_t named) {
    interrupt();
    Part::usesModes() = true;
    shown_ = flags & 7;
    if (!held_) active().resendControl(flags, named);
    return static_cast<Result>(show());
  }

  template <bool possible>
  Result entry(uint8_t flag, bool on) {
    static_assert(possible,
                  "this needs a driver with scrollDisplayLeft() and scrollDisplayRight()");
    entry_ = (on ? entry_ | flag : entry_ & ~flag) & 3;
    return apply(setEntryMode | entry_);
  }

  template <uint8_t direction>
  Result scroll() {
    static_assert(Part::canShift, "the driver lacks this call");
    return apply(shiftCursor | shiftsDisplay | direction);
  }

  Result wrapLines(bool wraps) {
    static_assert(HasLineWrap<Device>::value, "the driver lacks this call");
    for (Part& part : parts_) part.memory().wraps = wraps;
    return Result();
  }

  Result define(uint8_t slot, const void* rows, bool inFlash) {
    interrupt();
    Part::keepGlyphs();
    const uint8_t* bytes = static_cast<const uint8_t*>(rows);
    for (Part& part : parts_) {
      const uint8_t before = part.counter().address;
      part.counter().address = static_cast<uint8_t>(setCgramAddress | slot % maxSlots * 8);
      for (uint8_t y = 0; y < 8; ++y) part.put(inFlash ? readFlash(bytes + y) : bytes[y], false);
      if (!LibraryTraits<Device>::leavesCgram) continue;
      part.counter().address = tryStatus(part.device(), 0) < 0 ? setDdramAddress : before;
    }
    return static_cast<Result>(show());
  }

  // The libraries keep their own copy of the modes, which clear() and command() do not change.
  uint8_t control_ : 3;
  uint8_t entry_ : 2;
  uint8_t shown_ : 3;  // the flags of the last display control
  bool inBottom_ : 1;
  bool held_ : 1;
  bool inMessage_ : 1;        // in a message, only what differs is sent
  Cell covered_ = blankCode;  // the cell that the last lead byte was written over

 protected:
  Part parts_[Project::controllers];
};

}  // namespace detail
}  // namespace glyphc
// NOLINTEND(modernize-use-override)
