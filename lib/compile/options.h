// How to compile.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "base/diagnostic.h"

namespace glyphc::compile {

// For a preview: text for fields by their names, and for placeholders by their numbers.
using Samples = std::map<std::string, std::string>;

struct Options {
  bool strict = false;  // a substitution is an error
  bool fits = true;     // or else pictures keep their dots, however many slots those need
  Progress progress;
  std::optional<Samples> samples;  // with these, no field of a screen stays blank
};

}  // namespace glyphc::compile
