// Changes entries of a YAML file, and leaves the rest of its text as it is.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "model/picture.h"
#include "read/yaml/yaml.h"

namespace glyphc::studio {

// A piece of YAML and its comments. Here and below, lines after the first are indented as if the
// key or dash stood at the left margin.
struct Commented {
  std::string text;
  std::vector<std::string> above = {};
  std::string beside = {};
};

// A value to write, in both styles of YAML.
struct YamlValue {
  std::string flow;        // for inside brackets
  std::string block = {};  // what follows the colon elsewhere, if `flow` will not do
  // Set if the text above already has the old value's comments. These are the rest, for the key.
  std::optional<Commented> keyComments = {};
};

struct ListItem {
  YamlValue value;
  std::optional<size_t> old = {};  // the old item whose comments and anchor it takes
  bool isUnchanged = false;        // it takes that item's text too
};

// The indentation of the key, dash or item at `offset`. Inside brackets it is that of its line.
size_t marginAt(const Source& source, size_t offset, bool inBrackets);
std::string indented(std::string_view text, size_t spaces);
std::string outdented(std::string_view text, size_t spaces);

// What follows the colon or dash of `old` once it holds `value`, and the comments to go above it.
Commented rewritten(const read::Entry& old, const YamlValue& value, bool inBrackets);

// `old` is null, or the list that these items come from. Its dashes or brackets stay if they can.
YamlValue listValue(const std::vector<ListItem>& items, const read::Entry* old = nullptr,
                    bool inBrackets = false);

// `old` is null, or the drawing that this replaces: numbers stay numbers, and comments stay at
// their rows. `cells` is the entry's key of that name.
YamlValue drawnValue(const Picture& dots, const read::Entry* old = nullptr,
                     std::optional<Size> cells = {});

using KeyPath = std::vector<std::string>;

inline KeyPath below(KeyPath path, const std::string& key) {
  path.push_back(key);
  return path;
}

// New text for pieces of the source, which do not overlap, by where each starts and ends.
using Replacements = std::map<std::pair<size_t, size_t>, std::string>;

// Every change is parsed again. One that would break the file throws Refusal.
class YamlEditor {
 public:
  explicit YamlEditor(std::string text);

  const std::string& text() const { return source_->text(); }
  // These are null if it is absent, and valid until the next change.
  const read::Node* find(const KeyPath& path) const;
  // Also null if the key comes from elsewhere, through an alias or a merge.
  const read::Entry* ownEntry(const KeyPath& path) const;
  // Also null if the value is an alias.
  const read::Node* ownValue(const KeyPath& path) const;

  // Replaces the value. A missing key, with any missing parents, goes after its last sibling.
  void set(const KeyPath& path, const YamlValue& value);
  void setItems(const KeyPath& path, const std::vector<ListItem>& items);
  void remove(const KeyPath& path, bool keepsComments = true);
  // Moves the value into a mapping of its own, under `key`, or into a list if that is "-".
  void nest(const KeyPath& path, const std::string& key);
  void rename(const KeyPath& path, const std::string& key);
  // Adds a sibling whose value is typed in the same way, but shares no anchor with it.
  void copy(const KeyPath& path, const std::string& key);
  void replace(const Replacements& pieces);
  // The offsets of a piece of the source.
  std::pair<size_t, size_t> placeOf(std::string_view piece) const;

 private:
  const read::Entry& requireOwn(const KeyPath& path) const;
  bool isInBrackets(const KeyPath& path) const;
  std::string typedValue(const KeyPath& path, const Replacements& pieces = {}) const;
  void replace(size_t start, size_t end, const std::string& with);
  void insertAfter(const read::Entry& sibling, bool inBrackets, const std::string& entry);
  void append(const read::Node& map, const std::string& key, const YamlValue& value);
  void load(std::string text);

  SourcePtr source_;
  read::NodePtr root_;
};

}  // namespace glyphc::studio
