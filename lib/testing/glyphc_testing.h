// A simulated display for your own host tests: link glyphc_testing. C++17.
// Arguments that make no sense throw std::invalid_argument or std::out_of_range.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "../sim/backpack_wiring.h"
#include "../sim/driver.h"
#include "../sim/pins.h"
#include "../sim/violation.h"

namespace glyphc::sim {
class I2cBus;
class I2cDevice;
class PinInterface;
class SerialPort;
}  // namespace glyphc::sim

namespace glyphc::testing {

using sim::BackpackWiring;
using sim::Driver;
using sim::ExpanderChip;
using sim::Limit;
using sim::noBit;
using sim::Pins;
using sim::SerialLink;
using sim::SerialPins;
using sim::Violation;
namespace backpacks = sim::backpacks;

// How text gives a cell that shows a CGRAM slot.
constexpr std::string_view slotMarker = "\xE2\x96\xAF";  // U+25AF, a white rectangle

// A module that is initialised, clear and on.
class Display {
 public:
  // `display` is written as in a project file: "CFAH2004L-YYH-JP", "16x2" or
  // "{size: 16x1, font: 5x10}". `rom` replaces its ROM.
  explicit Display(const std::string& display, const std::string& rom = "");
  ~Display();
  Display(const Display&) = delete;
  Display& operator=(const Display&) = delete;

  // It is a bus, which needs no waiting.
  void begin(uint8_t columns, uint8_t rows, bool tallFont = false);
  void command(uint8_t instruction);
  void data(uint8_t value);
  // The same module with the calls of Arduino's LiquidCrystal.
  Driver& driver();
  // Of a module with two controllers, the driver of rows 2 and 3. driver() has rows 0 and 1.
  Driver& secondDriver();

  // What the glass shows, as UTF-8 with trailing spaces. A ROM shape that serves several
  // characters is the one with the lowest code point, and a shape that serves none is U+FFFD.
  // While the display is off, it is all spaces.
  std::string row(int row) const;
  std::vector<std::string> rows() const;
  // Whether the row is this text and then spaces, taking each shape as any of its characters.
  bool shows(int row, std::string_view text) const;
  // "#" and ".", a line per dot row, with a space or an empty line between cells.
  std::string dots() const;
  std::string dots(int column, int row) const;
  uint8_t code(int column, int row) const;
  // The contrast or brightness, as the controller counts it, if it has the setting.
  int level() const;
  // Instructions and data that the controller has taken since construction.
  uint64_t bytesSent() const;

 private:
  friend class Bench;
  struct State;
  sim::Lcd& lcd();

