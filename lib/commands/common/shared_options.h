// Options that several commands share.
#pragma once

#include <optional>

#include "commands/command.h"
#include "commands/common/run.h"
#include "emit/formats.h"
#include "read/project/target.h"

namespace glyphc::commands {

// A built-in ROM's name, or a table's file.
Value romValue(std::string name = "R");

Option projectArgument();
Option outputOption();
Option formatOption(const std::string& fallback);
Option romOption();
Option displayOption();
Option strictOption();
Option forceOption();

// Throws UsageError for a name that does not exist.
read::TargetChoice targetChoice(const Arguments& arguments);
// By --format, else by the output's extension, else `fallback`.
const emit::Format& chosenFormat(const Arguments& arguments, std::string_view fallback);

}  // namespace glyphc::commands
