#include "base/strings.h"
#include "examples/expected_dots.h"
#include "runtime/faults/buses.h"
#include "support/arduino_builder.h"
#include "support/avr_run.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/firmware_project.h"
#include "support/paths.h"
#include "support/process.h"
#include "support/project.h"
#include "testing/glyphc_testing.h"

namespace glyphc::test {
namespace {

struct WiredModule {
  std::string preset;
  std::string bus;
  std::string arguments;
  AvrOptions options;
  std::string secondArguments;
};

std::vector<WiredModule> wiredModules() {
  const std::string i2c = "I2cBus<AvrTwi,ui::Controller,400>";
  const std::string parallel = "Parallel4<12,11,5,4,3,2,ui::Controller>";
  const AvrOptions ownPort{.backpack = sim::backpacks::ownPort(0x3E)};
  const auto serial = [](sim::SerialLink link) { return AvrOptions{{.rw = 10, .serial = link}}; };
  return {
      {"Grove-LCD", i2c, "twi,0x3E", ownPort},
      {"AQM0802", i2c, "twi,0x3E", ownPort},
      {"NHD-0420CW", i2c, "twi,0x3E", ownPort},
      {"DOGS164", i2c, "twi,0x3E", ownPort},
      {"DOGM163", "Spi<2,11,12,10,ui::Controller>", "", serial(sim::SerialLink::spi)},
      {"WEH001602", parallel},
      {"generic-vfd-20x2", parallel},
      {"DIP204", parallel},
      {"16x2", "Hc595<2,11,10>", "", serial(sim::SerialLink::hc595)},
      {"16x2", "Mcp23017<AvrTwi>", "twi,0x20", {.backpack = sim::backpacks::rgbShield}},
      {"40x4", "TwoEnable4<12,11,10,5,4,3,2>", "Half::top", {{.secondEnable = 10}}, "Half::bottom"},
      {"27x4",
       "Pcf8574<AvrTwi,TwoEnableMap>",
       "twi,0x27,Half::top",
       {.backpack = sim::backpacks::twoEnables},
       "twi,0x27,Half::bottom"}};
}

}  // namespace

TEST_CASE("each controller shows accents and an animation from an Uno, in time") {
  for (WiredModule module : wiredModules()) {
    INFO(module.preset << " on " << module.bus);
    FirmwareOptions options{.sources = {sourcePath("tests/runtime/avr/firmware/modules.cpp")},
                            .flags = {"-DBUS=" + module.bus, "-DARGUMENTS=" + module.arguments}};
    if (!module.secondArguments.empty())
      options.flags.push_back("-DSECOND_ARGUMENTS=" + module.secondArguments);
    const Target target = build("display: " + module.preset).compiled->encoding->target;
    sim::Lcd lcd(target.display, *target.rom);
    module.options.conditions.oscillatorHz = 190'000;
    const AvrRun run =
        runFirmware(buildWithProject(sourcePath("tests/runtime/avr/firmware/modules.yaml"), options,
                                     {"--display", module.preset}),
                    lcd, module.options);
    CHECK(run.violations == noViolations);
    const Size size = target.display.size;
    Picture expected = textDots(size, {"Zażółć"}, target.rom->name);
    for (const uint8_t frame : {0, 1}) {
      expected.cell(7, size.rows - 1) = {static_cast<uint8_t>(frame + 1), 21};
      CHECK(run.checkpoints.at(frame).dots == expected);
      CHECK(run.checkpoints.at(frame).value == 1);
    }
  }
}

TEST_CASE("a bus that would not start the project's controller does not compile") {
  const FirmwareOptions options{.sources = {sourcePath("tests/runtime/avr/firmware/modules.cpp")}};
  CHECK_THROWS_WITH(buildWithProject(sourcePath("tests/runtime/avr/firmware/modules.yaml"), options,
                                     {"--display", "WEH001602"}),
                    ContainsSubstring("give the bus the project's Controller"));
}

TEST_CASE("the starter sketch of a Grove module lights its backlight") {
  const TempDir folder;
  runChecked({glyphcPath(), "init", folder / "grove", "--display", "Grove-LCD"});
  const Target target = build("display: Grove-LCD").compiled->encoding->target;
  sim::Lcd lcd(target.display, *target.rom);
  const AvrRun run = runFirmware(buildProbedSketch(folder / "grove", {300}), lcd,
                                 {.backpack = sim::backpacks::grove});
  CHECK(run.violations == noViolations);
  CHECK(run.backlight);
  CHECK(lcd.code(2, 0) == 'H');
}

TEST_CASE("the timing holds on a core whose delayMicroseconds can be a whole tick short") {
  const TempDir folder;
  // Its pins take no time, and it prints its work: a wait in ns, or a pin and its level.
  folder.write("Arduino.h", R"(#include <stdio.h>
    enum { LOW, HIGH, OUTPUT, INPUT_PULLUP };
    void pinMode(int, int) {}
    int digitalRead(int);
    void digitalWrite(int pin, int level) { printf("%d %d\n", pin, level); }
    void delayMicroseconds(unsigned us) { printf("%u\n", (us - 1) * 1000); })");
  folder.write("main.cpp", R"(#include "glyphc/buses/board.h"
    int main() {
      glyphc::Parallel4<0, 1, 4, 5, 6, 7> lcd;
      lcd.begin(16, 2);
      lcd.data('o');
      lcd.data('k');
    })");
  runChecked({"c++", "-std=c++11", "-DARDUINO", "-I.", "-I", sourcePath("lib/runtime"), "main.cpp"},
             {.cwd = folder.path()});
  testing::Display lcd("16x2");
  testing::Bench bench(lcd, slowOscillatorHz);
  const std::string calls = runChecked({folder / "a.out"});
  unsigned levels = 0;
  for (const std::string_view line : splitLines(calls)) {
    const std::vector<std::string_view> words = splitWords(line);
    const int number = *parseDigits(words[0]);
    if (words.size() == 1) {
      bench.wait(number);
      continue;
    }
    levels = words[1] == "1" ? levels | 1U << number : levels & ~(1U << number);
    bench.setPins({.rs = (levels & 1) != 0,
                   .enable = (levels & 2) != 0,
                   .data = static_cast<uint8_t>(levels | 0x0F)});
  }
  CHECK(lcd.shows(0, "ok"));
  CHECK(bench.violations() == noViolations);
}

TEST_CASE("a Screen on Linux sends its bytes to i2c-dev") {
  const TempDir folder;
  folder.write("ui.yaml", "display: NHD-0216CW\nlanguages: [pl]\n");
  // The program's own ioctl and nanosleep take the place of the system's, and print their work.
  folder.write("main.cpp", R"(#define GLYPHC_LINUX
    #include <stdarg.h>
    #include <stdio.h>
    #include "ui.h"
    int nanosleep(const timespec* time, timespec*) { return printf("0 %ld\n", time->tv_nsec) < 0; }
    int ioctl(int, unsigned long request, ...) noexcept {
      va_list rest;
      va_start(rest, request);
      const i2c_msg& message = *va_arg(rest, i2c_rdwr_ioctl_data*)->msgs;
      printf("%d", message.addr);
      for (int i = 0; i < message.len; ++i) printf(" %d", message.buf[i]);
      return puts("") >= 0 && request == I2C_RDWR ? 1 : -1;
    }
    int main() {
      glyphc::LinuxI2c i2c("/dev/null");
      glyphc::I2cBus<glyphc::LinuxI2c, ui::Controller> bus(i2c, 0x3C);
      ui::Screen<decltype(bus)> screen(bus);
      screen.print("Łódź");
      return i2c.isOpen() && screen.recover() ? 0 : 1;
    })");
  const RunOptions here{.cwd = folder.path()};
  runChecked({glyphcPath(), "build", "ui.yaml", "-o", "ui.h"}, here);
  runChecked({"c++", "-std=c++11", "-Wall", "-Wextra", "-Werror", "-I", sourcePath("lib/runtime"),
              "main.cpp"},
             here);
  testing::Display lcd("NHD-0216CW");
  testing::Bench bench(lcd, testing::backpacks::ownPort(0x3C));
  const std::string calls = runChecked({folder / "a.out"});
  for (const std::string_view line : splitLines(calls)) {
    const std::vector<std::string_view> words = splitWords(line);
    std::vector<uint8_t> bytes;
    for (size_t i = 1; i < words.size(); ++i) bytes.push_back(*parseDigits(words[i]));
    words[0] == "0" ? bench.wait(*parseDigits(words[1]))
                    : void(bench.i2cWrite(*parseDigits(words[0]), bytes));
  }
  CHECK(lcd.dots() == toArt(textDots({16, 2}, {"Łódź"}, "us2066-a")));
  CHECK(bench.violations().empty());
}

}  // namespace glyphc::test
