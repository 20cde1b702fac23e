// An MCP23008 or MCP23017 has its registers behind a pointer, which the first byte of a write sets.
// A PCF8574 has one latch. It drives a low pin and only pulls a high one up, so here the latch is
// the direction register of such a port, whose outputs are low and whose inputs are pulled up.
#include <stdexcept>
#include <string>

#include "sim/i2c_bus.h"

namespace glyphc::sim {
namespace {

enum ExpanderRegister { iodir, ipol, iocon = 5, gppu, intf, intcap, gpio, olat };
constexpr uint8_t seqop = 0x20;    // in IOCON; set, it keeps the pointer on one register
constexpr uint8_t bank = 0x80;     // in IOCON; clear, it interleaves an MCP23017's two ports
constexpr int firstWiredLine = 4;  // D4

bool portBit(uint8_t port, int bit) { return bit != noBit && (port >> bit & 1) != 0; }

// `outside` is what the rest of the circuit makes of the pins that are left to it.
uint8_t levelsOf(std::span<const uint8_t> port, uint8_t outside = 0xFF) {
  return (port[olat] & ~port[iodir]) | (outside & port[iodir]);
}

// Whether a pin is pulled high or low, however weakly.
bool isDriven(std::span<const uint8_t> port, int bit) {
  return portBit(~port[iodir] | port[gppu], bit);
}

}  // namespace

Backpack::Backpack(PinInterface& connector, const BackpackWiring& wiring)
    : I2cDevice(connector, wiring) {
  uint8_t used = 0;
  const auto use = [&used](int bit) {
    const std::string name = "expander bit " + std::to_string(bit);
    if (bit < 0 || bit > 7) throw std::invalid_argument("there is no " + name + "; use 0 to 7");
    if (portBit(used, bit)) throw std::invalid_argument("two lines are wired to " + name);
    used |= 1U << bit;
  };
  for (const int bit : {wiring.rs, wiring.enable}) use(bit);
  for (const int bit : wiring.data) use(bit);
  for (const int bit : {wiring.rw, wiring.backlight, wiring.secondEnable}) {
    if (bit != noBit) use(bit);
  }
  reset();
}

void Backpack::reset() {
  ports_ = {{{0xFF}, {0xFF}}};  // all pins start as inputs
  if (wiring_.chip == ExpanderChip::pcf8574) ports_[0][gppu] = 0xFF;
  pointer_ = 0;
  connector_->assume(pins());
}

void Backpack::take(uint8_t byte, bool isFirst, uint64_t timeNs) {
  if (wiring_.chip == ExpanderChip::pcf8574) {
    ports_[0][iodir] = byte;
  } else if (isFirst) {
    pointer_ = byte;
  } else {
    const auto [port, number] = pointed();
    if (number <= olat && number != intf && number != intcap)
      ports_[port][number == gpio ? olat : number] = byte;
    advance();
  }
  connector_->change(pins(), timeNs);
}

uint8_t Backpack::give() {
  const uint8_t output = connector_->output().value_or(0xFF);
  uint8_t outside = 0xFF;
  for (int line = 0; line < 4; ++line) {
    if (!portBit(output, firstWiredLine + line)) outside &= ~(1U << wiring_.data[line]);
  }
  if (wiring_.chip == ExpanderChip::pcf8574) return levelsOf(ports_[0], outside);
  const auto [port, number] = pointed();
  advance();
  const Registers& own = ports_[port];
  if (number != gpio) return number <= olat ? own[number] : 0;
  return levelsOf(own, port == lastPort() ? outside : 0xFF) ^ (own[ipol] & own[iodir]);
}

bool Backpack::interleaves() const { return lastPort() == 1 && (ports_[0][iocon] & bank) == 0; }

// The ports share one IOCON.
std::pair<int, int> Backpack::pointed() const {
  const int port = interleaves() ? pointer_ % 2 : pointer_ >= 0x10 ? lastPort() : 0;
  const int number = interleaves() ? pointer_ / 2 : pointer_ - port * 0x10;
  return {number == iocon ? 0 : port, number};
}

void Backpack::advance() {
  const int last = interleaves() ? 2 * olat + 1 : lastPort() * 0x10 + olat;
  if ((ports_[0][iocon] & seqop) == 0) {
    pointer_ = pointer_ >= last ? 0 : pointer_ + 1;
  } else if (interleaves()) {
    pointer_ ^= 1;
  }
}

bool Backpack::backlight() const {
  const Registers& port = ports_[lastPort()];
  return wiring_.backlight == noBit ||
         (isDriven(port, wiring_.backlight) &&
          portBit(levelsOf(port), wiring_.backlight) == wiring_.litWhenHigh);
}

// The controller pulls up every line but E.
Pins Backpack::pins() const {
  const Registers& port = ports_[lastPort()];
  const auto isHigh = [&](int bit) { return portBit(levelsOf(port), bit); };
  const auto enables = [&](int bit) { return isHigh(bit) && isDriven(port, bit); };
  Pins levels{isHigh(wiring_.rs), isHigh(wiring_.rw), enables(wiring_.enable), 0x0F,
              enables(wiring_.secondEnable)};
  for (int line = 0; line < 4; ++line) {
    if (isHigh(wiring_.data[line])) levels.data |= 1U << (firstWiredLine + line);
  }
  return levels;
}

}  // namespace glyphc::sim
