// Reads the keys `widgets` and `big_fonts`.
#include <algorithm>

#include "base/strings.h"
#include "base/utf8.h"
#include "builtin/builtin.h"
#include "read/project/project_file.h"
#include "text/unicode.h"

namespace glyphc::read {
namespace {

constexpr size_t widestBigCharacter = 40;

void addBuiltIn(const LocatedText& name, Project& project) {
  const auto isSame = [&](const WidgetDef& other) { return other.name.text == name.text; };
  if (std::ranges::any_of(project.widgets, isSame)) return;
  if (auto widget = builtin::widgetNamed(name)) project.widgets.push_back(std::move(*widget));
}

std::optional<char32_t> characterOf(const Node& key, Values& values) {
  const std::u32string characters = text::composed(toUtf32(key.text));
  if (characters.size() == 1 && !isControl(characters[0]) && characters[0] < replacementCharacter) {
    return characters[0];
  }
  values.diagnostics.error(key.location,
                           "expected one character below U+FFFD, but found " + quote(key.text));
  return std::nullopt;
}

// Rows may be a list, or have spaces or line ends between them.
std::vector<std::u32string> readTileRows(const Node& node, const BigFont& font, Values& values) {
  std::vector<std::u32string> rows;
  for (const LocatedText& item : values.texts(&node)) {
    for (const std::string_view row : splitWords(item.text))
      rows.push_back(text::composed(toUtf32(row)));
  }
  const auto fail = [&](const std::string& message, const std::string& fix) {
    values.diagnostics.error(node.location, message, fix);
    return std::vector<std::u32string>();
  };
  if (rows.empty())
    return fail("there are no tiles here", "put rows that start with '#' in quotes");
  if (!font.characters.empty() && rows.size() != font.characters.begin()->second.size()) {
    return fail("this character has " + counted(rows.size(), "row") + ", unlike those before it",
                "");
  }
  for (const std::u32string& row : rows) {
    if (row.size() != rows.front().size() || row.size() > widestBigCharacter) {
      return fail("a character's rows are equally long, with at most 40 tiles",
                  "'.' is a blank tile");
    }
    for (const char32_t tile : row) {
      if (tile == '.' || tile == '#' || font.tiles.contains(tile)) continue;
      return fail("there is no tile " + quote(toUtf8(tile)), "name a glyph for it under 'tiles'");
    }
  }
  return rows;
}

std::optional<WidgetDef> readBigFont(const Entry& entry, Values& values) {
  const Node& node = *entry.value;
  if (!values.hasKeys(node, {"tiles", "characters", "spacing"})) return std::nullopt;
  BigFont font{.spacing = values.integer(node.find("spacing"), 0, 4).value_or(1)};
  for (const Entry& tile : values.entries(node.find("tiles"))) {
    const auto character = characterOf(*tile.key, values);
    const auto glyph = values.text(tile.value.get());
    if (character && glyph) font.tiles[*character] = *glyph;
  }
  for (const Entry& shape : values.entries(node.find("characters"))) {
    const auto character = characterOf(*shape.key, values);
    auto rows = readTileRows(*shape.value, font, values);
    if (character && !rows.empty()) font.characters[*character] = std::move(rows);
  }
  if (font.characters.empty()) {
    values.diagnostics.error(entry.key->location, "this font has no 'characters'");
    return std::nullopt;
  }
  const std::vector<std::u32string>& first = font.characters.begin()->second;
  font.characters.try_emplace(' ', first.size(), std::u32string(first.front().size(), '.'));
  return WidgetDef{written(*entry.key), WidgetKind::bigFont, std::move(font)};
}

}  // namespace

void readWidgets(const Node& root, Project& project, Values& values) {
  for (const Entry& entry : values.entries(root.find("big_fonts"))) {
    if (auto font = readBigFont(entry, values)) project.widgets.push_back(std::move(*font));
  }
  for (const Node* item : Values::items(root.find("widgets"))) {
    const auto place = values.choice(item, builtin::widgetNames());
    if (place) addBuiltIn({builtin::widgetNames()[*place], item->location}, project);
  }
}

std::optional<LocatedText> useWidget(const Node& node, Project& project, Values& values) {
  std::optional<LocatedText> name = values.text(&node);
  if (!name) return std::nullopt;
  addBuiltIn(*name, project);
  std::vector<std::string> names = builtin::widgetNames();
  for (const WidgetDef& widget : project.widgets) {
    if (widget.name.text == name->text) return name;
    if (std::ranges::count(names, widget.name.text) == 0) names.push_back(widget.name.text);
  }
  values.diagnostics.error(name->location, "there is no widget " + quote(name->text),
                           suggest(name->text, names));
  return std::nullopt;
}

void addFontsOfScreens(Project& project) {
  for (const LocatedText& name : piecesOfScreens(project, Piece::Kind::bigText))
    addBuiltIn(name, project);
}

}  // namespace glyphc::read
