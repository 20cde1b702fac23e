#include "read/font/font_file.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/limits.h"
#include "base/strings.h"
#include "base/text_file.h"
#include "base/utf8.h"
#include "model/picture.h"

namespace glyphc::read {
namespace {

// Where a font puts its glyphs.
struct FontFrame {
  int baseline = 0;
  std::optional<int> left;  // the first of the five columns; absent if widths vary
};

// Fonts converted from firmware tables often declare no baseline, so it is taken from a capital
// with a flat foot.
int baselineOf(const RasterFont& raster) {
  for (const char32_t capital : std::u32string_view(U"HELTZНЕΗΕ")) {
    const auto found = raster.find(capital);
    if (found != raster.end() && !found->second.ink.empty()) return found->second.bottom;
  }
  return 0;
}

// A font has a fixed width if nine in ten of its glyphs have one advance. Its five columns are then
// those that hold the most glyphs whole.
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
  heldByWindow.try_emplace(0);
  const auto merit = [](const auto& each) { return std::pair(each.second, -std::abs(each.first)); };
  frame.left = std::ranges::max_element(heldByWindow, {}, merit)->first;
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
  // Some punctuation fits in any font, and a small font may come with thousands of wide ideographs.
  const auto letters = std::distance(font.lower_bound('A'), font.upper_bound('z'));
  if (font.size() * 4 < misfits.size() && letters < 26) {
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
  const Location file = Location::ofFile(name);
  const auto parse = [&]() -> std::optional<RasterFont> {
    if (text.find('\0') != std::string::npos ||
        bytes->starts_with(std::string_view("\0\1\0\0", 4))) {
      return readWithFreeType(*bytes, file, options.pixelSize, diagnostics);
    }
    if (bdfStart != std::string::npos)
      return readWithFreeType(text.substr(bdfStart) + "\n", file, options.pixelSize, diagnostics);
    // YAFF has no signature, so it is what any other text must be.
    limits::textBytes.check(bytes->size(), wanted, "'" + name + "' is");
    const SourcePtr source = decodeText(name, *bytes, diagnostics);
    return source ? std::optional(parseYaff(source, options, diagnostics)) : std::nullopt;
  };
  const auto raster = unlessRefused(diagnostics, parse, file);
  if (!raster) return std::nullopt;
  return fitToCells(*raster, options, name, wanted, diagnostics);
}

void RasterGlyph::add(int x, int y) {
  const bool first = ink.empty();
  left = first ? x : std::min(left, x);
  right = first ? x : std::max(right, x);
  bottom = first ? y : std::min(bottom, y);
  top = first ? y : std::max(top, y);
  if (ink.size() < size_t{cellWidth} * tallCell) ink.push_back({x, y});
}

FontEncoding::FontEncoding(const std::string& name) {
  const std::string upper = upperAscii(name);
  const std::string joined = replaceAll(upper, "-", "");
  unicode_ = joined.starts_with("ISO10646") || joined.starts_with("UNICODE") ||
             joined.starts_with("UCS") || joined.starts_with("UTF");
  if (unicode_) return;
  const std::string last = upper.substr(upper.rfind('-') + 1);
  std::vector<std::string> candidates = {upper, joined};
  if (joined.starts_with("ISO8859")) candidates = {"ISO-8859-" + last};
  if (joined.starts_with("JISX0201")) candidates = {"CP932"};
  if (last.starts_with("CP")) candidates.push_back(last);
  for (const std::string& candidate : candidates) {
    if (charset_.empty() && convertText("", candidate)) charset_ = candidate;
  }
}

std::optional<char32_t> FontEncoding::character(unsigned long code) const {
  if (charset_.empty()) {
    const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
    if (surrogate || code > (unicode_ ? 0x10FFFF : 0x7F)) return std::nullopt;
    return static_cast<char32_t>(code);
  }
  if (code > 0xFF) return std::nullopt;
  const auto converted = convertText(std::string(1, static_cast<char>(code)), charset_);
  const std::u32string characters = converted ? toUtf32(converted->text) : U"";
  if (characters.size() != 1) return std::nullopt;
  return characters[0];
}

}  // namespace glyphc::read
