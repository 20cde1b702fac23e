#include "lint/dropin_headers.h"

#include <algorithm>

#include "base/utf8.h"
#include "builtin/builtin.h"
#include "text/unicode.h"

namespace glyphc::lint {

std::vector<DropInHeader> dropInHeaders() {
  // These and the scripts' own signs are as in commands/runtime.cpp.
  const std::string signs = "°€£¥¢\u00B5\u03BCΩπ±×÷²³½≤≥·•§←↑→↓◀▶█♥✓‘’“”„–—…\u00A0";
  DropInHeader latin{"latin", signs};
  DropInHeader cyrillic{"cyrillic", signs + "№₽₴"};
  DropInHeader greek{"greek", signs};
  DropInHeader all{"all", cyrillic.characters + "円千万"};

  std::vector<Language> languages = builtin::languages();
  std::ranges::stable_sort(languages, {}, [](const Language& each) { return each.letters.size(); });
  std::vector<DropInHeader> headers;
  for (const Language& language : languages) {
    const std::string letters = toUtf8(language.letters);
    headers.push_back({language.code, signs + letters});
    all.characters += letters;
    if (letters.empty() || language.code == "vi") continue;
    const text::Script script = text::scriptOf(language.letters.front());
    if (script == text::Script::other) latin.characters += letters;
    if (script == text::Script::cyrillic) cyrillic.characters += letters;
    if (script == text::Script::greek) greek.characters += letters;
  }
  headers.insert(headers.end(), {greek, cyrillic, latin, all});
  return headers;
}

}  // namespace glyphc::lint
