// glyphc encode: turns text into ROM codes and CGRAM patterns.
#include <fmt/core.h>

#include <utility>

#include "cli/common.h"
#include "core/limits.h"
#include "core/strings.h"
#include "core/utf8.h"
#include "read/project_file.h"
#include "read/text_file.h"

namespace glyphc::cli {
namespace {

// Damaged text is shown as the device would show it, so it is a warning here.
SourcePtr textToEncode(const Arguments& arguments, Run& run) {
  auto bytes = arguments.get("text");
  const std::string name = bytes ? "<text>" : "<stdin>";
  if (!bytes) bytes = run.readStandardInput();
  if (!bytes) return nullptr;
  auto source = std::make_shared<const Source>(name, read::normalizeText(*bytes));
  if (std::cmp_greater(source->lineCount(), limits::encodedLines)) {
    run.diagnostics.error(
        {source}, fmt::format("the text is over the limit of {} lines", limits::encodedLines));
    return nullptr;
  }
  if (const size_t bad = findInvalidUtf8(source->text()); bad != std::string::npos) {
    run.diagnostics.warning({source, bad},
                            "this is not UTF-8; the text may be in a legacy code page",
                            "convert it to UTF-8");
  }
  return source;
}

std::vector<compile::Passage> passagesOf(const SourcePtr& source, bool eachLine,
                                         Diagnostics& diagnostics) {
  std::vector<compile::Passage> passages;
  for (const std::string_view line : splitLines(source->text())) {
    if (eachLine || passages.empty()) passages.emplace_back();
    passages.back().push_back({std::string(line), Location::of(source, line)});
    if (!read::checkLineSize(passages.back().back(), diagnostics)) return {};
  }
  if (passages.empty() && !eachLine) passages.push_back({{"", {source, 0}}});
  return passages;
}

void runEncode(const Arguments& arguments, Run& run) {
  const emit::Format& format = chosenFormat(arguments, "hex");
  const auto file = arguments.get("project");
  const auto project =
      file ? readProject(*file, arguments, run)
           : read::emptyProject("encoded", targetChoice(arguments), run.files, run.diagnostics);
  const SourcePtr source = project ? textToEncode(arguments, run) : nullptr;
  if (!source) return;
  const auto compiled = compile::compileText(
      *project, passagesOf(source, arguments.has("each-line"), run.diagnostics),
      compileOptions(arguments), run.diagnostics);
  if (compiled) run.write(arguments.get("output"), format.write(*compiled, run.diagnostics));
}

}  // namespace

Command encodeCommand() {
  return {"encode",
          "Turn UTF-8 text into ROM codes and CGRAM patterns",
          {{"text", "TEXT", "The text; without it, standard input"},
           romOption(),
           {"--project", "FILE", "Use this project's display, fonts and bound glyphs"},
           {"--each-line", "", "Encode each line by itself, with all slots free"},
           strictOption(),
           formatOption("hex"),
           outputOption()},
          {"glyphc encode '21°C' --rom et", "glyphc encode --each-line --format json < menu.txt"},
          runEncode};
}

}  // namespace glyphc::cli
