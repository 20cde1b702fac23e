// The studio's routes, and what they share.
#pragma once

#include <string>

#include "compile/compile.h"
#include "compile/compiled.h"
#include "emit/json.h"
#include "read/project/project_file.h"
#include "read/yaml/yaml.h"
#include "studio/routes.h"
#include "studio/workspace.h"

namespace glyphc::studio {

using emit::Json;

// The project of one request, read inside the workspace's folder.
class RequestedProject {
 public:
  // Reads the request's "text", and its "display" and "rom" if it has them.
  RequestedProject(const Workspace& workspace, const Json& request);

  // Strips `project` to its display, fonts, glyphs and animations. Unreadable text gives an empty
  // one.
  Project& makeBare();
  // Nothing if there is no project, or it is over a limit.
  std::optional<compile::Compiled> compile(const compile::Options& options = {});

  FolderFiles folder;
  read::Inputs files{folder};
  Diagnostics diagnostics;
  read::NodePtr root;  // null if the text is not YAML
  std::optional<Project> project;
  read::TargetChoice choice;
};

// Nothing for null or an empty string, which the page sends for what the user has not chosen.
std::optional<std::string> givenText(const Json& request, const char* key);
// One of the Image view's "options". An empty one is left to be detected.
std::string optionText(const Json& request, const std::string& key);
// Sets those options on the item, and returns a message for each faulty one.
std::vector<std::string> applyOptions(const Json& request, ItemDef& item);

// The frames of a definition before they are fitted.
struct Drawing {
  std::vector<Picture> frames;  // without the way back of ping-pong
  std::vector<int> ms;
  Play play;
};

// The project's glyph or animation of that name, which may have come from the library, or null.
const ItemDef* definitionNamed(const Project& project, const std::string& name);

// The dots as they are drawn or read, even if they need too many slots. Such items have no cells.
// Those with errors, which compiling reports, are left out.
std::vector<compile::CompiledItem> unfittedItems(const Project& project);

// What the editor draws on. The second form has no frames if the definition has an error.
Drawing drawingOf(const ItemDef& definition, const compile::CompiledItem& unfitted);
Drawing drawingOf(const ItemDef& definition, const Project& project);

// The number of slots that the item, or an item that it is made from, is fitted to. Nothing if none
// of them is fitted.
std::optional<int> fittedSlots(const ItemDef& definition, const Project& project);

// Compiled values as the JSON that the page draws.

// One string of '#' and '.' for each dot row.
Json dotsView(const Picture& picture);
// The reverse. Throws Refusal unless they are whole cells.
Picture pictureOf(const Json& dots, int cellHeight);

// The dots, codes and slots of each frame, as the display shows them.
Json resultView(const compile::CompiledItem& item);
// What the editor draws on: "sourceFrames", and for an animation "play" and "ms".
Json sourceView(const ItemDef& definition, const compile::CompiledItem& unfitted);
Json displayView(const Display& display, int slots);
Json findingsView(const Diagnostics& diagnostics);
Json romView(const Rom& rom);

// The project's glyphs, animations and screens, including those that did not compile.
Json projectView(const Project& project, const read::Node& root, const compile::Compiled* compiled);

inline Answer reply(const Json& json, int status = 200) { return {status, emit::toText(json)}; }

// text_routes.cpp
Answer languagesRoute(const Workspace& workspace, const Json& request);
Answer liveRoute(const Workspace& workspace, const Json& request);

// picture_routes.cpp
Answer imageRoute(const Workspace& workspace, const Json& request);
Answer attachRoute(const Workspace& workspace, const Json& request);

// download_routes.cpp
Answer archiveRoute(const Workspace& workspace, const Json& request);
Answer linkRoute(const Workspace& workspace, const Json& request);
Answer sketchRoute(const Workspace& workspace, const Json& request);

}  // namespace glyphc::studio
