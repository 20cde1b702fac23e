// glyphc init: writes the files that firmware starts from.
#include <fmt/core.h>

#include <algorithm>

#include "base/strings.h"
#include "builtin/rom_table.h"
#include "commands/common/run.h"
#include "emit/common/code.h"
#include "emit/common/lowered.h"
#include "emit/cpp/runtime_header.h"
#include "read/project/project_file.h"
#include "sketch/sketch.h"

namespace glyphc::commands {
namespace {

// A kind of project that init can start.
struct Starter {
  std::string name;
  std::string files;      // of its folder among the starter's files, with spaces between them
  std::string generated;  // from ui.yaml; empty if the build does that
  std::string next;       // what to do with it
};

const std::vector<Starter> starters{
    {"arduino", "", "ui.h", "Open the sketch to flash it."},
    {"esphome", "device.yaml", "ui.h",
     "Unpack glyphc-esphome.zip there, and run 'esphome run device.yaml'."},
    {"python", "main.py", "ui.py", "Run 'pip install RPLCD smbus2', and then 'python3 main.py'."},
    {"micropython", "main.py", "ui.py",
     "Copy main.py and ui.py to the board, with python_lcd's lcd_api.py and machine_i2c_lcd.py. "
     "If it runs out of memory, compile ui.py with mpy-cross."},
    {"cmake", "CMakeLists.txt main.cpp.in", "",
     "Run 'cmake -B build && cmake --build build && build/display'."}};

std::string starterFile(const std::string& name) {
  return sketch::embeddedFiles().text("lib/sketch/starter/" + name);
}

// What follows `display:` in the project.
std::string displayValue(const Display& display, const Path& folder, const Run& run) {
  std::string keys =
      display.name.empty() ? "size: " + toString(display.size) : "preset: " + display.name;
  if (auto rom = run.arguments.get("rom")) {
    // A table's path is relative to the project file.
    const Files& disk = run.host.files;
    if (!builtin::builtInRom(*rom))
      rom = toText(disk.resolved(toPath(*rom)).lexically_proximate(disk.resolved(folder)));
    keys += ", rom: '" + replaceAll(*rom, "'", "''") + "'";
  } else if (display.name.empty()) {
    keys += ", rom: " + display.rom;
  }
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

using StarterFiles = std::map<std::string, std::string>;

std::string starterYaml(const Starter& starter, const Display& display, const std::string& value) {
  std::string yaml = replaceAll(starterFile("ui.yaml"), "{size: 16x2, rom: jp}", value);
  if (display.isToldSupply())
    yaml = replaceAll(
        yaml, "\ndisplay:", "\n# 'volts' must be the display's supply: 5 or 3.3.\ndisplay:");
  if (display.size.rows == 1) yaml = replaceAll(yaml, "    {heart} Hello!\n", "");
  if (starter.name == "esphome") yaml += "\nruntime_glyphs: true  # the component needs this\n";
  return replaceAll(yaml, "glyphc build ui.yaml -o ui.h",
                    starter.generated.empty() ? "cmake --build build"
                                              : "glyphc build ui.yaml -o " + starter.generated);
}

// Each file is written for a 16x2, in one of these ways.
std::string resized(std::string text, Size size) {
  for (const char* form : {"begin({0}, {1})", "cols={0}, rows={1}",
                           "num_lines={1}, num_columns={0}", "dimensions: {0}x{1}"}) {
    text = replaceAll(std::move(text), fmt::format(fmt::runtime(form), 16, 2),
                      fmt::format(fmt::runtime(form), size.columns, size.rows));
  }
  return text;
}

bool isPlainModule(const Display& display) {
  return isChip(display.chip, hd44780.name) && !display.hasTwoControllers();
}

StarterFiles starterProject(const Starter& starter, const Display& display, const Path& folder,
                            Run& run) {
  const std::string value = displayValue(display, folder, run);
  const std::string yaml = starterYaml(starter, display, value);
  const auto source = std::make_shared<const Source>(toText(folder / "ui.yaml"), yaml);
  const auto compiled = run.compile(read::parseProject(source, {}, run.files, run.diagnostics));
  if (!compiled) return {};
  StarterFiles files{{"ui.yaml", yaml}};
  const auto fitted = [&](const std::string& name) {
    return replaceAll(resized(starterFile(name), emit::drivenSize(display)),
                      "\"{size: 16x2, rom: jp}\"", emit::cString(value));
  };
  for (const std::string_view name : splitWords(starter.files))
    files[replaceAll(std::string(name), ".in", "")] =
        fitted(starter.name + "/" + std::string(name));
  if (starter.name == "arduino") {
    // Arduino wants a sketch named after its folder.
    files[toText(run.host.files.resolved(folder).filename()) + ".ino"] =
        isPlainModule(display)
            ? fitted("sketch.ino")
            : sketch::sketchFor(*compiled, sketch::wirings().front(), "ui.yaml", run.diagnostics);
    files["glyphc.h"] = emit::runtimeHeader();
  }
  if (starter.generated == "ui.h") files["ui.h"] = emit::writeCpp(*compiled, run.diagnostics);
  if (starter.generated == "ui.py") files["ui.py"] = emit::writePython(*compiled, run.diagnostics);
  return files;
}

// Arduino joins the sketches of a folder, so a second one would define setup() twice.
void refuseOtherSketch(const Path& folder, const StarterFiles& own, Run& run) {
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
  const Starter& starter =
      *std::ranges::find(starters, arguments.get("for").value_or("arduino"), &Starter::name);
  const bool isArduino = starter.name == "arduino";
  // ESPHome's platforms have no way to say that one row is wired as two.
  if (!isArduino && (!isPlainModule(display) || display.cellHeight == tallCell ||
                     (display.split && starter.name == "esphome"))) {
    throw UsageError(
        fmt::format("the {} starter cannot drive this module; the arduino one can", starter.name));
  }
  const auto files = starterProject(starter, display, folder, run);
  if (!files.empty() && isArduino) refuseOtherSketch(folder, files, run);
  std::string summary;
  for (const auto& [name, contents] : files) {
    const std::string path = toText((folder / toPath(name)).lexically_normal());
    run.write(path, contents, Output::Kind::newFile);
    summary += "Wrote " + path + "\n";
  }
  summary += supplyNotice(display) + starter.next + (isArduino ? " " : "\n") +
             "After editing ui.yaml, run in its folder:\n  glyphc preview ui.yaml\n";
  if (!starter.generated.empty())
    summary += "  glyphc build ui.yaml -o " + starter.generated + "\n";
  run.write(std::nullopt, summary);
}

}  // namespace

Command initCommand() {
  const auto kinds = emit::textsOf(starters, [](const Starter& each) { return each.name; });
  return {"init",
          "Start a project, with a program that is ready to run",
          {{"folder", takes::folder(), "Where to put it; by default, here"},
           {"--for", takes::oneOf("KIND", kinds), "What it is for; by default arduino"},
           displayOption(),
           romOption(),
           forceOption()},
          {"glyphc init my_display", "glyphc init my_display --display 20x4 --rom et",
           "glyphc init my_display --for micropython"},
          runInit};
}

}  // namespace glyphc::commands
