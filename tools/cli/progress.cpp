#include "cli/progress.h"

#include <fmt/core.h>

#include <chrono>

#include "platform/platform.h"

namespace glyphc::cli {

Progress terminalProgress(const char* doing) {
  using Clock = std::chrono::steady_clock;
  if (!platform::isTerminal(stderr)) return {};
  return [doing, start = Clock::now(), shown = size_t{0}](size_t done, size_t total) mutable {
    const size_t percent = done >= total ? 0 : 100 * done / total;
    if (Clock::now() - start < std::chrono::seconds(1) || percent == shown) return;
    shown = percent;
    std::fputs(percent == 0 ? "\r\033[K" : fmt::format("\r{}... {}%", doing, percent).c_str(),
               stderr);
  };
}

}  // namespace glyphc::cli
