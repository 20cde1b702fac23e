// Answers the page's requests. The page sends the project's text with each, so only the stored
// file is state.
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
  // The answer holds only once this is written; see refusalToSave().
  std::optional<FileToWrite> file;
};

// `route` is what follows "/api/". `body` is null for a GET.
Answer answer(const Workspace& workspace, const std::string& route, const std::string* body);
Answer refusalToSave(const std::string& why);

}  // namespace glyphc::studio
