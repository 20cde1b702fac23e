#include "read/catalog.h"

#include <fmt/core.h>

#include "core/strings.h"
#include "read/catalog_json.h"
#include "read/catalog_language.h"
#include "read/catalog_po.h"
#include "read/catalog_tree.h"
#include "read/text_file.h"

namespace glyphc::read {
namespace {

enum class CatalogFormat { po, json, yaml };

std::optional<CatalogFormat> catalogFormat(const Path& path, const Location& wanted,
                                           Diagnostics& diagnostics) {
  const std::string extension = extensionOf(path);
  if (extension == ".po" || extension == ".pot") return CatalogFormat::po;
  if (extension == ".json") return CatalogFormat::json;
  if (extension == ".yaml" || extension == ".yml") return CatalogFormat::yaml;
  diagnostics.error(wanted, fmt::format("'{}' is not a known kind of catalog", toText(path)),
                    extension == ".mo" ? "use the .po file that it was compiled from"
                                       : "use a .po, .pot, .json, .yaml or .yml file");
  return std::nullopt;
}

bool checkMessageSizes(const Catalog& catalog, Diagnostics& diagnostics) {
  bool within = true;
  for (const Message& message : catalog.messages) {
    for (const std::string& source : message.sources) {
      within = checkLineSize({source, message.location}, diagnostics) && within;
    }
    for (const Written& form : message.forms) within = checkLineSize(form, diagnostics) && within;
  }
  return within;
}

}  // namespace

std::optional<Catalog> readCatalog(const Path& path, const Location& wanted, Files& files,
                                   Diagnostics& diagnostics) {
  const auto bytes = files.textBytes(path, wanted, diagnostics);
  if (!bytes || !catalogFormat(path, wanted, diagnostics)) return std::nullopt;
  const size_t errorsBefore = diagnostics.errorCount();
  auto catalog = parseCatalog(toText(path), *bytes, diagnostics);
  if (catalog && catalog->messages.empty() && diagnostics.errorCount() == errorsBefore) {
    diagnostics.warning(catalog->file, "this catalog has no messages");
  }
  return catalog;
}

std::optional<Catalog> parseCatalog(const std::string& name, std::string_view bytes,
                                    Diagnostics& diagnostics) {
  const auto format = catalogFormat(toPath(name), Location::ofFile(name), diagnostics);
  if (!format) return std::nullopt;
  std::optional<Catalog> catalog;
  if (format == CatalogFormat::po) {
    catalog = parsePo(name, bytes, diagnostics);
  } else if (const SourcePtr source = decodeText(name, bytes, diagnostics)) {
    const NodePtr root = format == CatalogFormat::json ? parseJsonStrings(source, diagnostics)
                                                       : parseYaml(source, diagnostics);
    if (root) catalog = catalogFromTree(*root, {source}, diagnostics);
  }
  if (!catalog || !checkMessageSizes(*catalog, diagnostics)) return std::nullopt;
  if (catalog->language.empty()) catalog->language = languageOfFile(toPath(name));
  return catalog;
}

}  // namespace glyphc::read
