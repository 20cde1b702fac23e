// Reads translations from gettext, JSON, YAML, CSV and C files.
#pragma once

#include <string>
#include <string_view>
#include <vector>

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

}  // namespace glyphc::read
