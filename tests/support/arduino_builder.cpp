#include "support/arduino_builder.h"

#include <fmt/format.h>

#include <stdexcept>

#include "base/strings.h"
#include "support/files.h"
#include "support/paths.h"
#include "support/process.h"

namespace glyphc::test {
namespace {

// The core has warnings of its own.
bool warnsAboutSketch(const std::string& messages, const std::filesystem::path& folder,
                      const std::filesystem::path& work) {
  for (const std::string_view line : splitLines(messages)) {
    const bool ours = line.starts_with(folder.string()) || line.starts_with(work.string());
    if (ours && line.find("warning:") != std::string_view::npos) return true;
  }
  return false;
}

int numberAfter(const std::string& report, const std::string& words) {
  return std::stoi(report.substr(report.find(words)).substr(words.size()));
}

}  // namespace

Firmware buildSketch(const std::filesystem::path& folder, const std::filesystem::path& libraries,
                     const AvrChip& chip, Warnings warnings) {
  // The first sketch of a run compiles the core, and the others find it here.
  static const TempDir coreCache;
  const TempDir work;
  const TempDir noLibraries;
  const std::string sketch = folder.filename().string() + ".ino";
  const std::string board = chip.name == atmega2560.name ? "mega:cpu=atmega2560" : "uno";
  // Debian's avr-g++ has no DECIMAL_DIG in C++, and the core's String uses it.
  const RunResult result =
      run({"arduino-builder", "-compile", "-hardware=/usr/share/arduino-builder",
           "-hardware=/usr/share/arduino/hardware", "-tools=/usr/bin", "-fqbn=arduino:avr:" + board,
           "-prefs=compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__", "-warnings=all",
           "-build-cache=" + coreCache.path().string(), "-build-path=" + work.path().string(),
           "-libraries=" + (libraries.empty() ? noLibraries.path() : libraries).string(),
           folder / sketch});
  if (result.status != 0 ||
      (warnings == Warnings::refused && warnsAboutSketch(result.err, folder, work.path()))) {
    throw std::runtime_error(sketch + " does not build cleanly:\n" + result.out + result.err);
  }
  runChecked({"avr-objcopy", "-I", "ihex", "-O", "binary", sketch + ".hex", "image.bin"},
             {.cwd = work.path()});
  return {.image = work.read("image.bin"),
          .flashBytes = numberAfter(result.out, "Sketch uses"),
          .ramBytes = numberAfter(result.out, "Global variables use"),
          .chip = chip};
}

Firmware buildProbedSketch(const std::filesystem::path& folder, const std::vector<int>& times,
                           const std::filesystem::path& libraries, const AvrChip& chip) {
  std::filesystem::copy(sourcePath("tests/examples/probe/probe.cpp"), folder);
  std::filesystem::copy(sourcePath("tests/runtime/avr/firmware/rig.h"), folder);
  writeFile(
      folder / "times.cpp",
      fmt::format("extern const unsigned long probeTimes[] = {{{}, 0}};", fmt::join(times, ", ")));
  return buildSketch(folder, libraries, chip);
}

}  // namespace glyphc::test
