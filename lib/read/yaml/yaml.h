// A YAML file as a tree in which every node knows its place.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "base/diagnostic.h"

namespace glyphc::read {

struct Node;
using NodePtr = std::shared_ptr<const Node>;

// Where an entry of a mapping or an item of a list is typed, as offsets in the source.
struct Span {
  size_t start = 0;  // of the key, the dash, or an item in brackets
  size_t value = 0;  // just past the colon or dash
  // Just past the value. Outside brackets, the rest of its line and the comments that are indented
  // below it come too.
  size_t end = 0;
  std::string_view anchor;  // "&name" before the value
  std::string_view alias;   // "*name" in its place
};

struct Entry {
  NodePtr key;  // a scalar, or null for an item of a list
  NodePtr value;
  Span span = {};
};

struct Node {
  enum class Kind { empty, scalar, list, map };
  enum class Style { plain, quoted, literal, folded, flow };

  Kind kind = Kind::empty;
  Style style = Style::plain;
  Location location;  // after any anchor and tag; an empty node stands at its key or dash
  Location owner;     // the key, or the dash, whose indentation encloses this node
  std::string text;
  std::vector<NodePtr> items;
  std::vector<Entry> entries;  // with those that `<<` merges
  std::vector<Entry> parts;    // the items or entries as they are typed
  size_t end = 0;              // just past its last sign
  std::string_view typed;      // the source from after any anchor and tag to the end of its span

  bool isEmpty() const { return kind == Kind::empty; }
  bool isScalar() const { return kind == Kind::scalar; }
  bool isList() const { return kind == Kind::list; }
  bool isMap() const { return kind == Kind::map; }
  bool isBlockText() const { return style == Style::literal || style == Style::folded; }
  const Node* find(std::string_view key) const;
};

// A scalar's text, located at its first character.
LocatedText written(const Node& scalar);

// Another program's file may hold tags and anchors that mean something to it.
enum class YamlOwner { glyphc, another };

// Null after a syntax error. Aliases and `<<` merges are resolved. Repeated keys are reported and
// left out.
NodePtr parseYaml(const SourcePtr& source, Diagnostics& diagnostics,
                  YamlOwner owner = YamlOwner::glyphc);

// The source lines between the owner and the next key or item that is not inside it, including
// those that YAML took for comments. They point into the source.
std::vector<std::string_view> linesBelow(const Location& owner);

// For a node that is meant as text: "Slot #1" and "#1" end at a comment, and "[OK]" and "{name}"
// lose their brackets.
void warnOfSwallowedText(const Node& node, Diagnostics& diagnostics);

// Firmware writes a line end as \n and a ROM code as \xDF, and YAML has its own idea of both.
void warnOfEscapes(const Node& scalar, Diagnostics& diagnostics);

}  // namespace glyphc::read
