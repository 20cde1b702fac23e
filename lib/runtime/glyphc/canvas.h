// A buffer of cells with a cursor, which text, numbers and pictures are printed into.
#pragma once

#include "detail/byte_printer.h"
#include "detail/cell_buffer.h"
#include "detail/find_dots.h"
#include "detail/numbers.h"
#include "detail/ordered_row.h"

namespace glyphc {
namespace detail {

void takesText(Text text);
GLYPHC_DETECT(IsText, takesText(declval<const Type>()));

template <class Type, class Canvas>
struct CanPrint : BoolConstant<IsText<Type>::value || IsNumber<Type>::value ||
                               IsPrintable<Type>::value || Draws<Type, Canvas>::value> {};

// For putRectangle(): the same cell throughout.
template <Cell cell>
struct Repeated {
  static Cell next() { return cell; }
};

template <class Tables, bool hasRam>
class Inverter;
template <class Value>
struct InverseInField;

// Where an Lcd's overlay has nothing. A Canvas writes this code as 7.
const Cell transparentCell = slotCodes - 1;

}  // namespace detail

template <class Value>
struct Inverse;

enum class Align : uint8_t { left, center, right };

// A rectangle of a screen that firmware fills.
struct Field {
  uint8_t column;
  uint8_t row;
  uint8_t width;
  uint8_t height;
  Align align;
};

// A field whose contents the project declares. It claims slots for the worst of them, so no other
// cell changes when it does.
struct DeclaredField : Field {
  // Gives the field's tag times 16, plus the slots that it claims in the current language.
  typedef uint8_t (*Share)();

  constexpr DeclaredField(Field area, Share itsShare) : Field(area), share(itsShare) {}

  Share share;
};

// The calls that a Screen has for drawing.
template <class Tables>
class Canvas {
 public:
  typedef typename Tables::Position Position;
  typedef typename Tables::CodePoint CodePoint;

  // Call reset() before anything else.
  explicit Canvas(const Tables& source = Tables()) {
    for (auto& buffer : buffers_) buffer.tables() = source;
  }

  // Empties the buffer, and marks every cell as changed.
  void reset() {
    for (auto& buffer : buffers_) buffer.reset();
    moveTo(0, 0);
  }

  // Blanks every cell, and puts the cursor at the top left.
  void clear() {
    cursor_ = 0;
    end_ = tables().size();
    while (cursor_ < end_) put(blankCode);
    moveTo(0, 0);
  }

  // Moves the cursor. Off the screen, printing has no effect.
  void setCursor(int column, int row) {
    const unsigned columns = tables().columns();
    const unsigned rows = tables().size() / columns;
    if (static_cast<unsigned>(row) >= rows) return moveTo(static_cast<Position>(columns), rows - 1);
    moveTo(static_cast<Position>(static_cast<unsigned>(column) < columns ? column : columns), row);
  }

  // UTF-8 text, or one character. It is cut at the end of the row; a newline starts the next.
  void print(Text text) { tables().ordersText() ? printLines(text) : printText(text); }
  void print(char ascii) { putAscii(ascii); }
#ifdef __cpp_char8_t
  void print(char8_t ascii) { putAscii(static_cast<char>(ascii)); }
#endif
  void print(char32_t character) {
    const bool fits = character == static_cast<CodePoint>(character) && character >> 11 != 0x1B;
    putCharacter(static_cast<CodePoint>(fits ? character : detail::damagedCharacter));
  }

  // Numbers, as Arduino prints them, but a negative one in another base has its own type's width.
  GLYPHC_INLINE void print(int value, int base = 10) {
    detail::putSigned<unsigned>(*this, value, base);
  }
  void print(unsigned value, int base = 10) { detail::putUnsigned(*this, value, base); }
  void print(long value, int base = 10) { detail::putSigned<unsigned long>(*this, value, base); }
  void print(unsigned long value, int base = 10) { detail::putUnsigned(*this, value, base); }
  void print(long long value, int base = 10) {
    detail::putSigned<unsigned long long>(*this, value, base);
  }
  void print(unsigned long long value, int base = 10) { detail::putUnsigned(*this, value, base); }
  void print(double value, int decimals = 2) { detail::putDecimal(*this, value, decimals); }

