// glyphc preview, library and studio: show a project or the bundled icons, as the display will.
#include "base/strings.h"
#include "base/text_file.h"
#include "commands/common/preview_output.h"
#include "pipeline/pipeline.h"
#include "read/project/library.h"
#include "studio/workspace.h"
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

void warnOfUnusedValues(const compile::Compiled& compiled, compile::Samples unused,
                        Diagnostics& diagnostics) {
  for (const compile::CompiledScreen& screen : compiled.screens) {
    for (const compile::NamedField& field : screen.fields)
      unused.erase(text::composedName(field.name.text));
  }
  for (const auto& sample : unused) {
    if (!parseDigits(sample.first))
      diagnostics.warning(Topic::unusedKey, {}, "no screen has a field " + quote(sample.first));
  }
}

void runPreview(const Arguments& arguments, Run& run) {
  checkPreviewName(arguments);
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
  compile::Options options = run.compileOptions();
  options.samples = samplesOf(arguments);
  options.isPreview = true;
  const auto file = arguments.get("file");
  auto project = file ? run.readProject(*file) : run.emptyProject("text");
  if (!project) return;
  if (arguments.has("text")) useTextOption(arguments, *project, run.diagnostics);
  const auto compiled = compile::compileProject(*project, options, run.diagnostics);
  if (!compiled || run.diagnostics.hasErrors()) return;
  if (options.samples) warnOfUnusedValues(*compiled, *options.samples, run.diagnostics);
  const auto name = arguments.has("text") ? textScreen : arguments.get("name");
  auto items = previewItemsOf(*compiled, name, run);
  if (arguments.has("text")) {
    for (preview::PreviewItem& item : items) item.name = replaceAll(item.name, textScreen, "text");
  }
  std::optional<std::string> title;
  if (!name) title = compiled->name.text;
  if (name && items.size() > 1) title = arguments.get("name");  // and not its first language's
  showItems(items, compiled->display(), title, run);
}

std::string libraryIndex() {
  constexpr size_t lineWidth = 80;
  std::string out;
  std::string category;
  for (const read::LibraryEntry& entry : read::library()) {
    const std::string& name = entry.definition.name.text;
    if (entry.category != category) out += (out.empty() ? "" : "\n") + entry.category + ":\n ";
    category = entry.category;
    if (out.size() - out.rfind('\n') + name.size() > lineWidth) out += "\n ";
    out += " " + name;
  }
  return out +
         "\n\n'glyphc library WORD' shows them. Use one as {name} in a screen, or list it under "
         "'library'.\n";
}

void runLibrary(const Arguments& arguments, Run& run) {
  const std::vector<std::string> words = arguments.all("words");
  checkPreviewName(arguments);
  if (words.empty() && !run.outputFile()) return run.write({}, libraryIndex());
  const std::vector<read::LibraryEntry> entries = read::searchLibrary(words);
  if (entries.empty()) {
    return run.diagnostics.error({}, "nothing in the library matches " + quote(join(words, " ")),
                                 "'glyphc library' lists every name");
  }
  const compile::Compiled compiled = pipeline::compileLibrary(entries);
  showItems(previewItemsOf(compiled, {}, run), compiled.display(), "library", run);
  if (run.showing) run.showing->plays = false;  // a search ends by itself
}

void runStudio(const Arguments& arguments, Run& run) {
  const studio::Workspace workspace(toPath(*arguments.get("file")), run.host.files);
  workspace.load();  // refuses a file that cannot be edited
  run.serving = {workspace.file(), arguments.number("port").value_or(0)};
}

}  // namespace

Command previewCommand() {
  std::vector<Option> options{
      {"file", takes::file(), "The project file; --text needs none"},
      {"name", takes::text("NAME"),
       "A glyph, animation, screen or message; without it, everything"},
      outputOption("Write a .png, .svg, .gif or .txt file"),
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
  return {"preview",
          "Show a glyph, animation, screen or text as the display will",
          withPreviewOptions(options),
          {"glyphc preview ui.yaml --watch", "glyphc preview ui.yaml home -o home.gif --lag",
           "glyphc preview ui.yaml -o sheet.png", "glyphc preview --text '{bell} 21°C' --rom et",
           "glyphc preview ui.yaml home --rom any --on all",
           "glyphc preview ui.yaml home --language all --value time=12:30"},
          runPreview};
}

Command libraryCommand() {
  return {"library",
          "List or search the bundled icons and spinners",
          {{"words", takes::text("WORD"),
            "Show those with these words in their name, category or tags", false, true},
           outputOption("Write them as a .png, .svg or .gif sheet"),
           scaleOption(),
           forceOption()},
          {"glyphc library", "glyphc library battery", "glyphc library weather -o weather.png"},
          runLibrary};
}

Command studioCommand() {
  return {"studio",
          "Edit and preview a project in a browser",
          {{"file", takes::file(), "The project file; a missing one starts a new project", true},
           {"--port", takes::number(0, 65535), "Listen on this port; by default, any free one"},
           {"--no-open", takes::nothing(), "Only print the URL"}},
          {"glyphc studio ui.yaml"},
          runStudio};
}

}  // namespace glyphc::commands
