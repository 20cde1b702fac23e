#include <array>
#include <cmath>
#include <functional>
#include <numeric>

#include "picture/detect/display.h"

namespace glyphc::picture {
namespace {

constexpr double smallestDot = 1.8;   // pixels
constexpr double narrowestGap = 0.3;  // dots between columns; less is a grid line
constexpr int mostCellsAlong = 80;    // the longest row of one controller
// Width over height. Real modules lie between 0.78 and 1.
constexpr double narrowestDot = 0.7;
constexpr double widestDot = 1.14;

// Where marks begin and end along an axis, and how cells might be laid over them.
struct CellLayout {
  double begin = 0;
  double end = 0;
  int perCell = 0;
  int cells = 0;
  double gap = 0;  // in dots
  int lead = 0;    // unlit dots before `begin`
  int trail = 0;   // and after `end`
  double score = 0;

  Axis axis() const {
    const double pitch = (end - begin) / (cells * perCell + (cells - 1) * gap - lead - trail);
    return {begin - lead * pitch, pitch, gap * pitch, perCell, cells * perCell};
  }
};

class AxisSearch {
 public:
  // With `visible`, the marks are whole cells; otherwise they are lit dots.
  AxisSearch(const Profile& profile, bool visible, std::optional<double> likelyGap = {})
      : profile_(profile), visible_(visible), likelyGap_(likelyGap) {
    const std::vector<int>& marks = visible ? profile.marked : profile.lit;
    const int least = visible ? *std::max_element(marks.begin(), marks.end()) / 4 : 0;
    const auto counts = [&](int count) { return count > least; };
    begin_ = std::find_if(marks.begin(), marks.end(), counts) - marks.begin();
    end_ = marks.rend() - std::find_if(marks.rbegin(), marks.rend(), counts);
    const auto litIn = [&](int from, int to) {
      return std::accumulate(profile.lit.begin() + from, profile.lit.begin() + to, int64_t{0});
    };
    // Marks that reach the border are a texture of the paper, not cells on it.
    if (begin_ >= end_ || (visible && begin_ == 0)) return;
    strays_ = litIn(0, marks.size()) * 0.99 > litIn(begin_, end_);
    for (int at = begin_; at < end_; ++at) meanInk_ += profile.ink[at] / (end_ - begin_);
    for (int at = begin_; at <= end_; ++at) {
      if (profile.edges[at] > 0) edges_.push_back(at);
      edgeSum_ += profile.edges[at];
    }
  }

  // The best layout for each number of cells.
  std::vector<CellLayout> layouts(int perCell) const {
    std::vector<CellLayout> found;
    if (edges_.empty() || strays_) return found;
    const int hidden = visible_ ? 0 : perCell - 1;
    for (int cells = 1; cells <= mostCellsAlong; ++cells) {
      CellLayout best;
      for (int lead = 0; lead <= hidden; ++lead) {
        for (int trail = 0; trail <= hidden && lead + trail < cells * perCell; ++trail) {
          // Marks that fit one cell say nothing about a gap through them.
          if (cells > 1 && cells * perCell - lead - trail <= perCell) break;
          tryGaps({1.0 * begin_, 1.0 * end_, perCell, cells, 0, lead, trail}, best);
        }
      }
      if (visible_) tryInsets(perCell, cells, best);
      if (best.score > 0.1) found.push_back(refined(best));
    }
    return found;
  }

 private:
  void tryGaps(CellLayout layout, CellLayout& best) const {
    const int widest = layout.cells == 1 ? 2 : visible_ ? 40 : 20;
    for (int tenths = 2; tenths <= widest; ++tenths) {
      layout.gap = layout.cells == 1 ? 0 : tenths / 10.0;
      layout.score = score(layout) - 0.002 * layout.lead;
      if (layout.score - oddnessOf(layout) > best.score - oddnessOf(best)) best = layout;
    }
  }

  // Where a line of dots is blank, it could as well belong to the gap, or to the next cell.
  double oddnessOf(const CellLayout& layout) const {
    return likelyGap_ && layout.cells > 1 ? 0.1 * std::abs(layout.gap - *likelyGap_) : 0;
  }

  // Smoothing spreads the outermost marks over pixels that are barely part of a cell.
  void tryInsets(int perCell, int cells, CellLayout& best) const {
    constexpr std::array<double, 4> insets{0, 0.7, 1.5, 3};
    const double most = 0.6 * (end_ - begin_) / (cells * perCell);
    for (const double first : insets) {
      for (const double last : insets) {
        if (first + last == 0 || std::max(first, last) > most) continue;
        tryGaps({begin_ + first, end_ - last, perCell, cells}, best);
      }
    }
  }

  // Moves the ends and the gap by fractions of a pixel.
  CellLayout refined(CellLayout best) const {
    const double pitch = best.axis().pitch;
    for (const double step : {0.1, 0.1, 0.05, 0.025}) {
      for (const auto part : {&CellLayout::begin, &CellLayout::end, &CellLayout::gap}) {
        if (part == &CellLayout::gap && best.cells == 1) continue;
        for (const double sign : {-1.0, 1.0}) {
          CellLayout moved = best;
          moved.*part += sign * step * (part == &CellLayout::gap ? 1 : pitch);
          moved.score = score(moved);
          if (moved.score > best.score) best = moved;
        }
      }
    }
    return best;
  }

