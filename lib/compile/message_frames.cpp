#include "compile/message_frames.h"

#include <fmt/core.h>

#include "compile/report.h"
#include "core/limits.h"
#include "core/utf8.h"

namespace glyphc::compile {

Frame MessageFrames::frameOf(const std::string& text, const Location& location) {
  const Size page = context_.target.display.size;
  const std::vector<std::string> lines = page_.wrapped(text, page.columns);
  Frame frame = std::ssize(lines) <= page.rows ? page_.showLines(lines, location)
                                               : tallFrame(lines, location);
  frame.rows.resize(std::min(frame.rows.size(), lines.size()));
  for (size_t row = 0; row < frame.rows.size(); ++row) {
    trimRow(frame.rows[row], context_.widthOf(toUtf32(lines[row])));
  }
  return frame;
}

// All its pages share the slots here, so it may lose more than was reported for each.
Frame MessageFrames::tallFrame(const std::vector<std::string>& lines, const Location& location) {
  const Size size{context_.target.display.size.columns, static_cast<int>(lines.size())};
  if (size.cells() > limits::lineCells) {
    diagnostics_.error(location,
                       fmt::format("the text is over the limit of {} cells", limits::lineCells));
    return {};
  }
  Stage stage(context_, size);
  Frame frame = stage.showLines(lines, location);
  reportSubstitutions({.frames = {frame}, .substitutions = stage.substitutions()},
                      context_.target.slots, false, diagnostics_);
  return frame;
}

}  // namespace glyphc::compile
