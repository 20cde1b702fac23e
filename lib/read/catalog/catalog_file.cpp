#include "read/catalog/catalog_file.h"

#include <fmt/core.h>

#include "base/strings.h"
#include "base/text_file.h"
#include "read/catalog/formats.h"
#include "read/source_scan/literals.h"

namespace glyphc::read {
namespace {

std::vector<Catalog> parseByKind(const std::string& name, std::string_view bytes,
                                 const LocatedText& charset, Diagnostics& diagnostics) {
  const std::string extension = extensionOf(toPath(name));
  if (!isOnlyCatalog(toPath(name)) && !isListed(extension, ".json .yaml .yml .txt")) {
    throw Refusal(
        {Severity::error, Location::ofFile(name), "this is not a known kind of catalog",
         "give a .po or .pot file, JSON, YAML, a C or C++ source, or a sheet saved as CSV UTF-8"});
  }
  if (isListed(extension, ".po .pot")) return parsePo(name, bytes, charset, diagnostics);
  const auto text = fromCharset(name, bytes, charset, diagnostics);
  if (!text) return {};
  // Only the literals of a source have to be UTF-8.
  if (dialectOf(toPath(name)) == Dialect::c)
    return {parseCStrings(std::make_shared<const Source>(name, normalizeText(*text)), diagnostics)};
  const SourcePtr source = decodeText(name, *text, diagnostics, charsetFix);
  if (!source) return {};
  if (extension == ".json") return parseJsonCatalog(source, diagnostics);
  if (isListed(extension, ".yaml .yml")) return parseYamlCatalog(source, diagnostics);
  return parseSpreadsheet(source, diagnostics);
}

void removeZeros(Catalog& catalog, Diagnostics& diagnostics) {
  for (Message& message : catalog.messages) {
    for (LocatedText& form : message.forms) {
      if (std::erase(form.text, '\0') == 0) continue;
      diagnostics.error(form.location, "this text holds a zero character, which would end it",
                        "remove it");
    }
  }
}

}  // namespace

bool UniqueKeys::add(const std::string& key, const Location& location, const std::string& fix,
                     Diagnostics& diagnostics) {
  const auto [first, isNew] = seen_.emplace(key, location);
  if (isNew) return true;
  diagnostics.error(location,
                    fmt::format("the key {} is repeated; it is first on line {}",
                                quote(key.substr(key.rfind('\0') + 1)), first->second.line()),
                    fix);
  return false;
}

bool isOnlyCatalog(const Path& path) {
  return isListed(extensionOf(path), ".po .pot .csv .tsv") || dialectOf(path) == Dialect::c;
}

std::vector<Catalog> readCatalogs(const Path& path, const Location& wanted, Inputs& files,
                                  Diagnostics& diagnostics,
                                  const std::optional<LocatedText>& charset) {
  const auto bytes = files.bytes(path, wanted, diagnostics, limits::textBytes);
  if (!bytes) return {};
  const size_t errorsBefore = diagnostics.errorCount();
  auto catalogs = parseCatalogs(toText(path), *bytes, diagnostics,
                                charset.value_or(LocatedText{files.charset}));
  if (!catalogs.empty() && catalogs[0].messages.empty() &&
      diagnostics.errorCount() == errorsBefore) {
    diagnostics.warning(Topic::emptyFile, catalogs[0].file, "this catalog has no messages");
  }
  return catalogs;
}

std::vector<Catalog> parseCatalogs(const std::string& name, std::string_view bytes,
                                   Diagnostics& diagnostics, const LocatedText& charset) {
  const Path path = toPath(name);
  auto catalogs =
      unlessRefused(diagnostics, [&] { return parseByKind(name, bytes, charset, diagnostics); });
  for (Catalog& catalog : catalogs) {
    removeZeros(catalog, diagnostics);
    if (catalog.language.empty()) catalog.language = languageOfFile(path);
    if (catalog.variant.empty()) catalog.variant = variantOf(toText(path.stem()));
    if (catalog.variant.empty() && path.parent_path().filename() == "LC_MESSAGES") {
      catalog.variant = variantOf(toText(path.parent_path().parent_path().filename()));
    }
  }
  return catalogs;
}

}  // namespace glyphc::read
