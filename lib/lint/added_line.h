// The line to add to a LiquidCrystal sketch, so that the one-line library shows its text.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "emit/json.h"
#include "model/project.h"
#include "read/inputs.h"

namespace glyphc::lint {

struct AddedLine {
  std::string header;    // such as glyphc_pl.h
  std::string romMacro;  // such as GLYPHC_ROM_JP; empty if the ROM is unknown or has none
  std::string replaces;  // the header that the sketch has now, if it has one
  std::string missing;   // the characters that no header has
  Location location;     // the include that the line goes above or replaces, if there is one

  // What to paste, with a line end after each line.
  std::string code() const;
  // A note of a few lines, for a terminal.
  std::string text() const;
  emit::Json json() const;
};

// Chooses the first of dropInHeaders() that has the characters of the sketch's strings and of
// `moreText`. Nothing if the sketch has none beyond ASCII, has a line that covers them, uses
// glyphc's runtime or has a driver that the library does not replace. Without a sketch, `moreText`
// alone counts. `rom` is null if it is unknown.
std::optional<AddedLine> chooseAddedLine(const std::vector<SourcePtr>& sketch,
                                         const std::string& moreText, const Rom* rom);

// The same for a project's sources, screens, catalogs, languages and characters.
std::optional<AddedLine> chooseAddedLine(const Project& project);

// How a sketch uses the one-line library.
struct LibraryUse {
  std::string header;                // that it includes; empty if it has none
  std::string rom;                   // that its macro names, or else "any"
  std::set<std::string> serialOnly;  // strings that never reach the display
};

LibraryUse libraryUseOf(const std::vector<SourcePtr>& sketch);

// A source file, or for a file of an Arduino sketch, all that the IDE compiles with it.
std::vector<SourcePtr> readSketch(const Path& path, read::Inputs& files);

}  // namespace glyphc::lint
