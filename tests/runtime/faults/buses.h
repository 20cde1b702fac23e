// Each of our buses on a bench, behind one interface, so that a test is compiled once for all.
#pragma once

#include <glyphc_testing.h>

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace glyphc::test {

class AnyBus {
 public:
  virtual ~AnyBus() = default;
  virtual bool begin(uint8_t columns, uint8_t rows, bool tallFont) = 0;
  virtual void command(uint8_t instruction) = 0;
  virtual void data(uint8_t value) = 0;
  virtual bool commit() = 0;
};

// A master that cannot send an empty transmission, like mbed's and several of Linux's.
struct StrictWire : testing::BenchWire {
  using BenchWire::BenchWire;

  size_t write(uint8_t byte) {
    isEmpty = false;
    return BenchWire::write(byte);
  }
  uint8_t endTransmission() {
    return std::exchange(isEmpty, true) ? 4 : BenchWire::endTransmission();
  }

  bool isEmpty = true;
};

struct BusCase {
  std::string name;
  std::optional<testing::BackpackWiring> backpack;
  // A new bus, as after a reset of the processor. Each access to a pin takes `accessNs`.
  std::function<std::unique_ptr<AnyBus>(testing::Bench&, uint32_t accessNs)> make;

  std::unique_ptr<testing::Bench> bench(testing::Display& lcd, uint32_t oscillatorHz) const;
};

// Unlike empty(), a comparison with this prints the violations when it fails.
inline const std::vector<testing::Violation> noViolations;

// The slowest controller that the buses allow for by default.
constexpr uint32_t slowOscillatorHz = 190'000;
// Like Arduino's digitalWrite. It also keeps polling down to a few reads a byte.
constexpr uint32_t slowAccessNs = 4000;

// With their default margin: 4 and 8 bits, timed and polled, and each backpack at 100 and 400 kHz.
std::vector<BusCase> defaultBuses();
// Those that keep time, set for exactly 270 kHz.
std::vector<BusCase> nominalBuses();

}  // namespace glyphc::test
