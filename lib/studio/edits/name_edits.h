// Renames and removes items, with regard to the places that name them.
#pragma once

#include "model/project.h"
#include "studio/edits/yaml_editor.h"

namespace glyphc::studio {

// `project` is what the editor's text holds.
void renameItem(YamlEditor& editor, const Project& project, const KeyPath& path,
                const std::string& to);
void duplicateItem(YamlEditor& editor, const KeyPath& path, const std::string& to);
void removeItem(YamlEditor& editor, const Project& project, const KeyPath& path);
void addLibraryName(YamlEditor& editor, const std::string& name);

}  // namespace glyphc::studio
