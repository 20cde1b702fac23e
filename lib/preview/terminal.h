// Draws dots and ROM charts as text.
#pragma once

#include <string>

#include "core/picture.h"
#include "core/result.h"
#include "core/rom.h"

namespace glyphc::preview {

// Two dot rows to a line, in a frame.
std::string terminalDots(const Picture& picture);

// A summary, then the first frames side by side.
std::string terminalResult(const Result& result);

// Every code that has a shape, with its dots and characters.
std::string terminalChart(const Rom& rom);

}  // namespace glyphc::preview
