#include "read/project/library.h"

#include <algorithm>
#include <map>
#include <set>
#include <stdexcept>

#include "base/files.h"
#include "base/strings.h"
#include "builtin/builtin.h"
#include "read/project/project_file.h"

namespace glyphc::read {
namespace {

const LibraryEntry* findEntry(const std::vector<LibraryEntry>& entries, const std::string& name) {
  for (const LibraryEntry& entry : entries) {
    if (entry.definition.name.text == name) return &entry;
  }
  return nullptr;
}

std::vector<LibraryEntry> readLibrary() {
  std::vector<LibraryEntry> entries;
  const MemoryFiles none;
  Inputs files(none);
  Diagnostics diagnostics;
  Values values(files, {}, diagnostics);
  for (const EmbeddedFile& file : builtin::embeddedFiles().in("glyphs/library")) {
    const std::string category = toText(toPath(file.path).stem());
    const NodePtr root = parseYaml(file.text(), diagnostics);
    requireClean(diagnostics);
    for (const Entry& entry : values.entries(root->find("glyphs"))) {
      entries.push_back({category, readGlyph(entry, shortCell, values)});
    }
    for (const Entry& entry : values.entries(root->find("animations"))) {
      entries.push_back({category, readAnimation(entry, shortCell, values)});
    }
  }
  requireClean(diagnostics);
  // Frames are copied in, so that a project's own names cannot change a library animation.
  for (LibraryEntry& entry : entries) {
    for (PictureSource& source : entry.definition.sources) {
      const auto* name = std::get_if<LocatedText>(&source);
      const LibraryEntry* frame = name != nullptr ? findEntry(entries, name->text) : nullptr;
      if (frame != nullptr) source = frame->definition.sources.at(0);
    }
  }
  return entries;
}

ItemDef definitionFor(const LibraryEntry& entry, const LocatedText& use, const Target& target) {
  ItemDef definition = entry.definition;
  definition.name = use;
  for (PictureSource& source : definition.sources) {
    std::get<Picture>(source).cellHeight = target.display.cellHeight;
  }
  // A user's own ROM may lack the character.
  const RomIndex index(*target.rom, target.display.cellHeight);
  if (definition.fallback &&
      !index.codeOf(static_cast<char32_t>(definition.fallback->text.front()))) {
    definition.fallback.reset();
  }
  return definition;
}

}  // namespace

const std::vector<LibraryEntry>& library() {
  static const std::vector<LibraryEntry> entries = readLibrary();
  return entries;
}

Pattern libraryDots(const std::string& name) {
  const LibraryEntry* entry = findEntry(library(), name);
  if (entry == nullptr) throw std::logic_error("the library has no " + name);
  const auto& cells = std::get<Picture>(entry->definition.sources.at(0)).cells;
  if (cells.size() != 1) throw std::logic_error(name + " takes several cells");
  return cells.front();
}

std::vector<LibraryEntry> searchLibrary(const std::vector<std::string>& words) {
  // People write a name as "wi-fi", "battery-full" or "Battery Full".
  const auto folded = [](const std::string& text) {
    return replaceAll(lowerDashed(text), "-", "");
  };
  const std::string typed = folded(join(words, " "));
  const std::vector<std::string_view> wanted = splitWords(typed);
  std::vector<LibraryEntry> found;
  for (const LibraryEntry& entry : library()) {
    const std::string text =
        folded(entry.definition.name.text + " " + entry.category + " " + entry.definition.tags);
    const auto occurs = [&](std::string_view word) { return text.find(word) != std::string::npos; };
    if (std::ranges::all_of(wanted, occurs)) found.push_back(entry);
  }
  return found;
}

std::vector<LocatedText> namesUsed(const Project& project) {
  std::vector<LocatedText> names;
  for (const ItemDef& glyph : project.glyphs) {
    for (const PictureSource& source : glyph.sources) {
      if (const auto* name = std::get_if<LocatedText>(&source)) names.push_back(*name);
    }
  }
  for (const WidgetDef& widget : project.widgets) {
    for (const auto& tile : widget.font.tiles) {
      if (const auto* name = std::get_if<LocatedText>(&tile.second)) names.push_back(*name);
    }
  }
  for (const SetDef& set : project.sets) {
    for (const SetMember& member : set.members) names.push_back(member.glyph);
  }
  for (const LocatedText& name : piecesOfScreens(project, Piece::Kind::name)) names.push_back(name);
  return names;
}

void addFromLibrary(const std::vector<LocatedText>& listed, Project& project,
                    Diagnostics& diagnostics) {
  std::set<std::string> defined;
  std::map<std::string, std::string> byLowerCase;
  for (const ItemDef& glyph : project.glyphs) {
    defined.insert(glyph.name.text);
    byLowerCase.emplace(lowerAscii(glyph.name.text), glyph.name.text);
  }
  std::vector<LocatedText> wanted = namesUsed(project);
  wanted.insert(wanted.begin(), listed.begin(), listed.end());
  for (size_t i = 0; i < wanted.size() && !diagnostics.isFull(); ++i) {
    const LocatedText& name = wanted[i];
    if (!defined.insert(name.text).second) continue;
    if (const LibraryEntry* entry = findEntry(library(), name.text)) {
      project.glyphs.push_back(definitionFor(*entry, name, project.target));
      if (i < listed.size() || !byLowerCase.contains(name.text)) continue;
      diagnostics.warning(Topic::libraryName, name.location,
                          "this is the library's glyph, not your " + quote(byLowerCase[name.text]),
                          "write the same letter case, or list it under 'library'");
      continue;
    }
    if (project.libraryNames.empty()) {
      for (const LibraryEntry& entry : library())
        project.libraryNames.push_back(entry.definition.name.text);
    }
    if (i >= listed.size()) continue;
    const std::string nearest = suggestNearest(name.text, project.libraryNames);
    diagnostics.error(name.location, "the library has no " + quote(name.text),
                      nearest.empty() ? "'glyphc library WORD' searches it" : nearest);
  }
}

}  // namespace glyphc::read
