// Pieces of source text that the writers share: literals, lists, comments and templates.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "base/embedded.h"
#include "base/strings.h"
#include "emit/common/lowered.h"
#include "emit/common/names.h"

namespace glyphc::emit {

// What the writer of a format works from.
class Writer {
 public:
  Writer(const compile::Compiled& compiled, Diagnostics& diagnostics)
      : compiled_(compiled), diagnostics_(diagnostics) {}

 protected:
  const compile::Compiled& compiled_;
  Diagnostics& diagnostics_;
  const Display& display_ = compiled_.display();
  const std::vector<LoweredItem> items_ = lowerItems(compiled_);
  Scope scope_{diagnostics_};  // of the file's top-level names
};

// The text that `write` gives for each element.
template <class List, class Write>
std::vector<std::string> textsOf(const List& list, Write write) {
  return mapped(list, [&](const auto& element) { return std::string(write(element)); });
}

template <class List, class Write>
std::string joined(const List& list, std::string_view separator, Write write) {
  return join(textsOf(list, write), separator);
}

// Users' text for the rest of a comment line. It cannot end the comment, join the next line to it,
// or reorder the source in an editor.
std::string commentText(std::string_view text);
// A C or C++ string literal. Letters stay readable, and whatever could mislead is escaped.
std::string cString(std::string_view text);

inline std::string decimalText(uint32_t number) { return std::to_string(number); }
// "0b01110", and a pattern's rows like that, with commas between them.
std::string binaryRow(uint8_t row);
std::string binaryRows(const Pattern& pattern, int cellHeight);
// "0x04, 0x0E"
std::string hexList(const std::vector<uint8_t>& bytes);
// Lines of comma-ended values, the first with the label as a comment.
std::string byteLines(const std::vector<uint8_t>& bytes, std::string_view indent,
                      std::string_view label = {});
std::string numberLines(const std::vector<uint32_t>& numbers, std::string_view indent,
                        size_t perLine = 8);
// The lines of each row of the table.
std::vector<std::string> tableLines(const compile::ByteTable& table, std::string_view indent);
// The packed frames of an item, or a zero if they have no bytes, since an array cannot be empty.
std::string frameLines(const LoweredItem& item, const std::string& indent);
// "column, row, width, height"
std::string fieldPlace(const Field& field);

// Each line after the prefix, with no space at the end of an empty one.
std::string prefixed(std::string_view lines, std::string_view prefix);
// Pixel art of a few patterns side by side, then the line of each, and so on for all of them.
std::string illustrated(const std::vector<Pattern>& patterns, int cellHeight,
                        const std::vector<std::string>& lines, std::string_view prefix);

// From here on, `prefix` starts a comment line, as "// " or "  # " do.

// The first line of a generated file, and then the notice, if there is one. The commands know an
// earlier output by these lines.
std::string banner(const compile::Compiled& compiled, std::string_view prefix,
                   std::string_view notice = {});
constexpr std::string_view editNotice =
    "Edit the source and run glyphc again. You may use this file without any notice.";

// Markers are the comments by which `glyphc import` puts the items of an export together again. An
// item's marker owns the patterns up to the next marker. A screen's is the skip marker.
std::string displayMarker(const Display& display, std::string_view prefix);
std::string skipMarker(std::string_view prefix);
// `cells` index the patterns in the order in which they follow.
std::string itemMarker(const LoweredItem& item, const std::vector<LoweredCell>& cells,
                       std::string_view prefix);
// For when the slots of every frame follow, one frame's after another's.
std::string slotsMarker(const LoweredItem& item, std::string_view prefix);
// The item's name, a summary, and the marker for its `patterns`.
std::string itemComment(const LoweredItem& item, std::string_view prefix);

// The runtime's headers and the formats' templates, compiled in.
EmbeddedFiles embeddedFiles();

using Fillings = std::map<std::string, std::string>;

// A file of lib/emit/templates, whose README says how the two functions below fill it in.
std::string templateText(std::string_view file);
std::string withBlocks(std::string_view text, const Fillings& blocks);
std::string templatePart(std::string_view file, std::string_view part, const Fillings& values = {});

}  // namespace glyphc::emit
