// One way to talk to either kind of device: a bus (command, data) or a driver (createChar,
// setCursor, write).
//
// A driver's command() is never called: the common libraries define it inline, so it may not link.
#pragma once

#include "../libraries.h"
#include "../tables.h"

namespace glyphc {
namespace detail {

GLYPHC_DETECT(IsBus, void(declval<Type>().command(uint8_t())), declval<Type>().data(uint8_t()));
GLYPHC_DETECT(IsDriver, void(declval<Type>().createChar(uint8_t(), declval<uint8_t[8]>())),
              void(declval<Type>().setCursor(0, 0)), declval<Type>().write(uint8_t()));

// What a driver's call returned, if that is an int, as hd44780's are. Otherwise 0, for success.
// `(call, Status())` gives it, since the built-in comma serves a call that returns nothing.
struct Status {
  int value;
};
template <class Result>
EnableIf<IsSame<Result, int>::value, Status> operator,(Result result, Status) {
  return {result};
}

// `(driver.write(code), Written())` gives the same from a count of bytes, where 0 is a failure.
struct Written {
  int value;
};
template <class Result>
EnableIf<IsSame<Result, size_t>::value, Written> operator,(Result count, Written) {
  return {count == 0};
}

// `function(device, 0)` makes a call that the device may lack, and gives its status.
#define GLYPHC_OPTIONAL_CALL(function, call)                           \
  template <class Device>                                              \
  auto function(Device& device, int)->decltype(void(device.call), 0) { \
    return (device.call, Status()).value;                              \
  }                                                                    \
  template <class Device>                                              \
  int function(Device&, long) {                                        \
    return 0;                                                          \
  }
GLYPHC_OPTIONAL_CALL(tryClear, clear())
GLYPHC_OPTIONAL_CALL(tryHome, home())
GLYPHC_OPTIONAL_CALL(tryLeftToRight, leftToRight())
GLYPHC_OPTIONAL_CALL(tryScrollLeft, scrollDisplayLeft())
GLYPHC_OPTIONAL_CALL(tryScrollRight, scrollDisplayRight())
GLYPHC_OPTIONAL_CALL(tryDisplay, display())
GLYPHC_OPTIONAL_CALL(tryNoDisplay, noDisplay())
GLYPHC_OPTIONAL_CALL(tryCursor, cursor())
GLYPHC_OPTIONAL_CALL(tryNoCursor, noCursor())
GLYPHC_OPTIONAL_CALL(tryBlink, blink())
GLYPHC_OPTIONAL_CALL(tryNoBlink, noBlink())
GLYPHC_OPTIONAL_CALL(tryStatus, status())
#undef GLYPHC_OPTIONAL_CALL

// Here and below, passing 0 prefers the overload that takes an int, where it compiles.
template <class Device>
auto commitWrites(Device& device, int) -> decltype(bool(device.commit())) {
  return device.commit();
}
template <class Device>
bool commitWrites(Device& /*device*/, long) {
  return true;
}

// Only a bus knows whether the controller's cursor is on.
template <class Device>
auto showsCursor(const Device& device, int) -> decltype(bool(device.cursorVisible())) {
  return device.cursorVisible();
}
template <class Device>
bool showsCursor(const Device& /*device*/, long) {
  return false;
}

// A bus that starts another controller, or another ROM, than the project's would show wrong dots.
template <class Tables, class Device, class Named = typename Tables::Controller,
          class Started = typename Device::Controller>
constexpr bool startsController(int) {
  return IsSame<Named, SlowOscillator>::value || IsSame<Named, Started>::value;
}
template <class Tables, class Device>
constexpr bool startsController(long) {
  return true;
}

// The calls that return an int give the device's Status.
template <class Bus>
struct BusPort {
  static constexpr bool isBus = true;

  static GLYPHC_INLINE int moveTo(Bus& bus, uint8_t column, uint8_t line, uint8_t lineLength,
                                  uint8_t stride = 0) {
    return send(bus, setDdramAddress | ddramAddress(column, line, lineLength, stride), 0);
  }

  static int write(Bus& bus, uint8_t code) {
    bus.data(code);
    return 0;
  }

  static int define(Bus& bus, uint8_t slot, const uint8_t* rows, bool tall) {
    bus.command(setCgramAddress | slotAddress(slot, tall));
    for (uint8_t left = patternBytes(tall); left > 0; --left) bus.data(*rows++);
    return 0;
  }

