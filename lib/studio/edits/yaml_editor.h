// Changes single values in YAML text, and leaves every other byte as it is.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "read/yaml/yaml.h"

namespace glyphc::studio {

using KeyPath = std::vector<std::string>;

struct YamlValue {
  std::string flow;  // on one line
  // What follows the colon, for content at that indentation, without a last newline. If this is
  // unset, the flow form serves everywhere.
  std::function<std::string(int indent)> block;

  std::string inBlock(int indent) const { return block ? block(indent) : " " + flow; }
};

inline KeyPath below(KeyPath path, const std::string& key) {
  path.push_back(key);
  return path;
}

// Every change is parsed again. One that would break the file throws Refusal.
class YamlEditor {
 public:
  explicit YamlEditor(std::string text);

  const std::string& text() const { return source_->text(); }
  // Null if it is absent. It is valid until the next change.
  const read::Node* find(const KeyPath& path) const;
  const read::Entry* entryAt(const KeyPath& path) const;
  // Whether the key is typed there, and not shared with another entry through an alias or a merge.
  bool owns(const KeyPath& path) const;
  // Null unless the value, too, is typed there.
  const read::Node* ownValue(const KeyPath& path) const;

  // Adds the key, and any missing above it, after the last of its siblings.
  void set(const KeyPath& path, const YamlValue& value);
  void remove(const KeyPath& path, bool keepsComments = false);
  // Moves the value into a mapping of its own, under `key`.
  void nest(const KeyPath& path, const std::string& key);
  void rename(const KeyPath& path, const std::string& key);
  // Adds a sibling whose value is typed in the same way, but has no anchor.
  void copy(const KeyPath& path, const std::string& key);
  void replace(size_t start, size_t end, const std::string& with);

 private:
  void requireOwn(const KeyPath& path) const;
  size_t valueStart(const read::Entry& entry, bool holdsText) const;
  void replaceValue(const read::Entry& entry, bool inFlow, const YamlValue& value);
  void append(const read::Node& map, const std::string& key, const YamlValue& value);
  void load(std::string text);

  SourcePtr source_;
  read::NodePtr root_;
};

}  // namespace glyphc::studio
