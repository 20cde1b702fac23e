// Renames and removes items, and finds the places that name them.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "base/strings.h"
#include "emit/formats.h"
#include "read/project/art.h"
#include "read/project/library.h"
#include "read/project/markup.h"
#include "studio/edits/edits.h"
#include "text/unicode.h"

namespace glyphc::studio {
namespace {

bool isSameName(std::string_view a, std::string_view b) {
  return text::composedName(a) == text::composedName(b);
}

void refuseIfInCatalog(const Project& project, const KeyPath& path, const std::string& fix) {
  if (path.front() == "screens") return;
  const std::string use = text::composedName("{" + path.back() + "}");
  const auto check = [&](const std::string& text, const Location& place) {
    if (text.find('{') == std::string::npos ||
        text::composedName(text).find(use) == std::string::npos)
      return;
    throw Refusal(
        fmt::format("{} uses {} on line {}, and the studio does not edit catalogs",
                    quote(toText(toPath(place.source->name()).filename())), use, place.line()),
        fix);
  };
  for (const Catalog& catalog : project.catalogs) {
    for (const Message& message : catalog.messages) {
      for (const LocatedText& form : message.forms) check(form.text, form.location);
      for (const std::string& source : message.sources) check(source, message.location);
    }
  }
}

std::vector<std::string_view> namesInBraces(std::string_view text) {
  std::vector<std::string_view> names;
  while (!text.empty()) {
    const read::MarkupPart part = read::takeMarkupPart(text);
    if (part.kind == read::MarkupPart::Kind::braces) names.push_back(trim(part.text));
  }
  return names;
}

// The source of a scalar, without its quotes or the line of its '|'.
std::string_view typedText(const read::Node& scalar) {
  const std::string_view typed = std::string_view(scalar.location.source->text())
                                     .substr(0, scalar.end)
                                     .substr(scalar.location.offset);
  if (scalar.style == read::Node::Style::quoted) return typed.substr(1, typed.size() - 2);
  return scalar.isBlockText() ? typed.substr(std::min(typed.find('\n'), typed.size())) : typed;
}

// A name may be typed with escapes. So it is looked for in the text as read, and the braces with
// the same index are taken from the text as typed.
void findInMarkup(const read::Node& scalar, const std::string& name,
                  std::vector<std::string_view>& uses) {
  if (!scalar.isScalar()) return;
  const auto meant = namesInBraces(scalar.text);
  const auto typed = namesInBraces(typedText(scalar));
  for (size_t i = 0; i < meant.size(); ++i) {
    if (!isSameName(meant[i], name)) continue;
    if (typed.size() != meant.size())
      throw Refusal("a screen writes braces as escapes", "rename this in the YAML itself");
    uses.push_back(typed[i]);
  }
}

// The scalars that the reader took for the name, which it located at these offsets.
void findScalars(const read::Node& node, const std::set<size_t>& offsets,
                 std::vector<std::string_view>& uses) {
  if (node.isScalar() && offsets.contains(read::written(node).location.offset))
    uses.push_back(trim(typedText(node)));
  for (const read::Entry& part : node.parts) {
    if (part.key) findScalars(*part.key, offsets, uses);
    findScalars(*part.value, offsets, uses);
  }
}

// Every use of the name, as a piece of the editor's text.
std::vector<std::string_view> usesOf(const std::string& name, const YamlEditor& editor,
                                     const Project& project) {
  std::set<size_t> offsets;
  for (const LocatedText& use : read::namesUsed(project)) {
    if (isSameName(use.text, name)) offsets.insert(use.location.offset);
  }
  std::vector<std::string_view> uses;
  for (const read::Entry& section : editor.find({})->entries) {
    if (section.key->text != "screens") {
      findScalars(*section.value, offsets, uses);
      continue;
    }
    for (const read::Entry& screen : section.value->entries) {
      for (const read::Node* line : read::Values::items(screen.value.get()))
        findInMarkup(*line, name, uses);
    }
  }
  return uses;
}

// Whether it reads as a name wherever one can stand, and not as dots, a file or YAML's own syntax.
bool isUsableName(const std::string& name) {
  return emit::yamlScalar(name) == name && name.find('.') == std::string::npos &&
         !read::looksLikeDots(name);
}

std::vector<ListItem> libraryNamesBut(const YamlEditor& editor, const std::string& name) {
  std::vector<ListItem> kept;
  const auto items = read::Values::items(editor.find({"library"}));
  for (size_t i = 0; i < items.size(); ++i) {
    if (items[i]->text != name) kept.push_back({{emit::yamlScalar(items[i]->text)}, i, true});
  }
  return kept;
}

bool isInLibraryList(const YamlEditor& editor, const std::string& name) {
  return libraryNamesBut(editor, name).size() !=
         read::Values::items(editor.find({"library"})).size();
}

}  // namespace

void renameItem(YamlEditor& editor, const Project& project, const KeyPath& path,
                const std::string& to) {
  const std::string& from = path.back();
  const bool isScreen = path.front() == "screens";
  if (editor.find({path.front(), to}) != nullptr ||
      (!isScreen && !isSameName(from, to) && definitionNamed(project, to) != nullptr)) {
    throw Refusal("there is already a " + quote(to));
  }
  refuseIfInCatalog(project, path, "change the name there first, then rename it here");
  const auto uses = isScreen ? std::vector<std::string_view>() : usesOf(from, editor, project);
  if (!uses.empty() && !isUsableName(to))
    throw Refusal(quote(to) + " cannot be written where " + quote(from) + " is used");
  Replacements pieces;
  for (const std::string_view use : uses) pieces[editor.placeOf(use)] = to;
  editor.replace(pieces);
  editor.rename(path, to);
}

// A library item is in the file only as a name in the `library` list, if at all.
void removeItem(YamlEditor& editor, const Project& project, const KeyPath& path) {
  refuseIfInCatalog(project, path, "take it out of that message first");
  if (editor.find(path) != nullptr) return editor.remove(path, false);
  if (path.front() != "screens" && isInLibraryList(editor, path.back()))
    return editor.setItems({"library"}, libraryNamesBut(editor, path.back()));
  const bool isUsed = path.front() != "screens" && definitionNamed(project, path.back()) != nullptr;
  throw Refusal(isUsed ? quote(path.back()) + " is here because the project uses it"
                       : "the file defines no " + quote(path.back()));
}

void addLibraryName(YamlEditor& editor, const std::string& name) {
  if (editor.find({"glyphs", name}) != nullptr || editor.find({"animations", name}) != nullptr)
    throw Refusal("the project has its own " + quote(name), "rename that one first");
  if (isInLibraryList(editor, name)) throw Refusal(quote(name) + " is in the project already");
  std::vector<ListItem> names = libraryNamesBut(editor, name);
  names.push_back({{emit::yamlScalar(name)}});
  editor.setItems({"library"}, names);
}

}  // namespace glyphc::studio
