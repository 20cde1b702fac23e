// The display's memory as a sketch believes it to be laid out, and where its cells really are.
#pragma once

#include "../detail/port.h"
#include "address_counter.h"

namespace glyphc {
namespace detail {

// A project's tables over the whole of one controller's DDRAM, with all its slots. The sketch's own
// glyphs are the first patterns in RAM.
template <class Project>
struct DdramTables : Project {
  static constexpr uint8_t ramPatterns = maxSlots + Project::ramPatterns;
  static constexpr bool isSplit = Project::lineLength() != Project::columns();

  // Transliteration moves text along its row, and must not push it off the glass. So each line is
  // then cut into rows as wide as the display, and the last of them is padded.
  static constexpr uint8_t mostColumns =
      Project::transliterable && Project::lineLength() < lineCells ? Project::lineLength()
                                                                   : lineCells;
  static constexpr uint8_t secondLine = (lineCells + mostColumns - 1) / mostColumns * mostColumns;
  static constexpr uint8_t capacity = 2 * secondLine;

  static constexpr uint8_t columns() { return mostColumns; }
  static constexpr uint8_t partSize() { return capacity; }
  static constexpr uint8_t slotCount() { return Project::allSlots; }

  // The position of the cell that the counter is on.
  uint8_t positionOf(const AddressCounter& on) const {
    const uint8_t cell = on.cell();
    if (joinsLines()) return cell == nowhere ? nowhere : cell % lineCells;
    const bool inSecond = !on.isOneLine() && cell >= lineCells && cell != nowhere;
    return inSecond ? static_cast<uint8_t>(cell + (secondLine - lineCells)) : cell;
  }

  // A split module that the sketch takes for one row. Its second line repeats the first from the
  // middle of the glass on, so that shifts too move the text as one.
  bool joinsLines() const { return isSplit && joined; }
  static uint8_t twinOf(uint8_t at) {
    return static_cast<uint8_t>(secondLine + (at + lineCells - Project::lineLength()) % lineCells);
  }

  bool isOnGlass(uint8_t at) const {
    const uint8_t length = counter.isOneLine() ? ddramCells : lineCells;
    if (!counter.isOneLine() && at >= secondLine) at = static_cast<uint8_t>(at - secondLine);
    at = static_cast<uint8_t>(at + ddramCells - leftShifts);
    while (at >= length) at = static_cast<uint8_t>(at - length);
    if (lastRow > 1) at /= 2;  // a line runs through two rows
    return at < width;
  }

  bool hides(uint8_t at) const { return plansGlassOnly && !isOnGlass(at); }

  AddressCounter counter;
  uint8_t leftShifts;
  uint8_t width;  // of the glass, as begin() was told
  uint8_t lastRow : 2;
  bool plansGlassOnly : 1;
  bool sharesSlots : 1;  // the sketch has shown a letter or a picture
  bool wraps : 1;        // as after hd44780's lineWrap()
  bool joined : 1;
  bool namesFourthRow : 1;  // the last setCursor() was for row 3
};

// The Places of a Panel whose positions are those of DdramTables.
struct ByAddress {
  template <class Tables>
  static bool endsLine(const Tables& tables, uint8_t at) {
    // Only an HD44780's counter goes on from the end of a line as the buffer does.
    constexpr bool runsOn = Tables::Controller::chip().lineCells == lineCells;
    if (Tables::rowStride() > 0) return (at % Tables::secondLine + 1) % tables.width == 0;
    return (!runsOn || Tables::secondLine != lineCells) && at % Tables::secondLine == lineCells - 1;
  }

  // Padding, and cells that the module has no use for.
  template <class Tables>
  static bool skips(const Tables& tables, uint8_t at) {
    if (Tables::rowStride() > 0) return rowOf(tables, at) > tables.lastRow;
    if (tables.joinsLines() && !tables.isOnGlass(at)) return true;
    if (Tables::secondLine == lineCells) return false;
    return tables.counter.isOneLine() ? at >= ddramCells : at % Tables::secondLine >= lineCells;
  }

  template <class Device, class Tables>
  static GLYPHC_NOINLINE int moveTo(Device& device, const Tables& tables, uint8_t at,
                                    const uint8_t* shown) {
    typedef LibraryTraits<Device> Library;
    const uint8_t width = tables.width;
    uint8_t line = tables.counter.isOneLine() || at < Tables::secondLine ? 0 : 1;
    uint8_t column = line == 0 ? at : static_cast<uint8_t>(at - Tables::secondLine);
    if (Tables::rowStride() > 0) {
      return Port<Device>::moveTo(device, static_cast<uint8_t>(column % width), rowOf(tables, at),
                                  width, Tables::rowStride());
    }
    // After init() only the driver knows how many rows there are, so it is given the sketch's.
    if (Library::rowsOfTwenty && tables.namesFourthRow && line == 1 && column >= 20) {
      line = 3;
      column = static_cast<uint8_t>(column - 20);
    }
    if (Port<Device>::isBus || Library::takesAnyColumn) {
      return Port<Device>::moveTo(device, column, line, uint8_t(20));
    }
    if (column >= width && line + 2 <= tables.lastRow) {
      line = static_cast<uint8_t>(line + 2);
      column = static_cast<uint8_t>(column - width);
    }
    // The only sure way beyond the edge is to write on from the last column.
    uint8_t from = at;
    for (; column >= width && column > 0; --column) --from;
    const int status = Port<Device>::moveTo(device, column, line, width);
    while (from != at) Port<Device>::write(device, shown[from++]);
    return status;
  }

 private:
  // Where each row has a line of its own, the sketch's two lines are folded onto them.
  template <class Tables>
  static uint8_t rowOf(const Tables& tables, uint8_t at) {
    return static_cast<uint8_t>(at / Tables::secondLine +
                                at % Tables::secondLine / tables.width * 2);
  }
};

}  // namespace detail
}  // namespace glyphc
