// Finds the mistake behind a YAML syntax error, whose own message rarely names it.
#pragma once

#include <optional>
#include <string>

#include "read/yaml.h"

namespace glyphc::read {

Diagnostic explainSyntaxError(const Location& location, const std::string& parserMessage);

// yaml-cpp lets a quote run over following keys, or to the end of the file.
std::optional<Diagnostic> findUnclosedQuote(const Node& quoted);

}  // namespace glyphc::read
