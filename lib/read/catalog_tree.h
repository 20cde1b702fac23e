// Makes a catalog of the strings in a JSON or YAML tree.
#pragma once

#include <optional>

#include "core/catalog.h"
#include "read/yaml.h"

namespace glyphc::read {

std::optional<Catalog> catalogFromTree(const Node& root, const Location& file,
                                       Diagnostics& diagnostics);

}  // namespace glyphc::read
