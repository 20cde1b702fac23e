// Gives an edited text the line ends of its file.
#pragma once

#include <string>
#include <string_view>

namespace glyphc {

// `text` has LF line ends, and `old` any mix. The lines before the first change and after the last
// keep theirs, and those between end like the first line of `old`.
std::string withLineEndsOf(std::string_view old, std::string_view text);

}  // namespace glyphc