  // Glyphs, screens, widgets, and any type of yours that has printOn(canvas).
  template <class Printable>
  GLYPHC_INLINE auto print(const Printable& printable) -> decltype(printable.printOn(*this)) {
    return printable.printOn(*this);
  }

  // Text with a size, such as a std::string_view. Only print() and fill() take one.
  template <class View>
  detail::EnableIf<detail::IsView<View>::value && !detail::Draws<View, Canvas>::value> print(
      const View& view) {
    detail::printSized(*this, view.data(), view.size());
  }

  // Arduino's Printable, such as an IPAddress.
  template <class Printable>
  detail::EnableIf<detail::IsPrintable<Printable>::value &&
                   !detail::Draws<Printable, Canvas>::value>
  print(const Printable& printable) {
    detail::printThrough(*this, printable, &Printable::printTo);
  }

  template <class Other>
  detail::EnableIf<!detail::CanPrint<Other, Canvas>::value> print(const Other& /*other*/) {
    static_assert(detail::AlwaysFalse<Other>::value,
                  "print() takes text, a number, a picture, or a type that has printOn(canvas)");
  }

  // Puts a code as it is. Codes of slots that the Screen manages show the unknown-character mark.
  void write(uint8_t code) {
    if (code < detail::slotCodes) {
      code &= tables().tall() ? 6 : 7;
      if (code < detail::slotCode(tables().slotCount(), tables().tall())) {
        return put(detail::unknownCell(tables()));
      }
    }
    put(code);
  }

  // With -fpermissive, as Arduino compiles, a pointer would pass for a code.
  template <class Other>
  detail::EnableIf<!detail::IsNumber<Other>::value> write(const Other& /*other*/) {
    static_assert(detail::AlwaysFalse<Other>::value,
                  "write() takes one code; use print() for text and pictures");
  }

  // Prints into a field, aligned and padded. Returns false if the value was cut; a number then
  // shows as "###", since its first digits would mislead.
  template <class Value, class... Options>
  GLYPHC_INLINE bool fill(Field field, const Value& value, Options... options) {
    if (detail::Draws<Value, Canvas>::value && field.height > 1) blank(field);
    const Position start = enterField(field);
    print(value, options...);
    // An IPAddress converts to a number, but shows as text.
    typedef detail::Conditional<detail::IsPrintable<Value>::value, Text, Value> Shown;
    // Only a picture can have more rows than one.
    const uint8_t rows = detail::Draws<Value, Canvas>::value ? field.height : 1;
    return leaveField(start, field.align, detail::IsNumber<Shown>::value, rows);
  }

  template <class Value, class... Options>
  GLYPHC_INLINE bool fill(DeclaredField field, const Value& value, Options... options) {
    static_assert(Tables::hasFields, "this field belongs to another generated header");
    const bool fits = fill(Field(field), value, options...);
    const Position end = cursor_;
    tagField(field, end, field.share());
    return fits;
  }

  // Inverse text adds to the field's claim the free slots that it needs.
  template <class Value>
  bool fill(DeclaredField field, const Inverse<Value>& value) {
    static_assert(Tables::hasFields, "this field belongs to another generated header");
    const uint8_t share = field.share();
    const detail::InverseInField<Value> text(value, share & 0x0F);
    blank(field);
    const bool fits = fill(Field(field), text);
    tagField(field, cursor_, static_cast<uint8_t>((share & 0xF0) | text.allowance.claim));
    return fits;
  }

  // The remaining calls are for a type's own printOn(canvas).

