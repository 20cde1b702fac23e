// Turns the bytes of a text file, however an editor saved them, into UTF-8 with LF line ends.
#pragma once

#include <string>
#include <string_view>

#include "core/diagnostic.h"

namespace glyphc::read {

// Takes UTF-8 or UTF-16, with or without a byte order mark, and any line ends. Other bytes pass
// through unchanged.
std::string normalizeText(std::string_view bytes);

// The same, but text that is not UTF-8 or holds a zero byte is an error, and gives null.
SourcePtr decodeText(std::string name, std::string_view bytes, Diagnostics& diagnostics);

// Whether a message, a screen's row or a line to encode is within its limit; if not, says so.
bool checkLineSize(const Written& line, Diagnostics& diagnostics);

// A file that is compiled into the program.
SourcePtr embeddedText(std::string_view path);

// Throws std::logic_error if reading our own data gave errors, which is a bug.
void requireClean(const Diagnostics& diagnostics);

}  // namespace glyphc::read
