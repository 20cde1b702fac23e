// glyphc preview: shows a project's glyphs, animations and screens, or some text.

#include "base/strings.h"
#include "base/text_file.h"
#include "commands/common/preview_output.h"
#include "commands/common/run.h"
#include "pipeline/pipeline.h"
#include "text/unicode.h"

namespace glyphc::commands {
namespace {

// No glyph can have this name.
constexpr const char* textScreen = "--text";

void useTextOption(const Arguments& arguments, Project& project, Diagnostics& diagnostics) {
  const SourcePtr source = decodeText("<text>", join(arguments.all("text"), "\n"), diagnostics);
  if (!source) return;
  if (const size_t escape = source->text().find("\\n"); escape != std::string::npos) {
    diagnostics.note({source, escape}, "this is a backslash and an n, not a new row",
                     "give --text once for each row");
  }
  pipeline::useAsScreen(textScreen, linesOf(source), source, project, diagnostics);
}

void warnOfUnusedValues(const compile::Compiled& compiled, const PreviewOptions& view,
                        Diagnostics& diagnostics) {
  compile::Samples unused = view.samples.value_or(compile::Samples());
  for (const compile::CompiledScreen& screen : compiled.screens) {
    for (const compile::NamedField& field : screen.fields)
      unused.erase(text::composedName(field.name.text));
  }
  for (const auto& sample : unused) {
    if (!parseDigits(sample.first))
      diagnostics.warning(Topic::unusedKey, {}, "no screen has a field " + quote(sample.first));
  }
}

void showProject(const Arguments& arguments, const PreviewOptions& view, Run& run) {
  const auto file = arguments.get("file");
  auto project = file ? run.readProject(*file) : run.emptyProject("text");
  if (project && arguments.has("text")) useTextOption(arguments, *project, run.diagnostics);
  if (!project) return;
  compile::Options options = run.compileOptions();
  options.samples = view.samples;
  const auto compiled = compile::compileProject(*project, options, run.diagnostics);
  if (!compiled || run.diagnostics.hasErrors()) return;
  warnOfUnusedValues(*compiled, view, run.diagnostics);
  const auto name = arguments.has("text") ? textScreen : arguments.get("name");
  auto items = previewItemsOf(*compiled, view, name, run);
  if (run.diagnostics.hasErrors()) return;
  if (arguments.has("text")) {
    for (preview::PreviewItem& item : items) item.name = replaceAll(item.name, textScreen, "text");
  }
  std::optional<std::string> title;
  if (!name) title = compiled->name.text;
  if (name && items.size() > 1) title = arguments.get("name");  // and not its first language's
  showItems(items, compiled->display(), title, view, run);
}

void runPreview(const Arguments& arguments, Run& run) {
  const PreviewOptions view(arguments, requiredMedium(arguments));
  if (!arguments.has("file") && !arguments.has("text")) {
    throw UsageError("a project file or --text is required");
  }
  if (arguments.has("name") && arguments.has("text")) {
    throw UsageError("give a NAME or --text, not both; text with spaces needs quotes");
  }
  // Whoever runs the command does the watching.
  if (arguments.has("watch") && arguments.get("file").value_or("-") == "-") {
    throw UsageError("--watch needs a project file");
  }
  showProject(arguments, view, run);
}

}  // namespace

Command previewCommand() {
  std::vector<Option> options{
      {"file", takes::file(), "The project file; --text needs none"},
      {"name", takes::text("NAME"),
       "A glyph, animation, screen or message; without it, everything"},
      {"-o,--output", takes::file("OUT"), "Write a .png, .svg, .gif or .txt file"},
      {"-t,--text", takes::text("TEXT"), "Show this as a screen; repeat it for each row", false,
       true},
      {"--language", takes::text("CODE"),
       "Show screens and messages in this language, or with 'all' in each"},
      {"--value", takes::text("NAME=TEXT"),
       "A sample for a field, or by its number for a placeholder", false, true},
      {"--watch", takes::nothing(),
       "Show it again whenever the project or a file that it reads changes"},
      displayOption(),
      romOption()};
  for (const Option& option : previewOptions()) options.push_back(option);
  options.push_back(forceOption());
  return {"preview",
          "Show a glyph, animation, screen or text as the display will",
          options,
          {"glyphc preview ui.yaml --watch", "glyphc preview ui.yaml home -o home.gif --lag",
           "glyphc preview ui.yaml -o sheet.png", "glyphc preview --text '{bell} 21°C' --rom et",
           "glyphc preview ui.yaml home --rom any --on all",
           "glyphc preview ui.yaml home --language all --value time=12:30"},
          runPreview};
}

}  // namespace glyphc::commands
