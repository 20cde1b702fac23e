// Writes YAML values anew, with the comments of those that they replace. Lines after the first are
// indented as if the key or dash stood at the left margin.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/picture.h"
#include "read/yaml/yaml.h"

namespace glyphc::studio {

// A piece of YAML and its comments.
struct Commented {
  std::string text;
  std::vector<std::string> above = {};
  std::string beside = {};
};

struct YamlValue {
  std::string flow;        // for inside brackets
  std::string block = {};  // what follows the colon elsewhere, if `flow` will not do
  // If it holds the old value's comments, those that are left for the key.
  std::optional<Commented> keyComments = {};
};

struct ListItem {
  YamlValue value;
  std::optional<size_t> old = {};  // the present item whose comments and anchor it has
  bool isUnchanged = false;        // then it has that item's text too
};

// The indentation of the key, dash or item at `offset`. Inside brackets it is that of its line.
size_t marginAt(const Source& source, size_t offset, bool inBrackets);
std::string indented(std::string_view text, size_t spaces);
std::string outdented(std::string_view text, size_t spaces);

// What follows the colon or dash of `old` once it holds `value`, and the comments to go above it.
Commented rewritten(const read::Entry& old, const YamlValue& value, bool inBrackets);

// `old` is null, or the list whose items these come from. It gives the style, where that will do.
YamlValue listValue(const std::vector<ListItem>& items, const read::Entry* old = nullptr,
                    bool inBrackets = false);

// `old` is null, or the drawing that this replaces: numbers stay numbers, and comments stay at
// their rows. `cells` is what the new one will be read with.
YamlValue drawnValue(const Picture& dots, const read::Entry* old = nullptr,
                     std::optional<Size> cells = {});

}  // namespace glyphc::studio
