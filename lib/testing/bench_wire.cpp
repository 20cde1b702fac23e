#include <algorithm>

#include "glyphc_testing.h"

namespace glyphc::testing {
namespace {

constexpr size_t wireBufferBytes = 32;
constexpr uint8_t addressRefused = 2;
constexpr uint8_t dataRefused = 3;

}  // namespace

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
