// Finds a project's source files, and the strings in them.
#pragma once

#include <optional>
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

// By the extension.
std::optional<Dialect> dialectOf(const Path& path);

// Sorted. Wildcards and folders pass over hidden names, build folders and files that are not
// source.
std::vector<Path> findSourceFiles(const Path& pattern, Inputs& files);

// A character that firmware gives by its number: "\xDF", char(223), lcd.write(0xDF).
struct RawLiteral {
  Location location;
  LiteralBytes content;  // its origins point into the location's source
  std::string number;    // as written, such as char(223); empty if the literal has quotes
  bool isString = false;
  bool followsLast = false;  // the statement before this one sends the number before this one
};

// File by file, in the order of their lines, up to `most`. What is plainly not for the display is
// left out.
std::vector<RawLiteral> findRawLiterals(const std::vector<SourcePtr>& sources, size_t most);

}  // namespace glyphc::read
