// What a preview shows, and the words beside it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "model/display.h"
#include "preview/dot_timeline.h"

namespace glyphc::preview {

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
// For the text and attributes of SVG and HTML.
std::string escapeXml(std::string_view text);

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
