// The platform glyphc_gpio: the runtime's parallel bus on ESPHome's pins, which may be an
// expander's.
#pragma once

#include "esphome/components/glyphc_base/paced_display.h"
#include "esphome/core/log.h"

namespace esphome {
namespace glyphc_gpio {

// NOLINTNEXTLINE(readability-identifier-naming): ESPHome's log macros use this name
const char* const TAG = "glyphc_gpio";

struct Wiring {
  GPIOPin* rs;
  GPIOPin* enable;
  GPIOPin* rw;  // or null
  std::vector<GPIOPin*> data;
};

// The Pins of the runtime's bus.
template <uint8_t lines>
class Pins : public glyphc_base::Delay {
 public:
  static constexpr uint8_t width = lines;

  explicit Pins(const Wiring& wiring) : wiring_(&wiring) {}

  void begin(bool /*lit*/) {
    for (GPIOPin* pin : {wiring_->enable, wiring_->rw, wiring_->rs}) startLow(pin);
    for (GPIOPin* pin : wiring_->data) startLow(pin);
  }
  void setRs(bool high) { wiring_->rs->digital_write(high); }
  void setEnable(bool high) { wiring_->enable->digital_write(high); }
  void setData(uint8_t value) {
    for (uint8_t i = 0; i < lines; ++i) {
      wiring_->data[i]->digital_write((value >> (8 - lines + i) & 1) != 0);
    }
  }

 private:
  static void startLow(GPIOPin* pin) {
    if (pin == nullptr) return;
    pin->setup();
    pin->digital_write(false);
  }

  const Wiring* wiring_;
};

template <class Source, uint8_t lines>
using Bus = glyphc::TimedBus<Pins<lines>, typename Source::Tables::Controller>;

template <class Source, uint8_t lines>
class GpioDisplay
    : public glyphc_base::PacedDisplay<GpioDisplay<Source, lines>, Source, Bus<Source, lines>> {
 public:
  // `data` starts with the lowest line.
  GpioDisplay(GPIOPin* rs, GPIOPin* enable, GPIOPin* rw, std::vector<GPIOPin*> data)
      : GpioDisplay::PacedDisplay(parallel_), wiring_{rs, enable, rw, std::move(data)} {}

  void dump_config() override {
    ESP_LOGCONFIG(TAG, "glyphc display of %u columns and %u rows:", Source::Tables::columns(),
                  Source::Tables::size() / Source::Tables::columns());
    LOG_PIN("  RS pin: ", wiring_.rs);
    LOG_PIN("  RW pin: ", wiring_.rw);
    LOG_PIN("  Enable pin: ", wiring_.enable);
    for (GPIOPin* pin : wiring_.data) {
      LOG_PIN("  Data pin: ", pin);
    }
    LOG_UPDATE_INTERVAL(this);
  }

 private:
  Wiring wiring_;
  Bus<Source, lines> parallel_{Pins<lines>(wiring_)};
};

}  // namespace glyphc_gpio
}  // namespace esphome