  std::unique_ptr<State> state_;
};

// Wires and a clock, for testing code that drives a module. The display must outlive it.
class Bench {
 public:
  // Each powers the display up afresh at time 0, uninitialised: on its parallel pins, behind one of
  // `backpacks`, or on SerialLink::spi or hc595. The controller's busy times scale with its clock.
  explicit Bench(Display& display, uint32_t oscillatorHz = 270'000);
  Bench(Display& display, const BackpackWiring& backpack, uint32_t oscillatorHz = 270'000);
  Bench(Display& display, SerialLink link, uint32_t oscillatorHz = 270'000);
  ~Bench();
  Bench(const Bench&) = delete;
  Bench& operator=(const Bench&) = delete;

  // Only waits and I2C transfers move the clock.
  uint64_t nowNs() const { return nowNs_; }
  void wait(uint64_t ns) { nowNs_ += ns; }
  // Every breach of the module's timing so far. Each can be printed to a stream.
  const std::vector<Violation>& violations() const;

  // The connector, on a bench without a backpack. Setting pins takes no time.
  Pins pins() const { return pins_; }
  void setPins(const Pins& pins);
  uint8_t readData() const;  // D7 to D0, high where the module does not drive them

  // The serial line, on a bench with one.
  SerialPins serialPins() const;
  void setSerialPins(const SerialPins& pins);

  // The I2C bus, on a bench with one. It starts at 100 kHz. False is a NACK.
  void setI2cClock(uint32_t hertz);
  bool i2cWrite(uint8_t address, const std::vector<uint8_t>& bytes);
  std::vector<uint8_t> i2cRead(uint8_t address, size_t count);  // empty after a NACK
  uint64_t i2cBytes() const;
  bool backlight() const;

  // A step is an edge of E, a rise of the serial clock, or a byte that the I2C master sends.
  uint64_t steps() const { return steps_; }
  // Runs `action` once, after this many more steps and just before the next.
  void after(uint64_t steps, std::function<void()> action) {
    actions_.emplace(steps_ + steps, std::move(action));
  }
  void loseNextPulse();                        // of E, or of the serial clock
  void refuseNextByte() { refusing_ = true; }  // on I2C
  void powerOff();                             // of the module and any backpack
  void powerOn();

 private:
  void step();
  sim::I2cBus& bus() const;

  sim::Lcd* lcd_;
  std::unique_ptr<sim::PinInterface> connector_;
  std::unique_ptr<sim::I2cDevice> backpack_;
  std::unique_ptr<sim::I2cBus> i2c_;
  std::unique_ptr<sim::SerialPort> serial_;
  std::multimap<uint64_t, std::function<void()>> actions_;  // by step
  Pins pins_;
  uint64_t nowNs_ = 0;
  uint64_t steps_ = 0;
  bool powered_ = true;
  bool refusing_ = false;
  bool losingClock_ = false;
};

// These connect glyphc's own buses to a bench, in place of a board's delay, pins and Wire.

class BenchDelay {
 public:
  explicit BenchDelay(Bench& bench) : bench_(&bench) {}

  void delayNanoseconds(uint32_t ns) { bench_->wait(ns); }

 protected:
  Bench* bench_;
};

template <uint8_t lines>
class BenchPins : public BenchDelay {
 public:
  static constexpr uint8_t width = lines;

  // `accessNs` is what each call takes, such as 4000 for Arduino's digitalWrite.
  // `enable` is &Pins::secondEnable for the second controller of a module.
  explicit BenchPins(Bench& bench, uint32_t accessNs = 0, bool Pins::*enable = &Pins::enable)
      : BenchDelay(bench), accessNs_(accessNs), enable_(enable) {}

  void begin(bool /*lit*/) {
    setEnable(false);
    setReading(false);
  }
  void setRs(bool high) { set(&Pins::rs, high); }
  void setEnable(bool high) { set(enable_, high); }
  void setReading(bool on) { set(&Pins::rw, on); }
  void setData(uint8_t value) { set<uint8_t>(&Pins::data, lines == 8 ? value : value | 0x0F); }
  bool readD7() const { return (bench_->readData() & 0x80) != 0; }

 private:
  template <class Level>
  void set(Level Pins::*line, Level level) {
    Pins levels = bench_->pins();
    levels.*line = level;
    bench_->wait(accessNs_);
    bench_->setPins(levels);
  }

  uint32_t accessNs_;
  bool Pins::*enable_;
};

class BenchSerialPins : public BenchDelay {
 public:
  using BenchDelay::BenchDelay;

  void begin() { bench_->setSerialPins({}); }
  void setData(bool high) { set(&SerialPins::data, high); }
  void setClock(bool high) { set(&SerialPins::clock, high); }
  void setSelect(bool high) { set(&SerialPins::select, high); }
  void setRs(bool high) { set(&SerialPins::rs, high); }

 private:
  void set(bool SerialPins::*line, bool high) {
    SerialPins levels = bench_->serialPins();
    levels.*line = high;
    bench_->setSerialPins(levels);
  }
};

// The master's calls of Arduino's Wire, with the AVR core's 32-byte buffer.
class BenchWire {
 public:
  explicit BenchWire(Bench& bench) : bench_(&bench) {}

  void begin() { setClock(100'000); }
  void setClock(uint32_t hertz) { bench_->setI2cClock(hertz); }
  void beginTransmission(uint8_t address);
  size_t write(uint8_t byte);  // 0, and the byte is dropped, when the buffer is full
  uint8_t endTransmission();   // 0, or 2 for a NACK of the address, or 3 of data
  uint8_t requestFrom(uint8_t address, uint8_t count);
  int available() const { return static_cast<int>(received_.size()); }
  int read();

 private:
  Bench* bench_;
  uint8_t address_ = 0;
  std::vector<uint8_t> queued_;
  std::vector<uint8_t> received_;
};

}  // namespace glyphc::testing
