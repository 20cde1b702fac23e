// glyphc library: lists and searches the bundled icons and spinners.
#include "read/project/library.h"

#include "base/strings.h"
#include "commands/common/preview_output.h"
#include "commands/common/run.h"
#include "pipeline/pipeline.h"

namespace glyphc::commands {
namespace {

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
  const PreviewOptions view(arguments, requiredMedium(arguments));
  if (words.empty() && !view.output) return run.write({}, libraryIndex());
  const std::vector<read::LibraryEntry> entries = read::searchLibrary(words);
  if (entries.empty()) {
    return run.diagnostics.error({}, "nothing in the library matches " + quote(join(words, " ")),
                                 "'glyphc library' lists every name");
  }
  const compile::Compiled compiled = pipeline::compileLibrary(entries);
  showItems(previewItemsOf(compiled, view, {}, run), compiled.display(), "library", view, run);
  if (run.showing) run.showing->plays = false;  // a search ends by itself
}

}  // namespace

Command libraryCommand() {
  return {"library",
          "List or search the bundled icons and spinners",
          {{"words", takes::text("WORD"),
            "Show those with these words in their name, category or tags", false, true},
           {"-o,--output", takes::file("OUT"), "Write them as a .png, .svg or .gif sheet"},
           scaleOption(),
           forceOption()},
          {"glyphc library", "glyphc library battery", "glyphc library weather -o weather.png"},
          runLibrary};
}

}  // namespace glyphc::commands
