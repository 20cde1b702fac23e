// Finds unquoted text of which YAML, without an error, takes a part for its own syntax.
#pragma once

#include "read/yaml/yaml.h"

namespace glyphc::read {

// For a node that is meant as text: "Slot #1" and "#1" end at a comment, and "[OK]" and "{name}"
// lose their brackets.
void warnOfSwallowedText(const Node& node, Diagnostics& diagnostics);

// Firmware writes a line end as \n and a ROM code as \xDF, and YAML has its own idea of both.
void warnOfEscapes(const Node& scalar, Diagnostics& diagnostics);

}  // namespace glyphc::read
