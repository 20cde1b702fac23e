// How to compile.
#pragma once

#include "core/progress.h"

namespace glyphc::compile {

struct Options {
  bool strict = false;  // a substitution is an error
  Progress progress;
};

}  // namespace glyphc::compile
