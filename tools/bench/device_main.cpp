// Prints the device benchmark as Markdown, beside the limits and other libraries.
//
// Times are simulated cycles, so they repeat exactly. The stated rows of other libraries were
// measured outside this repository, with the same workloads and Arduino core (1.8.7).
//
// - "270 kHz" is a bus that is timed for a typical controller; the default allows for 190 kHz.
// - A PCF8574 is rated for 100 kHz, so the rows for 400 kHz are beyond its datasheet.
// - Wire alone takes 2,202 bytes of flash. Its interrupt adds to every byte, and the processor
//   waits while it sends.
// - On a backpack, RS must settle before E rises, which takes an expander byte each time that it
//   changes. With the I2C addresses, "by hand" is 1,140 bytes on the wire; the limit counts 840.
#include <fmt/core.h>

#include <exception>
#include <string_view>
#include <utility>
#include <vector>

#include "bench/device_workloads.h"

namespace glyphc::bench {
namespace {

constexpr int typicalKhz = 270;
constexpr int slowKhz = 190;

std::string threeFigures(double ms) {
  return fmt::format("{:.{}f}", ms, ms < 10 ? 2 : ms < 1000 ? 1 : 0);
}

void printStated(std::string_view row) { fmt::print("| {} |\n", row); }

void printHeading(std::string_view title) {
  fmt::print("| {} | flash / RAM | upload | redraw | update | by hand | frame |\n", title);
  printStated("--- | --- | --- | --- | --- | --- | ---");
}

void printFigures(std::string_view name, const Figures& figures) {
  const auto& [size, ms] = figures;
  fmt::print("| **{}** | {} / {} | {} | {} | {} | {} | {} |\n", name, size.flash, size.ram,
             threeFigures(ms.upload), threeFigures(ms.redraw), threeFigures(ms.update),
             threeFigures(ms.byHand), threeFigures(ms.frame));
  std::fflush(stdout);
}

void printMeasured(std::string_view name, const Hookup& hookup) {
  printFigures(name, {measureSize(hookup), measureTimes(hookup)});
}

void printDropIn() {
  printHeading("An unchanged sketch");
  const Hookup hookup = backpackBus(Master::wire, 100, slowKhz);
  printFigures("A plain library on Wire", measureSketch(hookup, SketchForm::alone));
  printFigures("The same through Lcd", measureSketch(hookup, SketchForm::throughLcd));
  printFigures("With hold() and flush()", measureSketch(hookup, SketchForm::held));
}

void printUtf8Layers() {
  printStated("Added to a small sketch | letters | flash / RAM");
  printStated("--- | --- | ---");
  printStated("LCD_1602_RUS | Russian, jp ROM | 3202 / 97");
  printStated("LCDI2C_Multilingual | Russian, ru ROM | 2990 / 241");
  const std::vector<Footprint> sizes = measureUtf8Layers({"pl", "ru", "latin", readyLcd});
  auto size = sizes.begin();
  for (const char* row : {"**One line** | Polish", "**One line** | Russian", "**One line** | Latin",
                          "**`ReadyLcd`** | Latin"}) {
    fmt::print("| {}, any ROM | {} / {} |\n", row, size->flash, size->ram);
    ++size;
  }
}

void printParallel() {
  printHeading("Parallel");
  printStated("LiquidCrystal 1.0.7 | 1288 / 50 | 20.7 | 24.2 | 2427 | 118 | 2.59");
  printStated("hd44780 1.3.2 pinIO | 2954 / 99 | 7.5 | 8.1 | 811 | 41.5 | 0.94");
  printStated("Limit: the controller's own time | | 2.79 | 3.48 | 8.63 | | 0.38");
  printMeasured("Parallel4, 270 kHz", timedBus(4, typicalKhz));
  printMeasured("Parallel4, default", timedBus(4, slowKhz));
  printMeasured("Polled4", polledBus(4));
  printMeasured("Parallel8, 270 kHz", timedBus(8, typicalKhz));
  printMeasured("Polled8", polledBus(8));
}

void printI2c() {
  printHeading("PCF8574 at 100 kHz");
  printStated("LiquidCrystal_I2C 1.1.4 | 2814 / 255 | 107.4 | 125.5 | 12548 | 601 | 13.4");
  printStated("LCDI2C_Multilingual 2.0.2 | 7592 / 1270 | 107.5 | 126.3 | 12634 | 607 | 13.4");
  printStated("hd44780 1.3.2 I2Cexp | 5716 / 320 | 44.4 | 46.8 | 4683 | 226 | 5.55");
  printStated("Limit: four expander bytes a write | | 23.4 | 29.2 | 75.6 | | 3.24");
  printMeasured("Wire, 270 kHz", backpackBus(Master::wire, 100, typicalKhz));
  printMeasured("Wire, default", backpackBus(Master::wire, 100, slowKhz));
  printMeasured("AvrTwi, default", backpackBus(Master::avrTwi, 100, slowKhz));
  printMeasured("Wire at 400 kHz, default", backpackBus(Master::wire, 400, slowKhz));
  printMeasured("AvrTwi at 400 kHz, 270 kHz", backpackBus(Master::avrTwi, 400, typicalKhz));
  printMeasured("AvrTwi at 400 kHz, default", backpackBus(Master::avrTwi, 400, slowKhz));
}

void printRuntimeAlone() {
  printHeading("A free bus, no Arduino core");
  printMeasured("Whole program", freeBus());
  const Footprint extra = measureUploader(timedBus(4, slowKhz));
  fmt::print("\n`upload()` over a PROGMEM loop: {:+} bytes of flash and {:+} of RAM", extra.flash,
             extra.ram);
  fmt::print(".\n");
}

void printCrowded() {
  const CrowdedTimes ms = measureCrowded();
  printStated("Past the eight slots | ms");
  printStated("--- | ---");
  for (const auto& [work, time] : {std::pair{"`flush()` of the whole screen", ms.whole},
                                   {"`flush()` after one digit has changed", ms.digit},
                                   {"The longest `flush(4)`", ms.longestPaced},
                                   {"`flush(4)` until done", ms.paced},
                                   {"`wrap()` of one sentence", ms.wrap}}) {
    fmt::print("| {} | {} |\n", work, threeFigures(time));
  }
}

void printLanguages() {
  printStated("Languages | flash / RAM | stack | redraw | update");
  printStated("--- | --- | --- | --- | ---");
  for (const auto& [name, keys] : {std::pair{"`[pl]`", polish},
                                   {"`[ru]`", russian},
                                   {"`[ru]`, `transliterate: false`", russianUnspelled}}) {
    const Footprint size = measureSize(freeBus(), keys);
    const Times ms = measureTimes(freeBus(), keys);
    fmt::print("| {} | {} / {} | {} | {} | {} |\n", name, size.flash, size.ram, measureStack(keys),
               threeFigures(ms.redraw), threeFigures(ms.update));
  }
  const Footprint all = measureSize(freeBus(), allLanguages);
  fmt::print("\n`all`: {} / {}, and {} ms to print and flush a screen of mixed scripts.\n",
             all.flash, all.ram, threeFigures(measureMixedScripts()));
  fmt::print("\nThe stack of a whole firmware: {} bytes.\n", measureFirmwareStack());
}

}  // namespace
}  // namespace glyphc::bench

int main() {
  try {
    fmt::print("Sizes are in bytes and times in ms.\n\n");
    glyphc::bench::printParallel();
    fmt::print("\n");
    glyphc::bench::printI2c();
    fmt::print("\n");
    glyphc::bench::printRuntimeAlone();
    fmt::print("\n");
    glyphc::bench::printDropIn();
    fmt::print("\n");
    glyphc::bench::printUtf8Layers();
    fmt::print("\n");
    glyphc::bench::printCrowded();
    fmt::print("\n");
    glyphc::bench::printLanguages();
    return 0;
  } catch (const std::exception& error) {
    fmt::print(stderr, "error: {}\n", error.what());
    return 1;
  }
}
