// The workloads past the eight slots.
#include <algorithm>

#include "bench/device_rig.h"
#include "builtin/rom_table.h"
#include "examples/expected_dots.h"

namespace glyphc::bench {
namespace {

// By the rules in docs/text.md. The first three words and "ЛЮК" take the slots П, Л, Ж, Ф, И, Щ,
// Ю and Ш. Ь, У, Ё and З have look-alikes, and the letters that are written in Latin here are the
// ROM's.
Picture crowdedDots(const std::string& number) {
  return test::textDots(benchCells, {"TEMПEPATYPA:  " + number + " °C", "BЛAЖHOCTb:      45 %",
                                     "ФИЛbTP: EЩE 3 MESACA", "ZAKROYTE ЛЮK, ШЛЮ3 B"});
}

int stackOf(const test::Firmware& firmware) {
  const builtin::RomPtr rom = builtin::builtInRom("jp");
  sim::Lcd lcd({.size = benchCells}, *rom);
  const auto record = test::runFirmware(firmware, lcd).checkpoints;
  const auto last = record.rbegin();  // the end of the run, after the two bytes
  return last[2].value << 8 | last[1].value;
}

}  // namespace

CrowdedTimes measureCrowded() {
  const Hookup bus = freeBus();
  Stopwatch watch(
      runWorkload(bus, buildWorkload(bus, "letters.cpp", "size.yaml", russian, {"-DSTOP"})));
  CrowdedTimes times;
  times.whole = watch.until(crowdedDots("100"));
  watch.skip();
  times.digit = watch.until(crowdedDots("101"));
  watch.skip();
  times.wrap = watch.skip();
  watch.skip();
  // What is left after these calls is a reprint, its flush, and the end of the run.
  while (watch.left() > 3) {
    const double call = watch.skip();
    times.paced += call;
    times.longestPaced = std::max(times.longestPaced, call);
  }
  watch.until(crowdedDots("100"));
  times.longestPaced = std::max(times.longestPaced, watch.until(crowdedDots("100")));
  return times;
}

double measureMixedScripts() {
  const Hookup bus = freeBus();
  const auto checkpoints =
      runWorkload(bus, buildWorkload(bus, "scripts.cpp", "size.yaml", allLanguages, {"-DSTOP"}));
  // The sign outranks the accents, which the other scripts leave no slot for.
  Picture expected = checkpoints.at(1).dots;
  test::paste(expected, 0, 0, test::textDots({benchCells.columns, 1}, {"Deja Vu ♪ Motörhead"}));
  return Stopwatch(checkpoints).until(expected);
}

int measureStack(const std::string& languages) {
  return stackOf(buildWorkload(freeBus(), "stack.cpp", "size.yaml", languages, {"-DSTOP"}));
}

int measureFirmwareStack() {
  return stackOf(
      buildWorkload(freeBus(), "stack.cpp", "whole.yaml", russian, {"-DSTOP", "-DWHOLE"}));
}

}  // namespace glyphc::bench
