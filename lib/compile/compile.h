// Compiles a project, or plain text, for a display.
#pragma once

#include <optional>
#include <vector>

#include "compile/compiled.h"
#include "compile/pictures/pictures.h"

namespace glyphc::compile {

// After errors this holds what did compile, or nothing if the project is over a limit.
std::optional<Compiled> compileProject(const Project& project, const Options& options,
                                       Diagnostics& diagnostics);

// Lines of text, with no markup, that are shown together.
using PlainText = std::vector<LocatedText>;

// Gives one anonymous result for each text, using the project's display, fonts and glyphs.
std::optional<Compiled> compileText(Project project, const std::vector<PlainText>& texts,
                                    const Options& options, Diagnostics& diagnostics);

// The glyphs and animations as they are drawn or read, however many slots they need. The project
// must outlive them.
std::vector<ResolvedItem> unfittedItems(const Project& project, Diagnostics& diagnostics);

}  // namespace glyphc::compile
