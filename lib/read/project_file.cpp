#include "read/project_file.h"

#include <algorithm>

#include "core/limits.h"
#include "core/strings.h"
#include "core/suggest.h"
#include "read/glyph_defs.h"
#include "read/library.h"
#include "read/markup.h"
#include "read/text_keys.h"

namespace glyphc::read {
namespace {

// "display: Anzeige" or "screens: Ansichten". Every size and preset has a digit.
bool isMenuItem(const Entry& entry) {
  return isListed(lowerAscii(entry.key->text), "display screen screens glyphs animations sets") &&
         entry.value->isScalar() &&
         entry.value->text.find_first_of("0123456789") == std::string::npos;
}

}  // namespace

const std::vector<std::string>& projectKeys() {
  static const std::vector<std::string> keys{
      "display", "namespace", "languages",       "characters", "sources",    "fonts",
      "trim",    "catalogs",  "source_language", "glyphs",     "animations", "library",
      "widgets", "sets",      "screens"};
  return keys;
}

const std::vector<std::string>& widgetNames() {
  static const std::vector<std::string> names{"hbar", "vbar", "sparkline", "big2", "big4"};
  return names;
}

std::optional<Project> parseProject(const SourcePtr& source, const TargetChoice& choice,
                                    Files& files, Diagnostics& diagnostics) {
  files.beginProject();
  const NodePtr root = parseYaml(source, diagnostics);
  const Path path = toPath(source->name());
  Values values(files, path.parent_path(), diagnostics);
  if (!root || (!root->isEmpty() && !values.hasKeys(*root, projectKeys()))) return std::nullopt;

  if (root->isEmpty()) diagnostics.warning({source}, "the project file is empty");

  Project project;
  project.name =
      values.text(root->find("namespace")).value_or(Written{toText(path.stem()), {source}});
  project.target = readTarget(root->find("display"), choice, values);
  const Display& display = project.target.display;
  readTextKeys(*root, project, values);
  for (const Entry& entry : values.entries(root->find("glyphs"))) {
    project.glyphs.push_back(readGlyph(entry, display.cellHeight, values));
  }
  for (const Entry& entry : values.entries(root->find("animations"))) {
    project.glyphs.push_back(readAnimation(entry, display.cellHeight, values));
  }
  for (const Node* item : Values::items(root->find("widgets"))) {
    const auto kind = values.choice(item, widgetNames());
    if (!kind) continue;
    const WidgetDef widget{{widgetNames()[*kind], item->location}, static_cast<WidgetKind>(*kind)};
    const auto isSame = [&](const WidgetDef& other) { return other.kind == widget.kind; };
    if (std::none_of(project.widgets.begin(), project.widgets.end(), isSame)) {
      project.widgets.push_back(widget);
    }
  }
  for (const Entry& entry : values.entries(root->find("sets"))) {
    project.sets.push_back(readSet(entry, display.slotCount(), values));
  }
  for (const Entry& entry : values.entries(root->find("screens"))) {
    project.screens.push_back({written(*entry.key), readMarkedLines(*entry.value, values)});
  }
  std::vector<Written> listed;
  for (const Node* item : Values::items(root->find("library"))) {
    if (auto name = values.text(item)) listed.push_back(std::move(*name));
  }
  addFromLibrary(listed, project, diagnostics);
  if (diagnostics.isFull() || values.held.cells > limits::projectCells) return std::nullopt;
  return project;
}

Project emptyProject(std::string name, const TargetChoice& choice, Files& files,
                     Diagnostics& diagnostics) {
  files.beginProject();
  Values values(files, {}, diagnostics);
  Project project{.name = {std::move(name)}, .target = readTarget(nullptr, choice, values)};
  addBuiltInText(project);
  return project;
}

bool looksLikeProject(const SourcePtr& source, bool ifUnreadable) {
  Diagnostics ignored;
  const NodePtr root = parseYaml(source, ignored);
  if (!root || root->entries.empty()) return ifUnreadable;
  const auto isProjectKey = [&](const Entry& entry) {
    if (root->entries.size() > 1 && isMenuItem(entry)) return false;
    return !suggestNearest(entry.key->text, projectKeys()).empty() && entry.key->text != "language";
  };
  const size_t known = std::count_if(root->entries.begin(), root->entries.end(), isProjectKey);
  return 2 * known >= root->entries.size();
}

}  // namespace glyphc::read
