#include <algorithm>

#include "base/limits.h"
#include "base/strings.h"
#include "base/utf8.h"
#include "builtin/builtin.h"
#include "read/catalog/catalog_file.h"
#include "read/font/font_file.h"
#include "read/project/project_file.h"
#include "read/source_scan/literals.h"
#include "read/yaml/yaml.h"
#include "text/unicode.h"

namespace glyphc::read {
namespace {

constexpr int largestFontSize = 64;  // in pixels

void readLanguages(const Node* node, Project& project, Values& values) {
  for (const Node* item : Values::items(node)) {
    const auto name = values.text(item);
    if (!name) continue;
    if (const Language* language = builtin::findLanguage(name->text)) {
      const auto isSame = [&](const Language& other) { return other.code == language->code; };
      if (std::none_of(project.languages.begin(), project.languages.end(), isSame)) {
        project.languages.push_back(*language);
      }
      continue;
    }
    std::vector<std::string> known;
    for (const Language& language : builtin::languages())
      known.push_back(name->text.size() > 3 ? language.name : language.code);
    values.diagnostics.error(
        name->location, "unknown language " + quote(name->text),
        name->text.size() > 3 && !suggestNearest(name->text, known).empty()
            ? suggestNearest(name->text, known)
            : "list its letters under 'characters', or use one of: " + join(known, " "));
  }
}

void readCharacters(const Node* node, Project& project, Values& values) {
  if (node != nullptr && !node->isList()) warnOfSwallowedText(*node, values.diagnostics);
  size_t bytes = 0;
  for (const Node* item : Values::items(node)) {
    const auto text = values.text(item);
    if (!text) continue;
    project.characters.push_back(spelledOut(*text, values.diagnostics));
    bytes += project.characters.back().text.size();
    limits::textBytes.check(bytes, item->location, "spelled out, these ranges are");
  }
}

void readUserFont(const Node& node, Project& project, Values& values) {
  if (node.isMap() && values.hasKeys(node, fontKeys()) && node.find("file") == nullptr) {
    return values.diagnostics.error(node.location, "a font needs 'file'");
  }
  const Node* file = node.isMap() ? node.find("file") : &node;
  const auto path = values.path(file);
  const FontOptions options{project.target.display.cellHeight, project.target.rom->baseline,
                            values.integer(node.find("size"), 1, largestFontSize)};
  auto font = path ? readFont(*path, file->location, options, values.files, values.diagnostics)
                   : std::nullopt;
  if (!font) return;
  if (const auto overridden = values.text(node.find("override"))) {
    std::u32string characters;
    for (const text::Cluster& cluster : text::clustersOf(overridden->text))
      characters += cluster.text;
    for (const char32_t character : characters) {
      if (font->contains(character)) {
        project.overridingFont[character] = font->at(character);
      } else if (character != ' ') {
        values.diagnostics.error(overridden->location,
                                 "the font has no " + quote(toUtf8(character)));
      }
    }
  }
  for (const auto& [character, pattern] : *font) project.font[character] = pattern;
}

// Fonts that are listed first win.
void readFonts(const Node* node, Project& project, Values& values) {
  const auto fonts = Values::items(node);
  for (auto font = fonts.rbegin(); font != fonts.rend(); ++font)
    readUserFont(**font, project, values);
}

void addCatalog(const Node& node, const std::string& language, Project& project, Values& values) {
  if (node.isMap() && values.hasKeys(node, catalogKeys()) && node.find("file") == nullptr) {
    return values.diagnostics.error(node.location, "a catalog needs 'file'");
  }
  const Node& file = node.isMap() ? *node.find("file") : node;
  const auto path = values.path(&file);
  if (!path) return;
  auto catalogs = read::readCatalogs(*path, file.location, values.files, values.diagnostics,
                                     values.text(node.find("charset")));
  const std::string wanted = lowerDashed(language);
  if (!wanted.empty() && catalogs.size() > 1) {
    std::erase_if(catalogs, [&](const Catalog& catalog) { return catalog.language != wanted; });
    if (catalogs.empty())
      values.diagnostics.error(file.location, "this sheet has no column for " + quote(language));
  }
  for (Catalog& catalog : catalogs) {
    values.files.budget.spend(limits::messages, catalog.messages.size(), file.location,
                              "the catalogs are");
    if (!wanted.empty()) {
      catalog.language = wanted;
      catalog.variant.clear();
    }
    if (catalog.language.empty() && extensionOf(*path) != ".pot") {
      return values.diagnostics.error(file.location, "this catalog does not say its language",
                                      "list catalogs by language, as 'pl: menu.json'");
    }
    project.catalogs.push_back(std::move(catalog));
  }
}

void addCatalogs(const Node* node, Project& project, Values& values) {
  for (const Node* item : Values::items(node)) {
    if (!item->isMap() || item->find("file") != nullptr || item->find("charset") != nullptr) {
      addCatalog(*item, "", project, values);
      continue;
    }
    for (const Entry& entry : item->entries) {
      for (const Node* file : Values::items(entry.value.get()))
        addCatalog(*file, entry.key->text, project, values);
    }
  }
}

}  // namespace

const std::vector<std::string>& fontKeys() {
  static const std::vector<std::string> keys{"file", "size", "override"};
  return keys;
}

const std::vector<std::string>& catalogKeys() {
  static const std::vector<std::string> keys{"file", "charset"};
  return keys;
}

void addBuiltInText(Project& project) {
  project.font = builtin::fallbackFont(project.target.rom->baseline);
  project.rules = &builtin::substitutionRules();
}

void readTextKeys(const Node& root, Project& project, Values& values) {
  addBuiltInText(project);
  readLanguages(root.find("languages"), project, values);
  readCharacters(root.find("characters"), project, values);
  for (const Node* item : Values::items(root.find("sources"))) {
    const auto pattern = values.path(item);
    if (!pattern) continue;
    const auto [literals, files] =
        scanSources(*pattern, item->location, values.files, values.diagnostics);
    project.literals.insert(project.literals.end(), literals.begin(), literals.end());
    project.sourceFiles.insert(project.sourceFiles.end(), files.begin(), files.end());
  }
  readFonts(root.find("fonts"), project, values);
  addCatalogs(root.find("catalogs"), project, values);
  if (const auto name = values.text(root.find("source_language"))) {
    project.sourceLanguage = {lowerDashed(name->text), name->location};
  }
  project.trimmed = values.boolean(root.find("trim")).value_or(false);
  project.transliterates = values.boolean(root.find("transliterate")).value_or(true);
  project.hasRunTimeGlyphs = values.boolean(root.find("runtime_glyphs")).value_or(false);
}

}  // namespace glyphc::read
