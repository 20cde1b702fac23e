// Recognises the language codes in catalogs and their file names.
#pragma once

#include <string>
#include <string_view>

#include "base/files.h"

namespace glyphc::read {

// "pt_BR.UTF-8" gives "pt-br", and "sr@latin" gives "sr-latn". Empty unless it has a tag's form.
std::string languageTag(std::string_view text);
// The same for text that may well be an ordinary word: empty unless we know the language.
std::string knownLanguageTag(std::string_view text);
// Whatever their regions, and under their older codes too.
bool isSameLanguage(std::string_view a, std::string_view b);
// A code or a name, in English or the language itself: "de_AT", "Deutsch", "Portuguese (BR)".
std::string languageOfHeading(std::string_view heading);
// "cyrl" for "uz@cyrillic", and "valencia" for "ca@valencia". Latin is part of the tag.
std::string variantOf(std::string_view text);
// From names like pl.po, Firmware_pl.po, portuguese-br.json, translation_JA_JP.json and
// pl/LC_MESSAGES/menu.po.
std::string languageOfFile(const Path& path);

}  // namespace glyphc::read