  // Clear, Home, an entry mode, a display control, a shift or Function Set.
  static GLYPHC_INLINE int send(Bus& bus, uint8_t instruction, uint8_t /*changed*/) {
    bus.command(instruction);
    return 0;
  }

  static void restart(Bus& bus, uint8_t columns, uint8_t rows, bool tall) {
    bus.begin(columns, rows, tall);
  }
};

template <class Driver>
struct DriverPort {
  static constexpr bool isBus = false;

  template <class Position>
  static int moveTo(Driver& driver, Position column, Position line, Position lineLength,
                    uint8_t stride = 0) {
    const int status = (driver.setCursor(column, line), Status()).value;
    // Several drivers assume 20 columns for rows 2 and 3, which continue rows 0 and 1. Those that
    // refuse a column past the end had the row right.
    if (line >= 2 && lineLength != 20 && stride == 0 && !LibraryTraits<Driver>::knowsRows) {
      driver.setCursor(static_cast<Position>(column + lineLength), static_cast<Position>(line - 2));
    }
    return status;
  }

  static int write(Driver& driver, uint8_t code) { return (driver.write(code), Written()).value; }

  // The rows are not const, since some drivers take such a pointer for an address in flash.
  static int define(Driver& driver, uint8_t slot, uint8_t* rows, bool tall) {
    const uint8_t code = slotCode(slot, tall);
    const int status = (driver.createChar(code, rows), Status()).value;
    if (!tall) return status;
    return status | (driver.createChar(uint8_t(code + 1), rows + blockRows), Status()).value;
  }

  // A driver has a call for each flag of a display control, and `changed` says which to make. Its
  // entry mode is always left to right, and it takes no Function Set.
  static int send(Driver& driver, uint8_t instruction, uint8_t changed) {
    if (instruction >= setFunction) return 0;
    if (instruction >= shiftCursor) {
      return instruction & shiftsRight ? tryScrollRight(driver, 0) : tryScrollLeft(driver, 0);
    }
    if (instruction >= setControl) return control(driver, instruction, changed);
    if (instruction >= setEntryMode) return tryLeftToRight(driver, 0);
    return instruction == clearDisplay ? tryClear(driver, 0) : tryHome(driver, 0);
  }

  static void restart(Driver& driver, uint8_t columns, uint8_t rows, bool tall) {
    restart(driver, columns, rows, tall, 0);
  }

 private:
  static int control(Driver& driver, uint8_t flags, uint8_t changed) {
    int status = 0;
    if (changed & cursorOn)
      status |= flags & cursorOn ? tryCursor(driver, 0) : tryNoCursor(driver, 0);
    if (changed & blinkOn) status |= flags & blinkOn ? tryBlink(driver, 0) : tryNoBlink(driver, 0);
    if (changed & displayOn) {
      status |= flags & displayOn ? tryDisplay(driver, 0) : tryNoDisplay(driver, 0);
    }
    return status;
  }

  template <class Same>
  static auto restart(Same& driver, uint8_t columns, uint8_t rows, bool tall, int)
      -> decltype(void(driver.begin(columns, rows, uint8_t()))) {
    tall ? void(driver.begin(columns, rows, tallFontMode)) : void(driver.begin(columns, rows));
  }
  template <class Same>
  static void restart(Same& driver, uint8_t columns, uint8_t rows, bool /*tall*/, long) {
    driver.begin(columns, rows);
  }
};

template <class Device>
struct Port : Conditional<IsBus<Device>::value, BusPort<Device>, DriverPort<Device>> {
  static_assert(IsBus<Device>::value || IsDriver<Device>::value,
                "glyphc needs a driver with createChar, setCursor and write, or a bus with "
                "command and data");
};

// Where positions are that count the cells of the glass, row by row.
struct ByRows {
  template <class Tables>
  static bool endsLine(const Tables& tables, typename Tables::Position at) {
    while (at >= tables.lineLength()) at -= tables.lineLength();  // an AVR cannot divide
    return at == tables.lineLength() - 1;
  }

  template <class Tables>
  static constexpr bool skips(const Tables& /*tables*/, typename Tables::Position /*at*/) {
    return false;
  }

  template <class Device, class Tables>
  static GLYPHC_INLINE int moveTo(Device& device, const Tables& tables,
                                  typename Tables::Position at, const uint8_t* /*shown*/) {
    typename Tables::Position line = 0;
    for (; at >= tables.lineLength(); ++line) at -= tables.lineLength();
    return Port<Device>::moveTo(device, at, line, tables.lineLength(), tables.rowStride());
  }
};

}  // namespace detail
}  // namespace glyphc
