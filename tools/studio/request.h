// The project of one request, read inside the workspace's folder.
#pragma once

#include "compile/compile.h"
#include "read/target.h"
#include "studio/views.h"
#include "studio/workspace.h"

namespace glyphc::studio {

class RequestedProject {
 public:
  // Reads the request's "text", and its "display" and "rom" if it has them.
  RequestedProject(const Workspace& workspace, const Json& request);

  // With nothing in it but the display, fonts, glyphs and animations, whatever errors it has.
  Project bare();

  FolderFiles files;
  Diagnostics diagnostics;
  SourcePtr source;
  std::optional<Project> project;

 private:
  read::TargetChoice choice_;
};

}  // namespace glyphc::studio
