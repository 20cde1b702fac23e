// Reads a catalog of any kind, and tells its language.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/files.h"
#include "model/catalog.h"
#include "read/inputs.h"

namespace glyphc::read {

// Whether a file of this name can only be a catalog, and not a project.
bool isOnlyCatalog(const Path& path);

// The extension tells the format. A sheet gives a catalog for each language, and any other file
// one. Nothing comes of a file that cannot be read at all; a faulty message is reported and left
// out, so that the others can still be checked. Without a `charset`, that of `files` counts.
std::vector<Catalog> readCatalogs(const Path& path, const Location& wanted, Inputs& files,
                                  Diagnostics& diagnostics,
                                  const std::optional<LocatedText>& charset = {});
std::vector<Catalog> parseCatalogs(const std::string& name, std::string_view bytes,
                                   Diagnostics& diagnostics, const LocatedText& charset = {});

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
