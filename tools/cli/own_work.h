// Recognises a user's own work, which a slip in naming the output must not replace.
#pragma once

#include "read/files.h"

namespace glyphc::cli {

// Source code, a catalog or a configuration that does not open as our generated files do.
bool holdsOwnWork(const read::Path& path);

}  // namespace glyphc::cli
