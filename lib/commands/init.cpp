// glyphc init: writes the files that firmware starts from.
#include <fmt/core.h>

#include "base/embedded.h"
#include "base/strings.h"
#include "builtin/builtin.h"
#include "builtin/rom_table.h"
#include "commands/common/run.h"
#include "emit/common/lowered.h"
#include "emit/cpp/runtime_header.h"
#include "read/project/project_file.h"
#include "sketch/embedded_files.h"
#include "sketch/sketch.h"

namespace glyphc::commands {
namespace {

std::string starterFile(const std::string& name) {
  return sketch::embeddedFiles().text("lib/sketch/starter/" + name);
}

std::string displayValue(const Display& display, const Path& folder, const Arguments& arguments,
                         const Files& files) {
  // A table's path is relative to the project file.
  std::string name = arguments.get("rom").value_or(display.rom);
  if (!builtin::builtInRom(name)) {
    name = toText(files.resolved(toPath(name)).lexically_proximate(files.resolved(folder)));
  }
  const std::string rom = "'" + replaceAll(name, "'", "''") + "'";
  std::string keys =
      display.name.empty() ? "size: " + toString(display.size) : "preset: " + display.name;
  if (arguments.has("rom") || display.name.empty())
    keys += ", rom: " + (arguments.has("rom") ? rom : display.rom);
  if (display.isToldSupply()) keys += fmt::format(", volts: {}", display.volts());
  return keys == "preset: " + display.name ? display.name : "{" + keys + "}";
}

std::string supplyNotice(const Display& display) {
  if (!display.isToldSupply()) return "";
  return fmt::format(
      "This is for a display that is powered from {} V. The wrong supply leaves it blank or\n"
      "overdrives it, so for {} V change 'volts' in ui.yaml and build before you flash.\n",
      display.volts(), display.lowVoltage ? "5" : "3.3");
}

std::map<std::string, std::string> starterProject(const Display& display, const Path& folder,
                                                  const Arguments& arguments, Run& run) {
  std::string yaml = replaceAll(starterFile("ui.yaml"), "{size: 16x2, rom: jp}",
                                displayValue(display, folder, arguments, run.host().files));
  if (display.isToldSupply())
    yaml = replaceAll(
        yaml, "\ndisplay:", "\n# 'volts' must be the display's supply: 5 or 3.3.\ndisplay:");
  if (display.size.rows == 1) yaml = replaceAll(yaml, "    {heart} Hello!\n", "");
  const Size driven = emit::drivenSize(display);
  std::string sketch = replaceAll(starterFile("sketch.ino"), "begin(16, 2)",
                                  fmt::format("begin({}, {})", driven.columns, driven.rows));

  const auto source = std::make_shared<const Source>(toText(folder / "ui.yaml"), yaml);
  const auto compiled = run.compile(read::parseProject(source, {}, run.files, run.diagnostics));
  if (!compiled) return {};
  if (!isChip(display.chip, hd44780.name) || display.hasTwoControllers()) {
    sketch = sketch::sketchFor(*compiled, sketch::wirings().front(), "ui.yaml", run.diagnostics);
  }
  // Arduino wants a sketch named after its folder.
  const Path whole = run.host().files.resolved(folder);
  return {{"ui.yaml", yaml},
          {toText(whole.filename()) + ".ino", sketch},
          {"ui.h", emit::writeCpp(*compiled, run.diagnostics)},
          {"glyphc.h", emit::runtimeHeader()}};
}

// Arduino joins the sketches of a folder, so a second one would define setup() twice.
void refuseOtherSketch(const Path& folder, const std::map<std::string, std::string>& own,
                       Run& run) {
  for (const Path& entry : run.files.list(folder)) {
    if (extensionOf(entry) != ".ino" || own.contains(toText(entry.filename()))) continue;
    return run.diagnostics.error(
        {}, fmt::format("'{}' is a sketch already", toText(entry.lexically_normal())),
        "name a new folder, then copy its ui.yaml, ui.h and glyphc.h beside your sketch");
  }
}

void runInit(const Arguments& arguments, Run& run) {
  const Path folder = toPath(arguments.get("folder").value_or("."));
  const Display display = run.emptyProject("").target.display;
  const auto files = starterProject(display, folder, arguments, run);
  const auto pathOf = [&](const std::string& name) {
    return (folder / toPath(name)).lexically_normal();
  };
  if (!files.empty()) refuseOtherSketch(folder, files, run);
  std::string summary;
  for (const auto& [name, contents] : files) {
    run.write(toText(pathOf(name)), contents, Output::Kind::newFile);
    summary += "Wrote " + toText(pathOf(name)) + "\n";
  }

  run.write(std::nullopt,
            summary + supplyNotice(display) +
                "Open the sketch to flash it. After editing ui.yaml, run in its folder:\n"
                "  glyphc preview ui.yaml\n  glyphc build ui.yaml -o ui.h\n");
}

}  // namespace

Command initCommand() {
  return {"init",
          "Start a project, with a sketch that is ready to flash",
          {{"folder", takes::folder(), "Where to put it; by default, here"},
           displayOption(),
           romOption(),
           forceOption()},
          {"glyphc init my_display", "glyphc init my_display --display 20x4 --rom et"},
          runInit};
}

}  // namespace glyphc::commands
