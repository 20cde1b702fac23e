// glyphc library: lists and searches the bundled icons and spinners.
#include "read/library.h"

#include "cli/common.h"
#include "cli/console.h"
#include "cli/showing.h"
#include "core/strings.h"
#include "read/project_file.h"

namespace glyphc::cli {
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
  const View view(arguments, requiredMedium(arguments));
  if (words.empty() && !view.output) return run.print(libraryIndex());
  Project project = read::emptyProject("library", {}, run.files, run.diagnostics);
  for (read::LibraryEntry& entry : read::searchLibrary(words))
    project.glyphs.push_back(std::move(entry.definition));
  if (project.glyphs.empty()) {
    return run.diagnostics.error({}, "nothing in the library matches " + quote(join(words, " ")),
                                 "'glyphc library' lists every name");
  }
  Diagnostics notes;  // on the cost of each animation, which a list does not need
  const auto compiled = compile::compileProject(project, {}, notes);
  const auto subjects = subjectsOf(*compiled, view, {}, run.diagnostics);
  // A search ends by itself, so nothing plays.
  if (!view.output) return printInConsole(subjects, compiled->display().look, run);
  showSubjects(subjects, compiled->display(), "library", view, run);
}

}  // namespace

Command libraryCommand() {
  return {"library",
          "List or search the bundled icons and spinners",
          {{"words", "WORD", "Show those with these words in their name, category or tags", false,
            true},
           {"-o,--output", "OUT", "Write them as a .png, .svg or .gif sheet"},
           scaleOption()},
          {"glyphc library", "glyphc library battery", "glyphc library weather -o weather.png"},
          runLibrary};
}

}  // namespace glyphc::cli
