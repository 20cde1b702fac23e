// glyphc encode: turns text into ROM codes and CGRAM patterns.

#include "base/limits.h"
#include "base/strings.h"
#include "base/text_file.h"
#include "base/utf8.h"
#include "commands/common/run.h"
#include "pipeline/pipeline.h"

namespace glyphc::commands {
namespace {

// Damaged text is shown as the device would show it, so it is a warning here.
SourcePtr textToEncode(const Arguments& arguments, Run& run) {
  auto bytes = arguments.get("text");
  const std::string name = bytes ? "<text>" : "<stdin>";
  if (!bytes) bytes = run.readStandardInput();
  if (!bytes) return nullptr;
  auto source = std::make_shared<const Source>(name, normalizeText(*bytes));
  limits::messages.check(source->lineCount(), {source}, "with each line as a message, the text is");
  if (const size_t bad = findInvalidUtf8(source->text()); bad != std::string::npos) {
    run.diagnostics.warning(Topic::charset, {source, bad},
                            "this is not UTF-8; the text may be in a legacy code page",
                            "convert it to UTF-8");
  }
  return source;
}

std::vector<compile::PlainText> textsOf(const SourcePtr& source, bool eachLine) {
  std::vector<compile::PlainText> texts;
  for (LocatedText& line : linesOf(source)) {
    if (eachLine || texts.empty()) texts.emplace_back();
    texts.back().push_back(std::move(line));
  }
  if (texts.empty() && !eachLine) texts.push_back({{"", {source, 0}}});
  return texts;
}

void runEncode(const Arguments& arguments, Run& run) {
  const emit::Format& format = chosenFormat(arguments, "hex");
  const auto file = arguments.get("project");
  const auto project = file ? run.readProject(*file) : run.emptyProject("encoded");
  const SourcePtr source = project ? textToEncode(arguments, run) : nullptr;
  if (!source) return;
  auto compiled = compile::compileText(*project, textsOf(source, arguments.has("each-line")),
                                       run.compileOptions(), run.diagnostics);
  if (compiled) run.writeResult(pipeline::writeAs(format, *compiled, run.diagnostics));
}

}  // namespace

Command encodeCommand() {
  return {"encode",
          "Turn UTF-8 text into ROM codes and CGRAM patterns",
          {{"text", takes::text("TEXT"), "The text; without it, standard input"},
           romOption(),
           {"--project", takes::file(), "Use this project's display, fonts and bound glyphs"},
           {"--each-line", takes::nothing(), "Encode each line by itself, with all slots free"},
           strictOption(),
           formatOption("hex"),
           outputOption(),
           forceOption()},
          {"glyphc encode '21°C' --rom et", "glyphc encode --each-line --format json < menu.txt"},
          runEncode};
}

}  // namespace glyphc::commands
