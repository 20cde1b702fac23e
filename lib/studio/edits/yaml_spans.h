// Where the parts of a YAML document end, which the parser does not say.
#pragma once

#include <string_view>
#include <vector>

#include "read/yaml/yaml.h"

namespace glyphc::studio {

// The offset just past the colon of this key.
size_t afterColon(const read::Node& key);
// Just past any anchor and tag that come next after `start`, or else `start`.
size_t afterProperties(std::string_view text, size_t start);
// The next offset that is neither white space nor in a comment.
size_t nextToken(std::string_view text, size_t start);
// Just past a value that starts at `start` inside brackets, or that is itself in brackets or
// quotes.
size_t flowEnd(std::string_view text, size_t start);
// The end of the last line of an entry that is not inside brackets, before its newline.
size_t blockEnd(const read::Entry& entry);
// The comments from the entry's colon to its end. They point into the source.
std::vector<std::string_view> commentsOf(const read::Entry& entry, bool holdsText);
// The same for the text of one value.
std::vector<std::string_view> commentsIn(std::string_view value);

// Where a byte of a scalar's text was typed. All the bytes of an escape have the whole escape.
struct TypedByte {
  size_t start = 0;
  size_t end = 0;
};

// One for each byte. White space, which YAML folds and indents, has no length.
std::vector<TypedByte> typedBytes(const read::Node& scalar);

}  // namespace glyphc::studio
