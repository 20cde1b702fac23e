#include "bench/device_workloads.h"

#include <fmt/core.h>

#include "bench/device_rig.h"
#include "support/files.h"
#include "support/paths.h"
#include "support/process.h"
#include "support/project.h"

namespace glyphc::bench {
namespace {

constexpr Pattern bellDots{0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00};

// `text` is ASCII, and runs on from row to row.
Picture textDots(std::string text) {
  text.resize(benchCells.cells(), ' ');
  Picture dots = test::romDots("jp", {text.begin(), text.end()});
  dots.size = benchCells;
  return dots;
}

Picture readingsDots(int temperature) {
  return textDots(fmt::format("Temperature:  {} C ", temperature) +
                  "Humidity:      45 % Pressure:  1013 hPa Status:     RUNNING ");
}

// The rule in speed.yaml.
Pattern numberedGlyph(int number) {
  Pattern rows{};
  for (int row = 0; row < shortCell; ++row) rows[row] = 1 + 3 * number + row;
  return rows;
}

double untilCounted(Stopwatch& watch) {
  double ms = 0;
  for (int value = 100; value < 200; ++value) ms += watch.until(readingsDots(value));
  return ms;
}

// Runs one build of a project with the bell, and measures another that leaves out the rig.
Footprint checkedSize(const Hookup& hookup, const std::string& source, const std::string& languages,
                      std::vector<std::string> flags, const Picture& wanted) {
  const test::Firmware plain = buildWorkload(hookup, source, "size.yaml", languages, flags);
  flags.emplace_back("-DSTOP");
  const test::Firmware stopping = buildWorkload(hookup, source, "size.yaml", languages, flags);
  requireDots(runWorkload(hookup, stopping).at(0).dots, wanted);
  return {plain.flashBytes, plain.ramBytes};
}

std::string dataPins(int width) { return width == 8 ? "9,8,7,6,5,4,3,2" : "5,4,3,2"; }

Picture helloDots() {
  Picture dots = textDots(std::string(benchCells.columns, ' ') + "Hello");
  dots.cell(5, 1) = bellDots;
  return dots;
}

Footprint overEmptySketch(Footprint size) {
  static const test::Firmware empty =
      test::buildFirmware({.sources = {firmwareFile("empty.cpp")}, .arduino = true});
  return {size.flash - empty.flashBytes, size.ram - empty.ramBytes};
}

Times timesOf(const Hookup& hookup, const test::Firmware& firmware) {
  Stopwatch watch(runWorkload(hookup, firmware));
  Times times;
  Picture wanted = textDots("");
  for (int slot = 0; slot < 8; ++slot) wanted.cell(slot, 0) = numberedGlyph(slot);
  times.upload = watch.until(wanted);
  watch.skip();
  times.redraw = watch.until(readingsDots(100));
  times.update = untilCounted(watch);
  watch.until(readingsDots(100));
  times.byHand = untilCounted(watch);
  wanted = readingsDots(199);
  for (const int frame : {0, 1}) {  // the first only puts the animation on the screen
    wanted.cell(19, 3) = numberedGlyph(frame);
    times.frame = watch.until(wanted);
  }
  return times;
}

}  // namespace

Hookup freeBus() { return {}; }

Hookup timedBus(int width, int oscillatorKhz) {
  Hookup hookup{fmt::format("-DPIN_BUS=glyphc::Parallel{}<12,11,{},glyphc::Oscillator<{}>>", width,
                            dataPins(width), oscillatorKhz),
                {}};
  hookup.rig.conditions.oscillatorHz = oscillatorKhz * 1000;
  if (width == 8) hookup.rig.wiring.data = test::Wiring::eightBit().data;
  return hookup;
}

Hookup polledBus(int width) {
  return {fmt::format("-DPIN_BUS=glyphc::Polled{}<12,10,11,{}>", width, dataPins(width)),
          {.wiring = width == 8 ? test::Wiring::eightBit() : test::Wiring::fourBitWithRw()}};
}

Hookup backpackBus(Master master, int clockKhz, int oscillatorKhz) {
  const bool wire = master == Master::wire;
  return {fmt::format("-D{}=glyphc::Pcf8574<{},glyphc::CommonMap,{},glyphc::Oscillator<{}>>",
                      wire ? "WIRE_BUS" : "TWI_BUS", wire ? "TwoWire" : "glyphc::AvrTwi", clockKhz,
                      oscillatorKhz),
          {.backpack = sim::backpacks::common,
           .conditions = {.oscillatorHz = static_cast<uint32_t>(oscillatorKhz * 1000)}}};
}

Footprint measureSize(const Hookup& hookup, const std::string& languages) {
  const Footprint size = checkedSize(hookup, "size.cpp", languages, {}, helloDots());
  return hookup.flag.empty() ? size : overEmptySketch(size);
}

Times measureTimes(const Hookup& hookup, const std::string& languages) {
  return timesOf(hookup, buildWorkload(hookup, "speed.cpp", "speed.yaml", languages, {"-DSTOP"}));
}

Figures measureSketch(Hookup hookup, SketchForm form) {
  const std::string flag = form == SketchForm::alone ? "-DALONE" : "-DDROP_IN";
  const std::string held = form == SketchForm::held ? "-DHELD" : "-DAT_ONCE";
  hookup.rig.cycleLimit = uint64_t{20} * test::avrHertz;
  return {
      overEmptySketch(checkedSize(hookup, "drop_in.cpp", polish, {flag, "-DSIZE"}, helloDots())),
      timesOf(hookup,
              buildWorkload(hookup, "drop_in.cpp", "size.yaml", polish, {flag, held, "-DSTOP"}))};
}

std::vector<Footprint> measureUtf8Layers(const std::vector<std::string>& layers) {
  const test::TempDir folder;
  test::runChecked({test::glyphcPath(), "runtime", "--dropin", "-o", folder / "dropin"});
  const auto build = [&](const std::vector<std::string>& flags) {
    return test::buildFirmware({.sources = {firmwareFile("one_line.cpp")},
                                .includeDirs = {folder.path(), folder / "dropin"},
                                .flags = flags,
                                .arduino = true});
  };
  const test::Firmware plain = build({});
  std::vector<Footprint> sizes;
  for (const std::string& layer : layers) {
    std::string flag = fmt::format("-DLINE=<glyphc_{}.h>", layer);
    if (layer == readyLcd) {
      flag = "-DREADY";
      test::runChecked({test::glyphcPath(), "runtime", "-o", folder.path()});
      test::runChecked({test::glyphcPath(), "runtime", "--ready", "-o", folder.path()});
    }
    requireDots(
        runWorkload(backpackBus(Master::wire, 100, 190), build({flag, "-DSTOP"})).at(0).dots,
        textDots(fmt::format("{:20}Time 0", "Hello")));
    const test::Firmware firmware = build({flag});
    sizes.push_back({firmware.flashBytes - plain.flashBytes, firmware.ramBytes - plain.ramBytes});
  }
  return sizes;
}

Footprint measureUploader(const Hookup& hookup) {
  Picture wanted = textDots("");
  wanted.cell(0, 0) = bellDots;
  const Footprint ours = checkedSize(hookup, "uploader.cpp", polish, {}, wanted);
  const Footprint loop = checkedSize(hookup, "uploader.cpp", polish, {"-DOWN_LOOP"}, wanted);
  return {ours.flash - loop.flash, ours.ram - loop.ram};
}

}  // namespace glyphc::bench
