// The controller's parallel pins, the timing that they need, and the serial lines that reach them.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <vector>

#include "sim/lcd.h"
#include "sim/pins.h"
#include "sim/violation.h"

namespace glyphc::sim {

constexpr uint32_t nominalOscillatorHz = 270'000;
constexpr size_t limitCount = static_cast<size_t>(Limit::follower) + 1;

struct Conditions {
  uint32_t oscillatorHz = nominalOscillatorHz;  // execution times scale with it, for any controller
  // The module was powered and initialised before time 0, so those waits are over.
  bool warm = false;
};

// Keeps the module's deadlines, and records every edge that comes before one.
class TimingChecker {
 public:
  // Throws std::invalid_argument for an oscillator of 0 Hz.
  TimingChecker(const Display& display, const Conditions& conditions);

  void powerOn(uint64_t timeNs);
  void addressChanged(uint64_t timeNs) {
    start(Limit::addressSetup, timeNs, timing_.addressSetupNs);
  }
  void dataChanged(uint64_t timeNs) { start(Limit::dataSetup, timeNs, timing_.dataSetupNs); }
  void enableRose(uint64_t timeNs);
  void enableFell(uint64_t timeNs, bool writing);
  // Whether the controller takes a write, or a read of data, now.
  bool admit(uint64_t timeNs);
  void execute(Work work, uint64_t timeNs, uint8_t instruction = 0);

  bool busy(uint64_t timeNs) const {
    return lasts(Limit::powerOn, timeNs) || lasts(Limit::busy, timeNs);
  }
  const std::vector<Violation>& violations() const { return violations_; }

 private:
  struct Wait {
    uint64_t sinceNs = 0;
    uint64_t neededNs = 0;
  };

  const Wait& wait(Limit kind) const { return waits_[static_cast<size_t>(kind)]; }
  void start(Limit kind, uint64_t nowNs, uint64_t ns) {
    waits_[static_cast<size_t>(kind)] = {nowNs, ns};
  }
  bool lasts(Limit kind, uint64_t nowNs) const {
    return nowNs - wait(kind).sinceNs < wait(kind).neededNs;
  }
  // Returns whether the wait is over.
  bool check(Limit kind, uint64_t timeNs);

  Timing timing_;
  const Dialect* dialect_;
  uint32_t oscillatorHz_;
  std::array<Wait, limitCount> waits_{};
  int resetsLeft_ = 0;
  std::vector<Violation> violations_;
};

class PinInterface {
 public:
  // The module is powered at time 0.
  explicit PinInterface(Lcd& lcd, const Conditions& conditions = {});

  // New levels, at a time that never goes back. RS and R/W count when E rises; a write takes the
  // data that was there just before E falls, and is lost if the controller is busy then.
  void change(const Pins& pins, uint64_t timeNs);
  // A whole byte, from one of the controller's serial ports.
  void writeByte(bool isData, uint8_t value, uint64_t timeNs);
  // Levels that came up with the power. If E is high, that is no pulse.
  void assume(const Pins& pins);
  // The power comes back after a loss: the controller forgets everything and resets itself.
  void powerOn(uint64_t timeNs);
  // The module will miss one pulse of E, after seeing this many more.
  void losePulse(uint64_t after) { lostPulse_ = pulses_ + after; }

  // What the module drives on D7 to D0, while E is high in a read. A nibble is on D7 to D4.
  std::optional<uint8_t> output() const { return output_; }
  bool busy(uint64_t timeNs) const { return timing_.busy(timeNs); }
  const std::vector<Violation>& violations() const;
  const Dialect& dialect() const { return lcd_->controller().dialect(); }

 private:
  enum class Transfer { none, write, read };

  void startTransfer(const Pins& pins, uint64_t timeNs);
  void endTransfer(uint64_t timeNs);
  void writeRegister(uint8_t value, uint64_t timeNs);
  bool eightBit() const { return lcd_->controller().modes().eightBit; }

  Lcd* lcd_;
  TimingChecker timing_;
  std::unique_ptr<PinInterface> second_;  // for a second controller
  mutable std::vector<Violation> ofBoth_;
  int zeroNibbles_ = 0;
  Pins pins_;
  Transfer transfer_ = Transfer::none;
  bool selectsData_ = false;
  bool secondNibble_ = false;  // reads and writes share this, so half a read upsets later writes
  uint8_t byte_ = 0;           // the one whose nibbles are under way
  std::optional<uint8_t> output_;
  uint64_t pulses_ = 0;
  std::optional<uint64_t> lostPulse_;
};

// Takes bits as the clock rises, the highest first, for a controller's SPI port or a 74HC595.
class SerialPort {
 public:
  SerialPort(PinInterface& connector, SerialLink link) : connector_(&connector), link_(link) {}

  void change(const SerialPins& pins, uint64_t timeNs);
  // Levels that the port does not see change.
  void assume(const SerialPins& pins) { pins_ = pins; }
  const SerialPins& pins() const { return pins_; }
  bool backlight() const { return link_ == SerialLink::spi || (outputs_ & 0x80) != 0; }

 private:
  PinInterface* connector_;
  SerialLink link_;
  SerialPins pins_;
  uint8_t shifted_ = 0;
  uint8_t outputs_ = 0;
  int bits_ = 0;
};

}  // namespace glyphc::sim
