#include <algorithm>
#include <cstdlib>
#include <functional>
#include <numeric>

#include "picture/scale/scale.h"

namespace glyphc::picture {
namespace {

using DotLine = std::vector<int>;  // a column or a row, through all frames

std::vector<DotLine> linesOf(const std::vector<Picture>& frames, bool columns) {
  std::vector<DotLine> lines(columns ? frames[0].width() : frames[0].height());
  for (const Picture& frame : frames) {
    for (int y = 0; y < frame.height(); ++y) {
      for (int x = 0; x < frame.width(); ++x)
        lines[columns ? x : y].push_back(frame.dot(x, y) ? 1 : 0);
    }
  }
  return lines;
}

int litIn(const DotLine& line) { return std::accumulate(line.begin(), line.end(), 0); }

// Drops the line that is most like the one before it, and of those the nearest to the middle.
bool dropRepeat(const std::vector<DotLine>& lines, std::vector<int>& kept) {
  const auto rank = [&](int at) {
    const DotLine& line = lines[kept[at]];
    const int apart = std::inner_product(line.begin(), line.end(), lines[kept[at - 1]].begin(), 0,
                                         std::plus(), std::not_equal_to());
    return std::pair(apart, std::abs(2 * at - static_cast<int>(kept.size())));
  };
  int best = 1;
  for (int at = 2; at < static_cast<int>(kept.size()); ++at) {
    if (rank(at) < rank(best)) best = at;
  }
  if (rank(best).first * 4 > litIn(lines[kept[best]])) return false;
  kept.erase(kept.begin() + best);
  return true;
}

// For each line of the result, the line of the art, or -1.
std::vector<int> tightLines(const std::vector<DotLine>& lines, int perCell) {
  std::vector<int> inked(lines.size());
  std::iota(inked.begin(), inked.end(), 0);
  while (inked.size() > 1 && litIn(lines[inked.back()]) == 0) inked.pop_back();
  while (inked.size() > 1 && litIn(lines[inked.front()]) == 0) inked.erase(inked.begin());
  const size_t fewestCells = inked.size() / (perCell + 1) + 1;
  std::vector<int> kept = inked;
  while (kept.size() > fewestCells * perCell) {
    if (dropRepeat(lines, kept)) continue;
    kept = inked;
    break;
  }
  const size_t spare = (perCell - kept.size() % perCell) % perCell;
  kept.insert(kept.begin(), spare / 2, -1);
  kept.insert(kept.end(), spare - spare / 2, -1);
  return kept;
}

}  // namespace

std::vector<Picture> tightened(const std::vector<Picture>& frames) {
  const int cellHeight = frames[0].cellHeight;
  const std::vector<int> columns = tightLines(linesOf(frames, true), cellWidth);
  const std::vector<int> rows = tightLines(linesOf(frames, false), cellHeight);
  const Size size{static_cast<int>(columns.size()) / cellWidth,
                  static_cast<int>(rows.size()) / cellHeight};
  std::vector<Picture> result;
  for (const Picture& frame : frames) {
    Picture& tight = result.emplace_back(Picture::blank(size, cellHeight));
    for (int y = 0; y < tight.height(); ++y) {
      for (int x = 0; x < tight.width(); ++x) {
        tight.setDot(x, y, columns[x] >= 0 && rows[y] >= 0 && frame.dot(columns[x], rows[y]));
      }
    }
  }
  return result;
}

}  // namespace glyphc::picture
