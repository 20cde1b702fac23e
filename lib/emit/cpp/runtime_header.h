// The headers that belong to no project: the runtime as one file, and the ready tables.
#pragma once

#include <string>
#include <vector>

#include "compile/compiled.h"

namespace glyphc::emit {

// glyphc.h, with the headers that it includes folded in.
std::string runtimeHeader();
// Lines for a generated header, which stop the build if the runtime reads another table layout.
std::string runtimeVersionCheck();

struct ReadyTable {
  std::string script;          // as its option is named
  compile::Compiled compiled;  // with hbar, vbar, big2 and big4
};

// The text of glyphc_ready.h, from a table for each script and ROM.
std::string readyHeader(const std::vector<ReadyTable>& tables);

}  // namespace glyphc::emit
