// Runs `preview` again whenever its files change, until Ctrl+C.
#pragma once

#include "cli/process.h"

namespace glyphc::cli {

// Returns the exit status.
int watch(const commands::Command& command, const commands::Arguments& arguments);

}  // namespace glyphc::cli
