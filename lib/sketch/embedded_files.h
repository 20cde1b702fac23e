// The starter project, compiled in.
#pragma once

#include "base/embedded.h"

namespace glyphc::sketch {

EmbeddedFiles embeddedFiles();

}  // namespace glyphc::sketch
