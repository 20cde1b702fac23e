// glyphc init: starts a project with a working Arduino sketch.
#include <fmt/core.h>

#include "cli/common.h"
#include "core/embedded.h"
#include "core/strings.h"
#include "emit/runtime_header.h"
#include "read/project_file.h"
#include "read/rom_table.h"

namespace glyphc::cli {
namespace {

std::string starterFile(const std::string& name) {
  return std::string(embeddedFile("tools/starter/" + name).value());
}

std::string displayValue(const Display& display, const read::Path& folder,
                         const Arguments& arguments) {
  // A table's path is relative to the project file.
  std::string name = arguments.get("rom").value_or(display.rom);
  if (!read::builtInRom(name)) {
    name = read::toText(
        std::filesystem::absolute(read::toPath(name))
            .lexically_normal()
            .lexically_proximate(std::filesystem::absolute(folder).lexically_normal()));
  }
  const std::string rom = "'" + replaceAll(name, "'", "''") + "'";
  if (display.name.empty())
    return fmt::format("{{size: {}, rom: {}}}", toString(display.size),
                       arguments.has("rom") ? rom : display.rom);
  return arguments.has("rom") ? fmt::format("{{preset: {}, rom: {}}}", display.name, rom)
                              : display.name;
}

std::map<std::string, std::string> starterProject(const read::Path& folder,
                                                  const Arguments& arguments, Run& run) {
  const Display display =
      read::emptyProject("", targetChoice(arguments), run.files, run.diagnostics).target.display;
  std::string yaml = replaceAll(starterFile("ui.yaml"), "{size: 16x2, rom: jp}",
                                displayValue(display, folder, arguments));
  if (display.size.rows == 1) yaml = replaceAll(yaml, "    {heart} Hello!\n", "");
  const Size driven = display.split ? Size{display.size.columns / 2, 2} : display.size;
  const std::string sketch = replaceAll(starterFile("sketch.ino"), "begin(16, 2)",
                                        fmt::format("begin({}, {})", driven.columns, driven.rows));

  const auto source = std::make_shared<const Source>(read::toText(folder / "ui.yaml"), yaml);
  const auto project = read::parseProject(source, {}, run.files, run.diagnostics);
  const auto compiled =
      project ? compile::compileProject(*project, {}, run.diagnostics) : std::nullopt;
  if (!compiled) return {};
  // Arduino wants a sketch named after its folder.
  const read::Path whole =
      std::filesystem::weakly_canonical(std::filesystem::absolute(folder) / "x");
  return {{"ui.yaml", yaml},
          {read::toText(whole.parent_path().filename()) + ".ino", sketch},
          {"ui.h", emit::writeCpp(*compiled, run.diagnostics)},
          {"glyphc.h", emit::runtimeHeader()}};
}

// Arduino joins the sketches of a folder, so a second one would define setup() twice.
void refuseOtherSketch(const read::Path& folder, Run& run) {
  for (const read::Path& entry : run.files.list(folder)) {
    if (read::extensionOf(entry) != ".ino") continue;
    return run.diagnostics.error(
        {}, fmt::format("'{}' is a sketch already", read::toText(entry.lexically_normal())),
        "name a new folder, then copy its ui.yaml, ui.h and glyphc.h beside your sketch");
  }
}

void runInit(const Arguments& arguments, Run& run) {
  const read::Path folder = read::toPath(arguments.get("folder").value_or("."));
  const auto files = starterProject(folder, arguments, run);
  const auto pathOf = [&](const std::string& name) {
    return (folder / read::toPath(name)).lexically_normal();
  };
  for (const auto& file : files) {
    run.requireNew(pathOf(file.first), "name a new folder: glyphc init my_display");
  }
  if (!run.diagnostics.hasErrors()) refuseOtherSketch(folder, run);
  if (run.diagnostics.hasErrors()) return;
  std::string summary;
  for (const auto& [name, contents] : files) {
    run.write(read::toText(pathOf(name)), contents);
    summary += "Wrote " + read::toText(pathOf(name)) + "\n";
  }
  // Half a project would be in the way of the next try.
  for (const auto& file : files) {
    std::error_code ignored;
    if (run.diagnostics.hasErrors()) std::filesystem::remove(pathOf(file.first), ignored);
  }
  run.write(std::nullopt,
            summary +
                "Open the sketch to flash it. After editing ui.yaml, run in its folder:\n"
                "  glyphc preview ui.yaml\n  glyphc build ui.yaml -o ui.h\n");
}

}  // namespace

Command initCommand() {
  return {"init",
          "Start a project, with a sketch that is ready to flash",
          {{"folder", "DIR", "Where to put it; by default, here"}, displayOption(), romOption()},
          {"glyphc init my_display", "glyphc init my_display --display 20x4 --rom et"},
          runInit};
}

}  // namespace glyphc::cli
