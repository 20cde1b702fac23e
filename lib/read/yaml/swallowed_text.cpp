#include <algorithm>

#include "base/strings.h"
#include "base/utf8.h"
#include "read/yaml/cursor.h"
#include "read/yaml/yaml.h"

namespace glyphc::read {
namespace {

constexpr const char* quoteFix = "put the text in quotes";

void warnOfComment(const Node& node, Diagnostics& diagnostics) {
  const std::string_view after = std::string_view(node.location.source->text()).substr(node.end);
  const size_t hash = after.find_first_not_of(" \t");
  if (hash == 0 || hash == std::string_view::npos || after[hash] != '#') return;
  // People set a comment off, with a space after the sign or several before it.
  if (hash > 1 && node.isScalar()) return;
  if (trim(after.substr(hash + 1, 1)).empty()) return;
  diagnostics.warning(Topic::swallowedText, Location::of(node.location.source, after.substr(hash)),
                      "YAML reads the rest of this line as a comment",
                      "put the text in quotes, or a space after '#' if it is a comment");
}

bool isBracketedWord(const Node& node) {
  const auto isBare = [](const Entry& entry) { return entry.value->isEmpty(); };
  if (node.isMap()) return !node.entries.empty() && std::ranges::all_of(node.entries, isBare);
  return node.items.size() == 1 && node.items.front()->isScalar() &&
         node.items.front()->style == Node::Style::plain;
}

}  // namespace

void warnOfSwallowedText(const Node& node, Diagnostics& diagnostics) {
  if (!node.location.hasLine()) return;
  if (node.style == Node::Style::flow && isBracketedWord(node)) {
    diagnostics.warning(Topic::swallowedText, node.location,
                        std::string("YAML reads these brackets as a ") +
                            (node.isMap() ? "mapping" : "list") + ", not as text",
                        quoteFix);
  } else if (node.style == Node::Style::plain && (node.isScalar() || node.isEmpty())) {
    warnOfComment(node, diagnostics);
  } else if (node.isBlockText() && node.text.empty()) {
    diagnostics.warning(Topic::swallowedText, node.location,
                        "YAML reads this sign as the start of a block", quoteFix);
  }
}

void warnOfEscapes(const Node& scalar, Diagnostics& diagnostics) {
  if (!scalar.location.hasLine()) return;
  const std::string_view rest =
      std::string_view(scalar.location.source->text()).substr(scalar.location.offset);
  const bool decodes = rest.starts_with('"');
  const std::string_view typed = decodes ? rest.substr(0, closingQuote(rest, 0)) : scalar.text;
  for (size_t at = typed.find('\\'); at != typed.npos; at = typed.find('\\', at + 2)) {
    const bool isHex = typed.substr(at, 2) == "\\x" && typed.size() - at >= 4;
    const auto code = isHex ? parseDigits(typed.substr(at + 2, 2), 16) : std::nullopt;
    const std::string_view sequence = typed.substr(at, code ? 4 : 2);
    if (decodes ? code.value_or(0) < 0x80 : !code && sequence != "\\n") continue;
    const std::string shown = decodes ? "the character " + quote(toUtf8(*code)) : "typed";
    return diagnostics.warning(
        Topic::escape, scalar.location.plus(decodes ? at : rest.find(sequence)),
        quote(sequence) + " is shown as " + shown,
        code ? "write the character itself; in a screen, that ROM code is {0x" + toHex(*code) + "}"
             : "to start a row with it, put the text in double quotes");
  }
}

}  // namespace glyphc::read
