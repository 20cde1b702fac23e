// Looks at YAML's text for what its parser leaves unsaid.
#pragma once

#include "read/yaml/yaml.h"

namespace glyphc::read {

// The offset of the quote that closes the one at `open`, or npos.
size_t closingQuote(std::string_view text, size_t open);

// yaml-cpp says only where some nodes start. This follows it through the text, to find their ends.
class Cursor {
 public:
  explicit Cursor(std::string_view text) : text_(text) {}

  // Just past the last sign that was read.
  size_t offset() const { return offset_; }
  // The next offset that is neither white space nor in a comment.
  size_t next() const;
  void moveTo(size_t offset);

  // These pass something if it comes next.
  bool passSign(char sign);
  std::string_view passWord(char sign);  // an anchor, alias or tag, by its first sign
  std::string_view passNull(bool isKey);

  // Passes the text of a scalar, and gives its style.
  Node::Style passScalar(std::string_view value);
  // The end of this line, or of the last comment below it that is indented more than `indent`.
  size_t endOfLines(size_t indent) const;

 private:
  size_t endOfLine(size_t offset) const;

  std::string_view text_;
  size_t offset_ = 0;
};

}  // namespace glyphc::read
