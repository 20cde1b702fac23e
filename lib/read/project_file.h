// Reads a project file.
#pragma once

#include <optional>

#include "read/target.h"

namespace glyphc::read {

// Gives what could be read even after errors, unless the file is not YAML at all.
std::optional<Project> parseProject(const SourcePtr& source, const TargetChoice& choice,
                                    Files& files, Diagnostics& diagnostics);

// A project with nothing in it, for commands that need no file.
Project emptyProject(std::string name, const TargetChoice& choice, Files& files,
                     Diagnostics& diagnostics);

// Whether most of its keys are a project's, or near misses, rather than a catalog's.
bool looksLikeProject(const SourcePtr& source, bool ifUnreadable);

const std::vector<std::string>& projectKeys();
// In the order of WidgetKind.
const std::vector<std::string>& widgetNames();

}  // namespace glyphc::read
