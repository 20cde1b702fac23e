// Reads the key `fields`: what firmware will put into the fields of screens.
#include <algorithm>
#include <set>

#include "base/strings.h"
#include "read/project/project_file.h"
#include "text/unicode.h"

namespace glyphc::read {
namespace {

std::vector<std::string> fieldsOfScreens(const Project& project) {
  std::set<std::string> names;
  for (const ScreenDef& screen : project.screens) {
    for (const MarkedLine& line : screen.lines) {
      for (const Piece& piece : line) {
        if (piece.kind == Piece::Kind::field) names.insert(text::composedName(piece.written.text));
      }
    }
  }
  return {names.begin(), names.end()};
}

std::optional<FieldDef> readField(const Entry& entry, Project& project, Values& values) {
  const Node& node = *entry.value;
  if (!values.hasKeys(node, fieldKeys())) return std::nullopt;
  const auto isGiven = [&](const std::string& key) { return node.find(key) != nullptr; };
  const auto given = std::ranges::count_if(fieldKeys(), isGiven);
  if (given == 0 && !node.entries.empty()) return std::nullopt;  // its keys have been reported
  if (given != 1) {
    values.diagnostics.error(entry.key->location,
                             "a field holds one of 'widget', 'messages' and 'characters'");
    return std::nullopt;
  }
  FieldDef field{.name = written(*entry.key)};
  if (const Node* widget = node.find("widget")) {
    field.widget = useWidget(*widget, project, values);
    return field.widget ? std::optional(field) : std::nullopt;
  }
  const bool hasMessages = isGiven("messages");
  const std::string key = hasMessages ? "messages" : "characters";
  const std::vector<const Node*> items = Values::items(node.find(key));
  if (items.empty()) values.diagnostics.error(node.find(key)->location, "this lists no " + key);
  for (const Node* item : items) {
    const auto text = values.text(item);
    if (!text) continue;
    if (text->text.empty()) values.diagnostics.error(item->location, "this lists no " + key);
    if (hasMessages) {
      field.messages.push_back(*text);
    } else {
      project.characters.push_back(spelledOut(*text, values.diagnostics));
      field.characters += project.characters.back().text;
    }
  }
  return field;
}

}  // namespace

const std::vector<std::string>& fieldKeys() {
  static const std::vector<std::string> keys{"widget", "messages", "characters"};
  return keys;
}

void readFields(const Node& root, Project& project, Values& values) {
  const std::vector<std::string> names = fieldsOfScreens(project);
  for (const Entry& entry : values.entries(root.find("fields"))) {
    const std::string name = text::composedName(entry.key->text);
    if (!std::ranges::binary_search(names, name)) {
      const std::string nearest = suggestNearest(name, names);
      values.diagnostics.error(
          entry.key->location, "no screen has a field " + quote(name),
          nearest.empty() ? "give it a width in a screen, as {name:5}" : nearest);
    }
    if (auto field = readField(entry, project, values)) project.fields[name] = std::move(*field);
  }
}

}  // namespace glyphc::read
