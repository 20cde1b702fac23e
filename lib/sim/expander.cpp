#include "sim/expander.h"

#include <array>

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

// Eleven registers behind a pointer, which the first byte of a write sets.
class Mcp23008 : public Expander {
 public:
  void startWrite() override { expectsPointer_ = true; }

  void write(uint8_t byte) override {
    if (expectsPointer_) {
      pointer_ = byte;
      expectsPointer_ = false;
      return;
    }
    const bool writable = pointer_ <= olat && pointer_ != intf && pointer_ != intcap;
    if (writable) registers_[pointer_ == gpio ? olat : pointer_] = byte;
    advance();
  }

  uint8_t read(uint8_t outside) override {
    uint8_t value = pointer_ <= olat ? registers_[pointer_] : 0;
    if (pointer_ == gpio) value = levels(outside) ^ (registers_[ipol] & inputs());
    advance();
    return value;
  }

  uint8_t levels(uint8_t outside) const override {
    return (registers_[olat] & ~inputs()) | (outside & inputs());
  }

  uint8_t driven() const override { return ~inputs() | registers_[gppu]; }

 private:
  static constexpr uint8_t iodir = 0x00;
  static constexpr uint8_t ipol = 0x01;
  static constexpr uint8_t iocon = 0x05;
  static constexpr uint8_t gppu = 0x06;
  static constexpr uint8_t intf = 0x07;
  static constexpr uint8_t intcap = 0x08;
  static constexpr uint8_t gpio = 0x09;
  static constexpr uint8_t olat = 0x0A;
  static constexpr uint8_t seqop = 0x20;  // in IOCON; set, it keeps the pointer still

  uint8_t inputs() const { return registers_[iodir]; }

  void advance() {
    if ((registers_[iocon] & seqop) == 0) pointer_ = pointer_ >= olat ? 0 : pointer_ + 1;
  }

  std::array<uint8_t, olat + 1> registers_{0xFF};  // all pins start as inputs
  uint8_t pointer_ = 0;
  bool expectsPointer_ = false;
};

}  // namespace

std::unique_ptr<Expander> makeExpander(ExpanderChip chip) {
  if (chip == ExpanderChip::mcp23008) return std::make_unique<Mcp23008>();
  return std::make_unique<Pcf8574>();
}

}  // namespace glyphc::sim
