// The Image view's options, as a definition to show and as the same one in the project's text.
#pragma once

#include "studio/edits/yaml_editor.h"
#include "studio/views.h"

namespace glyphc::studio {

// Applies the request's "options". One that is empty is left to be detected.
void applyOptions(const Json& request, ItemDef& item, Diagnostics& diagnostics);

// Adds the edit's "files" and "options" at `path`, which must be free.
void addPicture(YamlEditor& editor, const KeyPath& path, const Json& edit, const Project& project);

}  // namespace glyphc::studio
