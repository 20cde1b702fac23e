// The syntax of a .po file: entries made of comments, keywords and strings.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/diagnostic.h"

namespace glyphc::read {

struct PoEntry {
  Location location;                    // of msgid
  std::vector<std::string_view> notes;  // comments and flags, in the source
  std::string flags;                    // with spaces between them
  size_t domain = 0;                    // how many were named before it
  std::vector<LocatedText> context;     // one or none
  std::vector<LocatedText> ids;         // msgid, then msgid_plural
  std::vector<LocatedText> translations;

  bool isHeader() const { return context.empty() && ids[0].text.empty(); }
};

// Those that are neither obsolete nor faulty. Each has an id and a translation. Escapes such as
// \351 stand for bytes of `charset`.
std::vector<PoEntry> readPoEntries(const SourcePtr& source, const std::string& charset,
                                   Diagnostics& diagnostics);

}  // namespace glyphc::read
