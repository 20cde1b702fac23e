// Answers the page's requests. The page sends the project's text with each, so only the file on
// disk is state.
#pragma once

#include <string>

#include "studio/workspace.h"

namespace glyphc::studio {

struct Answer {
  int status = 200;
  std::string json;
};

// `route` is what follows "/api/". `body` is null for a GET.
Answer answer(const Workspace& workspace, const std::string& route, const std::string* body);

}  // namespace glyphc::studio
