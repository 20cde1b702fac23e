// Turns the page's description of an edit into a change of the project's text.
#pragma once

#include <string>

#include "studio/views.h"
#include "studio/workspace.h"

namespace glyphc::studio {

// The new text after the request's "edit".
std::string applyEdit(const Workspace& workspace, const Json& request);

}  // namespace glyphc::studio
