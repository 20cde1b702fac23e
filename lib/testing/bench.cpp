#include <algorithm>
#include <map>
#include <optional>
#include <stdexcept>
#include <utility>

#include "glyphc_testing.h"
#include "sim/i2c_bus.h"
#include "sim/serial_port.h"

namespace glyphc::testing {
namespace {

constexpr size_t wireBufferBytes = 32;
constexpr uint8_t addressRefused = 2;
constexpr uint8_t dataRefused = 3;

}  // namespace

struct Bench::State {
  sim::Lcd* lcd;
  sim::PinInterface connector;
  std::unique_ptr<sim::I2cDevice> backpack;
  std::optional<sim::SerialPort> serial;
  SerialPins serialPins;
  bool losingClock = false;
  std::optional<sim::I2cBus> i2c;
  Pins pins;
  uint64_t nowNs = 0;
  uint64_t steps = 0;
  std::multimap<uint64_t, std::function<void()>> actions;  // by step
  bool powered = true;
  bool refusing = false;

  State(sim::Lcd& display, uint32_t oscillatorHz)
      : lcd(&display), connector(display, {.oscillatorHz = oscillatorHz}) {
    display.powerOn();
  }

  void step() {
    while (!actions.empty() && actions.begin()->first <= steps) {
      actions.extract(actions.begin()).mapped()();
    }
    ++steps;
  }

  sim::I2cBus& bus() {
    if (!i2c)
      throw std::invalid_argument("this bench has no I2C bus; construct it with a backpack");
    return *i2c;
  }
};

Bench::Bench(Display& display, uint32_t oscillatorHz)
    : state_(std::make_unique<State>(display.lcd(), oscillatorHz)) {}

Bench::Bench(Display& display, const BackpackWiring& backpack, uint32_t oscillatorHz)
    : Bench(display, oscillatorHz) {
  State& state = *state_;
  state.backpack = sim::makeI2cDevice(state.connector, backpack);
  state.i2c.emplace(*state.backpack, state.nowNs);
  state.i2c->setGate([&state] {
    state.step();
    return !std::exchange(state.refusing, false) && state.powered;
  });
}

Bench::Bench(Display& display, SerialLink link, uint32_t oscillatorHz)
    : Bench(display, oscillatorHz) {
  state_->serial.emplace(state_->connector, link);
}

Bench::~Bench() = default;

uint64_t Bench::nowNs() const { return state_->nowNs; }

void Bench::wait(uint64_t ns) { state_->nowNs += ns; }

const std::vector<Violation>& Bench::violations() const { return state_->connector.violations(); }

Pins Bench::pins() const { return state_->pins; }

void Bench::setPins(const Pins& pins) {
  State& state = *state_;
  if (state.backpack) throw std::invalid_argument("the backpack owns this bench's pins; use I2C");
  if (pins.enable != state.pins.enable || pins.secondEnable != state.pins.secondEnable)
    state.step();
  state.pins = pins;
  if (state.powered) {
    state.connector.change(pins, state.nowNs);
  } else {
    state.connector.assume(pins);
  }
}

SerialPins Bench::serialPins() const { return state_->serialPins; }

void Bench::setSerialPins(const SerialPins& pins) {
  State& state = *state_;
  if (!state.serial)
    throw std::invalid_argument("this bench has no serial line; construct it with one");
  const bool rises = pins.clock && !state.serialPins.clock;
  if (rises) state.step();
  state.serialPins = pins;
  if (!state.powered || (rises && std::exchange(state.losingClock, false))) {
    return state.serial->assume(pins);
  }
  state.serial->change(pins, state.nowNs);
}

uint8_t Bench::readData() const { return state_->connector.output().value_or(0xFF); }

void Bench::setI2cClock(uint32_t hertz) { state_->bus().setClock(hertz); }

bool Bench::i2cWrite(uint8_t address, const std::vector<uint8_t>& bytes) {
  return state_->bus().write(address, bytes);
}

std::vector<uint8_t> Bench::i2cRead(uint8_t address, size_t count) {
  std::vector<uint8_t> bytes(count);
  if (!state_->bus().read(address, bytes)) bytes.clear();
  return bytes;
}

uint64_t Bench::i2cBytes() const { return state_->bus().bytes(); }

bool Bench::backlight() const {
  return state_->powered && (!state_->serial || state_->serial->backlight()) &&
         (!state_->backpack || state_->backpack->backlight());
}

uint64_t Bench::steps() const { return state_->steps; }

void Bench::after(uint64_t steps, std::function<void()> action) {
  state_->actions.emplace(state_->steps + steps, std::move(action));
}

void Bench::loseNextPulse() {
  if (!state_->serial) return state_->connector.losePulse(0);
  state_->losingClock = true;
}

void Bench::refuseNextByte() { state_->refusing = true; }

void Bench::powerOff() {
  state_->powered = false;
  state_->lcd->powerOn();  // dark, with nothing kept
  state_->connector.assume(state_->pins);
}

void Bench::powerOn() {
  State& state = *state_;
  if (std::exchange(state.powered, true)) return;
  if (state.backpack) {
    state.backpack->powerOn(state.nowNs);
  } else {
    state.connector.powerOn(state.nowNs);
  }
}

void BenchWire::beginTransmission(uint8_t address) {
  address_ = address;
  queued_.clear();
}

size_t BenchWire::write(uint8_t byte) {
  if (queued_.size() == wireBufferBytes) return 0;
  queued_.push_back(byte);
  return 1;
}

uint8_t BenchWire::endTransmission() {
  const uint64_t before = bench_->i2cBytes();
  const bool acknowledged = bench_->i2cWrite(address_, queued_);
  queued_.clear();
  if (acknowledged) return 0;
  return bench_->i2cBytes() - before == 1 ? addressRefused : dataRefused;
}

uint8_t BenchWire::requestFrom(uint8_t address, uint8_t count) {
  received_ = bench_->i2cRead(address, std::min<size_t>(count, wireBufferBytes));
  return received_.size();
}

int BenchWire::read() {
  if (received_.empty()) return -1;
  const uint8_t byte = received_.front();
  received_.erase(received_.begin());
  return byte;
}

}  // namespace glyphc::testing
