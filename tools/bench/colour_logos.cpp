// Converts logos in colour and as their designer drew them in black, and compares the dots.
//
// The logos are those of cryptocurrency-icons 0.18.1, in eight sets of 60. Both forms get 3x2 cells
// and are blurred. A logo is recognised if its dots are nearer to its own black form than to any
// other of its set. Many misses have translucent facets, or lines so thin that glyphc shows the
// mark without its disc.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "bench/reports.h"
#include "builtin/rom_table.h"
#include "picture/convert.h"
#include "picture/fit/fit.h"
#include "read/image/image_file.h"
#include "support/files.h"

namespace glyphc::bench {
namespace {

using Blurred = std::vector<double>;

Picture shownInSixCells(const std::filesystem::path& file) {
  const builtin::RomPtr rom = builtin::builtInRom("jp");
  Diagnostics diagnostics;
  const auto clip = read::decodeClip(test::readFile(file), {}, diagnostics);
  const auto dots = clip ? picture::convert(*clip, {.cells = Size{3, 2}},
                                            {{.size = {20, 4}}, rom.get()}, false, {}, diagnostics)
                         : std::nullopt;
  if (!dots) throw std::runtime_error("cannot convert " + file.string());
  return picture::fitScaled(dots->frames, *rom, 8, Palette::automatic).frames[0];
}

Blurred blurredDots(const Picture& picture) {
  constexpr double spread = 0.9;  // dots
  Blurred blurred(static_cast<size_t>(picture.width()) * picture.height());
  for (int at = 0; at < std::ssize(blurred); ++at) {
    for (int from = 0; from < std::ssize(blurred); ++from) {
      const int x = from % picture.width();
      const int y = from / picture.width();
      const int row = at / picture.width();
      const double far = std::hypot(x - at % picture.width(), y - row);
      if (picture.dot(x, y)) blurred[at] += std::exp(-far * far / (2 * spread * spread));
    }
  }
  return blurred;
}

double squaredError(const Blurred& one, const Blurred& other) {
  double sum = 0;
  for (size_t i = 0; i < one.size(); ++i) sum += (one[i] - other[i]) * (one[i] - other[i]);
  return sum;
}

// Of every eighth logo from the first that is given, 60 in all.
int recognisedFrom(size_t first, const std::filesystem::path& folder,
                   const std::vector<std::string>& names) {
  std::vector<Blurred> colour;
  std::vector<Blurred> black;
  for (size_t i = 0; i < 60; ++i) {
    colour.push_back(blurredDots(shownInSixCells(folder / "color" / names.at(first + 8 * i))));
    black.push_back(blurredDots(shownInSixCells(folder / "black" / names.at(first + 8 * i))));
  }
  int recognised = 0;
  for (size_t i = 0; i < colour.size(); ++i) {
    const double own = squaredError(colour[i], black[i]);
    const auto asNear = std::ranges::count_if(
        black, [&](const Blurred& each) { return squaredError(colour[i], each) <= own; });
    recognised += asNear == 1 ? 1 : 0;
  }
  return recognised;
}

}  // namespace

void reportColourLogos(const std::filesystem::path& folder) {
  std::vector<std::string> names;
  for (const auto& file : std::filesystem::directory_iterator(folder / "color")) {
    names.push_back(file.path().filename());
  }
  std::ranges::sort(names);
  fmt::print("| Colour logos | Recognised |\n| --- | ---: |\n");
  const int first = recognisedFrom(0, folder, names);
  int all = first;
  for (size_t start = 1; start < 8; ++start) all += recognisedFrom(start, folder, names);
  fmt::print("| Every eighth, from the first | {} of 60 |\n", first);
  fmt::print("| All eight such sets | {} of 480 |\n\n", all);
}

}  // namespace glyphc::bench
