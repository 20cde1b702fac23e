// Finds the text that firmware may print, so that nobody has to list its characters.
#pragma once

#include <vector>

#include "core/project.h"
#include "read/files.h"

namespace glyphc::read {

// Whether glyphc wrote the file. Its first `generatedMarkBytes` are enough to tell.
constexpr size_t generatedMarkBytes = 64;
bool isGeneratedCode(std::string_view bytes);

// The string and character literals that hold more than ASCII, with their escapes decoded.
// `pattern` is a file, a folder, or a glob with * and **. What glyphc itself wrote is skipped.
std::vector<Written> scanSources(const Path& pattern, const Location& wanted, Files& files,
                                 Diagnostics& diagnostics);

}  // namespace glyphc::read
