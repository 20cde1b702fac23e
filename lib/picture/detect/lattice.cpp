// Lays cells over a profile, one direction at a time. It tries every number of cells and width of
// gap, and keeps those that put the changes of colour on the edges of dots.
#include <numeric>

#include "picture/detect/detect.h"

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
  int lead = 0;    // unlit dots before `begin`
  int trail = 0;   // and after `end`
  double gap = 0;  // in dots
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
    const auto counts = [least = visible ? std::ranges::max(marks) / 4 : 0](int count) {
      return count > least;
    };
    begin_ = std::ranges::find_if(marks, counts) - marks.begin();
    end_ = marks.rend() - std::find_if(marks.rbegin(), marks.rend(), counts);
    const auto sum = [](const std::vector<int>& values, int from, int to) {
      return std::accumulate(values.begin() + from, values.begin() + to, 0.0);
    };
    // Marks that reach the border are a texture of the paper, not cells on it. And cells that leave
    // ink outside them would be a misread.
    if (begin_ >= end_ || (visible && begin_ == 0) ||
        sum(profile.lit, 0, marks.size()) * 0.99 > sum(profile.lit, begin_, end_))
      return;
    meanInk_ = sum(profile.ink, begin_, end_) / (end_ - begin_);
    edgeSum_ = sum(profile.edges, begin_, end_ + 1);
    for (int at = begin_; at <= end_; ++at) {
      if (profile.edges[at] > 0) edges_.push_back(at);
    }
  }

  // The best layout for each number of cells, if it scores at least `least`.
  std::vector<CellLayout> layouts(int perCell, double least) const {
    std::vector<CellLayout> found;
    const int hidden = visible_ ? 0 : perCell - 1;
    for (int cells = 1; cells <= mostCellsAlong && !edges_.empty(); ++cells) {
      CellLayout best;
      // Marks that fit one cell say nothing about a gap through them.
      const int mostHidden = std::max(1, cells - 1) * perCell - 1;
      for (int lead = 0; lead <= hidden; ++lead) {
        for (int trail = 0; trail <= std::min(hidden, mostHidden - lead); ++trail)
          tryGaps({1.0 * begin_, 1.0 * end_, perCell, cells, lead, trail}, best);
      }
      if (visible_) tryInsets(perCell, cells, best);
      if (best.score > 0.1) refine(best);
      if (best.score >= least) found.push_back(best);
    }
    return found;
  }

 private:
  void tryGaps(CellLayout layout, CellLayout& best) const {
    // Where a line of dots is blank, it could as well belong to the gap, or to the next cell.
    const auto merit = [&](const CellLayout& each) {
      return each.score -
             (likelyGap_ && each.cells > 1 ? 0.1 * std::abs(each.gap - *likelyGap_) : 0);
    };
    const int widest = layout.cells == 1 ? 2 : visible_ ? 40 : 20;
    for (int tenths = 2; tenths <= widest; ++tenths) {
      layout.gap = layout.cells == 1 ? 0 : tenths / 10.0;
      layout.score = score(layout) - 0.002 * layout.lead;
      if (merit(layout) > merit(best)) best = layout;
    }
  }

  // Smoothing spreads the outermost marks over pixels that are barely part of a cell.
  void tryInsets(int perCell, int cells, CellLayout& best) const {
    const double most = 0.6 * (end_ - begin_) / (cells * perCell);
    for (const double first : {0.0, 0.7, 1.5, 3.0}) {
      for (const double last : {0.0, 0.7, 1.5, 3.0}) {
        if (first + last > 0 && std::max(first, last) <= most)
          tryGaps({begin_ + first, end_ - last, perCell, cells}, best);
      }
    }
  }

  // Moves the ends and the gap by fractions of a pixel.
  void refine(CellLayout& best) const {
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
  }

  // 1 if every change of colour is on the edge of a dot; about 0 by chance, or with ink in the
  // gaps.
  double score(const CellLayout& layout) const {
    const Axis axis = layout.axis();
    if (axis.pitch < smallestDot || layout.gap < 0) return 0;
    double allowedInk = (layout.cells - 1) * meanInk_ * (visible_ ? 0.6 : 0.05);
    for (int cell = 1; cell < layout.cells; ++cell) {
      const auto at = static_cast<int>(axis.origin + cell * axis.cellPitch() - axis.gap / 2);
      allowedInk -= profile_.ink[std::clamp(at, begin_, end_ - 1)];
      if (allowedInk < 0) return 0;
    }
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
  double meanInk_ = 0;
  std::vector<int> edges_;  // none if no cells can lie here
  double edgeSum_ = 0;
};

}  // namespace

std::vector<Lattice> likelyLattices(const Glass& glass, bool showsUnlit, int cellHeight,
                                    double least) {
  std::vector<CellLayout> across = AxisSearch(glass.x, showsUnlit).layouts(cellWidth, least);
  std::erase_if(across, [](const CellLayout& x) { return x.cells > 1 && x.gap < narrowestGap; });
  if (across.empty()) return {};
  // On real modules, the gap between rows is 0.55 to 1 times that between columns.
  const double rowGap = 0.85 * std::ranges::max(across, {}, &CellLayout::score).gap;
  const AxisSearch down(glass.y, showsUnlit, showsUnlit ? std::nullopt : std::optional(rowGap));
  std::vector<Lattice> found;
  for (const int height : showsUnlit ? std::vector{shortCell, tallCell} : std::vector{cellHeight}) {
    for (const CellLayout& y : down.layouts(height, least)) {
      for (const CellLayout& x : across) {
        const Grid grid{x.axis(), y.axis()};
        const double shape = grid.x.pitch / grid.y.pitch;
        // Rounding to pixels excuses a poor score only where dots are small.
        const double needed = showsUnlit ? std::min(0.45, (grid.x.pitch - 1.5) / 10) : 0;
        if (shape < narrowestDot || shape > widestDot || std::min(x.score, y.score) < needed)
          continue;
        const double bias = (height == cellHeight ? 0.1 : 0) - 0.02 * std::log(x.cells * y.cells);
        found.push_back({grid, x.score + y.score + bias, glass.box, showsUnlit});
      }
    }
  }
  std::ranges::stable_sort(found, std::greater(), &Lattice::score);
  found.resize(std::min<size_t>(found.size(), 4));
  return found;
}

}  // namespace glyphc::picture
