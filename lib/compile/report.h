// Tells the user about substitutions.
#pragma once

#include <vector>

#include "core/result.h"

namespace glyphc::compile {

// "'ź' is shown as 'z': no slot is free"
std::string describe(const Substitution& substitution);

// Each is a warning, or with `strict` an error.
void reportSubstitutions(const std::vector<Substitution>& substitutions, bool strict,
                         Diagnostics& diagnostics);

}  // namespace glyphc::compile
