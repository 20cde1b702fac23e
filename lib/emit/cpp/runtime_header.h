// The headers that belong to no project: the runtime as one file, and the ready tables.
#pragma once

#include <string>
#include <vector>

#include "compile/compiled.h"

namespace glyphc::emit {

// One of our own headers, with those that it includes folded in.
std::string foldedHeader(const std::string& path);
// That of glyphc.h.
std::string runtimeHeader();
// Lines for a generated header, which stop the build if the runtime reads another table layout.
std::string runtimeVersionCheck();

// The same C++ with its bytes in decimal and no comments, for headers that hold dozens of tables.
std::string condensed(const std::string& tables);

struct ReadyTable {
  std::string script;          // as its option is named
  compile::Compiled compiled;  // with hbar, vbar, big2 and big4
};

// The text of glyphc_ready.h, from a table for each script and ROM.
std::string readyHeader(const std::vector<ReadyTable>& tables);

}  // namespace glyphc::emit
