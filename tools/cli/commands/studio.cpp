// glyphc studio: edits and previews a project in a browser.
#include "cli/atomic_file.h"
#include "cli/common.h"
#include "core/strings.h"
#include "platform/platform.h"
#include "studio/refusal.h"
#include "studio/server.h"

namespace glyphc::cli {
namespace {

void runStudio(const Arguments& arguments, Run& run) {
  constexpr int highestPort = 65535;
  const int wanted = parseDigits(arguments.get("port").value_or("0")).value_or(-1);
  if (wanted < 0 || wanted > highestPort) throw UsageError("--port takes a number from 0 to 65535");
  const studio::Workspace workspace(read::toPath(*arguments.get("file")), replaceFile);
  try {
    workspace.load();
  } catch (const studio::Refusal& refusal) {
    return run.diagnostics.error({}, refusal.what());
  }
  studio::Server server(workspace);
  const auto port = server.bind(wanted);
  if (!port) {
    return run.diagnostics.error({}, "cannot listen on port " + std::to_string(wanted),
                                 "leave out --port to take a free one");
  }
  const std::string url = "http://127.0.0.1:" + std::to_string(*port) + "/";
  run.print(url + "\n");
  if (!arguments.has("no-open")) platform::openBrowser(url);
  server.run();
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

}  // namespace glyphc::cli
