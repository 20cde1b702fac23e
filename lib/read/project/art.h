// Reads the dots that a YAML node holds, as the user typed them.
#pragma once

#include <optional>

#include "read/project/values.h"

namespace glyphc::read {

// A row without its trailing comment.
std::string_view withoutComment(std::string_view line);

// The rows of a block or list as they are written, before they are taken for dots or numbers.
std::vector<LocatedText> writtenRows(const Node& node);
// Whether those come from the source's lines, and not from YAML's quotes and brackets.
bool isReadByLine(const Node& node);

// A block of rows, or a list of rows or numbers.
std::optional<Picture> readArt(const Node& node, std::optional<Size> cells, int cellHeight,
                               Values& values);

}  // namespace glyphc::read
