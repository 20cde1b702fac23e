// Reads a catalog of any kind, and tells its language.
#pragma once

#include <array>
#include <map>
#include <optional>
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

// The rest is for the readers of each kind, which may throw Refusal.

std::vector<Catalog> parseSpreadsheet(const SourcePtr& source, Diagnostics& diagnostics);
std::vector<Catalog> parseJsonCatalog(const SourcePtr& source, Diagnostics& diagnostics);
std::vector<Catalog> parseYamlCatalog(const SourcePtr& source, Diagnostics& diagnostics);
Catalog parseCStrings(const SourcePtr& source, Diagnostics& diagnostics);
// `charset` counts if the header declares none.
std::vector<Catalog> parsePo(const std::string& name, std::string_view bytes,
                             const LocatedText& charset, Diagnostics& diagnostics);

// `header` is like "nplurals=2; plural=n != 1;".
std::optional<PluralRule> parsePluralForms(const LocatedText& header, Diagnostics& diagnostics);

// The keys of one file, which must differ.
class UniqueKeys {
 public:
  // Reports a repeated one, with this fix.
  bool add(const std::string& key, const Location& location, const std::string& fix,
           Diagnostics& diagnostics);

 private:
  std::map<std::string, Location> seen_;
};

// Takes c=20, r=2 and Weblate's max-length:40. Returns how many words were limits.
size_t readLimits(std::string_view comment, const Location& place, Message& message,
                  Diagnostics& diagnostics);

// Sets a limit from its digits, or warns that it cannot.
void setLimit(std::optional<int>& limit, std::string_view digits, const LocatedText& written,
              Diagnostics& diagnostics);

// The comments of a file, as the source of its messages' limits.
class Comments {
 public:
  static Comments ofCode(const SourcePtr& source);  // C, or JSON
  static Comments ofYaml(const SourcePtr& source);

  // From the comments on these lines, and those that stand alone right above them.
  void readLimitsAt(int firstLine, int lastLine, Message& message, Diagnostics& diagnostics);

 private:
  // One comment, or a run of those that stand alone on successive lines.
  struct Comment {
    std::string_view text;
    int firstLine = 0;
    bool standsAlone = false;
    // Columns, rows and length. They are read once, since thousands of elements may ask for them.
    std::optional<std::array<std::optional<int>, 3>> limits = {};
  };

  explicit Comments(SourcePtr source) : source_(std::move(source)) {}
  void add(std::string_view text, bool standsAlone);

  SourcePtr source_;
  std::map<int, Comment> byLastLine_;
};

}  // namespace glyphc::read
