// Finds the text that firmware may print, so that nobody has to list its characters.
#pragma once

#include <vector>

#include "read/inputs.h"
#include "read/source_scan/source_code.h"

namespace glyphc::read {

// Looks for the first byte that is not UTF-8. If an escape gives it, it is a raw ROM code, and the
// result is that escape. If the file itself holds it, that is an error.
std::string_view checkEncoding(const SourceCode& code, const LiteralBytes& literal,
                               Diagnostics& diagnostics);

// Whether glyphc wrote the file.
bool isGenerated(const Path& path, const Files& files);

struct ScannedSources {
  // The string and character literals that hold more than ASCII, with their escapes decoded.
  std::vector<LocatedText> literals;
  std::vector<SourcePtr> files;
};

// `pattern` is a file, a folder, or a glob with * and **. What glyphc itself wrote is skipped.
ScannedSources scanSources(const Path& pattern, const Location& wanted, Inputs& files,
                           Diagnostics& diagnostics);

}  // namespace glyphc::read
