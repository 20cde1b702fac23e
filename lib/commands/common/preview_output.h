// Sends previews to a picture file or a terminal, as the options that commands share for them say.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "commands/common/run.h"
#include "preview/draw/drawing.h"
#include "preview/preview_item.h"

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

std::vector<preview::PreviewItem> previewItemsOf(const compile::Compiled& compiled,
                                                 const PreviewOptions& view,
                                                 const std::optional<std::string>& onlyName,
                                                 Run& run);

void writeDrawing(const preview::Drawing& drawing, const PreviewOptions& view, Run& run);
// To the output or a terminal. With a title, or if there are several, they are a contact sheet.
void showItems(const std::vector<preview::PreviewItem>& items, const Display& display,
               const std::optional<std::string>& title, const PreviewOptions& view, Run& run);

}  // namespace glyphc::commands
