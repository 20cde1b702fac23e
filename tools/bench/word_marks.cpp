// Scales word marks to a 20x4 jp display, and compares what it shows with their source. The marks
// are 20 words of four to six letters, in a bold and a medium weight of DejaVu Sans.
//
// - Stray: the difference in pieces of ink, plus that in holes, summed over all marks.
// - Overlap: the mean intersection over union, with both trimmed to their ink and stretched to one
//   size.
// - Read: the words that tesseract reads right from the blurred dots.
#include <fmt/core.h>
#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_OUTLINE_H

#include <cmath>
#include <stdexcept>

#include "base/strings.h"
#include "bench/reports.h"
#include "builtin/rom_table.h"
#include "picture/convert.h"
#include "picture/fit/fit.h"
#include "picture/shape_measures.h"
#include "support/files.h"
#include "support/process.h"

namespace glyphc::bench {
namespace {

constexpr std::string_view markedWords =
    "Sonar Volta Prusa Kiln Brew Nova Atlas Delta Orbit Helix Forge Lumen Pixel Radio Tempo Aqua "
    "MOTOR SOLAR Garden Boiler";
constexpr int markPixels = 140;  // to the em

Image wordMark(std::string_view word, const std::string& font, int extraWeight) {
  FT_Library library = nullptr;
  FT_Face face = nullptr;
  const std::string path = "/usr/share/fonts/truetype/dejavu/" + font;
  if (FT_Init_FreeType(&library) != 0 || FT_New_Face(library, path.c_str(), 0, &face) != 0) {
    throw std::runtime_error("cannot read " + path);
  }
  FT_Set_Pixel_Sizes(face, 0, markPixels);
  Image image{markPixels * 7, markPixels * 2};
  image.pixels.assign(static_cast<size_t>(image.width) * image.height, {255, 255, 255, 255});
  int pen = markPixels / 4;
  for (const char letter : word) {
    FT_Load_Char(face, letter, FT_LOAD_NO_HINTING);
    FT_GlyphSlotRec& glyph = *face->glyph;
    FT_Outline_Embolden(&glyph.outline, extraWeight * 64L);
    FT_Render_Glyph(&glyph, FT_RENDER_MODE_NORMAL);
    for (int y = 0; y < static_cast<int>(glyph.bitmap.rows); ++y) {
      for (int x = 0; x < static_cast<int>(glyph.bitmap.width); ++x) {
        Pixel& pixel = image.pixels[(markPixels - glyph.bitmap_top + y) * image.width + pen +
                                    glyph.bitmap_left + x];
        const uint8_t tone =
            std::min<int>(pixel.red, 255 - glyph.bitmap.buffer[y * glyph.bitmap.pitch + x]);
        pixel = {tone, tone, tone, 255};
      }
    }
    pen += static_cast<int>(glyph.advance.x / 64);
  }
  FT_Done_FreeType(library);
  return image;
}

// Three pixels to a dot, as a PGM file.
std::string blurred(const Picture& picture) {
  constexpr int margin = 8;       // dots
  constexpr double spread = 0.8;  // dots
  const int width = 3 * (picture.width() + 2 * margin);
  const int height = 3 * (picture.height() + 2 * margin);
  const auto share = [&](int pixel, int dot) {
    const double from = (pixel + 0.5) / 3 - margin - dot;
    return (std::erf(from / spread / M_SQRT2) - std::erf((from - 1) / spread / M_SQRT2)) / 2;
  };
  std::string file = fmt::format("P5 {} {} 255\n", width, height);
  for (int i = 0; i < width * height; ++i) {
    double ink = 0;
    const int column = i % width / 3 - margin;
    const int row = i / width / 3 - margin;
    for (int y = std::max(0, row - 3); y < std::min(picture.height(), row + 4); ++y) {
      for (int x = std::max(0, column - 3); x < std::min(picture.width(), column + 4); ++x) {
        if (picture.dot(x, y)) ink += share(i % width, x) * share(i / width, y);
      }
    }
    file += static_cast<char>(std::lround(255 * (1 - ink)));
  }
  return file;
}

bool isReadAs(const Picture& picture, std::string_view word) {
  const test::TempDir folder;
  std::string text = test::runChecked(
      {"tesseract", folder.write("mark.pgm", blurred(picture)), "-", "--psm", "7"});
  std::erase_if(text, [](unsigned char each) { return std::isalnum(each) == 0; });
  return lowerAscii(text) == lowerAscii(word);
}

}  // namespace

void reportWordMarks() {
  const builtin::RomPtr rom = builtin::builtInRom("jp");
  int marks = 0;
  int stray = 0;
  int read = 0;
  double overlap = 0;
  for (const auto& [font, weight] : {std::pair("DejaVuSans-Bold.ttf", 0), {"DejaVuSans.ttf", 4}}) {
    for (const std::string_view word : splitWords(markedWords)) {
      const Image source = wordMark(word, font, weight);
      Diagnostics diagnostics;
      const auto scaled =
          picture::convert({{source}}, {}, {{.size = {20, 4}}, rom.get()}, false, {}, diagnostics);
      if (!scaled) throw std::runtime_error(describe(diagnostics));
      const Picture shown =
          picture::fitScaled(scaled->frames, *rom, 8, Palette::automatic).frames[0];
      ++marks;
      stray += test::Shape(shown).strayFrom(test::Shape(source));
      overlap += test::Shape(shown).overlap(test::Shape(source));
      if (isReadAs(shown, word)) ++read;
    }
  }
  fmt::print(
      "| Word marks | Stray pieces and holes | Mean overlap | Read |\n| ---: | ---: | ---: | ---: "
      "|\n"
      "| {} | {} | {:.3f} | {} |\n\n",
      marks, stray, overlap / marks, read);
}

}  // namespace glyphc::bench
