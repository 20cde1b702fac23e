// The options and picture files that the commands with a preview share.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/command.h"
#include "cli/run.h"
#include "compile/compiled.h"
#include "preview/drawing.h"
#include "preview/subject.h"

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

std::vector<preview::Subject> subjectsOf(const compile::Compiled& compiled, const View& view,
                                         const std::optional<std::string>& onlyName,
                                         Diagnostics& diagnostics);

void writeDrawing(const preview::Drawing& drawing, const View& view, Run& run);
// To the output or the console. With a title they are a contact sheet; without, there is one.
void showSubjects(const std::vector<preview::Subject>& subjects, const Display& display,
                  const std::optional<std::string>& title, const View& view, Run& run);

}  // namespace glyphc::cli
