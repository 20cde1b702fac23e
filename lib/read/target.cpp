#include "read/target.h"

#include <fmt/core.h>

#include "core/strings.h"
#include "core/suggest.h"
#include "read/presets.h"
#include "read/rom_table.h"

namespace glyphc::read {
namespace {

void setSize(Size size, const Location& location, Display& display, Diagnostics& diagnostics) {
  if (!fitsOneController(size)) {
    const Size turned{size.rows, size.columns};
    diagnostics.error(location, fmt::format("one controller cannot drive {}", toString(size)),
                      fitsOneController(turned)
                          ? "columns come first: write " + toString(turned)
                          : "the most is 80x1, 40x2 or 20x4; a 40x4 module is two 40x2 displays");
    size = {20, 4};
  }
  display.size = size;
  display.split = size == Size{16, 1};
}

Display displayNamed(const Written& name, Diagnostics& diagnostics) {
  Display display;
  if (const auto size = parseSize(name.text)) {
    setSize(*size, name.location, display, diagnostics);
    return display;
  }
  std::vector<std::string> names;
  for (const Display& preset : presets()) {
    if (lowerAscii(preset.name) == lowerAscii(trim(name.text))) return preset;
    names.push_back(preset.name);
  }
  names.emplace_back("or a size such as 16x2");
  diagnostics.error(name.location, "unknown display " + quote(name.text),
                    suggest(name.text, names));
  display.size = {20, 4};
  return display;
}

void readFontAndWiring(const Node& node, Display& display, Values& values) {
  const Node* font = node.find("font");
  if (const auto size = values.size(font)) {
    if (size->columns != cellWidth || (size->rows != shortCell && size->rows != tallCell)) {
      values.diagnostics.error(font->location, "the font is 5x8 or 5x10");
    } else {
      display.cellHeight = size->rows;
      display.split = display.split && size->rows == shortCell;
    }
  }
  const Node* wiring = node.find("wiring");
  if (const auto choice = values.choice(wiring, {"linear", "split"})) {
    display.split = *choice == 1;
    if (display.split && (display.size.rows != 1 || display.size.columns % 2 != 0)) {
      values.diagnostics.error(wiring->location, "only one row of even width can be split",
                               "remove 'wiring'");
      display.split = false;
    }
  }
  if (font != nullptr && display.cellHeight == tallCell && display.twoLines()) {
    values.diagnostics.error(font->location, "the controller shows 5x10 only in one-line mode",
                             "use a size with one row and 'wiring: linear', or 'font: 5x8'");
  }
}

Display readDisplay(const Node& node, Values& values) {
  if (node.isScalar()) return displayNamed(written(node), values.diagnostics);
  Display display;
  if (!values.hasKeys(node, displayKeys())) return display;
  if (const auto preset = values.text(node.find("preset"))) {
    display = displayNamed(*preset, values.diagnostics);
  }
  if (const auto size = values.size(node.find("size"))) {
    setSize(*size, node.find("size")->location, display, values.diagnostics);
  }
  readFontAndWiring(node, display, values);
  return display;
}

}  // namespace

const std::vector<std::string>& displayKeys() {
  static const std::vector<std::string> keys{"preset", "size", "rom", "font", "wiring", "slots"};
  return keys;
}

Target readTarget(const Node* node, const TargetChoice& choice, Values& values) {
  Target target;
  if (node != nullptr) target.display = readDisplay(*node, values);
  const Node* rom = node != nullptr ? node->find("rom") : nullptr;
  if (choice.display) {
    Display chosen = displayNamed({*choice.display}, values.diagnostics);
    // A bare size says nothing about the ROM, but a preset does.
    if (chosen.name.empty()) chosen.rom = target.display.rom;
    if (!chosen.name.empty()) rom = nullptr;
    target.display = chosen;
  }
  if (choice.rom) {
    target.rom = findRom({*choice.rom}, toPath(*choice.rom), values.files, values.diagnostics);
  } else if (const auto name = values.text(rom)) {
    target.rom = findRom(*name, *values.path(rom), values.files, values.diagnostics);
  }
  if (!target.rom) target.rom = builtInRom(target.display.rom);
  target.display.rom = target.rom->name;
  const int most = target.display.slotCount();
  const Node* slots = node != nullptr ? node->find("slots") : nullptr;
  target.slots = values.integer(slots, 0, most).value_or(most);
  return target;
}

}  // namespace glyphc::read