  const Tables& tables() const { return buffers_[0].tables(); }
  const detail::CellBuffer<Tables>& buffer(uint8_t part = 0) const { return buffers_[part]; }
  Cell cellAt(Position at) const {
    const uint8_t part = partOf(at);
    return buffers_[part].get(at);
  }
  Position cursor() const { return cursor_; }
  // Cells up to the end of the row or field.
  Position room() const { return static_cast<Position>(end_ - cursor_); }

  // Puts a cell at the cursor and moves on, unless the row or field is full.
  void put(Cell cell) {
    const Position at = cursor_;
    if (at >= end_) {
      last_ = clipped;
      return;
    }
    last_ = placed;
    cursor_ = static_cast<Position>(at + 1);
    setCell(at, cell);
  }

  // These three put the cells of a byte, of a character and of a line of text.
  GLYPHC_INLINE void putAscii(char ascii) {
    const uint8_t byte = static_cast<uint8_t>(ascii);
    if (tables().isOwnCode(byte)) return put(byte);
    putCharacter(byte < 0x80 ? byte : detail::damagedCharacter);
  }

  void putCharacter(CodePoint character) {
    if (character == '\n') return nextRow();
    detail::encodeCharacter(tables(), character, *this);
  }

  void putLine(detail::TextLine line) {
    detail::putLine<Tables::mostColumns>(tables(), line, *this, room());
  }

  // Moves printed cells into a group that has its own share of the slots; see pattern_set.h.
  void tagCells(Position first, Position end, uint8_t tag, uint8_t claim = 0) {
    for (; first < end; ++first) {
      Position at = first;
      const uint8_t part = partOf(at);
      buffers_[part].setTag(at, tag, claim);
    }
  }

  // Steps back over the cell that was put last, if the cursor is still beside it.
  GLYPHC_INLINE bool takeBack(Cell& cell) {
    if (last_ != placed) return false;
    cell = cellAt(--cursor_);
    return true;
  }

  // Prints a rectangle whose cells come, row by row, from source.next(). The cursor ends to the
  // right of its top row.
  template <class Source>
  void putRectangle(Source source, Position columns, Position rows) {
    const Position start = cursor_;
    const Position end = end_;
    const Position fitting = columns < room() ? columns : room();
    for (Position left = start; rows > 0 && end_ <= tables().size(); --rows) {
      cursor_ = left;
      for (Position column = 0; column < columns; ++column) put(source.next());
      left = static_cast<Position>(left + tables().columns());
      end_ = static_cast<Position>(end_ + tables().columns());
    }
    cursor_ = static_cast<Position>(start + fitting);
    end_ = end;
  }

  // The same for cells that are packed in flash; see tables.h.
  void putPacked(const uint8_t* cells, Position columns, Position rows) {
    putRectangle(PackedCells<const uint8_t*>{cells}, columns, rows);
  }
#ifdef GLYPHC_LARGE_FLASH
  void putPacked(FarPointer<uint8_t> cells, Position columns, Position rows) {
    putRectangle(PackedCells<FarPointer<uint8_t>>{cells}, columns, rows);
  }
#endif

  // Finds or makes a cell that shows these 8 or 10 rows of dots, to be put at the cursor.
  Cell cellWithDots(const uint8_t* rows) {
    static_assert(Tables::ramPatterns > 0,
                  "to print dots from RAM, add 'runtime_glyphs: true' to the project");
    Position at = cursor_;
    const uint8_t part = partOf(at);
    return cursor_ < end_ ? detail::cellWithDots(buffers_[part], at, rows) : blankCode;
  }

  // Printing is confined to the field's first row until leaveField().
  Position enterField(Field field) {
    setCursor(field.column, field.row);
    if (field.width < room()) end_ = static_cast<Position>(cursor_ + field.width);
    inField_ = true;
    return cursor_;
  }

