// The reader of each kind of catalog. A file that cannot be read at all gives no catalog.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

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

}  // namespace glyphc::read
