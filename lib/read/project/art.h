// Reads dots that are written as rows of marks or numbers.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "model/project.h"
#include "read/project/project_file.h"

namespace glyphc::read {

// One bool per dot, ignoring spaces. Nothing if the text holds anything but ink and blanks.
std::optional<std::vector<bool>> parseDots(std::string_view art);
// Whether the text is pixel art at least a cell wide.
bool looksLikeDots(std::string_view text);

// Without `cells`, the size follows from the rows. With it, numbers run cell after cell.
std::optional<Picture> pictureFromRows(const std::vector<LocatedText>& rows,
                                       std::optional<Size> cells, int cellHeight,
                                       Diagnostics& diagnostics);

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
