// The sets of characters that go beyond one language: scripts, and everything that we draw.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "model/font.h"

namespace glyphc::builtin {

// What `languages: all` stands for: every letter and sign that we draw, with the common emoji.
const Language& allLanguages();

// The name of the library's icon for each common emoji.
const std::map<char32_t, std::string>& emojiIcons();

// The signs that every ready table and every header of the one-line library has.
std::string commonSigns();

struct ScriptSet {
  std::string name;
  std::string characters;  // not languages, which would bring their own ways of transliterating
};

// Latin, Cyrillic, Greek and Kana, each with the common signs.
std::vector<ScriptSet> scriptSets();

}  // namespace glyphc::builtin
