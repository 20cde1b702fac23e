// Reads the lines of a screen, and the {names} in them.
#pragma once

#include <vector>

#include "read/project/project_file.h"

namespace glyphc::read {

struct MarkupPart {
  enum class Kind { text, braces, loneBrace };

  Kind kind = Kind::text;
  std::string_view text;  // without the braces, or the second of a doubled one
};

// Takes the first part off `text`, which is not empty.
MarkupPart takeMarkupPart(std::string_view& text);

MarkedLine parseMarkup(const LocatedText& line, Diagnostics& diagnostics);

// A block, a quoted text or a list of lines.
std::vector<MarkedLine> readMarkedLines(const Node& node, Values& values);

}  // namespace glyphc::read
