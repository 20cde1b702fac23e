// The project of one request, read inside the workspace's folder.
#pragma once

#include "compile/compile.h"
#include "read/project/target.h"
#include "studio/views.h"
#include "studio/workspace.h"

namespace glyphc::studio {

class RequestedProject {
 public:
  // Reads the request's "text", and its "display" and "rom" if it has them.
  RequestedProject(const Workspace& workspace, const Json& request);

  // With nothing in it but the display, fonts, glyphs and animations, whatever errors it has.
  Project bare();

  std::optional<compile::Compiled> compile(const Project& what);

  FolderFiles folder;
  read::Inputs files{folder};
  Diagnostics diagnostics;
  read::NodePtr root;
  std::optional<Project> project;
  read::TargetChoice choice;
};

// One of the Image view's "options". An empty one is left to be detected.
std::string optionText(const Json& request, const std::string& key);
// Gives what is wrong with them.
std::vector<std::string> applyOptions(const Json& request, ItemDef& item);

}  // namespace glyphc::studio
