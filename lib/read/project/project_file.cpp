#include "read/project/project_file.h"

#include <algorithm>

#include "base/strings.h"
#include "read/project/library.h"
#include "read/project/markup.h"

namespace glyphc::read {
namespace {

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
  std::vector<LocatedText> listed;
  for (const Node* item : Values::items(root.find("library"))) {
    if (auto name = values.text(item)) listed.push_back(std::move(*name));
  }
  addFontsOfScreens(project);
  addFromLibrary(listed, project, diagnostics);
  if (diagnostics.isFull()) return std::nullopt;
  return project;
}

// "display: Anzeige" and "screens: Ansichten" are menu items. Every size and preset has a digit.
bool isProjectEntry(const Entry& entry) {
  const std::string& key = entry.key->text;
  const bool isWords =
      entry.value->isScalar() && entry.value->text.find_first_of("0123456789") == std::string::npos;
  return std::ranges::count(projectKeys(), key) > 0 &&
         !(isWords && isListed(key, "display screens glyphs animations sets"));
}

}  // namespace

const std::vector<std::string>& projectKeys() {
  static const std::vector<std::string> keys{
      "display",         "namespace", "languages",     "characters",     "sources",
      "fonts",           "trim",      "transliterate", "runtime_glyphs", "catalogs",
      "source_language", "glyphs",    "animations",    "library",        "widgets",
      "big_fonts",       "sets",      "screens"};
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
    const bool isKnown = std::ranges::count(projectKeys(), key) > 0;
    count.known += isProjectEntry(entry) ? 1 : 0;
    count.near +=
        !isKnown && key != "language" && !suggestNearest(key, projectKeys()).empty() ? 1 : 0;
  }
  return count;
}

}  // namespace glyphc::read
