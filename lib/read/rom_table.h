// Reads ROM tables: the built-in ones and the user's.
#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "core/project.h"
#include "read/files.h"

namespace glyphc::read {

using RomPtr = std::shared_ptr<const Rom>;

// The format is described in fonts/roms/README.md. Null after an error.
RomPtr parseRom(const SourcePtr& source, Diagnostics& diagnostics);

// The default first.
std::vector<RomPtr> builtInRoms();
// By name or vendor's alias, in any letter case. Null if there is none.
RomPtr builtInRom(std::string_view name);

// A built-in ROM, or else the table in the file at `asPath`.
RomPtr findRom(const Written& name, const Path& asPath, Files& files, Diagnostics& diagnostics);

}  // namespace glyphc::read
