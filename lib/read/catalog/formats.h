// The reader of each kind of catalog, and the parts that they share.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/diagnostic.h"
#include "model/catalog.h"

namespace glyphc::read {

// A catalog for each language.
std::vector<Catalog> parseSpreadsheet(const SourcePtr& source, Diagnostics& diagnostics);
std::vector<Catalog> parseJsonCatalog(const SourcePtr& source, Diagnostics& diagnostics);
std::vector<Catalog> parseYamlCatalog(const SourcePtr& source, Diagnostics& diagnostics);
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

// Makes a catalog of the string literals in a C or C++ file.
Catalog parseCStrings(const SourcePtr& source, Diagnostics& diagnostics);

// Takes c=20, r=2 and Weblate's max-length:40. Returns how many words were limits.
size_t readLimits(std::string_view comment, const Location& place, Message& message,
                  Diagnostics& diagnostics);

// Sets a limit from its digits, or warns that it cannot.
void setLimit(std::optional<int>& limit, std::string_view digits, const LocatedText& written,
              Diagnostics& diagnostics);

class Comments {
 public:
  static Comments ofCode(const SourcePtr& source);  // C, or JSON
  static Comments ofYaml(const SourcePtr& source);

  // From the comments on these lines, and those that stand alone right above them.
  void readLimitsAt(int firstLine, int lastLine, Message& message, Diagnostics& diagnostics) const;

 private:
  struct Comment {
    std::string_view text;
    int firstLine = 0;
    bool standsAlone = false;
  };

  explicit Comments(SourcePtr source) : source_(std::move(source)) {}
  void add(std::string_view text, bool standsAlone);

  SourcePtr source_;
  std::map<int, Comment> byLastLine_;
  mutable std::map<int, Message> limitsAbove_;  // by line
};

// The syntax of a .po file: entries made of comments, keywords and strings.
struct PoEntry {
  Location location;                    // of msgid
  std::vector<std::string_view> notes;  // comments and flags, in the source
  std::string flags;                    // with spaces between them
  size_t domain = 0;                    // how many were named before it
  std::vector<LocatedText> context;     // one or none
  std::vector<LocatedText> ids;         // msgid, then msgid_plural
  std::vector<LocatedText> translations;

  bool isHeader() const { return context.empty() && ids[0].text.empty(); }
};

// Those that are neither obsolete nor faulty. Each has an id and a translation. Escapes such as
// \351 stand for bytes of `charset`.
std::vector<PoEntry> readPoEntries(const SourcePtr& source, const std::string& charset,
                                   Diagnostics& diagnostics);

// Splits the text that a spreadsheet saves into cells, with libcsv.
struct SheetCell {
  size_t column = 0;
  LocatedText trimmed;    // without the spaces around it, unless they are within its quotes
  std::string_view bare;  // as it stands in the source, unless it is in quotes
};

// Only the cells that are not empty, so that a vast empty sheet costs nothing.
using SheetRow = std::vector<SheetCell>;

// The rows that hold more than spaces. Nothing after an error.
std::optional<std::vector<SheetRow>> splitSheet(const SourcePtr& source, Diagnostics& diagnostics);

bool isFilled(const SheetCell& cell);

}  // namespace glyphc::read
