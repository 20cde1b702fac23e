// Reads the keys of a project that say which text it shows, and in what shapes.
#pragma once

#include "read/project/values.h"

namespace glyphc::read {

// The built-in font and rules, for the project's ROM.
void addBuiltInText(Project& project);

// `languages`, `characters`, `sources`, `fonts` and `catalogs`. Needs the project's target.
void readTextKeys(const Node& root, Project& project, Values& values);

const std::vector<std::string>& fontKeys();
const std::vector<std::string>& catalogKeys();

}  // namespace glyphc::read
