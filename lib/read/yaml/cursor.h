// Looks at YAML's text for what its parser leaves unsaid.
#pragma once

#include "read/yaml/yaml.h"

namespace glyphc::read {

// The offset of the quote that closes the one at `open`, or npos.
size_t closingQuote(std::string_view text, size_t open);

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

// The parser's own message rarely names the mistake.
Diagnostic explainSyntaxError(const Location& location, const std::string& parserMessage);

// yaml-cpp lets a quote run over following keys, or to the end of the file.
void refuseUnclosedQuote(const Node& quoted);

// "!Alarm now" is the text "now" with a tag. Those of YAML's own types, and of the languages that
// write catalogs, are in order.
void reportStrayTag(std::string_view tag, const Node& scalar, Diagnostics& diagnostics);

// "&Save as" is the text "as" with an anchor.
Diagnostic explainUnusedAnchor(const SourcePtr& source, std::string_view anchor);

}  // namespace glyphc::read
