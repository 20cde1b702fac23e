// How to compile.
#pragma once

#include <functional>

namespace glyphc::compile {

// Called now and then during long work.
using Progress = std::function<void(size_t done, size_t total)>;

struct Options {
  bool strict = false;  // a substitution is an error
  Progress progress;
};

}  // namespace glyphc::compile
