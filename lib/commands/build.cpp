// glyphc build: compiles a project.
#include "base/strings.h"
#include "commands/common/depfile.h"
#include "commands/common/shared_options.h"
#include "commands/common/size_report.h"
#include "pipeline/pipeline.h"

namespace glyphc::commands {
namespace {

void checkBuildOptions(const Arguments& arguments) {
  const bool toFile = arguments.get("output").value_or("-") != "-";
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
  Diagnostics& diagnostics = run.diagnostics;
  const std::string fix = "run this command without --check, and commit the result";
  const Path path = toPath(name);
  if (run.host().files.kindOf(path) == Files::Kind::missing) {
    return diagnostics.error(Location::ofFile(name), "this output is missing", fix);
  }
  const auto committed = read::Inputs(run.host().files).bytes(path, {}, diagnostics);
  if (committed && replaceAll(*committed, "\r\n", "\n") != replaceAll(fresh, "\r\n", "\n")) {
    diagnostics.error(Location::ofFile(name), "this output is out of date", fix);
  }
}

void writeDepfile(const Arguments& arguments, Run& run) {
  const auto stamp = arguments.get("stamp");
  const Path output = toPath(*arguments.get("output"));
  std::set<Path> prerequisites = run.files.paths();
  prerequisites.insert(run.files.folders().begin(), run.files.folders().end());
  // So that the command runs again if its output is deleted or edited.
  if (stamp) prerequisites.insert(output);
  run.write(arguments.get("depfile"), depfileText(stamp ? toPath(*stamp) : output, prerequisites));
}

void runBuild(const Arguments& arguments, Run& run) {
  checkBuildOptions(arguments);
  const emit::Format& format = chosenFormat(arguments, "cpp");
  if (arguments.has("sizes") && format.name != "cpp") {
    throw UsageError("--sizes is for the cpp format");
  }
  const auto project = run.readProject(*arguments.get("file"));
  auto compiled = run.compile(project);
  if (!compiled) return;
  const std::string text = pipeline::writeAs(format, *compiled, run.diagnostics);
  if (run.diagnostics.hasErrors()) return;
  // First, so that if it fails the output is as it was.
  if (arguments.has("depfile")) writeDepfile(arguments, run);
  if (arguments.has("check")) {
    checkCommitted(*arguments.get("output"), text, run);
  } else {
    run.write(arguments.get("output"), text);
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
