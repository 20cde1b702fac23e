// glyphc build: compiles a project.
#include "base/strings.h"
#include "commands/common/run.h"
#include "emit/cpp/tables.h"
#include "pipeline/pipeline.h"

namespace glyphc::commands {
namespace {

void checkBuildOptions(const Arguments& arguments, bool toFile) {
  for (const std::string option : {"check", "depfile", "stamp", "sizes"}) {
    if (arguments.has(option) && !toFile) throw UsageError("--" + option + " needs -o OUT");
  }
  std::set<Path> written;
  for (const char* option : {"output", "depfile", "stamp"}) {
    const auto name = arguments.get(option);
    if (name && !written.insert(toPath(*name).lexically_normal()).second) {
      throw UsageError("-o, --depfile and --stamp must name different files");
    }
  }
}

// Git on Windows may have changed the line endings.
void checkCommitted(const std::string& name, const std::string& fresh, Run& run) {
  const std::string fix = "run this command without --check, and commit the result";
  const Path path = toPath(name);
  if (run.host.files.kindOf(path) == Files::Kind::missing) {
    return run.diagnostics.error(Location::ofFile(name), "this output is missing", fix);
  }
  const auto committed = read::Inputs(run.host.files).bytes(path, {}, run.diagnostics);
  if (committed && replaceAll(*committed, "\r\n", "\n") != replaceAll(fresh, "\r\n", "\n")) {
    run.diagnostics.error(Location::ofFile(name), "this output is out of date", fix);
  }
}

std::string makeWord(const Path& path) {
  std::string word;
  size_t backslashes = 0;
  for (const char c : toText(path)) {
    if (c == ' ' || c == '\t') word.append(backslashes + 1, '\\');
    if (c == '#') word += '\\';
    if (c == '$') word += '$';
    word += c;
    backslashes = c == '\\' ? backslashes + 1 : 0;
  }
  return word;
}

// A rule in Make's syntax, as `cc -MD -MP` writes it, which Ninja and CMake also read.
std::string depfileText(const Run& run) {
  const auto stamp = run.arguments.get("stamp");
  std::set<Path> prerequisites = run.files.paths();
  prerequisites.insert(run.files.folders().begin(), run.files.folders().end());
  // So that the command runs again if its output is deleted or edited.
  if (stamp) prerequisites.insert(toPath(*run.outputFile()));
  std::string rule = makeWord(toPath(stamp.value_or(*run.outputFile()))) + ":";
  std::string empty;  // rules that keep Make going after a prerequisite is deleted
  for (const Path& path : prerequisites) {
    rule += " \\\n  " + makeWord(path);
    empty += makeWord(path) + ": \n";  // without the space, CMake 3.22 takes ":" into the name
  }
  return rule + "\n" + empty;
}

// The parts of the C++ header, then what each language, the catalogs and the widgets add to them.
// Those share patterns, so each is measured by compiling the project again without it.
std::string sizeReport(const Project& project, const compile::Compiled& compiled) {
  const emit::FlashUse use = emit::StoredProject(compiled).use;
  std::string lines;
  const auto addSaving = [&](const std::string& what, auto remove) {
    Project smaller = project;
    remove(smaller);
    Diagnostics ofSmaller;  // about a project that the user never wrote
    const auto without = compile::compileProject(smaller, {}, ofSmaller);
    if (!without) return;
    const size_t left = std::min(emit::StoredProject(*without).use.total(), use.total());
    const bool takesCode =
        compiled.encoding->tables.hasLetters() && !without->encoding->tables.hasLetters();
    lines += emit::sizeLine(use.total() - left,
                            what + (takesCode ? ", and the code for its script" : ""));
  };
  for (const Language& language : project.languages) {
    addSaving("language " + language.code, [&](Project& smaller) {
      std::erase_if(smaller.languages,
                    [&](const Language& each) { return each.code == language.code; });
    });
  }
  if (!project.catalogs.empty()) {
    addSaving("catalogs", [](Project& smaller) {
      smaller.catalogs.clear();
      smaller.sourceLanguage.reset();
    });
  }
  if (!project.widgets.empty()) {
    addSaving("widgets", [](Project& smaller) { smaller.widgets.clear(); });
  }
  return describe(use) + (lines.empty() ? "" : "\nLeaving one thing out would save:\n" + lines);
}

void runBuild(const Arguments& arguments, Run& run) {
  checkBuildOptions(arguments, run.outputFile().has_value());
  const emit::Format& format = chosenFormat(arguments, "cpp");
  if (arguments.has("sizes") && format.name != "cpp") {
    throw UsageError("--sizes is for the cpp format");
  }
  const auto project = run.readProject(*arguments.get("file"));
  auto compiled = run.compile(project, !format.timesBus);
  if (!compiled) return;
  const std::string text = pipeline::writeAs(format, *compiled, run.diagnostics);
  if (run.diagnostics.hasErrors()) return;
  // First, so that if it fails the output is as it was.
  if (arguments.has("depfile")) run.write(arguments.get("depfile"), depfileText(run));
  if (arguments.has("check")) {
    checkCommitted(*arguments.get("output"), text, run);
  } else {
    run.writeResult(text);
  }
  if (const auto stamp = arguments.get("stamp")) run.write(stamp, "", Output::Kind::stamp);
  if (arguments.has("sizes")) run.write(std::nullopt, sizeReport(*project, *compiled));
}

}  // namespace

Command buildCommand() {
  return {
      "build",
      "Compile a project",
      {projectArgument(),
       outputOption(),
       formatOption("cpp"),
       displayOption(),
       romOption(),
       strictOption(),
       forceOption(),
       {"--check", takes::nothing(), "Leave OUT alone, and fail if it is missing or out of date"},
       {"--sizes", takes::nothing(),
        "Print what the tables, languages, catalogs and widgets take in flash"},
       {"--depfile", takes::file(), "List the inputs in this file, for Make or Ninja"},
       {"--stamp", takes::file(),
        "Touch this file after success, and make it the depfile's target"}},
      {"glyphc build ui.yaml -o ui.h", "glyphc build ui.yaml --rom et --format json",
       "glyphc build ui.yaml -o ui.h --check", "glyphc build ui.yaml -o ui.h --sizes"},
      runBuild};
}

}  // namespace glyphc::commands
