// glyphc studio: edits and previews a project in a browser.
#include "commands/common/run.h"
#include "studio/workspace.h"

namespace glyphc::commands {
namespace {

void runStudio(const Arguments& arguments, Run& run) {
  const studio::Workspace workspace(toPath(*arguments.get("file")), run.host().files);
  workspace.load();  // refuses a file that cannot be edited
  run.serving = {workspace.file(), arguments.number("port").value_or(0)};
}

}  // namespace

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
