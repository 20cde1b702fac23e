#include "preview/preview_item.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/strings.h"
#include "base/utf8.h"
#include "text/unicode.h"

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

std::string printable(std::string_view text) {
  std::u32string characters = toUtf32(text);
  for (char32_t& character : characters) {
    const bool barredFromXml = character == 0xFFFE || character == 0xFFFF;
    if (isControl(character) || barredFromXml) character = replacementCharacter;
  }
  return toUtf8(characters);
}

std::string visibleName(char32_t character) {
  const bool hidden = isControl(character) || text::isInvisible(character) ||
                      text::isMark(character) || text::isSpace(character);
  return hidden ? codePointName(character) : toUtf8(character);
}

int columnsOf(std::string_view text) {
  int columns = 0;
  for (const char32_t character : toUtf32(text)) columns += text::terminalWidth(character);
  return columns;
}

std::string padded(std::string_view text, int columns) {
  return std::string(text) + std::string(std::max(0, columns - columnsOf(text)), ' ');
}

std::string shortened(std::string_view text, int columns) {
  if (columnsOf(text) <= columns) return std::string(text);
  std::string kept;
  for (const char32_t character : toUtf32(text)) {
    if (columnsOf(kept + toUtf8(character)) >= columns) break;
    kept += toUtf8(character);
  }
  return kept + "…";
}

std::vector<std::string> wrapped(const std::vector<std::string>& pieces, std::string_view separator,
                                 int columns) {
  std::vector<std::string> lines;
  for (const std::string& piece : pieces) {
    const std::string more = std::string(separator) + piece;
    if (!lines.empty() && columnsOf(lines.back() + more) <= columns) {
      lines.back() += more;
    } else {
      lines.push_back(shortened(piece, columns));
    }
  }
  return lines;
}

std::vector<std::string> wrapped(std::string_view text, int columns) {
  const std::vector<std::string_view> words = splitWords(text);
  return wrapped(std::vector<std::string>(words.begin(), words.end()), " ", columns);
}

}  // namespace glyphc::preview
