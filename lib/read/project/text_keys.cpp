// Reads the keys that say which characters a project has, and where their shapes come from.
#include <algorithm>

#include "base/limits.h"
#include "base/strings.h"
#include "base/utf8.h"
#include "builtin/builtin.h"
#include "builtin/character_sets.h"
#include "read/catalog/catalog_file.h"
#include "read/font/font_file.h"
#include "read/project/library.h"
#include "read/project/project_file.h"
#include "read/source_scan/literals.h"
#include "read/source_scan/tokens.h"
#include "read/yaml/yaml.h"
#include "text/unicode.h"

namespace glyphc::read {
namespace {

// Whether firmware calls glyphc::inverse(), and not a member of that name, such as a matrix's.
bool callsInverse(const SourcePtr& source) {
  if (source->text().find("inverse") == std::string::npos) return false;
  const std::vector<Token> tokens = tokenize(source->text(), Dialect::c);
  for (size_t i = 1; i + 1 < tokens.size(); ++i) {
    const bool isMember = tokens[i - 1].is(".") || tokens[i - 1].is(">");
    if (tokens[i].is("inverse") && tokens[i + 1].is("(") && !isMember) return true;
  }
  return false;
}

constexpr int largestFontSize = 64;  // in pixels

void readLanguages(const Node* node, Project& project, Values& values) {
  for (const LocatedText& name : values.texts(node)) {
    const bool isAll = lowerAscii(name.text) == allLanguagesCode;
    if (const Language* language =
            isAll ? &builtin::allLanguages() : builtin::findLanguage(name.text)) {
      addLanguage(*language, project);
      continue;
    }
    std::vector<std::string> known{std::string(allLanguagesCode)};
    for (const Language& language : builtin::drawnAndSpelledLanguages())
      known.push_back(language.code);
    values.diagnostics.error(
        name.location, "unknown language " + quote(name.text),
        "list its letters under 'characters', or use one of: " + join(known, " "));
  }
}

void readCharacters(const Node* node, Project& project, Values& values) {
  if (node != nullptr && !node->isList()) warnOfSwallowedText(*node, values.diagnostics);
  size_t bytes = 0;
  for (const LocatedText& list : values.texts(node)) {
    project.characters.push_back(spelledOut(list, values.diagnostics));
    bytes += project.characters.back().text.size();
    limits::textBytes.check(bytes, list.location, "spelled out, these ranges are");
  }
}

// A font or catalog is its file's name, or a mapping with `file`. Null after an error.
const Node* fileOf(const Node& node, const std::string& what, const std::vector<std::string>& keys,
                   Values& values) {
  if (!node.isMap()) return &node;
  values.hasKeys(node, keys);
  if (node.find("file") == nullptr) values.diagnostics.error(node.location, what + " needs 'file'");
  return node.find("file");
}

void readUserFont(const Node& node, Project& project, Values& values) {
  const Node* file = fileOf(node, "a font", fontKeys(), values);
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
  for (const auto& [character, pattern] : *font) {
    project.font[character] = pattern;
    project.ownCharacters += character;
  }
}

void addCatalog(const Node& node, const std::string& language, Project& project, Values& values) {
  const Node* file = fileOf(node, "a catalog", {"file", "charset"}, values);
  const auto path = values.path(file);
  if (!path) return;
  auto catalogs = read::readCatalogs(*path, file->location, values.files, values.diagnostics,
                                     values.text(node.find("charset")));
  const std::string wanted = lowerDashed(language);
  if (!wanted.empty() && catalogs.size() > 1) {
    std::erase_if(catalogs, [&](const Catalog& catalog) { return catalog.language != wanted; });
    if (catalogs.empty())
      values.diagnostics.error(file->location, "this sheet has no column for " + quote(language));
  }
  for (Catalog& catalog : catalogs) {
    values.files.budget.spend(limits::messages, catalog.messages.size(), file->location,
                              "the catalogs are");
    if (!wanted.empty()) {
      catalog.language = wanted;
      catalog.variant.clear();
    }
    if (catalog.language.empty() && extensionOf(*path) != ".pot") {
      return values.diagnostics.error(file->location, "this catalog does not say its language",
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

constexpr std::string_view listSeparators = " ,\t\n";

std::optional<char32_t> codePointOf(std::string_view word) {
  const bool isEscape = (word.starts_with("\\u") && word.size() == 6) ||
                        (word.starts_with("\\U") && word.size() == 10);
  if (!isEscape) return parseCodePointName(word);
  return parseCodePointName("U+" + std::string(word.substr(word.size() == 6 ? 2 : 4)));
}

// True for "heart", "0x01", "°C" and "ł/Ł". Two ASCII letters may be one letter in both cases.
bool looksLikeText(std::string_view word) {
  const std::u32string characters = text::composed(toUtf32(word));
  const size_t ascii = std::ranges::count_if(characters, [](char32_t c) { return c < 0x80; });
  const auto isAlphanumeric = [](char32_t c) {
    return (c >= '0' && c <= '9') || (c < 0x80 && text::isAlphabetic(c));
  };
  return (ascii > 0 && ascii < characters.size()) ||
         std::ranges::count_if(characters, isAlphanumeric) > 2;
}

// The letters of "а-я" or "U+0410-U+044F". No list needs a hyphen, since ASCII always works.
std::optional<std::string> lettersOfRange(std::string_view word) {
  const size_t dash = word.find('-');
  if (dash == std::string_view::npos) return std::nullopt;
  const auto letterOf = [](std::string_view end) -> char32_t {
    const std::u32string typed = text::composed(toUtf32(end));
    const char32_t character = codePointOf(end).value_or(typed.size() == 1 ? typed.front() : 0);
    return character >= 0x80 && text::isAlphabetic(character) ? character : 0;
  };
  const char32_t first = letterOf(word.substr(0, dash));
  const char32_t last = letterOf(word.substr(dash + 1));
  if (first == 0 || last < first || last - first >= longestRange) return std::nullopt;
  std::string letters;
  for (char32_t each = first; each <= last; ++each) {
    if (text::isAlphabetic(each)) letters += toUtf8(each);
  }
  return letters;
}

}  // namespace

const std::vector<std::string>& fontKeys() {
  static const std::vector<std::string> keys{"file", "size", "override"};
  return keys;
}

void addBuiltInText(Project& project) {
  project.font = builtin::fallbackFont(project.target.rom->baseline);
  project.rules = &builtin::substitutionRules();
}

void addLanguage(const Language& language, Project& project) {
  if (std::ranges::count(project.languages, language.code, &Language::code) > 0) return;
  project.languages.push_back(language);
  if (language.code != allLanguagesCode) return;
  for (const auto& [emoji, icon] : builtin::emojiIcons()) project.font[emoji] = libraryDots(icon);
  project.hasRunTimeGlyphs = true;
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
  const auto fonts = Values::items(root.find("fonts"));  // those that are listed first win
  for (auto font = fonts.rbegin(); font != fonts.rend(); ++font)
    readUserFont(**font, project, values);
  addCatalogs(root.find("catalogs"), project, values);
  if (const auto name = values.text(root.find("source_language"))) {
    project.sourceLanguage = {lowerDashed(name->text), name->location};
  }
  project.trimmed = values.boolean(root.find("trim")).value_or(false);
  project.transliterates = values.boolean(root.find("transliterate")).value_or(true);
  if (std::ranges::any_of(project.sourceFiles, callsInverse)) project.hasRunTimeGlyphs = true;
  project.hasRunTimeGlyphs =
      values.boolean(root.find("runtime_glyphs")).value_or(project.hasRunTimeGlyphs);
}

LocatedText spelledOut(const LocatedText& list, Diagnostics& diagnostics) {
  std::string_view text = list.text;
  std::string spelled;
  while (!text.empty()) {
    const std::string_view word =
        text.substr(0, std::max<size_t>(text.find_first_of(listSeparators), 1));
    const auto character = codePointOf(word);
    spelled += character ? toUtf8(*character) : lettersOfRange(word).value_or(std::string(word));
    text.remove_prefix(word.size());
    if (!limits::textBytes.admits(spelled.size(), list.location, diagnostics, "these ranges are"))
      return {"", list.location};
  }
  return {spelled, list.location};
}

std::u32string readBoundCharacters(const LocatedText& list, Diagnostics& diagnostics) {
  if (list.text.size() == 1) return toUtf32(list.text);
  // A comma at either end separates nothing, and so is meant.
  std::string spaced(trim(list.text));
  if (spaced.size() > 2) std::replace(spaced.begin() + 1, spaced.end() - 1, ',', ' ');
  std::u32string characters;
  for (const std::string_view word : splitWords(spaced)) {
    if (const auto character = codePointOf(word)) {
      characters += *character;
    } else if (looksLikeText(word)) {
      diagnostics.error(list.location,
                        quote(word) + " would give each of its characters this glyph",
                        "write the character itself, or its code point as U+20AC; if several are "
                        "meant, put spaces between them");
    } else {
      characters += toUtf32(word);
    }
  }
  return characters;
}

}  // namespace glyphc::read
