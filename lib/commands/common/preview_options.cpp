#include "commands/common/preview_options.h"

#include <fmt/core.h>

#include "base/files.h"
#include "base/limits.h"
#include "base/strings.h"
#include "commands/common/shared_options.h"
#include "pipeline/translations.h"

namespace glyphc::commands {

std::optional<Medium> mediumOf(const Arguments& arguments) {
  const std::string extension = extensionOf(toPath(arguments.get("output").value_or("")));
  if (extension == ".png") return Medium::png;
  if (extension == ".svg") return Medium::svg;
  if (extension == ".gif") return Medium::gif;
  if (extension == ".txt" || extension.empty()) return Medium::text;
  return std::nullopt;
}

Medium requiredMedium(const Arguments& arguments, const std::string& others) {
  if (const auto medium = mediumOf(arguments)) return *medium;
  throw UsageError(
      fmt::format("cannot tell what to write to {}; end its name in {}.png, .svg, "
                  ".gif or .txt",
                  quote(*arguments.get("output")), others));
}

Option scaleOption() {
  return {"--scale", takes::number(3, 40), "Pixels from dot to dot in a picture of the display"};
}

std::vector<Option> previewOptions() {
  Value roms = romValue("ROM");
  roms.words.emplace_back("all");
  return {
      scaleOption(),
      {"--lag", takes::nothing(), "Let dots fade as slowly as the module's liquid crystal does"},
      {"--frame", takes::number(1, limits::frames.most), "Show only this frame of an animation"},
      {"--on", roms, "Show the same build on a module with this ROM, or with 'all' on each"}};
}

PreviewOptions::PreviewOptions(const Arguments& arguments, Medium chosen)
    : medium(chosen),
      output(arguments.get("output")),
      scale(arguments.number("scale")),
      frame(arguments.number("frame")),
      lag(arguments.has("lag")),
      on(arguments.get("on")),
      language(arguments.get("language")) {
  if (language || arguments.has("value")) {
    samples = pipeline::samplesOf(arguments.all("value"));
    if (!samples)
      throw UsageError(
          "--value takes a field's name or a placeholder's number, as in time=12:30 or 1=42");
  }
  if (output == "-") output.reset();
  if (scale && medium == Medium::text) {
    throw UsageError("--scale sizes a preview picture; add -o with a .png, .svg or .gif file");
  }
}

}  // namespace glyphc::commands
