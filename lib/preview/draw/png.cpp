// Paints a drawing, and writes it as a PNG with a palette.
#include <zlib.h>

#include <algorithm>
#include <new>

#include "base/limits.h"
#include "base/ownership.h"
#include "base/utf8.h"
#include "preview/draw/raster.h"
#include "text/unicode.h"

namespace glyphc::preview {
namespace {

uint8_t indexIn(std::vector<Colour>& palette, Colour colour) {
  const size_t index = std::ranges::find(palette, colour) - palette.begin();
  if (index == palette.size()) palette.push_back(colour);
  return index;
}

void paintLabel(const Label& label, const Font& font, Raster& raster) {
  constexpr Pattern unknown{0x1F, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1F};
  const uint8_t ink = indexIn(raster.palette, label.colour);
  int left = label.x;
  // Labels are English, even where they start with a Hebrew or Arabic letter.
  const std::string mark = text::hasRightToLeft(toUtf32(label.text)) ? "\u200E" : "";
  for (const text::Cluster& cluster : text::inDisplayOrder(text::clustersOf(mark + label.text))) {
    const auto found = font.find(cluster.text.front());
    const Pattern& pattern = found == font.end() ? unknown : found->second;
    for (int y = 0; y < tallCell; ++y) {
      for (int x = 0; x < cellWidth; ++x) {
        if ((pattern[y] >> (cellWidth - 1 - x) & 1) == 0) continue;
        raster.fill({left + x * label.size, label.y + (y + 1) * label.size, label.size, label.size},
                    ink);
      }
    }
    left += Label::advance * label.size;
  }
}

std::string bigEndian(uint32_t value) {
  return {char(value >> 24), char(value >> 16), char(value >> 8), char(value)};
}

// `body` starts with the chunk's four-letter type.
std::string pngChunk(const std::string& body) {
  const uLong crc = crc32(0, reinterpret_cast<const Bytef*>(body.data()), body.size());
  return bigEndian(body.size() - 4) + body + bigEndian(crc);
}

}  // namespace

Raster::Raster(const Drawing& drawing, const Font& font)
    : width(drawing.width), height(drawing.height) {
  const std::string what = "a picture of " + toString({width, height}) + " pixels is";
  forDrawing(limits::imagePixels).check(static_cast<uint64_t>(width) * height, {}, what);
  for (int level = 0; level <= fullLevel; ++level)
    palette.push_back(dotColour(drawing.look, level));
  pixels.assign(static_cast<size_t>(width) * height, indexIn(palette, colours::paper));
  for (const auto& [rect, colour] : drawing.fills) fill(rect, indexIn(palette, colour));
  for (const Panel& panel : drawing.panels) {
    const std::vector<uint8_t>& levels = panel.timeline.steps.front().levels;
    for (size_t i = 0; i < levels.size(); ++i) fill(panel.dot(i), levels[i]);
  }
  for (const Label& label : drawing.labels) paintLabel(label, font, *this);
}

void Raster::fill(Rect rect, uint8_t index) {
  for (int y = rect.y; y < std::min(rect.y + rect.height, height) && rect.x < width; ++y)
    std::fill_n(row(y) + rect.x, std::min(rect.width, width - rect.x), index);
}

std::string toPng(const Drawing& drawing, const Font& font) {
  using namespace std::string_literals;
  Raster raster(drawing, font);
  std::string palette;
  for (const Colour colour : raster.palette) palette += bigEndian(colour).substr(1);
  const size_t stride = raster.width + 1;  // a row starts with its filter, which is 0
  std::vector<uint8_t> rows(stride * raster.height);
  for (int y = 0; y < raster.height; ++y)
    std::copy_n(raster.row(y), raster.width, &rows[y * stride + 1]);
  uLongf size = compressBound(rows.size());
  std::string packed(size, '\0');
  if (compress(reinterpret_cast<Bytef*>(packed.data()), &size, rows.data(), rows.size()) != Z_OK)
    throw std::bad_alloc();
  const std::string format = "\10\3\0\0\0"s;  // eight bits a pixel, into a palette, not interlaced
  const std::string png =
      "\x89PNG\r\n\x1A\n" +
      pngChunk("IHDR" + bigEndian(raster.width) + bigEndian(raster.height) + format) +
      pngChunk("PLTE" + palette) + pngChunk("IDAT" + packed.substr(0, size));
  // The seal is in a text chunk, and covers all that comes before it.
  const std::string comment = "tEXtComment\0"s;
  const std::string seal =
      sealFor(png + bigEndian(comment.size() - 4 + sealFor("").size()) + comment);
  return png + pngChunk(comment + seal) + pngChunk("IEND");
}

}  // namespace glyphc::preview
