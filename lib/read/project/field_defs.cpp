// Reads the key `fields`: what firmware will put into the fields of screens.
#include <algorithm>
#include <set>

#include "base/limits.h"
#include "base/strings.h"
#include "base/utf8.h"
#include "read/project/project_file.h"
#include "text/unicode.h"

namespace glyphc::read {
namespace {

// Here a range need not be a word of its own, and may be of ASCII, as in "0-9A-F%".
LocatedText withRanges(const LocatedText& list, Diagnostics& diagnostics) {
  const std::u32string typed = toUtf32(spelledOut(list, diagnostics).text);
  const auto isDigit = [](char32_t one) { return one >= '0' && one <= '9'; };
  std::string all;
  for (size_t at = 0; at < typed.size(); ++at) {
    const char32_t first = typed[at];
    const char32_t last = at + 2 < typed.size() && typed[at + 1] == '-' ? typed[at + 2] : 0;
    const auto isLike = isDigit(first) ? +isDigit : text::isAlphabetic;
    all += toUtf8(first);
    if (!isLike(first) || !isLike(last) || last <= first || last - first >= longestRange) continue;
    for (char32_t each = first + 1; each <= last; ++each) all += isLike(each) ? toUtf8(each) : "";
    limits::textBytes.check(all.size(), list.location, "these ranges are");
    at += 2;
  }
  return {all, list.location};
}

std::vector<LocatedText> readList(const Node& field, const std::string& key, Values& values) {
  const Node* node = field.find(key);
  if (node != nullptr && (Values::items(node).empty() || (node->isScalar() && node->text.empty())))
    values.diagnostics.error(node->location, "this lists no " + key);
  return values.texts(node);
}

std::optional<FieldDef> readField(const Entry& entry, Project& project, Values& values) {
  const Node& node = *entry.value;
  const size_t errorsBefore = values.diagnostics.errorCount();
  if (!values.hasKeys(node, {"widget", "messages", "characters"})) return std::nullopt;
  FieldDef field{.name = written(*entry.key), .messages = readList(node, "messages", values)};
  if (const Node* widget = node.find("widget")) field.widget = useWidget(*widget, project, values);
  for (const LocatedText& list : readList(node, "characters", values)) {
    const LocatedText spelled = withRanges(list, values.diagnostics);
    field.characters += spelled.text;
    if (!field.widget) project.characters.push_back(spelled);
  }
  if (values.diagnostics.errorCount() > errorsBefore) return std::nullopt;
  const bool isBig = std::ranges::any_of(project.widgets, [&](const WidgetDef& each) {
    return field.widget && each.name.text == field.widget->text && each.kind == WidgetKind::bigFont;
  });
  if (node.entries.size() == (isBig && !field.characters.empty() ? 2U : 1U)) return field;
  values.diagnostics.error(entry.key->location,
                           "a field holds one of 'widget', 'messages' and 'characters'",
                           "only a big font may have 'characters' as well");
  return std::nullopt;
}

}  // namespace

void readFields(const Node& root, Project& project, Values& values) {
  std::set<std::string> names;
  for (const LocatedText& field : piecesOfScreens(project, Piece::Kind::field))
    names.insert(text::composedName(field.text));
  for (const Entry& entry : values.entries(root.find("fields"))) {
    const std::string name = text::composedName(entry.key->text);
    if (!names.contains(name)) {
      const std::string nearest = suggestNearest(name, {names.begin(), names.end()});
      values.diagnostics.error(
          entry.key->location, "no screen has a field " + quote(name),
          nearest.empty() ? "give it a width in a screen, as {name:5}" : nearest);
    }
    if (auto field = readField(entry, project, values)) project.fields[name] = std::move(*field);
  }
}

}  // namespace glyphc::read
