// Shortens the C++ of tables, for headers that hold dozens of them.
#pragma once

#include <string>

namespace glyphc::emit {

// The same code with its bytes in decimal and no comments. It must have no directives.
std::string condensed(const std::string& tables);
// Likewise, and with what the tables have in common written once, as macros.
std::string withSharedLines(const std::string& tables);

}  // namespace glyphc::emit
