// Reads ROM tables: the built-in ones and the user's.
#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "base/diagnostic.h"
#include "model/display.h"

namespace glyphc::builtin {

using RomPtr = std::shared_ptr<const Rom>;

// The format is described in fonts/roms/README.md. Null after an error.
RomPtr parseRom(const SourcePtr& source, Diagnostics& diagnostics);

// Every ROM that some module has, the default first.
std::vector<RomPtr> builtInRoms();
// Those that a controller comes with.
std::vector<RomPtr> romsOf(const Chip& chip);
// The five that are usual on an HD44780, the default first.
std::vector<RomPtr> hd44780Roms();
// Every ROM, and `any`, which is what those five have in common.
std::vector<RomPtr> romChoices();
// Their names, which need no table to be read.
std::vector<std::string> romNames();
// By name or vendor's alias, in any letter case. Null if there is none.
RomPtr builtInRom(std::string_view name);

// The same, but an unknown name is reported.
RomPtr requireRom(const LocatedText& name, Diagnostics& diagnostics);
// Whether the name is that of a table's file, and not of a built-in ROM.
bool namesRomFile(std::string_view name);

}  // namespace glyphc::builtin
