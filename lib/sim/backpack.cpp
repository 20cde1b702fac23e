#include <stdexcept>
#include <string>

#include "sim/i2c_bus.h"

namespace glyphc::sim {
namespace {

constexpr int firstWiredLine = 4;  // D4

bool portBit(uint8_t port, int bit) { return bit != noBit && (port >> bit & 1) != 0; }

void checkWiring(const BackpackWiring& wiring) {
  uint8_t used = 0;
  const auto use = [&used](int bit) {
    const std::string name = "expander bit " + std::to_string(bit);
    if (bit < 0 || bit > 7) throw std::invalid_argument("there is no " + name + "; use 0 to 7");
    if (portBit(used, bit)) throw std::invalid_argument("two lines are wired to " + name);
    used |= 1U << bit;
  };
  use(wiring.rs);
  use(wiring.enable);
  for (const int bit : wiring.data) use(bit);
  for (const int bit : {wiring.rw, wiring.backlight, wiring.secondEnable}) {
    if (bit != noBit) use(bit);
  }
}

}  // namespace

Backpack::Backpack(PinInterface& connector, const BackpackWiring& wiring)
    : connector_(&connector), wiring_(wiring) {
  checkWiring(wiring);
  resetExpander();
}

bool Backpack::receive(uint8_t byte, uint64_t timeNs) {
  if (state_ == State::address) {
    const State wanted = (byte & 1) != 0 ? State::reading : State::writing;
    state_ = byte >> 1 == wiring_.address ? wanted : State::idle;
    if (state_ == State::writing) expander_->startWrite();
    return state_ != State::idle;
  }
  if (state_ != State::writing) return false;
  expander_->write(byte);
  connector_->change(pins(), timeNs);
  return true;
}

uint8_t Backpack::transmit() {
  return state_ == State::reading ? expander_->read(moduleLevels()) : 0xFF;
}

void Backpack::powerOn(uint64_t timeNs) {
  connector_->powerOn(timeNs);
  resetExpander();
}

bool Backpack::backlight() const {
  if (wiring_.backlight == noBit) return true;
  return portBit(expander_->driven(), wiring_.backlight) &&
         portBit(expander_->levels(0xFF), wiring_.backlight) == wiring_.litWhenHigh;
}

void Backpack::resetExpander() {
  expander_ = makeExpander(wiring_.chip);
  state_ = State::idle;
  connector_->assume(pins());
}

Pins Backpack::pins() const {
  // The controller pulls up every line but E.
  const uint8_t port = expander_->levels(0xFF);
  Pins levels{portBit(port, wiring_.rs), portBit(port, wiring_.rw),
              portBit(port & expander_->driven(), wiring_.enable), 0x0F,
              portBit(port & expander_->driven(), wiring_.secondEnable)};
  for (int line = 0; line < 4; ++line) {
    if (portBit(port, wiring_.data[line])) levels.data |= 1U << (firstWiredLine + line);
  }
  return levels;
}

uint8_t Backpack::moduleLevels() const {
  const uint8_t output = connector_->output().value_or(0xFF);
  uint8_t port = 0xFF;
  for (int line = 0; line < 4; ++line) {
    if (!portBit(output, firstWiredLine + line)) port &= ~(1U << wiring_.data[line]);
  }
  return port;
}

}  // namespace glyphc::sim