  bool gapsAreClear(const Axis& axis) const {
    const int gaps = axis.cells() - 1;
    double allowed = gaps * meanInk_ * (visible_ ? 0.6 : 0.05);
    for (int cell = 1; cell <= gaps && allowed >= 0; ++cell) {
      const auto at = static_cast<int>(axis.origin + cell * axis.cellPitch() - axis.gap / 2);
      allowed -= profile_.ink[std::clamp(at, begin_, end_ - 1)];
    }
    return allowed >= 0;
  }

  // 1 if every change of colour is on the edge of a dot; about 0 by chance.
  double score(const CellLayout& layout) const {
    const Axis axis = layout.axis();
    if (axis.pitch < smallestDot || layout.gap < 0 || !gapsAreClear(axis)) return 0;
    const double period = axis.perCell + layout.gap;
    double sum = 0;
    for (const int at : edges_) {
      double place = (at - axis.origin) / axis.pitch + period;
      place -= static_cast<int>(place / period) * period;
      const double off = place <= axis.perCell
                             ? std::abs(place - static_cast<int>(place + 1.5) + 1)
                             : std::min({place - axis.perCell, period - place, 0.5});
      sum += profile_.edges[at] * (1 - off * off * (24 - 32 * off));  // near cos(2 pi off)
    }
    return sum / edgeSum_;
  }

  const Profile& profile_;
  bool visible_;
  std::optional<double> likelyGap_;  // dots
  int begin_ = 0;
  int end_ = 0;
  bool strays_ = false;  // there is ink outside what would be the cells
  double meanInk_ = 0;
  std::vector<int> edges_;
  double edgeSum_ = 0;
};

// Grids with dots of a likely shape and both scores at least `least`, best first.
std::vector<Lattice> likelyGrids(const Profiles& profiles, bool visible, int cellHeight,
                                 double least) {
  std::vector<CellLayout> across = AxisSearch(profiles.x, visible).layouts(cellWidth);
  std::erase_if(across, [&](const CellLayout& x) {
    return x.score < least || (x.cells > 1 && x.gap < narrowestGap);
  });
  if (across.empty()) return {};
  // On real modules, the gap between rows is 0.55 to 1 times that between columns.
  const double rowGap = 0.85 * std::ranges::max(across, {}, &CellLayout::score).gap;
  const AxisSearch down(profiles.y, visible, visible ? std::nullopt : std::optional(rowGap));
  std::vector<Lattice> scored;
  for (const int height : {shortCell, tallCell}) {
    if (!visible && height != cellHeight) continue;
    for (const CellLayout& y : down.layouts(height)) {
      for (const CellLayout& x : across) {
        const Grid grid{x.axis(), y.axis()};
        const double shape = grid.x.pitch / grid.y.pitch;
        if (y.score < least || shape < narrowestDot || shape > widestDot) continue;
        // Rounding to pixels excuses a poor score only where dots are small.
        if (visible && std::min(x.score, y.score) < std::min(0.45, (grid.x.pitch - 1.5) / 10))
          continue;
        const double bias = (height == cellHeight ? 0.1 : 0) - 0.02 * std::log(x.cells * y.cells);
        scored.push_back({grid, x.score + y.score + bias});
      }
    }
  }
  std::ranges::stable_sort(scored, std::greater(), &Lattice::score);
  scored.resize(std::min<size_t>(scored.size(), 4));
  return scored;
}

// Nearly: some simulators draw the faint part of a cell a little short.
bool everyDotShows(const View& view, const Grid& grid, const Pixel& paper) {
  const Image dots = sampleDots(view, grid);
  const size_t missing =
      std::count_if(dots.pixels.begin(), dots.pixels.end(),
                    [&](const Pixel& dot) { return difference(dot, paper) < 2; });
  return missing * 16 <= dots.pixels.size();
}

}  // namespace

std::optional<Lattice> findVisibleCells(const View& view, const Profiles& profiles,
                                        const Pixel& paper, int cellHeight) {
  for (const Lattice& found : likelyGrids(profiles, true, cellHeight, 0.15)) {
    if (everyDotShows(view, found.grid, paper) && hasCleanDots(view, found.grid)) return found;
  }
  return std::nullopt;
}

std::vector<Lattice> likelyLitCells(const View& view, const Profiles& profiles, int cellHeight,
                                    double leastScore) {
  constexpr int fewestColumns = 4;  // fewer gaps could be chance
  std::vector<Lattice> found = likelyGrids(profiles, false, cellHeight, leastScore);
  std::erase_if(found, [&](const Lattice& each) {
    return each.grid.x.cells() < fewestColumns || each.grid.x.pitch < 2.5 ||
           !hasCleanDots(view, each.grid);
  });
  return found;
}

}  // namespace glyphc::picture
