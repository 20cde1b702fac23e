// A controller, byte by byte: instructions, both memories and the address counter.
#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "sim/dialect.h"

namespace glyphc::sim {

class Controller {
 public:
  // Both memories hold junk, the same every time, as after a reset of the processor alone.
  explicit Controller(const Display& display = {});

  Work command(uint8_t instruction);
  void write(uint8_t value);
  // Gives the data register, then moves on. Straight after a write that is still the written byte.
  uint8_t read();

  // As after a start-up that suits the display, for those controllers that need more than the
  // usual.
  void assumeStarted(const Display& display);
  void resynchronise() { modes_.eightBit = true; }

  const Dialect& dialect() const { return *dialect_; }
  const Modes& modes() const { return modes_; }
  uint8_t addressCounter() const { return address_; }
  bool addressesCgram() const { return inCgram_; }
  uint8_t ddram(int address) const { return ddram_.at(address); }
  uint8_t cgram(int address) const { return cgram_.at(address); }

  int cellHeight() const { return modes_.tallFont ? tallCell : shortCell; }
  // The DDRAM address that a position of a line shows, after display shift.
  std::optional<int> shownAddress(int line, int position) const;
  // In 5x10 mode row 10, the cursor row, can be asked for too.
  uint8_t slotRow(int slot, int row) const;

 private:
  static constexpr int cgramSize = 64;
  // Seven address bits. The 48 addresses that no line has are stored, but never shown.
  static constexpr int ddramAddresses = 128;

  // How DDRAM is shared out.
  struct Lines {
    int count, length, stride;
  };

  void shift(uint8_t flags);
  void setAddress(bool inCgram, int address);
  void moveAddress(bool up);
  void shiftDisplay(bool left);
  Lines lines() const;
  uint8_t& addressed() { return inCgram_ ? cgram_[address_] : ddram_[address_]; }

  Chip chip_;
  const Dialect* dialect_;
  bool wiredForThreeLines_;
  std::array<uint8_t, ddramAddresses> ddram_{};
  std::array<uint8_t, cgramSize> cgram_{};
  Modes modes_;
  uint8_t address_ = 0;
  bool inCgram_ = false;
  uint8_t dataRegister_ = 0;
  int leftShifts_ = 0;
};

}  // namespace glyphc::sim
