#include "read/font_file.h"

#include "core/limits.h"
#include "read/font_fit.h"
#include "read/font_freetype.h"
#include "read/font_yaff.h"
#include "read/text_file.h"

namespace glyphc::read {

std::optional<Font> readFont(const Path& path, const Location& wanted, const FontOptions& options,
                             Files& files, Diagnostics& diagnostics) {
  const auto bytes = files.bytes(path, wanted, diagnostics);
  if (!bytes) return std::nullopt;
  const std::string name = toText(path);
  const auto within = [&](size_t limit, std::string_view kind) {
    return checkFileSize(name, bytes->size(), limit, kind, wanted, diagnostics);
  };
  if (!within(limits::fontBytes, "for a font")) return std::nullopt;
  const std::string text = normalizeText(*bytes);
  const size_t bdfStart = ("\n" + text).find("\nSTARTFONT ");
  std::optional<RasterFont> raster;
  if (text.find('\0') != std::string::npos || bytes->starts_with(std::string_view("\0\1\0\0", 4))) {
    raster = readWithFreeType(*bytes, Location::ofFile(name), options.pixelSize, diagnostics);
  } else if (bdfStart != std::string::npos) {
    raster = readWithFreeType(text.substr(bdfStart) + "\n", Location::ofFile(name),
                              options.pixelSize, diagnostics);
  } else if (!within(limits::textBytes, "for text")) {
    return std::nullopt;
  } else if (const SourcePtr source = decodeText(name, *bytes, diagnostics)) {
    raster = parseYaff(source, options, diagnostics);
  }
  if (!raster) return std::nullopt;
  return fitToCells(*raster, options, name, wanted, diagnostics);
}

}  // namespace glyphc::read
