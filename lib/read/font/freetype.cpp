// Reads BDF, PCF, TTF and OTF fonts through FreeType.
#include "read/font/raster_font.h"

#include <fmt/core.h>
#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_BDF_H
#include FT_OUTLINE_H

#include <algorithm>
#include <cmath>
#include <memory>

#include "base/utf8.h"

namespace glyphc::read {
namespace {

using GlyphIndices = std::map<char32_t, FT_UInt>;

constexpr int subpixels = 64;    // FreeType's 26.6 fixed point
constexpr int largestSide = 64;  // in pixels; bigger outlines are only measured

GlyphIndices glyphIndices(FT_Face face, const Location& file, Diagnostics& diagnostics) {
  std::string name = "unicode";
  const char* registry = nullptr;
  const char* variant = nullptr;
  if (FT_Select_Charmap(face, FT_ENCODING_UNICODE) != 0 && face->num_charmaps > 0) {
    FT_Set_Charmap(face, face->charmaps[0]);
    if (FT_Get_BDF_Charset_ID(face, &variant, &registry) == 0 && registry && variant) {
      name = fmt::format("{}-{}", registry, variant);
    } else if (FT_IS_SFNT(face)) {
      name = face->charmap && face->charmap->encoding == FT_ENCODING_APPLE_ROMAN ? "macintosh"
                                                                                 : "symbol";
    }
  }
  const FontEncoding encoding(name);
  GlyphIndices indices;
  bool lost = false;
  FT_UInt index = 0;
  for (FT_ULong code = FT_Get_First_Char(face, &index); index != 0 && code <= 0x10FFFF;
       code = FT_Get_Next_Char(face, code, &index)) {
    const auto character = encoding.character(code);
    if (character && !isControl(*character)) indices[*character] = index;
    lost = lost || !character;
  }
  if (lost && !encoding.isKnown()) {
    diagnostics.warning(
        Topic::fontEncoding, file,
        fmt::format("the encoding {} is unknown, so only ASCII is read", quote(name)),
        "save the font with Unicode (ISO10646-1) codes");
  }
  return indices;
}

// How much of each pixel an outline covers, from 0 to 255.
struct Coverage {
  int left = 0;
  int top = 0;
  int width = 0;
  int height = 0;
  int advance = 0;
  std::vector<uint8_t> pixels;  // empty if the glyph is far too large
};

// `unit` is the side of a pixel in font units.
std::optional<Coverage> coverageOf(FT_Face face, FT_UInt index, double unit) {
  if (FT_Load_Glyph(face, index, FT_LOAD_NO_SCALE) != 0) return std::nullopt;
  FT_Outline& outline = face->glyph->outline;
  const FT_Fixed scale = std::lround(subpixels * 65536.0 / unit);
  const FT_Matrix matrix{scale, 0, 0, scale};
  FT_Outline_Transform(&outline, &matrix);
  FT_BBox box{};
  FT_Outline_Get_CBox(&outline, &box);
  // Drawing from the corner of the ink forgives bearings that are not whole pixels.
  FT_Outline_Translate(&outline, -box.xMin, -box.yMin);
  const auto nearest = [](FT_Pos at) { return static_cast<int>(std::floor(at / 64.0 + 0.5)); };
  Coverage coverage;
  coverage.width = static_cast<int>((box.xMax - box.xMin + subpixels - 1) / subpixels);
  coverage.height = static_cast<int>((box.yMax - box.yMin + subpixels - 1) / subpixels);
  coverage.left = nearest(box.xMin);
  coverage.top = nearest(box.yMin) + coverage.height - 1;
  coverage.advance = static_cast<int>(std::lround(face->glyph->metrics.horiAdvance / unit));
  if (std::max(coverage.width, coverage.height) > largestSide) return coverage;
  coverage.pixels.resize(static_cast<size_t>(coverage.width) * coverage.height);
  if (coverage.pixels.empty()) return coverage;
  const FT_Bitmap bitmap{.rows = static_cast<unsigned>(coverage.height),
                         .width = static_cast<unsigned>(coverage.width),
                         .pitch = coverage.width,
                         .buffer = coverage.pixels.data(),
                         .num_grays = 256,
                         .pixel_mode = FT_PIXEL_MODE_GRAY};
  if (FT_Outline_Get_Bitmap(face->glyph->library, &outline, &bitmap) != 0) return std::nullopt;
  return coverage;
}

struct PixelGrid {
  double unit = 0;
  int fullInk = 0;     // under 255 in a font that draws separate dots
  bool crisp = false;  // every pixel is either empty or full
};

PixelGrid tryGrid(FT_Face face, const GlyphIndices& indices, double unit) {
  std::vector<uint8_t> sample;
  auto next =
      indices.lower_bound('A') == indices.end() ? indices.begin() : indices.lower_bound('A');
  for (int count = 0; count < 58 && next != indices.end(); ++count, ++next) {  // A to z
    const auto coverage = coverageOf(face, next->second, unit);
    if (coverage) sample.insert(sample.end(), coverage->pixels.begin(), coverage->pixels.end());
  }
  PixelGrid grid{unit};
  for (const int value : sample) grid.fullInk = std::max(grid.fullInk, value);
  size_t ink = 0;
  size_t blur = 0;
  for (const int value : sample) {
    ink += value;
    blur += std::min(value, grid.fullInk - value);
  }
  grid.crisp = grid.fullInk > 100 && blur * 25 < ink;
  return grid;
}

// The coarsest grid on which the outlines are crisp.
PixelGrid nativeGrid(FT_Face face, const GlyphIndices& indices) {
  std::vector<double> units;
  for (double size = 4; size <= 32; ++size) units.push_back(face->units_per_EM / size);
  // The em need not be a whole number of pixels, but a capital is.
  if (indices.contains('H') && FT_Load_Glyph(face, indices.at('H'), FT_LOAD_NO_SCALE) == 0) {
    const auto capital = static_cast<double>(face->glyph->metrics.height);
    for (int rows = 4; rows <= 16 && rows <= capital; ++rows) units.push_back(capital / rows);
  }
  std::sort(units.rbegin(), units.rend());
  for (const double unit : units) {
    if (const PixelGrid grid = tryGrid(face, indices, unit); grid.crisp) return grid;
  }
  throw Refusal("this is not a pixel font: its outlines follow no grid",
                "use a pixel font, or give the size in pixels to draw this one at");
}

PixelGrid chooseGrid(FT_Face face, const GlyphIndices& indices, const Location& file,
                     std::optional<int> pixelSize, Diagnostics& diagnostics) {
  if (!pixelSize) return nativeGrid(face, indices);
  const PixelGrid grid = tryGrid(face, indices, 1.0 * face->units_per_EM / *pixelSize);
  if (!grid.crisp) {
    diagnostics.warning(
        Topic::fontSize, file,
        fmt::format("at size {} the outlines miss the pixels, and come out rough", *pixelSize),
        "leave the size out, so that a pixel font's own is found");
  }
  return grid;
}

std::optional<RasterGlyph> outlineGlyph(FT_Face face, FT_UInt index, const PixelGrid& grid) {
  const auto coverage = coverageOf(face, index, grid.unit);
  if (!coverage) return std::nullopt;
  RasterGlyph glyph{coverage->advance};
  if (std::max(coverage->width, coverage->height) > largestSide) {
    glyph.add(coverage->left, coverage->top);
    glyph.add(coverage->left + coverage->width - 1, coverage->top - coverage->height + 1);
  }
  for (int at = 0; at < static_cast<int>(coverage->pixels.size()); ++at) {
    if (coverage->pixels[at] * 2 <= grid.fullInk) continue;
    glyph.add(coverage->left + at % coverage->width, coverage->top - at / coverage->width);
  }
  return glyph;
}

std::optional<RasterGlyph> bitmapGlyph(FT_Face face, FT_UInt index) {
  if (FT_Load_Glyph(face, index, FT_LOAD_DEFAULT) != 0) return std::nullopt;
  const FT_GlyphSlotRec& slot = *face->glyph;
  const FT_Bitmap& bitmap = slot.bitmap;
  if (bitmap.pixel_mode != FT_PIXEL_MODE_MONO) return std::nullopt;
  RasterGlyph glyph{static_cast<int>(slot.advance.x / subpixels)};
  for (int y = 0; bitmap.buffer && y < static_cast<int>(bitmap.rows); ++y) {
    for (int x = 0; x < static_cast<int>(bitmap.width); ++x) {
      if ((bitmap.buffer[y * bitmap.pitch + x / 8] & (0x80 >> x % 8)) == 0) continue;
      glyph.add(slot.bitmap_left + x, slot.bitmap_top - 1 - y);
    }
  }
  return glyph;
}

// Selects the bitmaps of the wanted size, or else the smallest.
void chooseStrike(FT_Face face, const Location& file, std::optional<int> pixelSize,
                  Diagnostics& diagnostics) {
  const auto sizeOf = [&](int strike) { return face->available_sizes[strike].y_ppem / subpixels; };
  const auto distance = [&](int strike) {
    return std::abs(sizeOf(strike) - pixelSize.value_or(0));
  };
  int best = 0;
  for (int strike = 1; strike < face->num_fixed_sizes; ++strike) {
    if (distance(strike) < distance(best)) best = strike;
  }
  if (FT_Select_Size(face, best) == 0 && pixelSize && distance(best) != 0) {
    diagnostics.warning(
        Topic::fontSize, file,
        fmt::format("a bitmap font cannot be scaled, so it is read at size {}", sizeOf(best)),
        "leave the size out");
  }
}

RasterFont readFace(FT_Face face, const Location& file, std::optional<int> pixelSize,
                    Diagnostics& diagnostics) {
  const GlyphIndices indices = glyphIndices(face, file, diagnostics);
  std::optional<PixelGrid> grid;
  if (!FT_IS_SCALABLE(face)) {
    chooseStrike(face, file, pixelSize, diagnostics);
  } else if (!indices.empty()) {
    grid = chooseGrid(face, indices, file, pixelSize, diagnostics);
  }
  RasterFont font;
  for (const auto& [character, index] : indices) {
    auto glyph = grid ? outlineGlyph(face, index, *grid) : bitmapGlyph(face, index);
    if (!glyph)
      throw Refusal("the glyph for " + codePointName(character) +
                    " is damaged, or is not black and white");
    font[character] = std::move(*glyph);
  }
  return font;
}

}  // namespace

RasterFont readWithFreeType(std::string_view bytes, const Location& file,
                            std::optional<int> pixelSize, Diagnostics& diagnostics) {
  FT_Library library = nullptr;
  if (FT_Init_FreeType(&library) != 0) throw std::bad_alloc();
  // Closing the library closes its faces.
  const std::unique_ptr<FT_LibraryRec_, decltype(&FT_Done_FreeType)> owner(library,
                                                                           FT_Done_FreeType);
  FT_Face face = nullptr;
  const FT_Error error = FT_New_Memory_Face(library, reinterpret_cast<const FT_Byte*>(bytes.data()),
                                            static_cast<FT_Long>(bytes.size()), 0, &face);
  if (error == 0) return readFace(face, file, pixelSize, diagnostics);
  throw Refusal(fmt::format("this is not a font, or is damaged (FreeType error 0x{:02X})", error),
                "use a BDF, PCF, TTF, OTF or YAFF file");
}

}  // namespace glyphc::read
