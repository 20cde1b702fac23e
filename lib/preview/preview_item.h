// What a preview shows, and the words beside it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/source.h"
#include "model/display.h"
#include "model/rendering.h"

namespace glyphc::preview {

constexpr int fullLevel = 31;  // of a lit dot that has settled; an unlit one is 0

struct DotLevels {
  int64_t end = 0;              // in ms from the start of the timeline
  size_t frame = 0;             // of the result
  std::vector<uint8_t> levels;  // for each dot, row by row
};

// How strongly each dot shows over time, with or without the liquid crystal's lag.
struct DotTimeline {
  Size size;
  int cellHeight = shortCell;
  std::vector<DotLevels> steps;
  bool loops = true;

  int width() const { return size.columns * cellWidth; }
  int64_t duration() const { return steps.empty() ? 0 : steps.back().end; }
  // A timeline that does not loop stays on its last step.
  const DotLevels& at(int64_t ms) const;
  // The last moment of one frame, when its dots have come as far as they will.
  DotTimeline still(size_t frame) const;
};

DotTimeline dotTimelineOf(const Picture& picture);
// A dot takes `responseMs` to go from 10% to 90% of a change; with 0 it changes at once. Throws
// Refusal at `place` if the fades make it too long.
DotTimeline dotTimelineOf(const Rendering& result, int plays, int responseMs,
                          const Location& place = {});

struct PreviewItem {
  std::string name;
  std::string group;  // such as "Screens"
  Rendering result;
  DotTimeline timeline;
  int slots = 0;   // that it could have used
  std::string on;  // the ROM that shows it, if one was chosen apart from the build's

  std::string caption() const { return on.empty() ? name : name + " on " + on; }
  bool moves() const { return timeline.steps.size() > 1; }
};

// "3 of 8 slots", "10 needed", "12 frames in 840 ms"
std::vector<std::string> factsOf(const PreviewItem& item);
// Each substitution, as "ż as z".
std::vector<std::string> changesOf(const PreviewItem& item);
// At most `most` of the frames that the timeline covers, evenly spread.
std::vector<size_t> sampleFrames(const PreviewItem& item, size_t most);
// "CFAH1602B-TMC-JP, 16x2, ROM jp"
std::string moduleName(const Display& display);

// Valid UTF-8 without control characters, which a terminal would obey and XML forbids.
std::string printable(std::string_view text);
// The character itself, or "U+00A0" for one that shows nothing by itself.
std::string visibleName(char32_t character);

// In a terminal, where kana are two columns wide and accents none.
int columnsOf(std::string_view text);
std::string padded(std::string_view text, int columns);
// Ends in an ellipsis if it had to be cut.
std::string shortened(std::string_view text, int columns);
// Joins the pieces into lines, breaking only between pieces.
std::vector<std::string> wrapped(const std::vector<std::string>& pieces, std::string_view separator,
                                 int columns);
// The same for the words of a text.
std::vector<std::string> wrapped(std::string_view text, int columns);

}  // namespace glyphc::preview
