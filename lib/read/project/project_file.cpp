#include "read/project/project_file.h"

#include <algorithm>

#include "base/strings.h"
#include "builtin/builtin.h"
#include "builtin/rom_table.h"
#include "read/project/library.h"
#include "read/project/markup.h"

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

// `node` is the value of `display`, or null. After an error the target is still usable, so that
// the rest of the file can be checked.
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

std::optional<Project> readProjectKeys(const Node& root, const TargetChoice& choice, Inputs& files,
                                       Diagnostics& diagnostics) {
  const SourcePtr& source = root.location.source;
  const Path path = toPath(source->name());
  Values values(files, path.parent_path(), diagnostics);
  if (!root.isEmpty() && !values.hasKeys(root, projectKeys())) return std::nullopt;

  if (root.isEmpty()) diagnostics.warning(Topic::emptyFile, {source}, "the project file is empty");

  Project project;
  project.name =
      values.text(root.find("namespace")).value_or(LocatedText{toText(path.stem()), {source}});
  project.target = readTarget(root.find("display"), choice, values);
  const Display& display = project.target.display;
  readTextKeys(root, project, values);
  for (const Entry& entry : values.entries(root.find("glyphs"))) {
    project.glyphs.push_back(readGlyph(entry, display.cellHeight, values));
  }
  for (const Entry& entry : values.entries(root.find("animations"))) {
    project.glyphs.push_back(readAnimation(entry, display.cellHeight, values));
  }
  readWidgets(root, project, values);
  for (const Entry& entry : values.entries(root.find("sets"))) {
    project.sets.push_back(readSet(entry, display.slotCount(), values));
  }
  for (const Entry& entry : values.entries(root.find("screens"))) {
    project.screens.push_back({written(*entry.key), readMarkedLines(*entry.value, values)});
  }
  readFields(root, project, values);
  addFontsOfScreens(project);
  addFromLibrary(values.texts(root.find("library")), project, diagnostics);
  if (diagnostics.isFull()) return std::nullopt;
  return project;
}

}  // namespace

const std::vector<std::string>& projectKeys() {
  static const std::vector<std::string> keys{
      "display",         "namespace", "languages",     "characters",     "sources",
      "fonts",           "trim",      "transliterate", "runtime_glyphs", "catalogs",
      "source_language", "glyphs",    "animations",    "library",        "widgets",
      "big_fonts",       "sets",      "screens",       "fields"};
  return keys;
}

std::optional<Project> readProject(const Node& root, const TargetChoice& choice, Inputs& files,
                                   Diagnostics& diagnostics) {
  files.budget = {};
  return unlessRefused(diagnostics,
                       [&] { return readProjectKeys(root, choice, files, diagnostics); });
}

std::optional<Project> parseProject(const SourcePtr& source, const TargetChoice& choice,
                                    Inputs& files, Diagnostics& diagnostics) {
  const NodePtr root = parseYaml(source, diagnostics);
  return root ? readProject(*root, choice, files, diagnostics) : std::nullopt;
}

Project emptyProject(std::string name, const TargetChoice& choice, Inputs& files,
                     Diagnostics& diagnostics) {
  files.budget = {};
  Values values(files, {}, diagnostics);
  Project project{.name = {std::move(name)}, .target = readTarget(nullptr, choice, values)};
  addBuiltInText(project);
  return project;
}

std::optional<KeyCount> countProjectKeys(const SourcePtr& source) {
  Diagnostics ignored;
  const NodePtr root = parseYaml(source, ignored);
  if (!root || root->entries.empty()) return std::nullopt;
  KeyCount count{.all = root->entries.size()};
  for (const Entry& entry : root->entries) {
    const std::string& key = entry.key->text;
    // In a catalog, "display: Anzeige" is a menu item. Every size and preset has a digit.
    const bool isWords =
        entry.value->isScalar() && entry.value->text.find_first_of("0123456789") == key.npos;
    if (std::ranges::count(projectKeys(), key) == 0) {
      if (key != "language" && !suggestNearest(key, projectKeys()).empty()) ++count.near;
    } else if (!isWords || !isListed(key, "display screens glyphs animations sets fields")) {
      ++count.known;
    }
  }
  return count;
}

const std::vector<std::string>& displayKeys() {
  static const std::vector<std::string> keys{"preset", "size",       "rom",   "font", "wiring",
                                             "slots",  "controller", "volts", "cgram"};
  return keys;
}

}  // namespace glyphc::read
