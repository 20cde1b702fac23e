// Answers the page's requests. The page sends the project's text with each, so nothing is
// remembered between them.
#pragma once

#include <string>

#include "studio/workspace.h"

namespace glyphc::studio {

struct FileToWrite {
  Path path;
  std::string bytes;
};

struct Answer {
  int status = 200;
  std::string json;
  // The host writes this first. If it cannot, it sends refusalToSave() instead.
  std::optional<FileToWrite> file;
};

// `route` is what follows "/api/". `body` is null for a GET.
Answer answer(const Workspace& workspace, const std::string& route, const std::string* body);
Answer refusalToSave(const std::string& why);

}  // namespace glyphc::studio
