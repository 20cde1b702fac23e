// Brings pixel art into the fewest cells that hold it.
#include <numeric>

#include "picture/scale/scale.h"

namespace glyphc::picture {
namespace {

using DotLine = std::vector<int>;  // a column or a row, through all frames

int litIn(const DotLine& line) { return std::accumulate(line.begin(), line.end(), 0); }

// Drops the line that is most like the one before it, and of those the nearest to the middle.
bool dropRepeat(const std::vector<DotLine>& lines, std::vector<int>& kept) {
  const auto rank = [&](int at) {
    const DotLine& line = lines[kept[at]];
    const int apart = std::inner_product(line.begin(), line.end(), lines[kept[at - 1]].begin(), 0,
                                         std::plus(), std::not_equal_to());
    return std::pair(apart, std::abs(2 * at - std::ssize(kept)));
  };
  int best = 1;
  for (int at = 2; at < std::ssize(kept); ++at) best = rank(at) < rank(best) ? at : best;
  if (rank(best).first * 4 > litIn(lines[kept[best]])) return false;
  kept.erase(kept.begin() + best);
  return true;
}

// For each column or row of the result, the one of the art, or -1.
std::vector<int> tightLines(const std::vector<Picture>& frames, bool columns) {
  std::vector<DotLine> lines(columns ? frames[0].width() : frames[0].height());
  for (const Picture& frame : frames) {
    for (int y = 0; y < frame.height(); ++y) {
      for (int x = 0; x < frame.width(); ++x)
        lines[columns ? x : y].push_back(frame.dot(x, y) ? 1 : 0);
    }
  }
  std::vector<int> inked(lines.size());
  std::iota(inked.begin(), inked.end(), 0);
  while (inked.size() > 1 && litIn(lines[inked.back()]) == 0) inked.pop_back();
  while (inked.size() > 1 && litIn(lines[inked.front()]) == 0) inked.erase(inked.begin());
  const size_t perCell = columns ? cellWidth : frames[0].cellHeight;
  const size_t room = (inked.size() / (perCell + 1) + 1) * perCell;
  std::vector<int> kept = inked;
  while (kept.size() > room && dropRepeat(lines, kept)) continue;
  if (kept.size() > room) kept = inked;
  const size_t spare = (perCell - kept.size() % perCell) % perCell;
  kept.insert(kept.begin(), spare / 2, -1);
  kept.insert(kept.end(), spare - spare / 2, -1);
  return kept;
}

}  // namespace

std::vector<Picture> tightened(const std::vector<Picture>& frames) {
  const std::vector<int> columns = tightLines(frames, true);
  const std::vector<int> rows = tightLines(frames, false);
  return mapped(frames, [&](const Picture& frame) {
    Picture tight = Picture::blank({static_cast<int>(columns.size()) / cellWidth,
                                    static_cast<int>(rows.size()) / frame.cellHeight},
                                   frame.cellHeight);
    for (int y = 0; y < tight.height(); ++y) {
      for (int x = 0; x < tight.width(); ++x)
        tight.setDot(x, y, columns[x] >= 0 && rows[y] >= 0 && frame.dot(columns[x], rows[y]));
    }
    return tight;
  });
}

}  // namespace glyphc::picture
