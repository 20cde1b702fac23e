// Sends previews to a picture file or a terminal, as the options that commands share for them say.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "commands/common/run.h"
#include "preview/draw/drawing.h"
#include "preview/preview_item.h"

namespace glyphc::commands {

Option scaleOption();
// These, and then --scale, --lag, --frame, --on and --force.
std::vector<Option> withPreviewOptions(std::vector<Option> options);

// Whether --output names a .png, .svg or .gif file. Without one, --scale is a UsageError.
bool writesPicture(const Arguments& arguments);
// Throws UsageError unless --output is a picture or text. The message lists `others` too.
void checkPreviewName(const Arguments& arguments, const std::string& others = {});

// What --value puts into fields and placeholders. Nothing without --value or --language.
std::optional<compile::Samples> samplesOf(const Arguments& arguments);

// The item of that name, or else all of them, as --language, --on, --lag and --frame say.
std::vector<preview::PreviewItem> previewItemsOf(const compile::Compiled& compiled,
                                                 const std::optional<std::string>& name, Run& run);

// To --output, in the format of its extension.
void writeDrawing(const preview::Drawing& drawing, Run& run);
// To the output or a terminal. With a title, or if there are several, they are a contact sheet.
void showItems(const std::vector<preview::PreviewItem>& items, const Display& display,
               const std::optional<std::string>& title, Run& run);

}  // namespace glyphc::commands
