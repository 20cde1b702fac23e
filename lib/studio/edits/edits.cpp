// Reads an edit from a request, and makes those that concern screens, the display and pictures.
#include "studio/edits/edits.h"

#include <algorithm>

#include "base/limits.h"
#include "base/strings.h"
#include "base/text_file.h"
#include "builtin/rom_table.h"
#include "emit/formats.h"
#include "read/project/image_keys.h"
#include "read/project/project_file.h"

namespace glyphc::studio {
namespace {

std::string checkedName(const Json& value) {
  auto name = value.get<std::string>();
  if (trim(name).empty()) throw Refusal("a name cannot be empty");
  return name;
}

void editAnimation(YamlEditor& editor, const Project& project, const Json& edit,
                   const Workspace& workspace) {
  const auto play = read::parsePlay(edit.value("play", "loop"));
  if (!play) throw Refusal(std::string("play takes ") + read::playValues);
  Drawing wanted{.play = *play};
  limits::frames.check(edit.at("frames").size(), {});
  for (const Json& frame : edit.at("frames")) {
    const double ms = std::clamp<double>(frame.at("ms").get<double>(), 1, read::longestFrameMs);
    wanted.frames.push_back(pictureOf(frame.at("dots"), project.target.display.cellHeight));
    wanted.ms.push_back(static_cast<int>(ms));
  }
  if (wanted.frames.empty()) throw Refusal("an animation needs a frame");
  setAnimation(editor, project, checkedName(edit.at("name")), wanted, workspace);
}

KeyPath itemPath(const Json& edit) {
  const auto section = edit.at("section").get<std::string>();
  if (section != "glyphs" && section != "animations" && section != "screens")
    throw Refusal("unknown section " + quote(section));
  return {section, edit.at("name").get<std::string>()};
}

// A screen that is a list of lines stays one, and its other lines stay as they are.
bool setListedLines(YamlEditor& editor, const KeyPath& path, const std::string& text) {
  const read::Node* list = editor.ownValue(path);
  if (list == nullptr || !list->isList() || text.empty()) return false;
  std::vector<std::string_view> old;
  for (const read::NodePtr& item : list->items) {
    if (!item->isScalar() || item->text.find('\n') != std::string::npos) return false;
    old.push_back(trimEnd(item->text));
  }
  std::vector<std::string_view> lines = splitLines(text);
  for (std::string_view& line : lines) line = trimEnd(line);
  const auto origins = originsOf(old, lines);
  std::vector<ListItem> items;
  items.reserve(lines.size());
  for (size_t i = 0; i < lines.size(); ++i)
    items.push_back(
        {{emit::yamlScalar(lines[i])}, origins[i], origins[i] && old[*origins[i]] == lines[i]});
  editor.setItems(path, items);
  return true;
}

std::string displayKey(const std::string& display) {
  return parseSize(display) ? "size" : "preset";
}

std::string displayName(const std::string& display) {
  return parseSize(display) ? toString(*parseSize(display)) : emit::yamlScalar(display);
}

void setScreen(YamlEditor& editor, const std::string& name, const std::string& markup) {
  const std::string text(trimEnd(markup));
  if (setListedLines(editor, {"screens", name}, text)) return;
  YamlValue value{emit::yamlScalar(text)};
  const auto isSpecial = [](char byte) { return static_cast<uint8_t>(byte) < ' ' && byte != '\n'; };
  if (!text.empty() && std::ranges::none_of(text, isSpecial)) {
    value.block = text.front() == ' ' || text.front() == '\n' ? " |2" : " |";
    for (const std::string_view line : splitLines(text))
      value.block += indented("\n" + std::string(trimEnd(line)), 2);
  }
  editor.set({"screens", name}, value);
}

// An empty `display` or `rom` is one that the user did not choose. `moduleRom` is the chosen
// module's usual ROM, which does not replace a ROM file of the project's. `romInUse` is the present
// ROM.
void setDisplay(YamlEditor& editor, const std::string& display, std::string rom,
                const std::string& moduleRom, const std::string& romInUse) {
  if (display.empty() && rom.empty()) throw Refusal("choose a display or a ROM");
  const read::Node* named = editor.find({"display", "rom"});
  const bool hasTable = named != nullptr && builtin::namesRomFile(named->text);
  if (rom.empty() && !hasTable) rom = moduleRom;
  // A size would otherwise lose the ROM that came with the preset.
  if (rom.empty() && parseSize(display) && named == nullptr && romInUse != Display().rom)
    rom = romInUse;

  const read::Node* old = editor.find({"display"});
  if (old == nullptr || !old->isMap()) {
    const std::string module = !display.empty() ? display : old != nullptr ? old->text : "";
    const std::string first =
        module.empty() ? "" : displayKey(module) + ": " + displayName(module) + ", ";
    return editor.set(
        {"display"},
        {rom.empty() ? displayName(module) : "{" + first + "rom: " + emit::yamlScalar(rom) + "}"});
  }
  if (!display.empty()) {
    editor.set({"display", displayKey(display)}, {displayName(display)});
    editor.remove({"display", parseSize(display) ? "preset" : "size"});
    if (!parseSize(display)) editor.remove({"display", "controller"});
  }
  if (!rom.empty()) return editor.set({"display", "rom"}, {emit::yamlScalar(rom)});
  if (!parseSize(display) && !hasTable) editor.remove({"display", "rom"});
}

// The option is known to be valid, so a plain word or number needs no quotes.
std::string optionYaml(const std::string& text) {
  const bool isWord =
      text.find_first_not_of("0123456789abcdefghijklmnopqrstuvwxyz.-") == std::string::npos;
  return isWord ? text : emit::yamlScalar(text);
}

void addPicture(YamlEditor& editor, const KeyPath& path, const Json& edit, const Project& project) {
  if (definitionNamed(project, path.back()) != nullptr)
    throw Refusal("there is already a " + quote(path.back()));
  ItemDef item;
  if (const auto problems = applyOptions(edit, item); !problems.empty()) throw Refusal(problems[0]);
  std::vector<std::string> files;
  for (const Json& file : edit.at("files"))
    files.push_back(emit::yamlScalar(file.get<std::string>()));
  if (files.empty()) throw Refusal("a picture needs a file");
  const bool moves = path.front() == "animations";
  if (path.front() == "screens" || (!moves && (files.size() > 1 || item.motion->move)))
    throw Refusal("a still picture goes under 'glyphs', and any other under 'animations'");

  editor.set(below(path, files.size() == 1 ? "image" : "frames"),
             {files.size() == 1 ? files[0] : "[" + join(files, ", ") + "]"});
  const auto setOption = [&](const std::string& key) {
    const std::string text = optionText(edit, key);
    if (!text.empty()) editor.set(below(path, key), {optionYaml(text)});
  };
  for (const read::ImageKey& key : read::imageKeys()) setOption(key.name);
  if (!moves) return;
  if (!item.motion->ms.empty()) setTimes(editor, below(path, "ms"), item.motion->ms);
  setOption("play");
  setOption("move");
}

void duplicateItem(YamlEditor& editor, const KeyPath& path, const std::string& to) {
  editor.copy(path, to);
  // Two glyphs cannot have the same `char`.
  const KeyPath bound{path.front(), to, "char"};
  if (editor.ownEntry(bound) != nullptr) editor.remove(bound, false);
}

}  // namespace

std::string applyEdit(const Workspace& workspace, const Json& request) {
  const RequestedProject requested(workspace, request);
  if (!requested.project)
    throw Refusal("the YAML must be mended first: " +
                  requested.diagnostics.sorted().front().message);
  YamlEditor editor(requested.root->location.source->text());
  const Project& project = *requested.project;
  const Json& edit = request.at("edit");
  const auto text = [&](const char* key) { return givenText(edit, key).value_or(""); };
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
    setDisplay(editor, text("display"), text("rom"), text("moduleRom"), project.target.display.rom);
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
