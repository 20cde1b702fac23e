// The HD44780's instruction table: the highest set bit names the instruction, the rest are flags.
#pragma once

#include <cstdint>

namespace glyphc::sim {

constexpr uint8_t clearDisplay = 0x01;
constexpr uint8_t returnHome = 0x02;

constexpr uint8_t entryModeSet = 0x04;
constexpr uint8_t entryIncrement = 0x02;  // I/D
constexpr uint8_t entryShift = 0x01;      // SH

constexpr uint8_t displayControl = 0x08;
constexpr uint8_t controlDisplayOn = 0x04;  // D
constexpr uint8_t controlCursorOn = 0x02;   // C
constexpr uint8_t controlBlinkOn = 0x01;    // B

constexpr uint8_t cursorOrDisplayShift = 0x10;
constexpr uint8_t shiftWholeDisplay = 0x08;  // S/C
constexpr uint8_t shiftRight = 0x04;         // R/L

constexpr uint8_t functionSet = 0x20;
constexpr uint8_t functionEightBit = 0x10;  // DL
constexpr uint8_t functionTwoLines = 0x08;  // N
constexpr uint8_t functionTallFont = 0x04;  // F

constexpr uint8_t setCgramAddress = 0x40;
constexpr uint8_t setDdramAddress = 0x80;

constexpr uint8_t busyFlag = 0x80;  // read together with the address counter
constexpr int secondLineAddress = 0x40;

}  // namespace glyphc::sim
