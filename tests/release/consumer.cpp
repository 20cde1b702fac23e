#include "release/consumer.h"

#include "builtin/rom_table.h"
#include "support/avr_run.h"
#include "support/paths.h"

namespace glyphc::test {

Consumer::Consumer() { std::filesystem::copy(sourcePath("tests/release/consumer"), source()); }

void Consumer::configure(const std::vector<std::string>& options, const std::string& generator) {
  std::vector<std::string> command{"cmake", "-S", source(), "-B", built(), "-G", generator};
  command.insert(command.end(), options.begin(), options.end());
  runChecked(command);
}

void Consumer::configureForAvr(std::vector<std::string> options) {
  options.push_back("-DCMAKE_TOOLCHAIN_FILE=" + source("avr.cmake").string());
  // A cross build must do without the host's libraries.
  options.emplace_back("-DCMAKE_DISABLE_FIND_PACKAGE_fmt=ON");
  configure(options);
}

std::string Consumer::build() { return runChecked({"cmake", "--build", built(), "-j2"}); }

std::string Consumer::hostDots() const { return runChecked({built("doorbell")}); }

std::string Consumer::avrDots() const {
  runChecked({"avr-objcopy", "-O", "binary", built("doorbell"), built("image.bin")});
  const builtin::RomPtr rom = builtin::builtInRom("jp");
  sim::Lcd lcd({.size = {8, 1}}, *rom);
  runFirmware({.image = readFile(built("image.bin"))}, lcd);
  return toArt(lcd.dots());
}

const std::filesystem::path& installedPrefix() {
  static const TempDir prefix;
  if (std::filesystem::is_empty(prefix.path())) {
    runChecked({"cmake", "--install", buildPath(), "--prefix", prefix.path()});
  }
  return prefix.path();
}

void unpackLibrary(const std::string& ending, const TempDir& into) {
  for (const auto& file : std::filesystem::directory_iterator(installedPrefix() / "share/glyphc")) {
    if (!file.path().string().ends_with(ending)) continue;
    runChecked({"cmake", "-E", "tar", "xf", file.path()}, {.cwd = into.path()});
  }
}

}  // namespace glyphc::test
