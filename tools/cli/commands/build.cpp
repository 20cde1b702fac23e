// glyphc build: compiles a project.
#include "cli/common.h"
#include "cli/depfile.h"
#include "core/strings.h"

namespace glyphc::cli {
namespace {

void checkBuildOptions(const Arguments& arguments) {
  const bool toFile = arguments.get("output").value_or("-") != "-";
  for (const std::string option : {"check", "depfile", "stamp"}) {
    if (arguments.has(option) && !toFile) throw UsageError("--" + option + " needs -o OUT");
  }
  std::set<read::Path> written;
  for (const char* option : {"output", "depfile", "stamp"}) {
    const auto name = arguments.get(option);
    if (name && !written.insert(read::toPath(*name).lexically_normal()).second) {
      throw UsageError("-o, --depfile and --stamp must name different files");
    }
  }
}

// Git on Windows may have changed the line endings.
void checkCommitted(const std::string& name, const std::string& fresh, Diagnostics& diagnostics) {
  const std::string fix = "run this command without --check, and commit the result";
  const read::Path path = read::toPath(name);
  std::error_code error;
  if (!std::filesystem::exists(path, error)) {
    return diagnostics.error(Location::ofFile(name), "this output is missing", fix);
  }
  const auto committed = read::Files().bytes(path, {}, diagnostics);
  if (committed && replaceAll(*committed, "\r\n", "\n") != replaceAll(fresh, "\r\n", "\n")) {
    diagnostics.error(Location::ofFile(name), "this output is out of date", fix);
  }
}

void writeStamp(const std::string& name, Run& run) {
  run.write(name, "");
  if (run.exitStatus() != 0) return;
  std::error_code error;
  std::filesystem::last_write_time(read::toPath(name),
                                   std::filesystem::file_time_type::clock::now(), error);
  if (error) run.diagnostics.error({}, "cannot touch '" + name + "': " + error.message());
}

void writeDepfile(const Arguments& arguments, const WatchedFiles& files, Run& run) {
  const auto stamp = arguments.get("stamp");
  const read::Path output = read::toPath(*arguments.get("output"));
  std::set<read::Path> prerequisites = files.prerequisites();
  // So that the command runs again if its output is deleted or edited.
  if (stamp) prerequisites.insert(output);
  run.write(arguments.get("depfile"),
            depfileText(stamp ? read::toPath(*stamp) : output, prerequisites));
}

void runBuild(const Arguments& arguments, Run& run) {
  checkBuildOptions(arguments);
  const emit::Format& format = chosenFormat(arguments, "cpp");
  WatchedFiles files(run.files);
  const auto project = readProject(*arguments.get("file"), arguments, run, files);
  if (!project) return;
  const auto compiled =
      compile::compileProject(*project, compileOptions(arguments), run.diagnostics);
  if (!compiled) return;
  const std::string text = format.write(*compiled, run.diagnostics);
  if (run.exitStatus() != 0) return;
  // First, so that if it fails the output is as it was.
  if (arguments.has("depfile")) writeDepfile(arguments, files, run);
  if (arguments.has("check")) {
    checkCommitted(*arguments.get("output"), text, run.diagnostics);
  } else {
    run.write(arguments.get("output"), text);
  }
  if (const auto stamp = arguments.get("stamp")) writeStamp(*stamp, run);
}

}  // namespace

Command buildCommand() {
  return {"build",
          "Compile a project",
          {projectArgument(),
           outputOption(),
           formatOption("cpp"),
           displayOption(),
           romOption(),
           strictOption(),
           {"--check", "", "Leave OUT alone, and fail if it is missing or out of date"},
           {"--depfile", "FILE", "List the inputs in this file, for Make or Ninja"},
           {"--stamp", "FILE", "Touch this file after success, and make it the depfile's target"}},
          {"glyphc build ui.yaml -o ui.h", "glyphc build ui.yaml --rom et --format json",
           "glyphc build ui.yaml -o ui.h --check"},
          runBuild};
}

}  // namespace glyphc::cli
