// Shortens tables that have much in common, by writing what they share once, as macros.
#pragma once

#include <string>
#include <vector>

namespace glyphc::emit {

// The same code to a compiler. `lines` have no comments and no directives, and are run together.
// The macros' names start with `prefix`.
std::string withSharedLines(const std::vector<std::string>& lines, const std::string& prefix);

}  // namespace glyphc::emit
