// The options that the commands with a preview share.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "commands/command.h"
#include "compile/options.h"

namespace glyphc::commands {

enum class Medium { text, png, svg, gif };

// By the extension of --output; nothing for one that is none of these.
std::optional<Medium> mediumOf(const Arguments& arguments);
// The same, but any other extension is a UsageError, which lists `others` too.
Medium requiredMedium(const Arguments& arguments, const std::string& others = {});

Option scaleOption();
// --scale, --lag, --frame and --on.
std::vector<Option> previewOptions();

struct PreviewOptions {
  // Throws UsageError for options that do not go together.
  PreviewOptions(const Arguments& arguments, Medium chosen);

  Medium medium;
  std::optional<std::string> output;
  std::optional<int> scale;
  std::optional<int> frame;  // from 1
  bool lag;
  std::optional<std::string> on;            // a ROM, or "all"
  std::optional<std::string> language;      // or "all"
  std::optional<compile::Samples> samples;  // with a language or a value
};

}  // namespace glyphc::commands
