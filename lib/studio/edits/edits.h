// Changes a project's screens and display.
#pragma once

#include <string>

#include "studio/edits/yaml_editor.h"

namespace glyphc::studio {

void setScreen(YamlEditor& editor, const std::string& name, const std::string& markup);

// An empty `display` or `rom` is one that the user did not choose. `romInUse` is the present one.
void setDisplay(YamlEditor& editor, const std::string& display, std::string rom,
                const std::string& romInUse);

}  // namespace glyphc::studio
