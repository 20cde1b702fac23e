#include "support/avr_run.h"

#include <avr_uart.h>
#include <fmt/core.h>
#include <sim_avr.h>
#include <sim_io.h>

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <stdexcept>

#include "base/strings.h"
#include "support/avr_twi.h"

namespace glyphc::test {
namespace {

constexpr int gpior0 = 0x3E;

// Each port is three registers in the data space: PIN, DDR and PORT. There is no port I.
int portAddress(char letter) {
  if (letter < 'H') return 0x20 + 3 * (letter - 'A');
  return letter == 'H' ? 0x100 : 0x103 + 3 * (letter - 'J');
}

// One of the chip's pins, in simavr's registers.
class ChipPin {
 public:
  ChipPin(avr_t& avr, const AvrChip& chip, int number) {
    if (number == notWired) return;
    const std::vector<std::string_view> pins = splitWords(chip.pins);
    if (number < 0 || number >= std::ssize(pins)) {
      throw std::invalid_argument(fmt::format("no pin {}", number));
    }
    registers_ = avr.data + portAddress(pins[number][0]);
    mask_ = 1U << (pins[number][1] - '0');
  }

  const uint8_t* port() const { return registers_; }
  bool isOutput() const { return registers_ != nullptr && (registers_[1] & mask_) != 0; }
  bool level(bool undriven) const { return isOutput() ? (registers_[2] & mask_) != 0 : undriven; }
  void setInput(bool high) {
    if (registers_ != nullptr)
      registers_[0] = high ? registers_[0] | mask_ : registers_[0] & ~mask_;
  }

 private:
  uint8_t* registers_ = nullptr;
  uint8_t mask_ = 0;
};

// The wires. They watch the registers, as simavr's pin signals do not tell input from output.
class Cable {
 public:
  Cable(avr_t& avr, const AvrChip& chip, sim::PinInterface& connector, const Wiring& wiring)
      : avr_(&avr),
        connector_(&connector),
        rs_(avr, chip, wiring.rs),
        rw_(avr, chip, wiring.rw),
        enable_(avr, chip, wiring.enable),
        secondEnable_(avr, chip, wiring.secondEnable) {
    if (wiring.serial) serial_.emplace(connector, *wiring.serial);
    for (const int number : wiring.data) data_.emplace_back(avr, chip, number);
    for (const ChipPin& pin : {rs_, rw_, enable_, secondEnable_}) watch(pin);
    for (const ChipPin& pin : data_) watch(pin);
  }

  // Called after every instruction.
  void update() {
    if (!portsChanged()) return;
    sim::Pins pins{rs_.level(false), rw_.level(false), enable_.level(false), 0,
                   secondEnable_.level(false)};
    for (size_t line = 0; line < data_.size(); ++line) {
      if (data_[line].level(true)) pins.data |= 1U << line;
    }
    if (serial_) {
      serial_->change({data_.back().level(false), pins.enable, rw_.level(true), pins.rs},
                      avrNs(avr_->cycle));
    } else {
      connector_->change(pins, avrNs(avr_->cycle));
    }
    driveInputs();
    for (Port& port : ports_) std::memcpy(port.seen.data(), port.registers, port.seen.size());
  }

 private:
  struct Port {
    const uint8_t* registers;
    std::array<uint8_t, 3> seen;
  };

  void watch(const ChipPin& pin) {
    const auto isOwn = [&](const Port& port) { return port.registers == pin.port(); };
    if (pin.port() == nullptr || std::any_of(ports_.begin(), ports_.end(), isOwn)) return;
    ports_.push_back({pin.port(), {}});
  }

  bool portsChanged() const {
    return std::any_of(ports_.begin(), ports_.end(), [](const Port& port) {
      return std::memcmp(port.seen.data(), port.registers, port.seen.size()) != 0;
    });
  }

  void driveInputs() {
    const std::optional<uint8_t> output = connector_->output();
    for (size_t line = 0; line < data_.size(); ++line) {
      if (!data_[line].isOutput()) {
        data_[line].setInput((output.value_or(0xFF) >> line & 1) != 0);
      } else if (output) {
        throw std::runtime_error(
            fmt::format("D{} is an output during a read, at cycle {}", line, avr_->cycle));
      }
    }
  }

