// glyphc studio: edits and previews a project in a browser.
#include "base/strings.h"
#include "commands/common/shared_options.h"
#include "studio/workspace.h"

namespace glyphc::commands {
namespace {

void runStudio(const Arguments& arguments, Run& run) {
  constexpr int highestPort = 65535;
  const int wanted = parseDigits(arguments.get("port").value_or("0")).value_or(-1);
  if (wanted < 0 || wanted > highestPort) throw UsageError("--port takes a number from 0 to 65535");
  const studio::Workspace workspace(toPath(*arguments.get("file")), run.host().files);
  workspace.load();  // refuses a file that cannot be edited
  run.serving = {workspace.file(), wanted};
}

}  // namespace

Command studioCommand() {
  return {"studio",
          "Edit and preview a project in a browser",
          {{"file", "FILE", "The project file; a missing one starts a new project", true},
           {"--port", "N", "Listen on this port; by default, any free one"},
           {"--no-open", "", "Only print the URL"}},
          {"glyphc studio ui.yaml"},
          runStudio};
}

}  // namespace glyphc::commands
