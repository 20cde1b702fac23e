// Options and steps that several commands share.
#pragma once

#include <optional>

#include "cli/command.h"
#include "cli/run.h"
#include "compile/compile.h"
#include "emit/formats.h"
#include "read/target.h"

namespace glyphc::cli {

Option projectArgument();
Option outputOption();
Option formatOption(const std::string& fallback);
Option romOption();
Option displayOption();
Option strictOption();

// These throw UsageError for a name that does not exist.
read::TargetChoice targetChoice(const Arguments& arguments);
// By --format, else by the output's extension, else `fallback`.
const emit::Format& chosenFormat(const Arguments& arguments, std::string_view fallback);

compile::Options compileOptions(const Arguments& arguments);

std::optional<Project> readProject(const std::string& file, const Arguments& arguments, Run& run);
// The same, with the files that the project names read through `files`.
std::optional<Project> readProject(const std::string& file, const Arguments& arguments, Run& run,
                                   read::Files& files);

}  // namespace glyphc::cli
