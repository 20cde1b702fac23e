// Lays out subjects, with their captions, for a terminal.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "preview/subject.h"
#include "preview/terminal_dots.h"

namespace glyphc::preview {

// Lines no wider than the style allows. Animations are shown as they are at `ms`, and without it
// as strips of frames.
std::vector<std::string> terminalPage(const std::vector<Subject>& subjects,
                                      const TerminalStyle& style, std::optional<int64_t> ms = {});

}  // namespace glyphc::preview
