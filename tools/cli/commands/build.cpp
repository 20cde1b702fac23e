// glyphc build: compiles a project.
#include "cli/common.h"

namespace glyphc::cli {
namespace {

void runBuild(const Arguments& arguments, Run& run) {
  const emit::Format& format = chosenFormat(arguments, "cpp");
  if (const auto compiled = compileFile(arguments, run)) {
    run.write(arguments.get("output"), format.write(*compiled, run.diagnostics));
  }
}

}  // namespace

Command buildCommand() {
  return {"build",
          "Compile a project",
          {projectArgument(), outputOption(), formatOption("cpp"), displayOption(), romOption(),
           strictOption()},
          {"glyphc build ui.yaml -o ui.h", "glyphc build ui.yaml --rom et --format json"},
          runBuild};
}

}  // namespace glyphc::cli
