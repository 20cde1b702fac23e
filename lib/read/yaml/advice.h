// Names the mistake behind what the YAML parser refuses, or misreads without a word.
#pragma once

#include "read/yaml/yaml.h"

namespace glyphc::read {

// The parser's own message rarely names the mistake.
Diagnostic explainSyntaxError(const Location& location, const std::string& parserMessage);

// yaml-cpp lets a quote run over following keys, or to the end of the file.
void refuseUnclosedQuote(const Node& quoted);

// "!Alarm now" is the text "now" with a tag. Those of YAML's own types, and of the languages that
// write catalogs, are in order.
void reportStrayTag(std::string_view tag, const Node& scalar, Diagnostics& diagnostics);

// "&Save as" is the text "as" with an anchor.
Diagnostic explainUnusedAnchor(const SourcePtr& source, std::string_view anchor);

}  // namespace glyphc::read
