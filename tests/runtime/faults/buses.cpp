#include "runtime/faults/buses.h"

#include "glyphc/buses/backpack.h"
#include "glyphc/buses/parallel.h"

namespace glyphc::test {
namespace {

using testing::Bench;
using testing::BenchDelay;
using testing::BenchPins;

template <class Real>
class BusOnBench : public AnyBus {
 public:
  template <uint8_t width>
  BusOnBench(Bench& bench, const BenchPins<width>& pins) : wire_(bench), bus_(pins) {}
  BusOnBench(Bench& bench, uint8_t address)
      : wire_(bench), bus_(wire_, address, BenchDelay(bench)) {}

  bool begin(uint8_t columns, uint8_t rows, bool tallFont) override {
    return bus_.begin(columns, rows, tallFont);
  }
  void command(uint8_t instruction) override { bus_.command(instruction); }
  void data(uint8_t value) override { bus_.data(value); }
  bool commit() override { return bus_.commit(); }

 private:
  StrictWire wire_;
  Real bus_;
};

template <class Real, uint8_t width>
BusCase onPins(const std::string& kind) {
  return {kind + ", " + std::to_string(width) + " bits", std::nullopt,
          [](Bench& bench, uint32_t accessNs) {
            return std::make_unique<BusOnBench<Real>>(bench, BenchPins<width>(bench, accessNs));
          }};
}

template <class Real>
BusCase onBackpack(const std::string& name, const testing::BackpackWiring& wiring) {
  return {name, wiring, [wiring](Bench& bench, uint32_t /*accessNs*/) {
            return std::make_unique<BusOnBench<Real>>(bench, wiring.address);
          }};
}

template <class Clock, uint16_t kilohertz>
void addBackpacks(std::vector<BusCase>& all) {
  namespace boards = testing::backpacks;
  const std::string speed = " at " + std::to_string(kilohertz) + " kHz";
  all.push_back(onBackpack<Pcf8574<StrictWire, CommonMap, kilohertz, Clock, BenchDelay>>(
      "common" + speed, boards::common));
  all.push_back(onBackpack<Pcf8574<StrictWire, Lcm1602Map, kilohertz, Clock, BenchDelay>>(
      "LCM1602" + speed, boards::lcm1602));
  all.push_back(onBackpack<Pcf8574<StrictWire, MjkdzMap, kilohertz, Clock, BenchDelay>>(
      "mjkdz" + speed, boards::mjkdz));
  all.push_back(onBackpack<Pcf8574<StrictWire, LcdxioMap, kilohertz, Clock, BenchDelay>>(
      "LCDXIO" + speed, boards::lcdxio));
  all.push_back(onBackpack<Mcp23008<StrictWire, AdafruitMap, kilohertz, Clock, BenchDelay>>(
      "Adafruit" + speed, boards::adafruit));
  all.push_back(onBackpack<Mcp23008<StrictWire, WideHkMap, kilohertz, Clock, BenchDelay>>(
      "WIDE.HK" + speed, boards::wideHk));
}

template <class Clock>
std::vector<BusCase> busesThatKeepTime() {
  std::vector<BusCase> all{onPins<TimedBus<BenchPins<4>, Clock>, 4>("timed"),
                           onPins<TimedBus<BenchPins<8>, Clock>, 8>("timed")};
  addBackpacks<Clock, 100>(all);
  addBackpacks<Clock, 400>(all);
  return all;
}

}  // namespace

std::unique_ptr<Bench> BusCase::bench(testing::Display& lcd, uint32_t oscillatorHz) const {
  if (backpack) return std::make_unique<Bench>(lcd, *backpack, oscillatorHz);
  return std::make_unique<Bench>(lcd, oscillatorHz);
}

std::vector<BusCase> defaultBuses() {
  std::vector<BusCase> all = busesThatKeepTime<SlowOscillator>();
  all.push_back(onPins<PolledBus<BenchPins<4>>, 4>("polled"));
  all.push_back(onPins<PolledBus<BenchPins<8>>, 8>("polled"));
  return all;
}

std::vector<BusCase> nominalBuses() { return busesThatKeepTime<Oscillator<270>>(); }

}  // namespace glyphc::test
