// The changes that the page can make to a project's text.
#pragma once

#include "studio/edits/yaml_editor.h"
#include "studio/handlers.h"

namespace glyphc::studio {

// The new text after the request's "edit".
std::string applyEdit(const Workspace& workspace, const Json& request);

// Below, `project` was read from the editor's text.

// These add the item if the project lacks it.
void setGlyph(YamlEditor& editor, const Project& project, const std::string& name,
              const Picture& dots, const Workspace& workspace);
void setAnimation(YamlEditor& editor, const Project& project, const std::string& name,
                  const Drawing& wanted, const Workspace& workspace);

// Writes one number if all times are equal. Each takes the comments of the old one in `origins`.
void setTimes(YamlEditor& editor, const KeyPath& path, const std::vector<int>& times,
              const std::vector<std::optional<size_t>>& origins = {});

// Renaming changes every use too. Both refuse an item that a catalog uses.
void renameItem(YamlEditor& editor, const Project& project, const KeyPath& path,
                const std::string& to);
void removeItem(YamlEditor& editor, const Project& project, const KeyPath& path);
// Adds a name to the `library` list.
void addLibraryName(YamlEditor& editor, const std::string& name);

// The index in `old` that each new value comes from, so that it can keep its comments. Equal values
// at the start and end are paired first, then other equal values, then the rest in order.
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
