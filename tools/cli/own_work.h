// Recognises a user's own work, which a slip in naming the output must not replace.
#pragma once

#include "read/files.h"

namespace glyphc::cli {

// A sketch, or a project or other configuration in YAML, that glyphc did not write.
bool holdsOwnWork(const read::Path& path);

}  // namespace glyphc::cli
