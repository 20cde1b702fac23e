// The options that the commands with a preview share.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/command.h"

namespace glyphc::cli {

enum class Medium { text, png, svg, gif };

// By the extension of --output; nothing for one that is none of these.
std::optional<Medium> mediumOf(const Arguments& arguments);
// The same, but any other extension is a UsageError, which lists `others` too.
Medium requiredMedium(const Arguments& arguments, const std::string& others = {});

Option scaleOption();
// --scale, --lag and --frame.
std::vector<Option> viewOptions();

struct View {
  // Throws UsageError for a value out of range.
  View(const Arguments& arguments, Medium chosen);

  Medium medium;
  std::optional<std::string> output;
  std::optional<int> scale;
  std::optional<int> frame;  // from 1
  bool lag;
};

}  // namespace glyphc::cli
