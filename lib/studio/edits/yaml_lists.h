// Rearranges the items of a YAML list, each with its own text and comments.
#pragma once

#include <optional>

#include "studio/edits/yaml_editor.h"

namespace glyphc::studio {

struct ListItem {
  YamlValue value;
  std::optional<size_t> old;  // the present item whose comments and anchor it has
  bool isUnchanged = false;   // then it has that item's text too
};

// Makes these the list at `path`, in its present style where that can hold them.
void setItems(YamlEditor& editor, const KeyPath& path, const std::vector<ListItem>& items);

// For each new value, the old one that it is: an equal one, or else one that it was changed from.
template <class Value>
std::vector<std::optional<size_t>> originsOf(const std::vector<Value>& old,
                                             const std::vector<Value>& now) {
  std::vector<std::optional<size_t>> origins(now.size());
  std::vector<bool> isTaken(old.size());
  const auto take = [&](size_t from, size_t to, bool evenIfChanged = false) {
    if (origins[to] || isTaken[from] || !(evenIfChanged || old[from] == now[to])) return false;
    origins[to] = from;
    isTaken[from] = true;
    return true;
  };
  const size_t shorter = std::min(old.size(), now.size());
  for (size_t i = 0; i < shorter && take(i, i);) ++i;
  for (size_t i = 1; i <= shorter && take(old.size() - i, now.size() - i);) ++i;
  for (const bool evenIfChanged : {false, true}) {
    for (size_t to = 0; to < now.size(); ++to) {
      for (size_t from = 0; from < old.size() && !origins[to]; ++from)
        take(from, to, evenIfChanged);
    }
  }
  return origins;
}

}  // namespace glyphc::studio
