// Finds the firmware files that a path, folder or glob stands for.
#pragma once

#include <optional>
#include <vector>

#include "read/inputs.h"
#include "read/source_scan/tokens.h"

namespace glyphc::read {

// By the extension.
std::optional<Dialect> dialectOf(const Path& path);

// Sorted. Wildcards and folders pass over hidden names, build folders and files that are not
// source.
std::vector<Path> findSourceFiles(const Path& pattern, Inputs& files);

}  // namespace glyphc::read
