#include "studio/edits/yaml_editor.h"

#include <algorithm>
#include <set>

#include "base/strings.h"
#include "emit/formats.h"
#include "read/yaml/cursor.h"

namespace glyphc::studio {
namespace {

using read::Entry;
using read::Node;

Refusal onlyByHand(const std::string& why) {
  return Refusal("this change must be made in the YAML itself: " + why);
}

KeyPath parentOf(const KeyPath& path) { return {path.begin(), path.end() - 1}; }

std::string entryText(const std::string& key, const YamlValue& value, bool inBrackets) {
  return emit::yamlScalar(key) + ":" +
         (inBrackets || value.block.empty() ? " " + value.flow : value.block);
}

// Every entry and item that is typed inside the node.
void addParts(const Node& node, std::vector<const Entry*>& all) {
  for (const Entry& part : node.parts) {
    all.push_back(&part);
    if (part.span.alias.empty()) addParts(*part.value, all);
  }
}

// `text` starts at `offset` in the source.
std::string replaced(std::string_view text, size_t offset, const Replacements& pieces) {
  std::string result;
  size_t done = 0;
  for (const auto& [place, with] : pieces) {
    result.append(text.substr(done, place.first - offset - done)).append(with);
    done = place.second - offset;
  }
  return result.append(text.substr(done));
}

}  // namespace

YamlEditor::YamlEditor(std::string text) { load(std::move(text)); }

void YamlEditor::load(std::string text) {
  Diagnostics problems;
  auto source = std::make_shared<const Source>("project", std::move(text));
  auto root = read::parseYaml(source, problems);
  if (problems.hasErrors() || !(root->isMap() || root->isEmpty())) {
    const std::string why =
        problems.hasErrors() ? problems.sorted().front().message : "it holds no keys";
    throw source_ ? onlyByHand(why) : Refusal("the YAML must be mended first: " + why);
  }
  source_ = std::move(source);
  root_ = std::move(root);
}

std::pair<size_t, size_t> YamlEditor::placeOf(std::string_view piece) const {
  const size_t start = Location::of(source_, piece).offset;
  return {start, start + piece.size()};
}

void YamlEditor::replace(const Replacements& pieces) { load(replaced(text(), 0, pieces)); }

// Refuses to drop an anchor that is in use, since its aliases could silently get an earlier anchor
// of the same name.
void YamlEditor::replace(size_t start, size_t end, const std::string& with) {
  std::vector<const Entry*> parts;
  addParts(*root_, parts);
  std::set<const Node*> dropped;
  for (const Entry* part : parts) {
    const read::Span& span = part->span;
    const size_t anchor = span.anchor.empty() ? end : placeOf(span.anchor).first;
    if (anchor >= start && anchor < end && with.find(span.anchor) == std::string::npos)
      dropped.insert(part->value.get());
    if (span.value >= end && !span.alias.empty() && dropped.contains(part->value.get()))
      throw onlyByHand(quote(span.alias) + " repeats what would go");
  }
  replace({{{start, end}, with}});
}

const Node* YamlEditor::find(const KeyPath& path) const {
  const Node* node = root_.get();
  for (size_t i = 0; i < path.size() && node != nullptr; ++i) node = node->find(path[i]);
  return node;
}

const Entry* YamlEditor::ownEntry(const KeyPath& path) const {
  const Node* map = ownValue(parentOf(path));
  if (map == nullptr || !map->isMap()) return nullptr;
  const auto found = std::ranges::find_if(
      map->parts, [&](const Entry& entry) { return entry.key->text == path.back(); });
  return found == map->parts.end() ? nullptr : &*found;
}

const Node* YamlEditor::ownValue(const KeyPath& path) const {
  if (path.empty()) return root_.get();
  const Entry* entry = ownEntry(path);
  return entry != nullptr && entry->span.alias.empty() ? entry->value.get() : nullptr;
}

const Entry& YamlEditor::requireOwn(const KeyPath& path) const {
  if (const Entry* entry = ownEntry(path)) return *entry;
  if (find(path) == nullptr) throw Refusal("the file defines no " + quote(path.back()));
  throw onlyByHand(quote(path.back()) + " is shared through an alias");
}

bool YamlEditor::isInBrackets(const KeyPath& path) const {
  const Node* map = find(parentOf(path));
  return map != nullptr && map->style == Node::Style::flow;
}

std::string YamlEditor::typedValue(const KeyPath& path, const Replacements& pieces) const {
  const read::Span& span = requireOwn(path).span;
  const auto value = std::string_view(text()).substr(span.value, span.end - span.value);
  return outdented(replaced(value, span.value, pieces),
                   marginAt(*source_, span.start, isInBrackets(path)));
}

void YamlEditor::nest(const KeyPath& path, const std::string& key) {
  const read::Span& span = requireOwn(path).span;
  const bool inBrackets = isInBrackets(path);
  const std::string inner = key + (key == "-" ? "" : ":") + typedValue(path);
  const std::string value = inBrackets ? " {" + inner + "}" : indented("\n" + inner, 2);
  replace(span.value, span.end, indented(value, marginAt(*source_, span.start, inBrackets)));
}

void YamlEditor::copy(const KeyPath& path, const std::string& key) {
  const Entry& entry = requireOwn(path);
  std::vector<const Entry*> parts{&entry};
  if (entry.span.alias.empty()) addParts(*entry.value, parts);
  Replacements pieces;
  std::map<const Node*, std::pair<size_t, size_t>> anchors;
  std::string taken = text();
  std::set<std::string_view> outer;  // anchors outside the entry that its aliases name
  for (const Entry* part : parts) {
    const read::Span& span = part->span;
    if (!span.anchor.empty()) {
      // The entry redefines an anchor that it also uses, so the copy's alias would get the new one.
      if (outer.contains(span.anchor.substr(1)))
        throw onlyByHand(quote(span.anchor) + " is used twice");
      auto place = placeOf(span.anchor);
      if (text()[place.first - 1] == ' ' && place.first > entry.span.value) --place.first;
      pieces[anchors[part->value.get()] = place] = "";
    } else if (!span.alias.empty() && anchors.contains(part->value.get())) {
      // An anchor that is used within the copy stays, under a name that the file does not have.
      std::string& anchor = pieces[anchors[part->value.get()]];
      if (anchor.empty()) {
        std::string name = "&" + std::string(span.alias.substr(1));
        while (taken.find(name) != std::string::npos) name += "_2";
        taken += anchor = " " + name;
      }
      pieces[placeOf(span.alias)] = "*" + anchor.substr(2);
    } else if (!span.alias.empty()) {
      outer.insert(span.alias.substr(1));
    }
  }
  insertAfter(entry, isInBrackets(path), emit::yamlScalar(key) + ":" + typedValue(path, pieces));
}

void YamlEditor::set(const KeyPath& path, const YamlValue& value) {
  // An alias of a mapping becomes a merge, so that the other entry stays as it is.
  for (KeyPath above; above.size() + 1 < path.size();) {
    above.push_back(path[above.size()]);
    const Node* shared = ownValue(above) == nullptr ? find(above) : nullptr;
    if (shared != nullptr && shared->isMap()) nest(above, "<<");
  }
  const Node* map = find(parentOf(path));
  if (const Entry* entry = ownEntry(path)) {
    const read::Span& span = entry->span;
    const Commented now = rewritten(*entry, value, isInBrackets(path));
    const std::string above = now.above.empty() ? "" : join(now.above, "\n") + "\n";
    const std::string key = text().substr(span.start, span.value - span.start);
    replace(span.start, span.end,
            indented(above + key + now.text, marginAt(*source_, span.start, isInBrackets(path))));
  } else if (path.size() == 1 || (map != nullptr && map->isMap() && !map->parts.empty())) {
    append(*map, path.back(), value);
  } else {
    set(parentOf(path), {"{" + entryText(path.back(), value, true) + "}",
                         indented("\n" + entryText(path.back(), value, false), 2)});
  }
}

void YamlEditor::setItems(const KeyPath& path, const std::vector<ListItem>& items) {
  // A lone block becomes a list's item first, so that the comments in it are kept.
  if (const Node* only = ownValue(path); only != nullptr && only->isBlockText()) nest(path, "-");
  const Node* list = ownValue(path);
  const Entry* old = list != nullptr && list->isList() ? ownEntry(path) : nullptr;
  set(path, listValue(items, old, isInBrackets(path)));
}

void YamlEditor::insertAfter(const Entry& sibling, bool inBrackets, const std::string& entry) {
  const size_t margin = marginAt(*source_, sibling.span.start, inBrackets);
  const size_t at = sibling.span.end;
  const char* gap = inBrackets ? ", " : margin == 0 ? "\n\n" : "\n";
  replace(at, at, indented(gap + entry, margin) + (at == text().size() ? "\n" : ""));
}

void YamlEditor::append(const Node& map, const std::string& key, const YamlValue& value) {
  const bool inBrackets = map.style == Node::Style::flow;
  const std::string entry = entryText(key, value, inBrackets);
  if (!map.parts.empty()) return insertAfter(map.parts.back(), inBrackets, entry);
  if (inBrackets) return replace(map.end - 1, map.end - 1, entry);
  load(text() + (text().empty() || text().ends_with('\n') ? "" : "\n") + entry + "\n");
}

void YamlEditor::remove(const KeyPath& path, bool keepsComments) {
  if (find(path) == nullptr) return;
  const Entry& entry = requireOwn(path);
  const bool inBrackets = isInBrackets(path);
  std::vector<std::string> comments;
  if (keepsComments) comments = rewritten(entry, {}, true).above;
  const size_t margin = marginAt(*source_, entry.span.start, inBrackets);
  size_t start = entry.span.start;
  size_t end = entry.span.end;
  read::Cursor cursor(text());
  cursor.moveTo(end);
  if (!inBrackets) {
    end = std::min(end + 1, text().size());
  } else if (cursor.passSign(',')) {
    const std::string_view before = std::string_view(text()).substr(end, cursor.offset() - 1 - end);
    if (!trim(before).empty()) comments.emplace_back(trim(before));
    end = text().find_first_not_of(' ', cursor.offset());
  } else if (&entry != &find(parentOf(path))->parts.front()) {
    // The last entry takes the comma before it, unless a comment is in the way.
    const size_t previous = (&entry - 1)->span.end;
    if (text().find('#', previous) > start && comments.empty()) start = previous;
  }
  const std::string indent(margin, ' ');
  std::string kept;
  for (const std::string& comment : comments)
    kept.append(inBrackets ? "" : indent).append(comment + "\n").append(inBrackets ? indent : "");
  replace(inBrackets ? start : start - margin, end, kept);
}

void YamlEditor::rename(const KeyPath& path, const std::string& key) {
  const Node& old = *requireOwn(path).key;
  if (old.location.offset < ownEntry(path)->span.start) throw onlyByHand("the name is an alias");
  replace(old.location.offset, old.end, emit::yamlScalar(key));
}

}  // namespace glyphc::studio
