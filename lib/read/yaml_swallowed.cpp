#include "read/yaml_swallowed.h"

#include <algorithm>

#include "core/strings.h"

namespace glyphc::read {
namespace {

constexpr const char* quoteFix = "put the text in quotes";

std::string_view textFrom(const Location& place) {
  return std::string_view(place.source->text()).substr(place.offset);
}

// The tag or anchor that starts with `sign`, or nothing. A node may have both, in either order.
std::string_view propertyAt(const Location& start, char sign) {
  std::string_view rest = textFrom(start);
  for (int count = 0; count < 2 && (rest.starts_with('!') || rest.starts_with('&')); ++count) {
    const std::string_view word = rest.substr(0, rest.find_first_of(" \t\n"));
    if (word.front() == sign) return word;
    rest.remove_prefix(std::min(rest.find_first_not_of(" \t", word.size()), rest.size()));
  }
  return {};
}

// What follows the node on its line. An empty node stands at its key.
std::string_view textAfter(const Node& node) {
  const std::string_view rest = textFrom(node.location);
  if (node.isScalar()) return rest.starts_with(node.text) ? rest.substr(node.text.size()) : "";
  const size_t end = rest.find_first_of(":\n");
  return end != std::string_view::npos && rest[end] == ':' ? rest.substr(end + 1) : "";
}

void warnOfComment(const Node& node, Diagnostics& diagnostics) {
  const std::string_view after = textAfter(node);
  const size_t hash = after.find_first_not_of(' ');
  if (hash == 0 || hash == std::string_view::npos || after[hash] != '#') return;
  // People set a comment off, with a space after the sign or several before it.
  if (hash > 1 && node.isScalar()) return;
  if (trim(after.substr(hash + 1, 1)).empty()) return;
  diagnostics.warning(Location::of(node.location.source, after.substr(hash)),
                      "YAML reads the rest of this line as a comment",
                      "put the text in quotes, or a space after '#' if it is a comment");
}

bool isBracketedWord(const Node& node) {
  if (node.isMap()) return node.entries.size() == 1 && node.entries.front().value->isEmpty();
  return node.items.size() == 1 && node.items.front()->isScalar() &&
         node.items.front()->style == Node::Style::plain;
}

}  // namespace

void warnOfSwallowedText(const Node& node, Diagnostics& diagnostics) {
  if (!node.location.hasLine()) return;
  if (node.style == Node::Style::flow && isBracketedWord(node)) {
    diagnostics.warning(node.location,
                        std::string("YAML reads these brackets as a ") +
                            (node.isMap() ? "mapping" : "list") + ", not as text",
                        quoteFix);
  } else if (node.style == Node::Style::plain && (node.isScalar() || node.isEmpty())) {
    warnOfComment(node, diagnostics);
  }
}

void reportStrayTag(const Location& start, const Node& scalar, Diagnostics& diagnostics) {
  const std::string_view tag = propertyAt(start, '!');
  if (tag.empty() || isListed(tag, "!!str !!int !!float !!bool !!null")) return;
  if (tag == "!" && scalar.style != Node::Style::plain) return;  // as Ruby writes its catalogs
  diagnostics.error(Location::of(start.source, tag),
                    "YAML reads " + quote(tag) + " as a tag, not as text", quoteFix);
}

void warnOfUnusedAnchor(const Location& start, Diagnostics& diagnostics) {
  const std::string_view anchor = propertyAt(start, '&');
  if (anchor.empty()) return;
  diagnostics.warning(Location::of(start.source, anchor),
                      "YAML reads " + quote(anchor) + " as an anchor, not as text",
                      "put the text in quotes, or remove the anchor, which nothing repeats");
}

}  // namespace glyphc::read
