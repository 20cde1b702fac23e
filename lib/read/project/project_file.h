// Reads a project file.
#pragma once

#include <optional>

#include "read/project/target.h"

namespace glyphc::read {

// Gives what could be read even after errors, unless the file is not YAML at all.
std::optional<Project> parseProject(const SourcePtr& source, const TargetChoice& choice,
                                    Inputs& files, Diagnostics& diagnostics);
// The same for a file that has been parsed.
std::optional<Project> readProject(const Node& root, const TargetChoice& choice, Inputs& files,
                                   Diagnostics& diagnostics);

// A project with nothing in it, for commands that need no file.
Project emptyProject(std::string name, const TargetChoice& choice, Inputs& files,
                     Diagnostics& diagnostics);

// How far the keys at the top of a file are a project's.
struct KeyCount {
  size_t all = 0;
  size_t known = 0;
  size_t near = 0;  // that could be misspelt
};

// Nothing if the file is not YAML, or has no keys.
std::optional<KeyCount> countProjectKeys(const SourcePtr& source);

const std::vector<std::string>& projectKeys();

}  // namespace glyphc::read
