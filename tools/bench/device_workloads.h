// Builds the device workloads, runs them under simavr and checks every screen that they show.
#pragma once

#include <string>
#include <vector>

#include "support/avr_run.h"

namespace glyphc::bench {

// A bus, and how the simulated module is connected to it.
struct Hookup {
  std::string flag;  // for firmware/lcd.h; empty for the free bus, which has no Arduino core
  test::AvrOptions rig;
};

Hookup freeBus();
Hookup timedBus(int width, int oscillatorKhz);
Hookup polledBus(int width);
enum class Master { wire, avrTwi };
Hookup backpackBus(Master master, int clockKhz, int oscillatorKhz);

// In bytes. RAM leaves out the stack.
struct Footprint {
  int flash = 0;
  int ram = 0;
};

// In milliseconds.
struct Times {
  double upload = 0;  // defining eight glyphs
  double redraw = 0;  // four rows of readings, all 80 cells
  double update = 0;  // that whole screen 100 times, with one number counting up
  double byHand = 0;  // the same 100 screens, printing only the number
  double frame = 0;   // one frame of a one-cell animation, with all eight rows changing
};

struct Figures {
  Footprint size;
  Times ms;
};

// The last lines of a workload's project.
constexpr const char* polish = "languages: [pl]";
constexpr const char* russian = "languages: [ru]";
constexpr const char* russianUnspelled = "languages: [ru]\ntransliterate: false";
constexpr const char* allLanguages = "languages: all";

// These throw if a dot is wrong or the module's timing is breached.

// Of firmware that shows "Hello" and one glyph, less an empty sketch's 444 and 9 bytes. For the
// free bus, which takes no time, it is the whole program.
Footprint measureSize(const Hookup& hookup, const std::string& languages = polish);
Times measureTimes(const Hookup& hookup, const std::string& languages = polish);
enum class SketchForm : uint8_t { alone, throughLcd, held };
// The same workloads in a sketch for a library that sends each byte at once, as LiquidCrystal does.
Figures measureSketch(Hookup hookup, SketchForm form);
// What UTF-8 adds to a small sketch on the one-line library without its line. Each layer is a
// language of that library, such as "pl", or `readyLcd`.
constexpr const char* readyLcd = "ReadyLcd";
std::vector<Footprint> measureUtf8Layers(const std::vector<std::string>& layers);
// What upload() takes over a PROGMEM loop that does the same.
Footprint measureUploader(const Hookup& hookup);

// A screen of Russian that needs transliteration, over the free bus. Times are in milliseconds.
struct CrowdedTimes {
  double whole = 0;
  double digit = 0;
  double wrap = 0;
  double paced = 0;         // flush(4) until it is done
  double longestPaced = 0;  // one call, which plans again and finds every cell right
};

CrowdedTimes measureCrowded();
// The milliseconds to print and flush a screen of seven scripts, under `languages: all`.
double measureMixedScripts();
// The most bytes that printing and flushing take, over the free bus.
int measureStack(const std::string& languages);
// The same for a screen with big digits, a Russian message with a number, and an animation.
int measureFirmwareStack();

}  // namespace glyphc::bench
