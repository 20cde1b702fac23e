// The controller's parallel pins, and the timing that they need.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "sim/dialect.h"
#include "sim/lcd.h"
#include "sim/pins.h"
#include "sim/violation.h"

namespace glyphc::sim {

constexpr uint32_t nominalOscillatorHz = 270'000;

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
  void addressChanged(uint64_t timeNs) { addressSetup_ = wait(timeNs, timing_.addressSetupNs); }
  void dataChanged(uint64_t timeNs) { dataSetup_ = wait(timeNs, timing_.dataSetupNs); }
  void enableRose(uint64_t timeNs);
  void enableFell(uint64_t timeNs, bool writing);
  // Whether the controller takes a write, or a read of data, now.
  bool admit(uint64_t timeNs);
  void executeInstruction(uint8_t instruction, Work work, uint64_t timeNs);
  void executeData(uint64_t timeNs);

  bool busy(uint64_t timeNs) const { return powerOn_.lasts(timeNs) || execution_.lasts(timeNs); }
  const std::vector<Violation>& violations() const { return violations_; }

 private:
  struct Wait {
    uint64_t sinceNs = 0;
    uint64_t neededNs = 0;

    bool lasts(uint64_t timeNs) const { return timeNs - sinceNs < neededNs; }
  };

  static Wait wait(uint64_t sinceNs, uint64_t neededNs) { return {sinceNs, neededNs}; }
  // Returns whether the wait is over.
  bool check(Limit kind, const Wait& needed, uint64_t timeNs);
  void execute(uint64_t nominalNs, uint64_t timeNs);

  Timing timing_;
  const Dialect* dialect_;
  uint32_t oscillatorHz_;
  Wait enableCycle_;
  Wait enableHigh_;
  Wait addressSetup_;
  Wait dataSetup_;
  Wait execution_;
  Wait powerOn_;
  Wait firstReset_;
  Wait secondReset_;
  Wait follower_;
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
  bool resynchronises();
  void endTransfer(uint64_t timeNs);
  uint8_t readRegister(uint64_t timeNs);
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

}  // namespace glyphc::sim
