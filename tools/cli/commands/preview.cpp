// glyphc preview: shows a project's glyphs, animations and screens, or some text.
#include <chrono>
#include <thread>
#include <utility>

#include "cli/common.h"
#include "cli/console.h"
#include "cli/showing.h"
#include "cli/watcher.h"
#include "core/strings.h"
#include "platform/platform.h"
#include "read/library.h"
#include "read/markup.h"
#include "read/project_file.h"
#include "read/text_file.h"

namespace glyphc::cli {
namespace {

struct Showing {
  std::vector<preview::Subject> subjects;  // none after errors
  Display display;
  std::optional<std::string> sheetTitle;
};

// Makes the text the project's only screen. Returns its name, which no glyph can have.
std::string useAsScreen(const std::vector<std::string>& rows, Project& project,
                        Diagnostics& diagnostics) {
  const SourcePtr source = read::decodeText("<text>", join(rows, "\n"), diagnostics);
  ScreenDef screen{{"--text", {source, 0}}};
  if (!source) return screen.name.text;
  for (const std::string_view line : splitLines(source->text())) {
    screen.lines.push_back(
        read::parseMarkup({std::string(line), Location::of(source, line)}, diagnostics));
  }
  if (const size_t escape = source->text().find("\\n"); escape != std::string::npos) {
    diagnostics.note({source, escape}, "this is a backslash and an n, not a new row",
                     "give --text once for each row");
  }
  project.screens = {screen};
  read::addFromLibrary({}, project, diagnostics);
  return screen.name.text;
}

Showing prepareShowing(const Arguments& arguments, const View& view, Run& run) {
  const auto file = arguments.get("file");
  auto project =
      file ? readProject(*file, arguments, run)
           : read::emptyProject("text", targetChoice(arguments), run.files, run.diagnostics);
  if (!project) return {};
  auto name = arguments.get("name");
  if (arguments.has("text")) name = useAsScreen(arguments.all("text"), *project, run.diagnostics);
  const auto compiled =
      compile::compileProject(*project, compileOptions(arguments), run.diagnostics);
  if (!compiled || run.diagnostics.hasErrors()) return {};
  Showing showing{subjectsOf(*compiled, view, name, run.diagnostics), compiled->display()};
  if (run.diagnostics.hasErrors()) return {};
  if (arguments.has("text")) showing.subjects.front().name = "text";
  if (!name) showing.sheetTitle = compiled->name.text;
  return showing;
}

void watchPreview(const Arguments& arguments, const View& view, Run& run) {
  constexpr std::chrono::milliseconds pollInterval{100};
  platform::catchInterrupts();
  Watcher watcher;
  watcher.add({read::toPath(*arguments.get("file"))});
  std::string lastReport;
  while (!platform::interrupted() && run.exitStatus() == 0) {
    watcher.settle();
    Run attempt;  // its errors are not the command's
    const Showing showing = prepareShowing(arguments, view, attempt);
    watcher.add(attempt.files.inputs());
    if (view.output) {
      showSubjects(showing.subjects, showing.display, showing.sheetTitle, view, attempt);
    }
    const std::string messages = describe(attempt.diagnostics);
    if (!view.output && isInteractive()) {
      const auto changed = [&] { return watcher.changed(); };
      holdConsole(showing.subjects, showing.display.look, messages, changed, run);
      continue;
    }
    const bool good = !attempt.diagnostics.hasErrors();
    const std::string page = good ? pageText(showing.subjects, {consoleColumns()}) : "";
    if (std::exchange(lastReport, page + messages) != page + messages) {
      std::fputs(messages.c_str(), stderr);
      if (good) run.print(view.output ? "wrote " + *view.output + "\n" : page);
    }
    while (!platform::interrupted() && !watcher.changed())
      std::this_thread::sleep_for(pollInterval);
  }
}

void runPreview(const Arguments& arguments, Run& run) {
  const View view(arguments, requiredMedium(arguments));
  if (!arguments.has("file") && !arguments.has("text")) {
    throw UsageError("a project file or --text is required");
  }
  if (arguments.has("name") && arguments.has("text")) {
    throw UsageError("give a NAME or --text, not both; text with spaces needs quotes");
  }
  if (arguments.has("watch")) {
    if (arguments.get("file").value_or("-") == "-")
      throw UsageError("--watch needs a project file");
    return watchPreview(arguments, view, run);
  }
  const Showing showing = prepareShowing(arguments, view, run);
  showSubjects(showing.subjects, showing.display, showing.sheetTitle, view, run);
}

}  // namespace

Command previewCommand() {
  std::vector<Option> options{
      {"file", "FILE", "The project file; --text needs none"},
      {"name", "NAME", "A glyph, animation or screen; without it, everything"},
      {"-o,--output", "OUT", "Write a .png, .svg, .gif or .txt file"},
      {"-t,--text", "TEXT", "Show this as a screen; repeat it for each row", false, true},
      {"--watch", "", "Show it again whenever the project or a file that it reads changes"},
      displayOption(),
      romOption()};
  for (const Option& option : viewOptions()) options.push_back(option);
  return {"preview",
          "Show a glyph, animation, screen or text as the display will",
          options,
          {"glyphc preview ui.yaml --watch", "glyphc preview ui.yaml home -o home.gif --lag",
           "glyphc preview ui.yaml -o sheet.png", "glyphc preview --text '{bell} 21°C' --rom et"},
          runPreview};
}

}  // namespace glyphc::cli
