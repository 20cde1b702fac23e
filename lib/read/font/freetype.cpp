// Reads BDF, PCF, TTF and OTF fonts through FreeType.
#include <fmt/core.h>
#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_BDF_H
#include FT_OUTLINE_H

#include <algorithm>
#include <cmath>
#include <memory>

#include "base/utf8.h"
#include "read/font/font_file.h"

namespace glyphc::read {
namespace {

using GlyphIndices = std::map<char32_t, FT_UInt>;

constexpr FT_Pos subpixels = 64;  // FreeType's 26.6 fixed point
constexpr int largestSide = 64;   // in pixels; bigger outlines are only measured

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

// Loads a glyph's outline at `unit` font units to a pixel, and draws it in greys into the face's
// bitmap unless it is far too large. Gives its bounds in subpixels, or nothing if it is damaged.
std::optional<FT_BBox> drawOutline(FT_Face face, FT_UInt index, double unit) {
  if (FT_Load_Glyph(face, index, FT_LOAD_NO_SCALE) != 0) return std::nullopt;
  FT_Outline& outline = face->glyph->outline;
  const FT_Fixed scale = std::lround(subpixels * 65536.0 / unit);
  const FT_Matrix matrix{scale, 0, 0, scale};
  FT_Outline_Transform(&outline, &matrix);
  FT_BBox box{};
  FT_Outline_Get_CBox(&outline, &box);
  if (std::max(box.xMax - box.xMin, box.yMax - box.yMin) > largestSide * subpixels) return box;
  // Moving the ink's corner onto a pixel's corner forgives bearings that are not whole pixels.
  const auto stepToPixel = [](FT_Pos at) { return ((at + subpixels / 2) & -subpixels) - at; };
  FT_Outline_Translate(&outline, stepToPixel(box.xMin), stepToPixel(box.yMin));
  if (FT_Render_Glyph(face->glyph, FT_RENDER_MODE_NORMAL) != 0) return std::nullopt;
  return box;
}

// The pixels of the face's bitmap: the set ones, or in greys those over half of `fullInk`.
RasterGlyph drawnGlyph(FT_Face face, int advance, int fullInk = 0) {
  const FT_Bitmap& bitmap = face->glyph->bitmap;
  RasterGlyph glyph{advance};
  for (int y = 0; bitmap.buffer && y < static_cast<int>(bitmap.rows); ++y) {
    const uint8_t* row = bitmap.buffer + y * bitmap.pitch;
    for (int x = 0; x < static_cast<int>(bitmap.width); ++x) {
      const bool isInk = bitmap.pixel_mode == FT_PIXEL_MODE_MONO ? (row[x / 8] & 0x80 >> x % 8) != 0
                                                                 : row[x] * 2 > fullInk;
      if (isInk) glyph.add(face->glyph->bitmap_left + x, face->glyph->bitmap_top - 1 - y);
    }
  }
  return glyph;
}

struct PixelGrid {
  double unit = 0;     // the side of a pixel in font units
  int fullInk = 0;     // under 255 in a font that draws separate dots
  bool crisp = false;  // every pixel is either empty or full
};

// Draws A to z. They are crisp if the greys come to less than 4% of the ink.
PixelGrid tryGrid(FT_Face face, const GlyphIndices& indices, double unit) {
  std::vector<uint8_t> sample;
  auto next = indices.lower_bound('A');
  if (next == indices.end()) next = indices.begin();
  for (int count = 'A'; count <= 'z' && next != indices.end(); ++count, ++next) {
    const FT_Bitmap& bitmap = face->glyph->bitmap;
    if (drawOutline(face, next->second, unit) && bitmap.buffer)
      sample.insert(sample.end(), bitmap.buffer, bitmap.buffer + bitmap.rows * bitmap.pitch);
  }
  const int fullInk = sample.empty() ? 0 : std::ranges::max(sample);
  size_t ink = 0;
  size_t blur = 0;
  for (const int value : sample) {
    ink += value;
    blur += std::min(value, fullInk - value);
  }
  return {unit, fullInk, fullInk > 100 && blur * 25 < ink};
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
  const auto box = drawOutline(face, index, grid.unit);
  if (!box) return std::nullopt;
  RasterGlyph glyph =
      drawnGlyph(face, std::lround(face->glyph->metrics.horiAdvance / grid.unit), grid.fullInk);
  if (face->glyph->format == FT_GLYPH_FORMAT_OUTLINE) {  // too large to draw, so only its corners
    glyph.add(box->xMin / subpixels, box->yMin / subpixels);
    glyph.add((box->xMax - 1) / subpixels, (box->yMax - 1) / subpixels);
  }
  return glyph;
}

std::optional<RasterGlyph> bitmapGlyph(FT_Face face, FT_UInt index) {
  if (FT_Load_Glyph(face, index, FT_LOAD_DEFAULT) != 0) return std::nullopt;
  if (face->glyph->bitmap.pixel_mode != FT_PIXEL_MODE_MONO) return std::nullopt;
  return drawnGlyph(face, face->glyph->advance.x / subpixels);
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
