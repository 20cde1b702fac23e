// The schema of project files, compiled in.
#pragma once

#include "base/embedded.h"

namespace glyphc::commands {

EmbeddedFiles embeddedFiles();

}  // namespace glyphc::commands
