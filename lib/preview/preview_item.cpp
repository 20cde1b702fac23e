#include "preview/preview_item.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/strings.h"
#include "base/utf8.h"

namespace glyphc::preview {

std::vector<std::string> factsOf(const PreviewItem& item) {
  const Rendering& result = item.result;
  int needed = 0;
  int wrongDots = 0;
  for (const Frame& frame : result.frames) {
    needed = std::max(needed, frame.slotsNeeded);
    wrongDots = std::max(wrongDots, frame.wrongDots);
  }
  std::vector<std::string> facts{
      fmt::format("{} of {}", mostSlotsOf(result), counted(item.slots, "slot"))};
  if (needed > item.slots) facts.push_back(fmt::format("{} needed", needed));
  if (wrongDots > 0) facts.push_back(counted(wrongDots, "wrong dot"));
  if (item.moves()) {
    facts.push_back(fmt::format("{} frames in {} ms", result.frames.size(), durationOf(result)));
  } else if (result.frames.size() > 1) {
    facts.push_back(
        fmt::format("frame {} of {}", item.timeline.steps.front().frame + 1, result.frames.size()));
  }
  return facts;
}

std::vector<std::string> changesOf(const PreviewItem& item) {
  std::vector<std::string> changes;
  for (const Substitution& substitution : item.result.substitutions) {
    std::string from;
    for (const char32_t character : toUtf32(substitution.from)) from += visibleName(character);
    const std::string to = substitution.to == " " ? "a space" : printable(substitution.to);
    changes.push_back(from + (to.empty() ? " left out" : " as " + to));
  }
  return changes;
}

std::vector<size_t> sampleFrames(const PreviewItem& item, size_t most) {
  if (!item.moves()) return {item.timeline.steps.front().frame};
  const size_t all = item.result.frames.size();
  std::vector<size_t> frames(std::clamp<size_t>(most, 1, all));
  for (size_t i = 0; i < frames.size(); ++i) frames[i] = i * all / frames.size();
  return frames;
}

std::string moduleName(const Display& display) {
  return fmt::format("{}{}{}, ROM {}", display.name.empty() ? "" : display.name + ", ",
                     toString(display.size), display.cellHeight == tallCell ? " in 5x10" : "",
                     display.rom);
}

}  // namespace glyphc::preview
