#include "picture/select.h"

namespace glyphc::picture {
namespace {

TileLine tileLine(int length, const ImageOptions& options, int Size::*part) {
  TileLine line{options.margin.value_or(Size{}).*part, options.spacing.value_or(Size{}).*part};
  // Each tile with the space after it. The far margin is optional when the size is known.
  const int room = std::max(0, length - (options.tile ? 1 : 2) * line.margin + line.spacing);
  if (options.tile) {
    line.size = (*options.tile).*part;
    line.count = room / (line.size + line.spacing);
  } else {
    line.count = (*options.sheet).*part;
    line.size = std::max(0, room / line.count - line.spacing);
  }
  const int left = length - line.start(line.count) + line.spacing;
  line.isEven = left == line.margin || (options.tile && (left == 0 || left == line.spacing));
  return line;
}

// `crossings` counts, for the boundary before each pixel, the places with ink on both sides.
bool missesBlankLines(const std::vector<int>& crossings, const TileLine& line) {
  const int cuts = line.count - 1;
  int blankBands = 0;
  for (size_t at = 1; at < crossings.size(); ++at) {
    if (crossings[at - 1] > 0 && crossings[at] == 0) ++blankBands;
  }
  int cutThrough = 0;
  for (int cut = 1; cut <= cuts; ++cut) {
    if (crossings[line.start(cut)] + crossings[line.start(cut) - line.spacing] > 0) ++cutThrough;
  }
  // Tiles that fill their squares touch here and there; a wrong size cuts most drawings.
  return cutThrough * 2 > cuts && blankBands - 1 >= (cuts + 1) / 2;
}

}  // namespace

Tiling tilingOf(const View& sheet, const ImageOptions& options) {
  return {tileLine(sheet.width(), options, &Size::columns),
          tileLine(sheet.height(), options, &Size::rows)};
}

bool cutsThroughInk(const Plane& sheet, const Tiling& tiling) {
  std::vector<int> columns(sheet.width + 1);
  std::vector<int> rows(sheet.height + 1);
  for (int y = 0; y < sheet.height; ++y) {
    for (int x = 0; x < sheet.width; ++x) {
      if (sheet.at(x, y) < halfTone) continue;
      if (sheet.at(x - 1, y) >= halfTone) ++columns[x];
      if (sheet.at(x, y - 1) >= halfTone) ++rows[y];
    }
  }
  return missesBlankLines(columns, tiling.x) || missesBlankLines(rows, tiling.y);
}

}  // namespace glyphc::picture
