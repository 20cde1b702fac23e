// The platform glyphc_pcf8574: the runtime's backpack bus on ESPHome's I2C.
#pragma once

#include "esphome/components/glyphc_base/paced_display.h"
#include "esphome/components/i2c/i2c.h"
#include "esphome/core/log.h"

namespace esphome {
namespace glyphc_pcf8574 {

// NOLINTNEXTLINE(readability-identifier-naming): ESPHome's log macros use this name
const char* const TAG = "glyphc_pcf8574";

// The calls of Arduino's Wire that a bus needs. The device knows the address.
class Transmission {
 public:
  explicit Transmission(i2c::I2CDevice& device) : device_(device) {}

  void beginTransmission(uint8_t /*address*/) { count_ = 0; }
  size_t write(uint8_t byte) {
    if (count_ == sizeof bytes_) return 0;
    bytes_[count_++] = byte;
    return 1;
  }
  uint8_t endTransmission() {
    arrived_ = device_.write(bytes_, count_) == i2c::ERROR_OK;
    return arrived_ ? 0 : 1;
  }

  bool arrived() const { return arrived_; }

 private:
  i2c::I2CDevice& device_;
  uint8_t bytes_[32] = {};
  size_t count_ = 0;
  bool arrived_ = true;
};

template <class Source, uint16_t kilohertz>
using Bus = glyphc::Pcf8574<Transmission, glyphc::CommonMap, kilohertz,
                            typename Source::Tables::Controller, glyphc_base::Delay>;

// `kilohertz` is at least the I2C clock.
template <class Source, uint16_t kilohertz>
class Pcf8574Display : public glyphc_base::PacedDisplay<Pcf8574Display<Source, kilohertz>, Source,
                                                        Bus<Source, kilohertz>>,
                       public i2c::I2CDevice {
 public:
  Pcf8574Display() : Pcf8574Display::PacedDisplay(backpack_) {}

  // These act at once.
  void backlight() { light(true); }
  void no_backlight() { light(false); }  // NOLINT(readability-identifier-naming): ESPHome's name

  void setup() override {
    Pcf8574Display::PacedDisplay::setup();
    if (!isLit_) light(false);
  }

  void dump_config() override {
    ESP_LOGCONFIG(TAG, "glyphc display of %u columns and %u rows:", Source::Tables::columns(),
                  Source::Tables::size() / Source::Tables::columns());
    LOG_I2C_DEVICE(this);
    LOG_UPDATE_INTERVAL(this);
    if (!answers()) {
      ESP_LOGE(TAG, "The display does not answer. It will start when it does.");
    }
  }

 protected:
  bool answers() const override { return transmission_.arrived(); }

 private:
  void light(bool on) {
    isLit_ = on;
    if (!this->isStarted()) return;
    // A display that has come back is started again by this, and so has lost its cells.
    if (!answers()) this->isBehind_ = true;
    backpack_.backlight(on);
  }

  Transmission transmission_{*this};
  Bus<Source, kilohertz> backpack_{transmission_, 0};
  bool isLit_ = true;
};

}  // namespace glyphc_pcf8574
}  // namespace esphome
