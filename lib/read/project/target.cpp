#include "builtin/builtin.h"
#include "builtin/rom_table.h"
#include "read/project/project_file.h"

namespace glyphc::read {
namespace {

Display readDisplay(const Node& node, Values& values) {
  if (node.isScalar()) return builtin::chooseDisplay({written(node)}, values.diagnostics);
  if (!values.hasKeys(node, displayKeys())) return {};
  const auto given = [&](const char* key) { return values.text(node.find(key)); };
  return builtin::chooseDisplay({given("preset"), given("size"), given("font"), given("wiring"),
                                 given("controller"), given("volts"), given("cgram")},
                                values.diagnostics);
}

// A built-in ROM, or else the table in the file at `asPath`.
builtin::RomPtr findRom(const LocatedText& name, const Path& asPath, Values& values) {
  if (!builtin::namesRomFile(name.text)) return builtin::requireRom(name, values.diagnostics);
  const SourcePtr source = values.files.text(asPath, name.location, values.diagnostics);
  return source ? builtin::parseRom(source, values.diagnostics) : nullptr;
}

}  // namespace

const std::vector<std::string>& displayKeys() {
  static const std::vector<std::string> keys{"preset", "size",       "rom",   "font", "wiring",
                                             "slots",  "controller", "volts", "cgram"};
  return keys;
}

Target readTarget(const Node* node, const TargetChoice& choice, Values& values) {
  Target target;
  if (node != nullptr) target.display = readDisplay(*node, values);
  const Node* rom = node != nullptr ? node->find("rom") : nullptr;
  if (choice.display) {
    Display chosen = builtin::chooseDisplay({LocatedText{*choice.display}}, values.diagnostics);
    // A bare size says nothing about the ROM, but a preset does.
    if (chosen.name.empty()) chosen.rom = target.display.rom;
    if (chosen.name.empty() && fitsOneController(chosen.size, target.display.chip)) {
      chosen.chip = target.display.chip;
      chosen.lowVoltage = target.display.lowVoltage;
      chosen.wiredSlots = target.display.wiredSlots;
    }
    if (!chosen.name.empty()) rom = nullptr;
    target.display = chosen;
  }
  if (choice.rom) {
    target.rom = findRom({*choice.rom}, toPath(*choice.rom), values);
  } else if (const auto name = values.text(rom)) {
    target.rom = findRom(*name, *values.path(rom), values);
  }
  if (!target.rom) target.rom = builtin::builtInRom(target.display.rom);
  builtin::fitRom(*target.rom, rom != nullptr && !choice.rom ? written(*rom).location : Location(),
                  target.display, values.diagnostics);
  const int most = target.display.slotCount();
  const Node* slots = node != nullptr ? node->find("slots") : nullptr;
  target.slots = values.integer(slots, 0, most).value_or(most);
  return target;
}

}  // namespace glyphc::read
