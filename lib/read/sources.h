// Finds the text that firmware may print, so that nobody has to list its characters.
#pragma once

#include <vector>

#include "core/project.h"
#include "read/files.h"

namespace glyphc::read {

// The string and character literals that hold more than ASCII, with their escapes decoded.
// `pattern` is a file, a folder, or a glob with * and **. What glyphc itself wrote is skipped.
std::vector<Written> scanSources(const Path& pattern, const Location& wanted, Files& files,
                                 Diagnostics& diagnostics);

}  // namespace glyphc::read
