#include "studio/edits/edit_request.h"

#include <algorithm>

#include "base/limits.h"
#include "base/strings.h"
#include "base/text_file.h"
#include "read/project/item_defs.h"
#include "studio/edits/drawing_edits.h"
#include "studio/edits/edits.h"
#include "studio/edits/name_edits.h"
#include "studio/picture_options.h"
#include "studio/requested_project.h"

namespace glyphc::studio {
namespace {

std::string checkedName(const Json& value) {
  auto name = value.get<std::string>();
  if (trim(name).empty() || name.size() > limits::nameBytes.most) {
    throw Refusal("a name has from 1 to " + std::to_string(limits::nameBytes.most) + " bytes");
  }
  return name;
}

void editAnimation(YamlEditor& editor, const Project& project, const Json& edit,
                   const Workspace& workspace) {
  const auto& plays = read::playNames();
  const auto play = std::ranges::find(plays, edit.value("play", "loop"));
  if (play == plays.end()) throw Refusal("play takes " + join(plays, ", "));
  Drawing wanted{.play = static_cast<Play>(play - plays.begin())};
  std::vector<std::string> glyphs;
  limits::frames.check(edit.at("frames").size(), {});
  for (const Json& frame : edit.at("frames")) {
    const double ms = std::clamp<double>(frame.at("ms").get<double>(), 1, limits::frameMs.most);
    wanted.frames.push_back(pictureOf(frame.at("dots"), project.target.display.cellHeight));
    wanted.ms.push_back(static_cast<int>(ms));
    glyphs.push_back(frame.value("glyph", ""));
  }
  if (wanted.frames.empty()) throw Refusal("an animation needs a frame");
  setAnimation(editor, project, checkedName(edit.at("name")), wanted, glyphs, workspace);
}

KeyPath itemPath(const Json& edit) {
  const auto section = edit.at("section").get<std::string>();
  if (section != "glyphs" && section != "animations" && section != "screens")
    throw Refusal("unknown section " + quote(section));
  return {section, edit.at("name").get<std::string>()};
}

}  // namespace

std::string applyEdit(const Workspace& workspace, const Json& request) {
  YamlEditor editor(normalizeText(request.at("text").get<std::string>()));
  RequestedProject requested(workspace, request);
  if (!requested.project) throw Refusal("the YAML must be mended first");
  const Project& project = *requested.project;
  const Json& edit = request.at("edit");
  const auto text = [&](const char* key) {
    return edit.contains(key) && edit[key].is_string() ? edit[key].get<std::string>() : "";
  };
  const std::string operation = text("op");
  if (operation == "glyph") {
    setGlyph(editor, project, checkedName(edit.at("name")),
             pictureOf(edit.at("dots"), project.target.display.cellHeight), workspace);
  } else if (operation == "animation") {
    editAnimation(editor, project, edit, workspace);
  } else if (operation == "picture") {
    addPicture(editor, {itemPath(edit).front(), checkedName(edit.at("name"))}, edit, project);
  } else if (operation == "screen") {
    setScreen(editor, checkedName(edit.at("name")), normalizeText(text("source")));
  } else if (operation == "display") {
    setDisplay(editor, text("display"), text("rom"), project.target.display.rom);
  } else if (operation == "library") {
    addLibraryName(editor, checkedName(edit.at("name")));
  } else if (operation == "rename") {
    renameItem(editor, project, itemPath(edit), checkedName(edit.at("to")));
  } else if (operation == "duplicate") {
    duplicateItem(editor, itemPath(edit), checkedName(edit.at("to")));
  } else if (operation == "remove") {
    removeItem(editor, project, itemPath(edit));
  } else {
    throw Refusal("unknown edit " + quote(operation));
  }
  return editor.text();
}

}  // namespace glyphc::studio
