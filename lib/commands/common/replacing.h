// The one rule for which files an output may replace without --force.
#pragma once

#include <optional>
#include <string>

#include "base/diagnostic.h"
#include "base/files.h"

namespace glyphc::commands {

// Why `fresh` must not replace the file, as words to follow its name. The file's contents decide,
// and never its name: it must be empty, hold `fresh` already, or be recognisably glyphc's own.
std::optional<std::string> reasonToKeep(const Path& path, const std::string& fresh,
                                        const Files& files);

// Whether a later run would know these bytes for an output.
bool isRecognisable(const std::string& bytes);

Diagnostic refusalOfInput(const std::string& name);

}  // namespace glyphc::commands
