// An I2C backpack, and the expanders that it may have.
#include <array>
#include <stdexcept>
#include <string>
#include <utility>

#include "sim/i2c_bus.h"

namespace glyphc::sim {
namespace {

// One latch. A low pin is driven; a high one is only pulled up, and so is also an input.
class Pcf8574 : public Expander {
 public:
  void write(uint8_t byte) override { latch_ = byte; }
  uint8_t read(uint8_t outside) override { return levels(outside); }
  uint8_t levels(uint8_t outside) const override { return latch_ & outside; }
  uint8_t driven() const override { return 0xFF; }

 private:
  uint8_t latch_ = 0xFF;
};

// Eleven registers for each port, behind a pointer that the first byte of a write sets. The lines
// are on the last port. An MCP23017 interleaves its two ports' registers unless IOCON.BANK is set.
class Mcp230xx : public Expander {
 public:
  explicit Mcp230xx(int ports) : ports_(ports) {}

  void startWrite() override { expectsPointer_ = true; }

  void write(uint8_t byte) override {
    if (std::exchange(expectsPointer_, false)) {
      pointer_ = byte;
      return;
    }
    const auto [port, number] = pointed();
    if (number <= olat && number != intf && number != intcap) {
      registers_[number == iocon ? 0 : port][number == gpio ? olat : number] = byte;
    }
    advance();
  }

  uint8_t read(uint8_t outside) override {
    const auto [port, number] = pointed();
    const Registers& own = registers_[number == iocon ? 0 : port];
    uint8_t value = number <= olat ? own[number] : 0;
    if (number == gpio) {
      value = levelsOf(own, port == ports_ - 1 ? outside : 0xFF) ^ (own[ipol] & own[iodir]);
    }
    advance();
    return value;
  }

  uint8_t levels(uint8_t outside) const override { return levelsOf(lines(), outside); }
  uint8_t driven() const override { return ~lines()[iodir] | lines()[gppu]; }

 private:
  static constexpr uint8_t iodir = 0x00;
  static constexpr uint8_t ipol = 0x01;
  static constexpr uint8_t iocon = 0x05;
  static constexpr uint8_t gppu = 0x06;
  static constexpr uint8_t intf = 0x07;
  static constexpr uint8_t intcap = 0x08;
  static constexpr uint8_t gpio = 0x09;
  static constexpr uint8_t olat = 0x0A;
  static constexpr uint8_t seqop = 0x20;  // in IOCON; set, it keeps the pointer on one register
  static constexpr uint8_t bank = 0x80;
  using Registers = std::array<uint8_t, olat + 1>;

  static uint8_t levelsOf(const Registers& port, uint8_t outside) {
    return (port[olat] & ~port[iodir]) | (outside & port[iodir]);
  }

  const Registers& lines() const { return registers_[ports_ - 1]; }
  bool interleaves() const { return ports_ == 2 && (registers_[0][iocon] & bank) == 0; }

  // The port and the register.
  std::pair<int, int> pointed() const {
    if (interleaves()) return {pointer_ % 2, pointer_ / 2};
    return ports_ == 2 && pointer_ >= 0x10 ? std::pair(1, pointer_ - 0x10)
                                           : std::pair(0, +pointer_);
  }

  void advance() {
    if ((registers_[0][iocon] & seqop) != 0) {
      if (interleaves()) pointer_ ^= 1;
    } else {
      pointer_ = pointer_ >= (interleaves() ? 2 * olat + 1 : (ports_ - 1) * 0x10 + olat)
                     ? 0
                     : pointer_ + 1;
    }
  }

  int ports_;
  std::array<Registers, 2> registers_{{{0xFF}, {0xFF}}};  // all pins start as inputs
  uint8_t pointer_ = 0;
  bool expectsPointer_ = false;
};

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
  if (wiring_.chip == ExpanderChip::pcf8574) {
    expander_ = std::make_unique<Pcf8574>();
  } else {
    expander_ = std::make_unique<Mcp230xx>(wiring_.chip == ExpanderChip::mcp23017 ? 2 : 1);
  }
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
