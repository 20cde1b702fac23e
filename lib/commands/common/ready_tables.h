// The projects behind the ready tables, which serve sketches that have none of their own.
#pragma once

#include <string>

namespace glyphc::commands {

// The text of glyphc_ready.h.
std::string compileReadyTables();

}  // namespace glyphc::commands
