// The module's connector: turns edges of E into 8-bit or 4-bit writes and reads.
#pragma once

#include <cstdint>
#include <optional>

#include "sim/lcd.h"

namespace glyphc::sim {

// The levels that the processor puts on the connector.
struct Pins {
  bool rs = false;  // high for data, low for instructions and the busy flag
  bool rw = false;  // high to read
  bool enable = false;
  uint8_t data = 0xFF;  // D7 to D0; the controller pulls open lines high

  bool operator==(const Pins&) const = default;
};

class PinInterface {
 public:
  explicit PinInterface(Lcd& lcd) : lcd_(&lcd) {}

  // New levels, at a time since power-on that never goes back. RS and R/W count when E rises;
  // a write takes the data that was there just before E falls.
  void change(const Pins& pins, uint64_t timeNs);
  // What the module drives on D7 to D0, while E is high in a read. A nibble is on D7 to D4.
  std::optional<uint8_t> output() const { return output_; }
  // Whether the last transfer is still being executed, at 270 kHz.
  bool busy(uint64_t timeNs) const { return timeNs < busyUntilNs_; }

 private:
  void startTransfer(const Pins& pins, uint64_t timeNs);
  void endTransfer(uint64_t timeNs);
  uint8_t readRegister(uint64_t timeNs);
  void writeRegister(uint8_t value, uint64_t timeNs);
  bool eightBit() const { return lcd_->controller().modes().eightBit; }

  Lcd* lcd_;
  Pins pins_;
  bool selectsData_ = false;
  bool reading_ = false;
  bool secondNibble_ = false;  // reads and writes share this, so half a read upsets later writes
  uint8_t byte_ = 0;           // the one whose nibbles are under way
  std::optional<uint8_t> output_;
  uint64_t busyUntilNs_ = 0;
};

}  // namespace glyphc::sim
