#include <algorithm>
#include <optional>

#include "base/strings.h"
#include "read/yaml/cursor.h"

namespace glyphc::read {
namespace {

size_t indentOf(std::string_view line) { return line.find_first_not_of(" \t"); }

// The nearest line above that is a key, indented less than this one.
int enclosingKeyLine(const Source& source, int number) {
  const size_t indent = indentOf(source.line(number));
  while (--number > 0) {
    const std::string_view line = source.line(number);
    if (indentOf(line) < indent && line.find(':') != std::string_view::npos) break;
  }
  return number;
}

// What follows "key: " or "- ".
std::string_view valueOf(std::string_view line) {
  line = trim(line);
  if (line.starts_with("- ")) return trim(line.substr(2));
  const size_t colon = line.find(": ");
  return colon == std::string_view::npos ? line.substr(line.size()) : trim(line.substr(colon + 2));
}

// Whether it is a row of a drawing, as near as advice needs to know.
bool resemblesRow(std::string_view text) {
  constexpr size_t shortestRow = 5;
  return text.substr(0, text.find(' ')).size() >= shortestRow &&
         text.find_first_not_of("#*Xx@1█.-_0· ") == std::string_view::npos;
}

bool hasUnquotedRow(std::string_view value) {
  const auto isMisread = [](std::string_view row) {
    return resemblesRow(row) && row.find_first_of("*@#") == 0;
  };
  if (!value.starts_with('[')) return isMisread(value);
  const std::string items =
      replaceAll(replaceAll(std::string(value.substr(1)), ",", " "), "]", " ");
  return std::ranges::any_of(splitWords(items), isMisread);
}

// Text such as "> Start", "*** Menu ***" or "[x] Fan", whose first sign means something to YAML.
bool startsWithIndicator(std::string_view value) {
  if (value.empty()) return false;
  const auto goesOn = [&](size_t last) {
    const std::string_view rest = last == value.npos ? "" : trim(value.substr(last + 1));
    return !rest.empty() && rest.find_first_of("#,]}") != 0;
  };
  if (value.front() == '[') return goesOn(value.find(']'));
  if (value.front() == '"' || value.front() == '\'') return goesOn(closingQuote(value, 0));
  if (value.front() == '>' || value.front() == '|') {
    const size_t headerEnd = std::min(value.find_first_not_of("+-0123456789", 1), value.size());
    return goesOn(headerEnd - 1);
  }
  return value.find_first_of("*%@`,]}!&") == 0 || value.starts_with("- ") ||
         value.starts_with("? ");
}

std::optional<Diagnostic> adviseOnFirstSign(const Location& error) {
  const std::string_view value = valueOf(error.source->line(error.line()));
  const Location start = Location::of(error.source, value);
  // A star before one word is more likely an alias whose anchor is missing.
  const std::string_view bare = trim(value.substr(0, value.find(" #")));
  const bool isAlias = bare.starts_with('*') && bare.find_first_of(" *", 1) == bare.npos;
  // A fault of indentation is found before the value.
  if (error.offset < start.offset || isAlias || !startsWithIndicator(value)) return std::nullopt;
  if (value.front() == '"' || value.front() == '\'') {
    return Diagnostic{Severity::error, start.plus(closingQuote(value, 0)),
                      "this quote ends the text, but more follows",
                      "put all of it in quotes of the other kind, or in a block after '|'"};
  }
  return Diagnostic{
      Severity::error, start,
      "YAML does not read text that starts with " + quote(value.substr(0, 1)) + " as text",
      "put the text in quotes"};
}

std::optional<Diagnostic> adviseOnLine(const SourcePtr& source, int number) {
  const std::string_view line = source->line(number);
  const std::string_view value = valueOf(line);
  const auto advice = [&](std::string_view piece, const char* message, const char* fix) {
    return Diagnostic{Severity::error, Location::of(source, piece), message, fix};
  };
  if (const size_t tab = line.find('\t'); tab < indentOf(line) && !trim(line).empty()) {
    return advice(line.substr(tab), "YAML does not allow a tab in indentation",
                  "indent with spaces");
  }
  if (trim(line).starts_with("```")) {
    return advice(trim(line), "this is a Markdown fence, not YAML",
                  "remove this line and its partner");
  }
  const size_t hardSpace = line.find("\u00A0");
  if (hardSpace != std::string_view::npos &&
      (hardSpace == indentOf(line) || line[hardSpace - 1] == ':')) {
    return advice(line.substr(hardSpace), "YAML does not take a no-break space for a space",
                  "retype it; text copied from a web page often has them");
  }
  if (hasUnquotedRow(value)) {
    return advice(value, "YAML does not read a row that starts with '#', '*' or '@' as text",
                  "quote each row, or write the rows as a block after '|'");
  }
  const size_t brace = value.find('}');
  if (value.starts_with('{') && brace != std::string_view::npos && brace > 1 &&
      (value.substr(0, brace).find(": ") == std::string_view::npos)) {
    return advice(value, "YAML reads text that starts with '{' as a mapping",
                  "put the text in quotes, or in a block after '|'");
  }
  const int keyNumber = enclosingKeyLine(*source, number);
  if (keyNumber == 0 || trim(line).empty()) return std::nullopt;
  const std::string_view key = trim(source->line(keyNumber));
  if (key.ends_with(':') && (resemblesRow(trim(line)) || trim(line).starts_with('{'))) {
    return advice(key.substr(key.size() - 1), "the lines below this key are not marked as a block",
                  "write ' |' after the colon");
  }
  if (key.ends_with('|') && indentOf(line) < indentOf(source->line(keyNumber + 1))) {
    return advice(trim(line), "this line is indented less than the first line of its block",
                  "line them up; for text that starts with spaces, write '|2' in place of '|'");
  }
  return std::nullopt;
}

}  // namespace

Diagnostic explainSyntaxError(const Location& location, const std::string& parserMessage) {
  // The parser notices a mistake on its line or a little after, or looks ahead into a tab.
  constexpr int linesBack = 2;
  const int line = location.line();
  for (int number = line; number > 0 && number >= line - linesBack; --number) {
    if (auto advice = adviseOnLine(location.source, number)) return std::move(*advice);
  }
  if (auto advice = adviseOnFirstSign(location)) return std::move(*advice);
  const bool isColon = parserMessage == "illegal map value";
  return {Severity::error, location, "this is not valid YAML: " + parserMessage,
          isColon ? "check the indentation, and put text that holds ': ' in quotes"
                  : "check the indentation, brackets and quotes here and on the line above"};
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
                    "YAML reads " + quote(tag) + " as a tag, not as text",
                    "put the text in quotes");
}

Diagnostic explainUnusedAnchor(const SourcePtr& source, std::string_view anchor) {
  return {Severity::warning, Location::of(source, anchor),
          "YAML reads " + quote(anchor) + " as an anchor, not as text",
          "put the text in quotes, or remove the anchor, which nothing repeats",
          Topic::swallowedText};
}

}  // namespace glyphc::read
