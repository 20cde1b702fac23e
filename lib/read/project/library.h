// The bundled icons and spinners.
#pragma once

#include <string>
#include <vector>

#include "model/project.h"

namespace glyphc::read {

struct LibraryEntry {
  std::string category;
  ItemDef definition;
};

const std::vector<LibraryEntry>& library();

// Of an icon that the library is known to have, and that takes one cell.
Pattern libraryDots(const std::string& name);

// Entries whose name, category or tags hold every one of the words. Letter case, '-' and '_' do not
// count.
std::vector<LibraryEntry> searchLibrary(const std::vector<std::string>& words);

// Every place where the project names a glyph or animation.
std::vector<LocatedText> namesUsed(const Project& project);

// Adds the entries that are `listed`, or that the project names without defining them.
void addFromLibrary(const std::vector<LocatedText>& listed, Project& project,
                    Diagnostics& diagnostics);

}  // namespace glyphc::read
