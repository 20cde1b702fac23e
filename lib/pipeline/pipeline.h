// Reads, compiles and writes, in the steps that the commands and the studio share.
#pragma once

#include "compile/compile.h"
#include "compile/compiled.h"
#include "emit/formats.h"
#include "read/project/library.h"

namespace glyphc::pipeline {

// Also does the compiling that only this format needs, and reports clipped messages.
std::string writeAs(const emit::Format& format, compile::Compiled& compiled,
                    Diagnostics& diagnostics);

// For the default display.
compile::Compiled compileLibrary(const std::vector<read::LibraryEntry>& entries);

// Makes lines of markup the project's only screen.
void useAsScreen(const std::string& name, const std::vector<LocatedText>& lines,
                 const SourcePtr& source, Project& project, Diagnostics& diagnostics);

// "time=12:30" for a field, or "2=abc" for a placeholder. Nothing if one has no '='.
std::optional<compile::Samples> samplesOf(const std::vector<std::string>& values);

// The screen or message of that name, or else all of them, each in that language or with "all" in
// every one. Their names say which. Nothing, and no error, if only the name is unknown.
std::vector<compile::CompiledItem> translatedItems(const compile::Compiled& compiled,
                                                   const std::optional<std::string>& name,
                                                   const std::optional<std::string>& language,
                                                   const compile::Samples& samples,
                                                   Diagnostics& diagnostics);

}  // namespace glyphc::pipeline
