// Recognises a user's own work, which a slip in naming the output must not replace.
#pragma once

#include <optional>

#include "base/diagnostic.h"
#include "base/files.h"

namespace glyphc::commands {

// Why `bytes` must not replace the file, as words to follow its name.
std::optional<std::string> reasonToKeep(const Path& path, const std::string& bytes,
                                        const Files& files);

Diagnostic refusalOfInput(const std::string& name);

}  // namespace glyphc::commands
