#include "read/font/font_file.h"

#include <fmt/core.h>
#include <algorithm>
#include "base/limits.h"
#include "base/strings.h"
#include "base/text_file.h"
#include "base/utf8.h"
#include "read/font/raster_font.h"

namespace glyphc::read {
namespace {

// Where a font puts its glyphs.
struct FontFrame {
  int baseline = 0;
  std::optional<int> left;  // the first of the five columns; absent if widths vary
};

// Fonts converted from firmware tables often declare none, so flat capitals are the best witness.
int baselineOf(const RasterFont& raster) {
  for (const char32_t capital : std::u32string_view(U"HELTZНЕΗΕ")) {
    const auto found = raster.find(capital);
    if (found != raster.end() && !found->second.ink.empty()) return found->second.bottom;
  }
  return 0;
}

FontFrame frameOf(const RasterFont& raster) {
  std::map<int, size_t> advances;
  std::map<int, size_t> heldByWindow;
  size_t total = 0;
  size_t commonest = 0;
  for (const auto& [character, glyph] : raster) {
    if (glyph.ink.empty() || glyph.width() > cellWidth) continue;
    ++total;
    commonest = std::max(commonest, ++advances[glyph.advance]);
    for (int left = glyph.right - cellWidth + 1; left <= glyph.left; ++left) ++heldByWindow[left];
  }
  FontFrame frame{baselineOf(raster)};
  if (commonest * 10 < total * 9) return frame;
  // A 6-wide cell may have its blank column on either side.
  int best = 0;
  size_t most = heldByWindow[0];
  for (const auto& [left, held] : heldByWindow) {
    if (held < most || (held == most && std::abs(left) >= std::abs(best))) continue;
    best = left;
    most = held;
  }
  frame.left = best;
  return frame;
}

Pattern placeInCell(const RasterGlyph& glyph, const FontFrame& frame, const FontOptions& options) {
  const int spare = cellWidth - glyph.width();
  const int column = frame.left ? std::clamp(glyph.left - *frame.left, 0, spare) : spare / 2;
  const int row = std::clamp(options.baseline - 1 - (glyph.top - frame.baseline), 0,
                             options.cellHeight - glyph.height());
  Pattern pattern{};
  for (const InkPixel& pixel : glyph.ink) {
    pattern[row + glyph.top - pixel.y] |= 1 << (cellWidth - 1 - column - (pixel.x - glyph.left));
  }
  return pattern;
}

// Some punctuation fits in any font, and a small font may come with thousands of wide ideographs.
bool nearlyNoneFits(const Font& font, size_t misfits) {
  const auto letters = std::distance(font.lower_bound('A'), font.upper_bound('z'));
  return font.size() * 4 < misfits && letters < 26;
}

// No glyph is cropped.
std::optional<Font> fitToCells(const RasterFont& raster, const FontOptions& options,
                               const std::string& name, const Location& wanted,
                               Diagnostics& diagnostics) {
  const FontFrame frame = frameOf(raster);
  Font font;
  std::u32string misfits;
  for (const auto& [character, glyph] : raster) {
    // An empty glyph is mostly one that was never drawn, and must not blank a letter.
    if (glyph.ink.empty() || isControl(character)) continue;
    if (glyph.width() > cellWidth || glyph.height() > options.cellHeight) {
      misfits += character;
    } else {
      font[character] = placeInCell(glyph, frame, options);
    }
  }
  if (misfits.empty()) {
    if (!font.empty()) return font;
    diagnostics.error(wanted, fmt::format("'{}' has no glyphs for Unicode characters", name),
                      "use a BDF, PCF, TTF, OTF or YAFF font that says what each glyph shows");
    return std::nullopt;
  }
  const char32_t example = misfits.find('H') != std::u32string::npos ? U'H' : misfits[0];
  const std::string problem = fmt::format(
      "'{}' has {} of {} too large for a {}x{} cell, such as {} at {}x{}", name, misfits.size(),
      counted(misfits.size() + font.size(), "glyph"), cellWidth, options.cellHeight,
      quote(toUtf8(example)), raster.at(example).width(), raster.at(example).height());
  if (nearlyNoneFits(font, misfits.size())) {
    diagnostics.error(wanted, problem, "use a smaller font, such as a 5x7 or 5x8 one");
    return std::nullopt;
  }
  diagnostics.note(wanted, problem + "; those are left out");
  return font;
}

}  // namespace
std::optional<Font> readFont(const Path& path, const Location& wanted, const FontOptions& options,
                             Inputs& files, Diagnostics& diagnostics) {
  const auto bytes = files.bytes(path, wanted, diagnostics);
  if (!bytes) return std::nullopt;
  const std::string name = toText(path);

  const std::string text = normalizeText(*bytes);
  const size_t bdfStart = ("\n" + text).find("\nSTARTFONT ");
  std::optional<RasterFont> raster;
  if (text.find('\0') != std::string::npos || bytes->starts_with(std::string_view("\0\1\0\0", 4))) {
    raster = readWithFreeType(*bytes, Location::ofFile(name), options.pixelSize, diagnostics);
  } else if (bdfStart != std::string::npos) {
    raster = readWithFreeType(text.substr(bdfStart) + "\n", Location::ofFile(name),
                              options.pixelSize, diagnostics);
  } else if (limits::textBytes.admits(bytes->size(), wanted, diagnostics, "'" + name + "' is")) {
    // YAFF has no signature, so it is what any other text must be.
    const SourcePtr source = decodeText(name, *bytes, diagnostics);
    if (source) raster = parseYaff(source, options, diagnostics);
  }
  if (!raster) return std::nullopt;
  return fitToCells(*raster, options, name, wanted, diagnostics);
}

}  // namespace glyphc::read
