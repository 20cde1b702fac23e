// Holds the runtime to its targets, and to its present figure where a comment gives a missed
// target. docs/figures.md has the workloads and what they measure today.
#include "bench/device_workloads.h"
#include "support/catch.h"

namespace glyphc::bench {
namespace {

void checkSize(const Hookup& hookup, Footprint largest) {
  const Footprint size = measureSize(hookup);
  CHECK(size.flash <= largest.flash);
  CHECK(size.ram <= largest.ram);
}

void checkTimes(const Hookup& hookup, Times slowest) {
  const Times ms = measureTimes(hookup);
  CHECK(ms.upload <= slowest.upload);
  CHECK(ms.redraw <= slowest.redraw);
  CHECK(ms.update <= slowest.update);
  CHECK(ms.byHand <= slowest.byHand);
  CHECK(ms.frame <= slowest.frame);
}

}  // namespace

TEST_CASE("the timed parallel bus keeps its size and speed") {
  const Hookup hookup = timedBus(GENERATE(4, 8), 270);
  checkSize(hookup, {3500, 220});  // the target is 3,200
  checkTimes(hookup, {3.45, 5.3, 46, 18, 0.6});
}

TEST_CASE("the PCF8574 bus keeps its size and speed") {
  const Hookup hookup = backpackBus(Master::avrTwi, 100, 190);
  checkSize(hookup, {4150, 220});                     // the target is 3,800
  checkTimes(hookup, {25.5, 33.5, 141.1, 113, 3.8});  // and 141 for update
}

TEST_CASE("the other buses are faster than the hd44780 library in every workload") {
  for (const int bits : {4, 8}) checkTimes(polledBus(bits), {7.5, 8.1, 811, 41.5, 0.94});
  checkTimes(backpackBus(Master::wire, 100, 190), {44.4, 46.8, 4683, 226, 5.55});
}

TEST_CASE("the runtime alone keeps its size and speed") {
  checkSize(freeBus(), {3300, 220});  // the target is 3,000
  CHECK(measureTimes(freeBus()).update <= 36);
}

TEST_CASE("a screen that needs transliteration keeps its speed") {
  const CrowdedTimes ms = measureCrowded();
  CHECK(ms.whole <= 6);
  CHECK(ms.digit <= 0.5);
  CHECK(ms.longestPaced <= 3.1);  // the target is 3
  CHECK(ms.paced <= 40);
  CHECK(ms.wrap <= 4);
}

TEST_CASE("listing Russian costs little flash, and slows ASCII little") {
  const auto [keys, flash] =
      GENERATE(table<const char*, int>({{russian, 2400}, {russianUnspelled, 1200}}));
  CHECK(measureSize(freeBus(), keys).flash - measureSize(freeBus()).flash <= flash);
  CHECK(measureStack(keys) <= 250);
  const Times ms = measureTimes(freeBus(), keys);
  const Times plain = measureTimes(freeBus());
  CHECK(ms.redraw <= 1.5 * plain.redraw);
  CHECK(ms.update <= 1.5 * plain.update);
}

// These are not the targets, which are 16 KB and 12 ms.
TEST_CASE("all languages keep their present size and speed") {
  CHECK(measureSize(freeBus(), allLanguages).flash <= 27500);
  CHECK(measureMixedScripts() <= 18.5);
}

TEST_CASE("a whole firmware's stack meets its target") { CHECK(measureFirmwareStack() <= 250); }

TEST_CASE("an unchanged sketch keeps its pace through an Lcd, and hold() makes it faster") {
  const Hookup hookup = backpackBus(Master::wire, 100, 190);
  const Figures alone = measureSketch(hookup, SketchForm::alone);
  const Figures through = measureSketch(hookup, SketchForm::throughLcd);
  CHECK(through.size.flash - alone.size.flash <= 5400);
  CHECK(through.size.ram - alone.size.ram <= 281);  // the target is 280
  for (const auto time :
       {&Times::upload, &Times::redraw, &Times::update, &Times::byHand, &Times::frame}) {
    CHECK(through.ms.*time >= alone.ms.*time);
    CHECK(through.ms.*time <= 1.15 * alone.ms.*time);
  }
  CHECK(measureSketch(hookup, SketchForm::held).ms.update * 10 <= alone.ms.update);
}

TEST_CASE("the one-line library meets its target for RAM") {
  CHECK(measureUtf8Layers({"latin"}).at(0).ram <= 64);
}

TEST_CASE("upload() costs little more than a PROGMEM loop") {
  const Footprint extra = measureUploader(timedBus(4, 190));
  CHECK(extra.flash <= 40);
  CHECK(extra.ram == 0);
}

}  // namespace glyphc::bench
