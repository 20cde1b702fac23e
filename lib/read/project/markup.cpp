#include "read/project/markup.h"

#include <algorithm>

#include "base/limits.h"
#include "base/strings.h"
#include "read/yaml/yaml.h"

namespace glyphc::read {
namespace {

constexpr const char* literalBraceFix = "write '{{' or '}}' for a brace that is text";

// Gives a field or message the room that follows its colon.
std::optional<Piece> withRoom(Piece field, std::string_view format, Diagnostics& diagnostics) {
  const size_t align = std::string_view("<^>").find(format.substr(0, 1));
  if (!format.empty() && align != std::string_view::npos) {
    field.align = static_cast<Align>(align);
    format.remove_prefix(1);
  }
  const Size size = parseSize(format).value_or(Size{parseDigits(format).value_or(0), 1});
  field.value = size.columns;
  field.height = size.rows;
  if (size.cells() >= 1 && size.cells() <= maxDisplayCells) return field;
  diagnostics.error(
      field.written.location, "this field has no valid width",
      "write {name:5}; {name:>5} aligns right, {name:^5} centres and {name:5x2} has two rows");
  return std::nullopt;
}

std::optional<Piece> parseBraces(std::string_view inside, const Location& location,
                                 Diagnostics& diagnostics) {
  const size_t colon = inside.find(':');
  LocatedText name{std::string(trim(inside.substr(0, colon))), location};
  if (name.text.empty()) {
    diagnostics.error(location, "there is no name in these braces", literalBraceFix);
    return std::nullopt;
  }
  const std::string_view rest = colon == inside.npos ? "" : trim(inside.substr(colon + 1));
  if (name.text.size() > 1 && name.text.starts_with('@')) {
    const Piece message{Piece::Kind::message, {name.text.substr(1), location}};
    return colon == inside.npos ? message : withRoom(message, rest, diagnostics);
  }
  if (rest.size() >= 2 && rest.front() == '"' && rest.back() == '"') {
    const std::string text(rest.substr(1, rest.size() - 2));
    if (name.text != "inverse")
      return Piece{.kind = Piece::Kind::bigText, .written = name, .text = text};
    return Piece{.written = {text, location.plus(rest.data() + 1 - inside.data())},
                 .isInverse = true};
  }
  if (colon != inside.npos) return withRoom({Piece::Kind::field, name}, rest, diagnostics);
  if (!lowerAscii(name.text).starts_with("0x")) return Piece{Piece::Kind::name, std::move(name)};
  const int code = parseNumber(name.text).value_or(Number{codeCount}).value;
  if (code < codeCount) return Piece{Piece::Kind::code, std::move(name), code};
  diagnostics.error(location, quote(name.text) + " is not a code", "codes go up to 0xFF");
  return std::nullopt;
}

// A block's lines, each located by finding it in the source.
std::vector<LocatedText> blockLines(const Node& node, Diagnostics& diagnostics) {
  const SourcePtr& source = node.location.source;
  auto typed = splitLines(node.typed);
  std::erase_if(typed, [&](std::string_view line) {
    return Location::of(source, line).offset <= node.location.offset;  // up to the '|'
  });
  std::vector<LocatedText> lines;
  for (const std::string_view line : splitLines(node.text)) {
    Location location = node.location;
    if (lines.size() < typed.size() && typed[lines.size()].ends_with(line)) {
      const std::string_view whole = typed[lines.size()];
      location = Location::of(source, whole.substr(whole.size() - line.size()));
    }
    lines.push_back({std::string(line), location});
  }
  for (size_t i = lines.size(); i < typed.size(); ++i) {
    const std::string_view rest = trim(typed[i]);
    const Location location = Location::of(source, rest);
    if (rest.empty() || location.column() <= node.owner.column()) continue;
    diagnostics.error(location, "YAML reads this line as a comment, not as part of the text",
                      "write '|2' in place of '|' when the first line starts with spaces");
  }
  return lines;
}

std::vector<LocatedText> textLines(const Node& node, Values& values) {
  if (node.isMap()) {
    values.diagnostics.error(node.location, "YAML reads this text as a mapping",
                             "put text with '{' or ': ' in quotes, or in a block after '|'");
    return {};
  }
  const auto text = values.text(&node);
  if (!text) return {};
  values.files.budget.spend(limits::projectCells, node.text.size(), node.location);
  warnOfEscapes(node, values.diagnostics);
  if (node.style == Node::Style::literal) return blockLines(node, values.diagnostics);
  const bool hasLines = node.location.source->lineAt(node.end - 1) > node.location.line();
  if (node.style == Node::Style::folded || (node.style == Node::Style::plain && hasLines)) {
    values.diagnostics.error(node.location, "YAML joins these lines into one",
                             "write ' |' after the colon, and the lines below it");
    return {};
  }
  warnOfSwallowedText(node, values.diagnostics);
  std::vector<LocatedText> lines;
  for (const std::string_view line : splitLines(text->text)) {
    lines.push_back({std::string(line), text->location});
  }
  if (lines.empty()) lines.push_back(*text);
  return lines;
}

}  // namespace

MarkupPart takeMarkupPart(std::string_view& text) {
  const auto take = [&](MarkupPart::Kind kind, std::string_view part, size_t length) {
    text.remove_prefix(length);
    return MarkupPart{kind, part};
  };
  const size_t brace = std::min(text.find_first_of("{}"), text.size());
  if (brace + 1 < text.size() && text[brace + 1] == text[brace])
    return take(MarkupPart::Kind::text, text.substr(0, brace + 1), brace + 2);
  if (brace > 0) return take(MarkupPart::Kind::text, text.substr(0, brace), brace);
  const size_t close = text.find_first_of("{}", 1);
  if (text.front() == '}' || close == std::string_view::npos || text[close] == '{')
    return take(MarkupPart::Kind::loneBrace, text.substr(0, 1), 1);
  return take(MarkupPart::Kind::braces, text.substr(1, close - 1), close + 1);
}

MarkedLine parseMarkup(const LocatedText& line, Diagnostics& diagnostics) {
  if (!limits::projectCells.admits(line.text.size(), line.location, diagnostics)) return {};
  MarkedLine pieces;
  for (std::string_view rest = line.text; !rest.empty() && !diagnostics.isFull();) {
    const MarkupPart part = takeMarkupPart(rest);
    const Location place = line.location.plus(part.text.data() - line.text.data());
    if (part.kind == MarkupPart::Kind::text) {
      pieces.push_back({.written = {std::string(part.text), place}});
    } else if (part.kind == MarkupPart::Kind::loneBrace) {
      diagnostics.error(place, "this brace has no partner", literalBraceFix);
    } else if (auto piece = parseBraces(part.text, place, diagnostics)) {
      pieces.push_back(std::move(*piece));
    }
  }
  return pieces;
}

std::vector<LocatedText> piecesOfScreens(const Project& project, Piece::Kind kind) {
  std::vector<LocatedText> found;
  for (const ScreenDef& screen : project.screens) {
    for (const MarkedLine& line : screen.lines) {
      for (const Piece& piece : line) {
        if (piece.kind == kind) found.push_back(piece.written);
      }
    }
  }
  return found;
}

std::vector<MarkedLine> readMarkedLines(const Node& node, Values& values) {
  if (node.isList()) warnOfSwallowedText(node, values.diagnostics);
  std::vector<MarkedLine> lines;
  for (const Node* item : node.isList() ? Values::items(&node) : std::vector{&node}) {
    for (LocatedText& line : textLines(*item, values)) {
      line.text = std::string(trimEnd(line.text));  // a screen is padded with spaces anyway
      lines.push_back(parseMarkup(line, values.diagnostics));
    }
  }
  while (!lines.empty() && lines.back().empty()) lines.pop_back();
  return lines;
}

}  // namespace glyphc::read
