#include "studio/edits/name_edits.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "base/strings.h"
#include "emit/project_yaml.h"
#include "read/project/dot_rows.h"
#include "read/project/library.h"
#include "read/project/markup.h"
#include "studio/edits/drawing.h"
#include "studio/edits/yaml_lists.h"
#include "studio/edits/yaml_spans.h"
#include "text/unicode.h"

namespace glyphc::studio {
namespace {

// The end of each stretch of the file, by its start.
using Stretches = std::map<size_t, size_t>;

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

void addStretch(const std::vector<TypedByte>& typed, size_t start, size_t size, Stretches& found) {
  if (size > 0 && start + size <= typed.size())
    found[typed[start].start] = typed[start + size - 1].end;
}

void findInMarkup(const read::Node& scalar, const std::string& name, Stretches& found) {
  const auto source = std::make_shared<const Source>("", scalar.text);
  const std::vector<TypedByte> typed = typedBytes(scalar);
  Diagnostics ignored;
  for (const LocatedText& line : linesOf(source)) {
    for (const auto& piece : read::parseMarkup(line, ignored)) {
      const auto& [text, place] = piece.written;
      if (piece.kind == Piece::Kind::name && isSameName(text, name))
        addStretch(typed, scalar.text.find(text, place.offset), text.size(), found);
    }
  }
}

// The scalars that the reader took for the name, which it located at these offsets.
void findScalars(const read::Node& node, const std::set<size_t>& offsets, Stretches& found) {
  if (node.isScalar() && offsets.contains(read::written(node).location.offset))
    addStretch(typedBytes(node), 0, node.text.size(), found);
  for (const read::NodePtr& item : node.items) findScalars(*item, offsets, found);
  for (const read::Entry& entry : node.entries) {
    findScalars(*entry.key, offsets, found);
    findScalars(*entry.value, offsets, found);
  }
}

Stretches usesOf(const std::string& name, const YamlEditor& editor, const Project& project) {
  std::set<size_t> offsets;
  for (const LocatedText& use : read::namesUsed(project)) {
    if (isSameName(use.text, name)) offsets.insert(use.location.offset);
  }
  Stretches found;
  for (const read::Entry& section : editor.find({})->entries) {
    if (section.key->text != "screens") {
      findScalars(*section.value, offsets, found);
      continue;
    }
    for (const read::Entry& screen : section.value->entries) {
      for (const read::Node* line : read::Values::items(screen.value.get()))
        findInMarkup(*line, name, found);
    }
  }
  return found;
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
  const Stretches uses = isScreen ? Stretches() : usesOf(from, editor, project);
  if (!uses.empty() && !isUsableName(to))
    throw Refusal(quote(to) + " cannot be written where " + quote(from) + " is used");
  std::string text = editor.text();
  // From the end, so that earlier places stay where they are.
  for (auto use = uses.rbegin(); use != uses.rend(); ++use)
    text.replace(use->first, use->second - use->first, to);
  editor.replace(0, editor.text().size(), text);
  editor.rename(path, to);
}

void duplicateItem(YamlEditor& editor, const KeyPath& path, const std::string& to) {
  editor.copy(path, to);
  // A character has one glyph.
  if (editor.owns({path.front(), to, "char"})) editor.remove({path.front(), to, "char"});
}

// A library item is in the file only as a name in the `library` list, if at all.
void removeItem(YamlEditor& editor, const Project& project, const KeyPath& path) {
  refuseIfInCatalog(project, path, "take it out of that message first");
  if (editor.find(path) != nullptr) return editor.remove(path);
  if (path.front() != "screens" && isInLibraryList(editor, path.back()))
    return setItems(editor, {"library"}, libraryNamesBut(editor, path.back()));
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
  setItems(editor, {"library"}, names);
}

}  // namespace glyphc::studio
