// Chooses screens and messages to preview in one language or all.
#pragma once

#include "compile/compiled.h"
#include "compile/options.h"

namespace glyphc::pipeline {

// "time=12:30" for a field, or "2=abc" for a placeholder. Nothing if one has no '='.
std::optional<compile::Samples> samplesOf(const std::vector<std::string>& values);

// The screen or message of that name, or else all of them, each in that language or with "all" in
// every one. Their names say which. Nothing, and no error, if only the name is unknown.
std::vector<compile::CompiledItem> translatedItems(const compile::Compiled& compiled,
                                                   const std::optional<std::string>& name,
                                                   const std::optional<std::string>& language,
                                                   const compile::Samples& samples,
                                                   Diagnostics& diagnostics);

}  // namespace glyphc::pipeline
