#include "studio/edits/yaml_editor.h"

#include <algorithm>

#include "base/strings.h"
#include "emit/project_yaml.h"
#include "studio/edits/yaml_spans.h"

namespace glyphc::studio {
namespace {

using read::Entry;
using read::Node;

constexpr int indentStep = 2;

bool isFlow(const Node& node) { return node.style == Node::Style::flow; }

KeyPath parentOf(const KeyPath& path) { return {path.begin(), path.end() - 1}; }

YamlValue mapOf(const std::string& key, const YamlValue& value) {
  const std::string name = emit::yamlScalar(key);
  return {"{" + name + ": " + value.flow + "}", [=](int indent) {
            return "\n" + std::string(indent, ' ') + name + ":" +
                   value.inBlock(indent + indentStep);
          }};
}

}  // namespace

YamlEditor::YamlEditor(std::string text) { load(std::move(text)); }

void YamlEditor::load(std::string text) {
  Diagnostics diagnostics;
  auto source = std::make_shared<const Source>("project", std::move(text));
  auto root = read::parseYaml(source, diagnostics);
  if (diagnostics.hasErrors() || !(root->isMap() || root->isEmpty())) {
    const std::string why =
        diagnostics.hasErrors() ? diagnostics.sorted().front().message : "it holds no keys";
    throw Refusal((source_ ? "this change must be made in the YAML itself: "
                           : "the YAML must be mended first: ") +
                  why);
  }
  source_ = std::move(source);
  root_ = std::move(root);
}

void YamlEditor::replace(size_t start, size_t end, const std::string& with) {
  load(text().substr(0, start) + with + text().substr(end));
}

const Entry* YamlEditor::entryAt(const KeyPath& path) const {
  const Node* map = find(parentOf(path));
  if (map == nullptr) return nullptr;
  for (const Entry& entry : map->entries) {
    if (entry.key->text == path.back()) return &entry;
  }
  return nullptr;
}

const Node* YamlEditor::find(const KeyPath& path) const {
  if (path.empty()) return root_.get();
  const Entry* entry = entryAt(path);
  return entry == nullptr ? nullptr : entry->value.get();
}

// An anchor comes before its aliases, so what is shared lies before the place that shares it.
bool YamlEditor::owns(const KeyPath& path) const {
  const Node* map = ownValue(parentOf(path));
  const Entry* entry = entryAt(path);
  return map != nullptr && entry != nullptr && entry->key->location.offset >= map->location.offset;
}

const Node* YamlEditor::ownValue(const KeyPath& path) const {
  if (path.empty()) return root_.get();
  const Entry* entry = owns(path) ? entryAt(path) : nullptr;
  const bool isOwn =
      entry != nullptr && entry->value->location.offset >= entry->key->location.offset;
  return isOwn ? entry->value.get() : nullptr;
}

void YamlEditor::requireOwn(const KeyPath& path) const {
  if (owns(path)) return;
  throw Refusal("this change must be made in the YAML itself: " + quote(path.back()) +
                " is shared through an alias");
}

void YamlEditor::nest(const KeyPath& path, const std::string& key) {
  requireOwn(path);
  const Entry& entry = *entryAt(path);
  const bool inFlow = isFlow(*find(parentOf(path)));
  const size_t start = afterColon(*entry.key);
  const size_t end = inFlow ? flowEnd(text(), start) : blockEnd(entry);
  const std::string value = text().substr(start, end - start);
  if (inFlow) return replace(start, end, " {" + key + ":" + value + "}");
  const std::string lines = std::string(entry.key->location.column() - 1, ' ') + key + ":" + value;
  std::string indented;
  for (const std::string_view line : splitLines(lines))
    indented.append("\n").append(line.empty() ? 0 : indentStep, ' ').append(line);
  replace(start, end, indented);
}

void YamlEditor::copy(const KeyPath& path, const std::string& key) {
  requireOwn(path);
  const Entry& entry = *entryAt(path);
  const Node& map = *find(parentOf(path));
  const size_t colon = afterColon(*entry.key);
  const size_t end = isFlow(map) ? flowEnd(text(), colon) : blockEnd(entry);
  const size_t start = std::min(afterProperties(text(), colon), end);
  const std::string value = text().substr(start, end - start);
  append(map, key, {std::string(trim(value)), [&](int /*indent*/) { return std::string(value); }});
}

void YamlEditor::set(const KeyPath& path, const YamlValue& value) {
  // An alias of a mapping becomes a merge, so that the other entry stays as it is.
  for (KeyPath above; above.size() + 1 < path.size();) {
    above.push_back(path[above.size()]);
    const Node* shared = ownValue(above) == nullptr ? find(above) : nullptr;
    if (shared != nullptr && shared->isMap()) nest(above, "<<");
  }
  const Node* map = find(parentOf(path));
  const bool isEmptyFlow =
      map != nullptr && isFlow(*map) && map->entries.empty() && path.size() > 1;
  if (owns(path)) {
    replaceValue(*entryAt(path), isFlow(*map), value);
  } else if (path.size() == 1 || (map != nullptr && map->isMap() && !isEmptyFlow)) {
    append(*map, path.back(), value);
  } else {
    set(parentOf(path), mapOf(path.back(), value));
  }
}

// After an anchor or tag, unless that is a screen's "&Save" or "!Alarm", which was meant as text.
size_t YamlEditor::valueStart(const Entry& entry, bool holdsText) const {
  const size_t colon = afterColon(*entry.key);
  const size_t end = std::min(afterProperties(text(), colon), std::max(blockEnd(entry), colon));
  const std::string properties(trim(std::string_view(text()).substr(colon, end - colon)));
  if (properties.empty()) return colon;
  const Node& value = *entry.value;
  const bool isMeant = properties.starts_with("!!") || value.style != Node::Style::plain ||
                       value.isList() ||
                       text().find("*" + properties.substr(1)) != std::string::npos;
  return isMeant || !holdsText ? end : colon;
}

// The comment on the key's line stays there. Any others move above the key.
void YamlEditor::replaceValue(const Entry& entry, bool inFlow, const YamlValue& value) {
  const Location key = entry.key->location;
  const bool holdsText =
      find({"screens"}) != nullptr && find({"screens"})->find(entry.key->text) == entry.value.get();
  const size_t start = valueStart(entry, holdsText);
  if (inFlow) return replace(start, flowEnd(text(), start), " " + value.flow);
  const std::string margin(key.column() - 1, ' ');
  std::string drawn = value.inBlock(static_cast<int>(margin.size()) + indentStep);
  std::string above;
  for (const std::string_view comment : commentsOf(entry, holdsText)) {
    if (Location::of(source_, comment).line() == key.line()) {
      drawn.insert(std::min(drawn.find('\n'), drawn.size()), "  " + std::string(comment));
    } else {
      above += std::string(comment) + "\n" + margin;
    }
  }
  const size_t end = blockEnd(entry);
  replace(key.offset, end,
          above + text().substr(key.offset, start - key.offset) + drawn +
              (end == text().size() ? "\n" : ""));
}

void YamlEditor::append(const Node& map, const std::string& key, const YamlValue& value) {
  const std::string name = emit::yamlScalar(key);
  // Merged entries come last, and are typed elsewhere.
  const auto last = std::find_if(map.entries.rbegin(), map.entries.rend(), [&](const Entry& entry) {
    return entry.key->location.offset >= map.location.offset;
  });
  const bool hasOwn = last != map.entries.rend();
  if (isFlow(map)) {
    const size_t at = hasOwn ? flowEnd(text(), afterColon(*last->key)) : map.location.offset + 1;
    const char* after = hasOwn || map.entries.empty() ? "" : ", ";
    return replace(at, at, (hasOwn ? ", " : "") + name + ": " + value.flow + after);
  }
  const int indent =
      map.entries.empty() ? 0 : (hasOwn ? last->key->location : map.location).column() - 1;
  const size_t at = hasOwn ? blockEnd(*last)
                    : map.entries.empty()
                        ? trimEnd(text()).size()
                        : std::min(text().find('\n', map.location.offset), text().size());
  const std::string gap = at == 0 ? "" : indent == 0 ? "\n\n" : "\n";
  replace(at, at,
          gap + std::string(indent, ' ') + name + ":" + value.inBlock(indent + indentStep) +
              (at == text().size() ? "\n" : ""));
}

void YamlEditor::remove(const KeyPath& path, bool keepsComments) {
  const Entry* entry = entryAt(path);
  if (entry == nullptr) return;
  requireOwn(path);
  const Location key = entry->key->location;
  if (!isFlow(*find(parentOf(path)))) {
    std::string kept;
    for (const std::string_view comment : commentsOf(*entry, false)) {
      if (keepsComments) kept.append(key.column() - 1, ' ').append(comment).append("\n");
    }
    return replace(source_->lineStart(key.line()), std::min(blockEnd(*entry) + 1, text().size()),
                   kept);
  }
  // One of the commas beside it goes too.
  const size_t end = flowEnd(text(), afterColon(*entry->key));
  const size_t next = text().find_first_not_of(" \n", end);
  if (text()[next] == ',') return replace(key.offset, text().find_first_not_of(' ', next + 1), "");
  const size_t before = text().find_last_not_of(" \n", key.offset - 1);
  replace(text()[before] == ',' ? before : key.offset, end, "");
}

void YamlEditor::rename(const KeyPath& path, const std::string& key) {
  const Entry* entry = entryAt(path);
  if (entry == nullptr) throw Refusal("the file defines no " + quote(path.back()));
  requireOwn(path);
  replace(entry->key->location.offset, afterColon(*entry->key), emit::yamlScalar(key) + ":");
}

}  // namespace glyphc::studio
