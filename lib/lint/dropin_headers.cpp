#include "lint/dropin_headers.h"

#include <algorithm>

#include "base/strings.h"
#include "base/utf8.h"
#include "builtin/builtin.h"
#include "builtin/character_sets.h"
#include "read/project/project_file.h"

namespace glyphc::lint {
namespace {

// Roughly by how much is written in them. The others follow, from the smallest alphabet up.
constexpr std::string_view widelyUsed =
    "en de fr es pt it ru ja ar pl tr nl fa uk cs sv hu ro el da fi nb he sk bg hr sr lt sl";

std::vector<const Language*> languagesByUse() {
  const std::vector<std::string_view> codes = splitWords(widelyUsed);
  std::vector<const Language*> sorted;
  for (const Language& language : builtin::drawnAndSpelledLanguages()) {
    // Pinyin alone would fill an Uno.
    if (language.code != "zh") sorted.push_back(&language);
  }
  std::ranges::stable_sort(sorted, {}, [&](const Language* each) {
    return std::pair(std::ranges::find(codes, each->code) - codes.begin(), each->letters.size());
  });
  return sorted;
}

// Hiragana, full-width forms and the selector after an emoji, which show as their plain
// equivalents.
std::string formsOfJapanese() {
  std::u32string forms = U"\uFE0F";
  for (char32_t kana = U'ぁ'; kana <= U'ん'; ++kana) forms += kana;
  for (char32_t wide = U'！'; wide <= U'～'; ++wide) forms += wide;
  return toUtf8(forms);
}

}  // namespace

void DropInHeader::fill(Project& project) const {
  project.characters.push_back({characters});
  if (language != nullptr) read::addLanguage(*language, project);
  project.trimmed = true;  // the rest of the ROM is left out, to be small
  project.hasPlan = false;
  project.hasRunTimeGlyphs = false;
}

std::vector<DropInHeader> dropInHeaders() {
  const std::string typography = " ‘’“”„ – — … \u00A0 ";  // what editors type
  std::vector<DropInHeader> headers;
  const auto add = [&](const Language* language) {
    headers.push_back({language->code, language->name,
                       builtin::commonSigns() + typography + toUtf8(language->letters), language});
    if (language->code == "ja" || language == &builtin::allLanguages())
      headers.back().characters += formsOfJapanese();
  };
  std::ranges::for_each(languagesByUse(), add);
  for (const builtin::ScriptSet& script : builtin::scriptSets()) {
    if (script.name == "Kana") continue;  // that is glyphc_ja.h
    headers.push_back({lowerAscii(script.name), script.name, script.characters + typography});
  }
  add(&builtin::allLanguages());
  return headers;
}

}  // namespace glyphc::lint
