// Writes what was drawn into a glyph or animation, and changes only what differs.
#pragma once

#include "studio/edits/drawing.h"
#include "studio/edits/yaml_editor.h"
#include "studio/workspace.h"

namespace glyphc::studio {

// `project` is what the editor's text holds. A name that it lacks is added.
void setGlyph(YamlEditor& editor, const Project& project, const std::string& name,
              const Picture& dots, const Workspace& workspace);

// `glyphs` has, for each frame, the name of a glyph that may be written for it, or an empty one.
void setAnimation(YamlEditor& editor, const Project& project, const std::string& name,
                  const Drawing& wanted, const std::vector<std::string>& glyphs,
                  const Workspace& workspace);

}  // namespace glyphc::studio
