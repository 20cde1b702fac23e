#include <algorithm>

#include "base/strings.h"
#include "base/utf8.h"
#include "builtin/builtin.h"

namespace glyphc::builtin {
namespace {

// The file is ours, so anything malformed is a bug, and throws.
BigFont bigFontNamed(const std::string& name) {
  BigFont font;
  bool isInside = false;
  for (const std::string_view line :
       splitLines(embeddedFiles().find("fonts/big_fonts.txt")->bytes)) {
    const std::vector<std::string_view> words = splitWords(line);
    if (line.starts_with('[')) isInside = trim(line) == "[" + name + "]";
    if (!isInside || words.size() < 2) continue;
    if (words[0] == "spacing") {
      font.spacing = parseDigits(words[1]).value();
    } else if (words[0] == "tile") {
      Pattern dots{};
      for (int y = 0; y < shortCell; ++y) dots[y] = parseCellRow(words.at(2 + y)).value();
      font.tiles[words[1].front()] = dots;
    } else {
      auto& rows = font.characters[words[0] == "space" ? U' ' : toUtf32(words[0]).front()];
      for (size_t i = 1; i < words.size(); ++i) rows.push_back(toUtf32(words[i]));
    }
  }
  return font;
}

}  // namespace

// The first three are in the order of WidgetKind.
const std::vector<std::string>& widgetNames() {
  static const std::vector<std::string> names{"hbar", "vbar", "sparkline",
                                              "big2", "big4", "narrow2"};
  return names;
}

std::optional<WidgetDef> widgetNamed(const LocatedText& name) {
  const auto found = std::ranges::find(widgetNames(), name.text);
  if (found == widgetNames().end()) return std::nullopt;
  const auto place = found - widgetNames().begin();
  if (place < static_cast<int>(WidgetKind::bigFont))
    return WidgetDef{name, static_cast<WidgetKind>(place)};
  return WidgetDef{name, WidgetKind::bigFont, bigFontNamed(name.text)};
}

}  // namespace glyphc::builtin
