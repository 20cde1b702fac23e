// Stands in for a device on ESPHome's I2C bus. The test defines write().
#pragma once

#include <cstddef>
#include <cstdint>

namespace esphome {
namespace i2c {

enum ErrorCode { ERROR_OK, ERROR_NOT_ACKNOWLEDGED };

struct I2CDevice {
  ErrorCode write(const uint8_t* data, size_t size);
};

}  // namespace i2c
}  // namespace esphome
