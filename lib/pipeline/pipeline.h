// The steps that commands and the studio's routes share.
#pragma once

#include "compile/compile.h"
#include "emit/formats.h"
#include "read/project/library.h"

namespace glyphc::pipeline {

std::string writeAs(const emit::Format& format, compile::Compiled& compiled,
                    Diagnostics& diagnostics);

compile::Compiled compileLibrary(const std::vector<read::LibraryEntry>& entries);

// Makes lines of markup the project's only screen.
void useAsScreen(const std::string& name, const std::vector<LocatedText>& lines,
                 const SourcePtr& source, Project& project, Diagnostics& diagnostics);

}  // namespace glyphc::pipeline