  avr_t* avr_;
  sim::PinInterface* connector_;
  ChipPin rs_;
  ChipPin rw_;
  ChipPin enable_;
  ChipPin secondEnable_;
  std::optional<sim::SerialPort> serial_;
  std::vector<ChipPin> data_;
  std::vector<Port> ports_;
};

struct ChipDeleter {
  void operator()(avr_t* avr) const {
    avr_terminate(avr);
    std::free(avr);
  }
};
using Chip = std::unique_ptr<avr_t, ChipDeleter>;

Chip makeChip(const Firmware& firmware) {
  const std::string name(firmware.chip.name);
  Chip avr(avr_make_mcu_by_name(name.c_str()));
  if (!avr) throw std::runtime_error("simavr has no " + name);
  avr_init(avr.get());
  avr->frequency = avrHertz;
  avr->sleep = [](avr_t*, avr_cycle_count_t) {};  // the default waits in real time
  std::vector<uint8_t> image(firmware.image.begin(), firmware.image.end());
  if (image.size() > avr->flashend + 1)
    throw std::runtime_error("the firmware does not fit in flash");
  avr_loadcode(avr.get(), image.data(), image.size(), 0);
  return avr;
}

// Sends text to the chip's first UART.
class SerialSender {
 public:
  SerialSender(avr_t& avr, const std::map<uint64_t, std::string>& texts) : avr_(&avr) {
    constexpr uint64_t cyclesPerByte = avrHertz / 9600 * 12;  // with a short rest after each
    for (const auto& [start, text] : texts) {
      for (size_t i = 0; i < text.size(); ++i) bytes_[start + i * cyclesPerByte] = text[i];
    }
  }

  void update() {
    if (bytes_.empty() || avr_->cycle < bytes_.begin()->first) return;
    avr_raise_irq(avr_io_getirq(avr_, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_INPUT),
                  bytes_.begin()->second);
    bytes_.erase(bytes_.begin());
  }

 private:
  avr_t* avr_;
  std::map<uint64_t, uint8_t> bytes_;
};

// All that is attached to the chip.
class Board {
 public:
  Board(avr_t& avr, const AvrChip& chip, sim::Lcd& lcd, const AvrOptions& options)
      : avr_(&avr),
        lcd_(&lcd),
        earlierBytes_(lcd.bytesWritten()),
        connector_(lcd, options.conditions),
        backpack_(options.backpack ? sim::makeI2cDevice(connector_, *options.backpack) : nullptr),
        twi_(avr, chip.twiVector, backpack_.get()) {
    if (!backpack_) cable_.emplace(avr, chip, connector_, options.wiring);
    avr_register_io_write(&avr, gpior0, recordCheckpoint, this);
  }

  void update() {
    if (cable_) cable_->update();
  }

  const std::vector<Checkpoint>& checkpoints() const { return checkpoints_; }

  AvrRun result() const {
    return {checkpoints_, avr_->cycle, connector_.violations(), lcdBytes(), twi_.bytes(), lit()};
  }

 private:
  static void recordCheckpoint(avr_t* avr, avr_io_addr_t address, uint8_t value, void* context) {
    auto& board = *static_cast<Board*>(context);
    avr->data[address] = value;
    board.checkpoints_.push_back(
        {value, avr->cycle, board.lcd_->dots(), board.lcdBytes(), board.twi_.bytes(), board.lit()});
  }

  uint64_t lcdBytes() const { return lcd_->bytesWritten() - earlierBytes_; }
  bool lit() const { return !backpack_ || backpack_->backlight(); }

  avr_t* avr_;
  const sim::Lcd* lcd_;
  uint64_t earlierBytes_;
  sim::PinInterface connector_;
  std::unique_ptr<sim::I2cDevice> backpack_;
  std::optional<Cable> cable_;
  Twi twi_;
  std::vector<Checkpoint> checkpoints_;
};

}  // namespace

AvrRun runFirmware(const Firmware& firmware, sim::Lcd& lcd, const AvrOptions& options) {
  const Chip avr = makeChip(firmware);
  Board board(*avr, firmware.chip, lcd, options);
  SerialSender serial(*avr, options.serialInput);

  while (avr->cycle < options.cycleLimit) {
    const int state = avr_run(avr.get());
    if (state == cpu_Done) return board.result();
    if (state == cpu_Crashed) {
      throw std::runtime_error(fmt::format("the firmware crashed at cycle {}", avr->cycle));
    }
    board.update();
    serial.update();
  }
  if (options.endsAtLimit) return board.result();
  throw std::runtime_error(fmt::format("the firmware still runs after {} cycles and {} checkpoints",
                                       options.cycleLimit, board.checkpoints().size()));
}

}  // namespace glyphc::test
