// Sends previews to a picture file or a terminal, within their limits.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "commands/common/preview_options.h"
#include "commands/common/run.h"
#include "compile/compiled.h"
#include "preview/draw/drawing.h"
#include "preview/preview_item.h"

namespace glyphc::commands {

std::vector<preview::PreviewItem> previewItemsOf(const compile::Compiled& compiled,
                                                 const PreviewOptions& view,
                                                 const std::optional<std::string>& onlyName,
                                                 Run& run);

void writeDrawing(const preview::Drawing& drawing, const PreviewOptions& view, Run& run);
// To the output or a terminal. With a title, or if there are several, they are a contact sheet.
void showItems(const std::vector<preview::PreviewItem>& items, const Display& display,
               const std::optional<std::string>& title, const PreviewOptions& view, Run& run);

}  // namespace glyphc::commands
