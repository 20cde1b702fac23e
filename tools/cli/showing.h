// Sends previews to a picture file or the console, within their limits.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/run.h"
#include "cli/viewing.h"
#include "compile/compiled.h"
#include "preview/drawing.h"
#include "preview/subject.h"

namespace glyphc::cli {

std::vector<preview::Subject> subjectsOf(const compile::Compiled& compiled, const View& view,
                                         const std::optional<std::string>& onlyName,
                                         Diagnostics& diagnostics);

void writeDrawing(const preview::Drawing& drawing, const View& view, Run& run);
// To the output or the console. With a title they are a contact sheet; without, there is one.
void showSubjects(const std::vector<preview::Subject>& subjects, const Display& display,
                  const std::optional<std::string>& title, const View& view, Run& run);

}  // namespace glyphc::cli
