// Wires and a clock around a simulated display.
#include <algorithm>
#include <stdexcept>
#include <utility>

#include "glyphc_testing.h"
#include "sim/i2c_bus.h"

namespace glyphc::testing {
namespace {

constexpr size_t wireBufferBytes = 32;
constexpr uint8_t addressRefused = 2;
constexpr uint8_t dataRefused = 3;

}  // namespace

Bench::Bench(Display& display, uint32_t oscillatorHz)
    : lcd_(&display.lcd()),
      connector_(std::make_unique<sim::PinInterface>(*lcd_, sim::Conditions{oscillatorHz})) {
  lcd_->powerOn();
}

Bench::Bench(Display& display, const BackpackWiring& backpack, uint32_t oscillatorHz)
    : Bench(display, oscillatorHz) {
  backpack_ = sim::makeI2cDevice(*connector_, backpack);
  i2c_ = std::make_unique<sim::I2cBus>(*backpack_, nowNs_);
  i2c_->setGate([this] {
    step();
    return !std::exchange(refusing_, false) && powered_;
  });
}

Bench::Bench(Display& display, SerialLink link, uint32_t oscillatorHz)
    : Bench(display, oscillatorHz) {
  serial_ = std::make_unique<sim::SerialPort>(*connector_, link);
}

Bench::~Bench() = default;

void Bench::step() {
  while (!actions_.empty() && actions_.begin()->first <= steps_)
    actions_.extract(actions_.begin()).mapped()();
  ++steps_;
}

sim::I2cBus& Bench::bus() const {
  if (!i2c_) throw std::invalid_argument("this bench has no I2C bus; construct it with a backpack");
  return *i2c_;
}

const std::vector<Violation>& Bench::violations() const { return connector_->violations(); }

void Bench::setPins(const Pins& pins) {
  if (backpack_) throw std::invalid_argument("the backpack owns this bench's pins; use I2C");
  if (pins.enable != pins_.enable || pins.secondEnable != pins_.secondEnable) step();
  pins_ = pins;
  if (!powered_) return connector_->assume(pins);
  connector_->change(pins, nowNs_);
}

SerialPins Bench::serialPins() const { return serial_ ? serial_->pins() : SerialPins{}; }

void Bench::setSerialPins(const SerialPins& pins) {
  if (!serial_) throw std::invalid_argument("this bench has no serial line; construct it with one");
  const bool rises = pins.clock && !serial_->pins().clock;
  if (rises) step();
  if (!powered_ || (rises && std::exchange(losingClock_, false))) return serial_->assume(pins);
  serial_->change(pins, nowNs_);
}

uint8_t Bench::readData() const { return connector_->output().value_or(0xFF); }

void Bench::setI2cClock(uint32_t hertz) { bus().setClock(hertz); }

bool Bench::i2cWrite(uint8_t address, const std::vector<uint8_t>& bytes) {
  return bus().write(address, bytes);
}

std::vector<uint8_t> Bench::i2cRead(uint8_t address, size_t count) {
  std::vector<uint8_t> bytes(count);
  if (!bus().read(address, bytes)) bytes.clear();
  return bytes;
}

uint64_t Bench::i2cBytes() const { return bus().bytes(); }

bool Bench::backlight() const {
  return powered_ && (!serial_ || serial_->backlight()) && (!backpack_ || backpack_->backlight());
}

void Bench::loseNextPulse() {
  if (!serial_) return connector_->losePulse(0);
  losingClock_ = true;
}

void Bench::powerOff() {
  powered_ = false;
  lcd_->powerOn();  // dark, with nothing kept
  connector_->assume(pins_);
}

void Bench::powerOn() {
  if (std::exchange(powered_, true)) return;
  if (backpack_) return backpack_->powerOn(nowNs_);
  connector_->powerOn(nowNs_);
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
