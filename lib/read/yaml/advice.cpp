// Reports text that YAML takes for its own syntax.
#include <algorithm>

#include "base/strings.h"
#include "base/utf8.h"
#include "read/yaml/cursor.h"
#include "read/yaml/yaml.h"

namespace glyphc::read {
namespace {

size_t indentOf(std::string_view line) { return line.find_first_not_of(" \t"); }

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

Diagnostic explainSyntaxError(const Location& location, const std::string& parserMessage) {
  const std::string_view line = location.source->line(location.line());
  if (const size_t tab = line.find('\t'); tab < indentOf(line) && !trim(line).empty()) {
    return {Severity::error, Location::of(location.source, line.substr(tab)),
            "YAML does not allow a tab in indentation", "indent with spaces"};
  }
  return {Severity::error, location, "this is not valid YAML: " + parserMessage,
          "here and just above, put text that starts with a sign or holds ': ' in quotes, write "
          "' |' after a key that has rows below it, and indent evenly with plain spaces"};
}

void refuseUnclosedQuote(const Node& quoted) {
  const Source& source = *quoted.location.source;
  const size_t close = closingQuote(source.text(), quoted.location.offset);
  bool closed = close != std::string_view::npos;
  for (int line = quoted.location.line() + 1; closed && line <= source.lineAt(close); ++line) {
    closed = trim(source.line(line)).empty() ||
             static_cast<int>(indentOf(source.line(line))) >= quoted.owner.column();
  }
  if (closed) return;
  throw Refusal(
      {Severity::error, quoted.location, "this quote is never closed", "add the closing quote"});
}

void reportStrayTag(std::string_view tag, const Node& scalar, Diagnostics& diagnostics) {
  if (tag.empty() || isListed(tag, "!!str !!int !!float !!bool !!null !!timestamp")) return;
  if (tag.starts_with("!<") || tag.starts_with("!ruby/") || tag.starts_with("!php/")) return;
  if (tag == "!" && scalar.style != Node::Style::plain) return;  // as Ruby writes its catalogs
  diagnostics.error(Location::of(scalar.location.source, tag),
                    "YAML reads " + quote(tag) + " as a tag, not as text", quoteFix);
}

Diagnostic explainUnusedAnchor(const SourcePtr& source, std::string_view anchor) {
  return {Severity::warning, Location::of(source, anchor),
          "YAML reads " + quote(anchor) + " as an anchor, not as text",
          "put the text in quotes, or remove the anchor, which nothing repeats",
          Topic::swallowedText};
}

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
