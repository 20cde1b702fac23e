// Merges a project's catalogs into one table of messages by language.
#pragma once

#include <string>
#include <vector>

#include "model/project.h"

namespace glyphc::compile {

class ResolvedItems;

struct CatalogLanguage {
  std::string code;
  PluralRule plural;
  size_t unchecked = 0;             // messages whose text could not be read
  std::vector<Diagnostic> clipped;  // notes, for the commands that are about all messages
};

struct Translation {
  const Message* message = nullptr;  // null if this language lacks it
  std::vector<LocatedText> forms;    // composed, with glyphs as private characters
  const Message* unread = nullptr;   // if this language has it, but its text could not be read
};

struct MessageRow {
  LocatedText name;    // for its identifier; not yet unique
  std::string source;  // the context and key, which are unique
  bool isPlural = false;
  bool isInScreen = false;
  std::vector<Translation> translations;  // one for each language; the first is never empty
};

struct MessageTable {
  std::vector<CatalogLanguage> languages;
  std::vector<MessageRow> rows;
  Font glyphs;  // what the private characters show
};

// The project must outlive the table. Throws Refusal if it is over a limit.
MessageTable mergeCatalogs(const Project& project, const ResolvedItems& items,
                           Diagnostics& diagnostics);

}  // namespace glyphc::compile
