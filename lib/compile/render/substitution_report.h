// Tells the user about substitutions.
#pragma once

#include "model/rendering.h"

namespace glyphc::compile {

// One message for each reason that occurs, at its first place: a warning, or with `strict` an
// error.
void reportSubstitutions(const Rendering& result, int slots, bool strict, Diagnostics& diagnostics,
                         const std::string& opening = {});

}  // namespace glyphc::compile
