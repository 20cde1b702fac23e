#include "read/project_file.h"

#include "read/glyph_defs.h"
#include "read/markup.h"

namespace glyphc::read {

const std::vector<std::string>& projectKeys() {
  static const std::vector<std::string> keys{"display", "namespace", "characters", "trim",
                                             "glyphs",  "sets",      "screens"};
  return keys;
}

std::optional<Project> parseProject(const SourcePtr& source, const TargetChoice& choice,
                                    Files& files, Diagnostics& diagnostics) {
  const NodePtr root = parseYaml(source, diagnostics);
  const Path path = toPath(source->name());
  Values values(files, path.parent_path(), diagnostics);
  if (!root || (!root->isEmpty() && !values.hasKeys(*root, projectKeys()))) return std::nullopt;

  Project project;
  project.name =
      values.text(root->find("namespace")).value_or(Written{toText(path.stem()), {source}});
  project.target = readTarget(root->find("display"), choice, values);
  const Display& display = project.target.display;
  for (const Node* item : Values::items(root->find("characters"))) {
    if (auto text = values.text(item)) project.characters.push_back(std::move(*text));
  }
  project.trimmed = values.boolean(root->find("trim")).value_or(false);
  for (const Entry& entry : values.entries(root->find("glyphs"))) {
    project.glyphs.push_back(readGlyph(entry, display.cellHeight, values));
  }
  for (const Entry& entry : values.entries(root->find("sets"))) {
    project.sets.push_back(readSet(entry, display.slotCount(), values));
  }
  for (const Entry& entry : values.entries(root->find("screens"))) {
    project.screens.push_back({written(*entry.key), readMarkedLines(*entry.value, values)});
  }
  return project;
}

Project emptyProject(std::string name, const TargetChoice& choice, Files& files,
                     Diagnostics& diagnostics) {
  Values values(files, {}, diagnostics);
  return {.name = {std::move(name)}, .target = readTarget(nullptr, choice, values)};
}

}  // namespace glyphc::read
