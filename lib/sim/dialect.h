// How a controller's instructions and times differ from the HD44780's, from its datasheet.
#pragma once

#include <cstdint>

#include "model/display.h"

namespace glyphc::sim {

// A US2066 takes the data that follows this instruction as its ROM page.
constexpr uint8_t romSelection = 0x72;

// What the instructions have set. The defaults are the state after the power-on reset.
struct Modes {
  bool increment = true;
  bool shiftOnWrite = false;
  bool displayOn = false;
  bool cursorOn = false;
  bool blinkOn = false;
  bool eightBit = true;
  bool twoLines = false;
  bool tallFont = false;  // 5x10, which only one-line mode has

  // Other controllers have some of these.
  int table = 0;           // IS: the instructions in place of the shifts and the CGRAM address
  bool extended = false;   // RE
  bool oledSet = false;    // SD
  uint8_t awaited = 0;     // the instruction whose value comes next
  bool elsewhere = false;  // data goes to the icons or the graphics, which are not modelled
  bool fourLines = false;  // NW
  int page = 0;            // of the ROM
  int level = 0;           // of the contrast or the brightness
  bool booster = false;
  bool follower = false;
  int followerRatio = 0;  // Rab, from 0 to 7
  bool poweredDown = false;
};

// What the controller is busy with after a write.
enum class Work { instruction, data, clear, follower };

struct Dialect {
  // At the controller's typical clock. The defaults are the HD44780's.
  uint64_t instructionNs = 39'000;
  uint64_t dataNs = 43'000;
  uint64_t clearNs = 1'530'000;
  int powerOnUs = 0;  // if given, it takes the place of all the module's waits after power-on
  bool hasBusyFlag = true;
  bool resynchronises = false;      // after five zero nibbles
  bool locksOnRead = false;         // on I2C
  bool needsContrastVolts = false;  // the right ones, as contrastVolts() gives them
  bool needsBooster = false;        // and the follower

  // Returns true if the instruction was the controller's own. If not, it also acts as an HD44780's.
  bool (*command)(uint8_t instruction, Modes& modes) = [](uint8_t, Modes&) { return false; };

  // Whether the glass has a voltage at which it can be read.
  bool drives(const Modes& modes, const Display& display) const;
};

const Dialect& dialectOf(const Chip& chip);

// V0 of an ST7032 or ST7036, in volts.
double contrastVolts(const Modes& modes, const Display& display);

}  // namespace glyphc::sim
