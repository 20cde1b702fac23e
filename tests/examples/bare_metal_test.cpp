#include <fmt/core.h>

#include "support/catch.h"
#include "support/files.h"
#include "support/paths.h"
#include "support/process.h"

namespace glyphc::test {

TEST_CASE("bare_metal links for a Cortex-M0, with its vectors in place and no heap") {
  const TempDir folder;
  std::filesystem::copy(sourcePath("examples/bare_metal"), folder.path());
  const RunOptions there{.cwd = folder.path()};
  runChecked({"make", "--always-make", "GLYPHC=" + glyphcPath().string(), "CXXFLAGS=-Werror"},
             there);

  const std::string attributes = runChecked({"arm-none-eabi-readelf", "-A", "firmware.elf"}, there);
  CHECK(attributes.find("Tag_CPU_arch: v6S-M") != std::string::npos);

  const std::string symbols = runChecked({"arm-none-eabi-nm", "-C", "firmware.elf"}, there);
  for (const char* unwanted : {"malloc", "operator new", "__cxa_", "_Unwind"}) {
    INFO(unwanted);
    CHECK(symbols.find(unwanted) == std::string::npos);
  }

  const std::string image = folder.read("firmware.bin");
  const auto vector = [&](int index) {
    uint32_t word = 0;
    for (int byte = 3; byte >= 0; --byte) {
      word = word << 8 | static_cast<uint8_t>(image.at(index * 4 + byte));
    }
    return word;
  };
  // The address of Thumb code has its lowest bit set.
  const auto leadsTo = [&](int index, const std::string& name) {
    return symbols.find(fmt::format("{:08x} T {}\n", vector(index) ^ 1, name)) != std::string::npos;
  };
  CHECK(vector(0) == 0x20001000);  // the end of 4 KB of RAM
  CHECK(leadsTo(1, "onReset"));
  CHECK(leadsTo(15, "onSysTick()"));
}

}  // namespace glyphc::test
