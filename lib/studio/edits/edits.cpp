#include "studio/edits/edits.h"

#include <algorithm>

#include "base/strings.h"
#include "builtin/rom_table.h"
#include "emit/project_yaml.h"
#include "model/display.h"
#include "read/project/values.h"
#include "studio/edits/yaml_lists.h"

namespace glyphc::studio {
namespace {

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
  setItems(editor, path, items);
  return true;
}

std::string displayKey(const std::string& display) {
  return parseSize(display) ? "size" : "preset";
}

std::string displayName(const std::string& display) {
  return parseSize(display) ? toString(*parseSize(display)) : emit::yamlScalar(display);
}

}  // namespace

void setScreen(YamlEditor& editor, const std::string& name, const std::string& markup) {
  const std::string text(trimEnd(markup));
  if (setListedLines(editor, {"screens", name}, text)) return;
  YamlValue value{emit::yamlScalar(text)};
  const auto isSpecial = [](char byte) { return static_cast<uint8_t>(byte) < ' ' && byte != '\n'; };
  if (!text.empty() && std::none_of(text.begin(), text.end(), isSpecial)) {
    value.block = [=](int indent) {
      std::string lines = text.front() == ' ' || text.front() == '\n' ? " |2" : " |";
      for (const std::string_view line : splitLines(text)) {
        lines += "\n" + std::string(trimEnd(std::string(indent, ' ').append(line)));
      }
      return lines;
    };
  }
  editor.set({"screens", name}, value);
}

void setDisplay(YamlEditor& editor, const std::string& display, std::string rom,
                const std::string& romInUse) {
  if (display.empty() && rom.empty()) throw Refusal("choose a display or a ROM");
  const read::Node* named = editor.find({"display", "rom"});
  const bool hasTable = named != nullptr && builtin::namesRomFile(named->text);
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
    editor.remove({"display", parseSize(display) ? "preset" : "size"}, true);
  }
  if (!rom.empty()) return editor.set({"display", "rom"}, {emit::yamlScalar(rom)});
  if (!parseSize(display) && !hasTable) editor.remove({"display", "rom"}, true);
}

}  // namespace glyphc::studio
