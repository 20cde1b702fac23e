// An I2C master and a delay for Linux, as on a Raspberry Pi.
//
// Define GLYPHC_LINUX to have them, since the system's headers bring many names of their own.
#pragma once

#include "timing.h"

#ifdef GLYPHC_LINUX
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

namespace glyphc {

struct BoardDelay {
  // Sleeps at least so long, which must be under a second.
  static void delayNanoseconds(uint32_t ns) {
    timespec left = {0, static_cast<long>(ns)};
    while (nanosleep(&left, &left) != 0 && errno == EINTR) continue;
  }
};

// The part of Wire that the buses use. The kernel sets the clock, so a bus on this master
// defaults to anyClock.
class LinuxI2c {
 public:
  // Opens an adapter's device file.
  explicit LinuxI2c(const char* path = "/dev/i2c-1") : file_(open(path, O_RDWR | O_CLOEXEC)) {}
  ~LinuxI2c() {
    if (isOpen()) close(file_);
  }
  LinuxI2c(const LinuxI2c&) = delete;
  LinuxI2c& operator=(const LinuxI2c&) = delete;

  // Whether that worked. If not, errno says why.
  bool isOpen() const { return file_ >= 0; }

  // Starts to gather bytes for an address of seven bits.
  void beginTransmission(uint8_t address) {
    address_ = address;
    count_ = 0;
  }

  // Returns 1, or 0 if the buffer is full.
  size_t write(uint8_t value) {
    if (count_ == sizeof bytes_) return 0;
    bytes_[count_++] = value;
    return 1;
  }

  // Sends the bytes, and returns 0 for success.
  uint8_t endTransmission() { return transfer(0) ? 0 : 1; }

  // Fetches up to 32 bytes for read(), and returns how many came.
  uint8_t requestFrom(uint8_t address, uint8_t count) {
    address_ = address;
    count_ = count < sizeof bytes_ ? count : sizeof bytes_;
    next_ = 0;
    if (!transfer(I2C_M_RD)) count_ = 0;
    return count_;
  }

  // The next of those bytes, or -1.
  int read() { return next_ < count_ ? bytes_[next_++] : -1; }

 private:
  bool transfer(uint16_t flags) {
    i2c_msg message = {address_, flags, count_, bytes_};
    i2c_rdwr_ioctl_data messages = {&message, 1};
    return ioctl(file_, I2C_RDWR, &messages) >= 0;
  }

  int file_;
  uint8_t address_ = 0;
  uint8_t count_ = 0;
  uint8_t next_ = 0;
  uint8_t bytes_[32] = {};
};

}  // namespace glyphc
#endif
