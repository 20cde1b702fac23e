// glyphc preview: shows a project's glyphs and screens.
#include <fmt/core.h>

#include "cli/common.h"
#include "core/strings.h"
#include "preview/terminal.h"

namespace glyphc::cli {
namespace {

void runPreview(const Arguments& arguments, Run& run) {
  const auto compiled = compileFile(arguments, run);
  if (!compiled || run.diagnostics.hasErrors()) return;
  const auto wanted = arguments.get("name");
  std::vector<std::string> names;
  std::string out;
  for (const compile::Item* item : compiled->items()) {
    names.push_back(item->name.text);
    if (wanted && *wanted != item->name.text) continue;
    out += item->name.text + ": " + preview::terminalResult(item->result);
  }
  if (wanted && out.empty()) {
    run.diagnostics.error(compiled->name.location, "nothing is named " + quote(*wanted),
                          suggest(*wanted, names));
  }
  run.write(arguments.get("output"), out);
}

}  // namespace

Command previewCommand() {
  return {"preview",
          "Show a glyph or screen as the display will",
          {projectArgument(),
           {"name", "NAME", "What to show; without it, everything"},
           outputOption(),
           displayOption(),
           romOption()},
          {"glyphc preview ui.yaml", "glyphc preview ui.yaml home --rom et"},
          runPreview};
}

}  // namespace glyphc::cli
