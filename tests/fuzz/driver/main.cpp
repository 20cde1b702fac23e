// Hands libFuzzer's inputs to the target that GLYPHC_FUZZ_TARGET names. See tools/fuzz.sh.
#include <cstdint>
#include <cstdlib>

#include "fuzz/targets.h"

namespace {

const glyphc::fuzz::FuzzTarget& chosenTarget() {
  const char* name = std::getenv("GLYPHC_FUZZ_TARGET");
  for (const auto& target : glyphc::fuzz::targets()) {
    if (name != nullptr && target.name == name) return target;
  }
  throw std::invalid_argument("GLYPHC_FUZZ_TARGET must name a folder in tests/fuzz/seeds");
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  static const auto& target = chosenTarget();
  target.run({reinterpret_cast<const char*>(data), size});
  return 0;
}