  // Aligns and pads what was printed since `start`. Returns false if it was cut.
  bool leaveField(Position start, Align align, bool hashIfCut, uint8_t rows = 1) {
    const bool cut = last_ == clipped;
    const Position spare = room();
    const Position indent = align == Align::right ? spare : align == Align::center ? spare / 2 : 0;
    Position below = 0;
    do {
      for (Position at = end_; at-- > start;) {
        const bool isValue = at >= start + indent && at < cursor_ + indent;
        const Cell cell =
            isValue ? storedAt(static_cast<Position>(below + at - indent)) : blankCode;
        setCell(static_cast<Position>(below + at), cut && hashIfCut ? '#' : cell);
      }
      below = static_cast<Position>(below + tables().columns());
    } while (rows-- > 1 && end_ + below <= tables().size());
    inField_ = false;
    const unsigned row = end_ > 0 ? (end_ - 1) / tables().columns() : 0;
    moveTo(static_cast<Position>(end_ - row * tables().columns()), row);
    return !cut;
  }

 private:
  friend class detail::Inverter<Tables, true>;

  enum Last : uint8_t { moved, placed, clipped };

  template <class Bytes>
  struct PackedCells {
    Bytes packed;
    Cell next() { return detail::takeCell<Tables>(packed); }
  };

  // `end` is that of the field's first row.
  GLYPHC_INLINE void tagField(const Field& field, Position end, uint8_t share) {
    for (uint8_t row = 0; row < field.height; ++row) {
      const Position below = static_cast<Position>(end + row * tables().columns());
      if (below > tables().size() || end < field.width) break;
      tagCells(static_cast<Position>(below - field.width), below, share >> 4, share & 0x0F);
    }
  }

  void blank(Field field) {
    setCursor(field.column, field.row);
    putRectangle(detail::Repeated<blankCode>(), field.width, field.height);
  }

  Cell storedAt(Position at) const {
    const uint8_t part = partOf(at);
    return buffers_[part].stored(at);
  }

  void setCell(Position at, Cell cell) {
    const uint8_t part = partOf(at);
    buffers_[part].set(at, cell);
  }

  GLYPHC_INLINE void moveTo(Position column, unsigned row) {
    const Position start = static_cast<Position>(row * tables().columns());
    cursor_ = static_cast<Position>(start + column);
    end_ = static_cast<Position>(start + tables().columns());
    last_ = moved;
  }

  void nextRow() {
    if (inField_) return put(blankCode);
    cursor_ = end_;
    if (end_ < tables().size()) end_ = static_cast<Position>(end_ + tables().columns());
    last_ = moved;
  }

  void printText(Text text) {
    while (const uint8_t byte = text.peek()) {
      if (tables().isOwnCode(byte)) {
        put(byte);
        text.advance();
      } else {
        for (uint8_t taken = putUnit(text); taken > 0; --taken) text.advance();
      }
    }
  }

  // Returns the bytes of the unit. Taking the text by value lets the loop above keep it in
  // registers, and lets the compiler see whether it is in flash.
  GLYPHC_NOINLINE uint8_t putUnit(Text text) {
    const char* const start = text.position();
    if (text.peek() != '\n') {
      detail::takeUnit(tables(), text, *this);
    } else {
      text.take();
      nextRow();
    }
    return static_cast<uint8_t>(text.position() - start);
  }

  void printLines(Text text) {
    for (;; nextRow()) {
      const detail::TextLine line = detail::firstLineOf(text);
      putLine(line);
      while (text.position() != line.end) text.take();
      if (text.take() == 0) return;
    }
  }

  Position cursor_;
  Position end_;
  Last last_;
  bool inField_ = false;

 protected:
  // The controller that has a cell. The position becomes one among that controller's cells.
  uint8_t partOf(Position& at) const {
    if (Tables::controllers == 1 || at < tables().partSize()) return 0;
    at = static_cast<Position>(at - tables().partSize());
    return 1;
  }

  detail::CellBuffer<Tables> buffers_[Tables::controllers];
};

}  // namespace glyphc
