// Lights regions as the designer of a one-colour logo would, and measures how well that went.
// Whatever stands on the background is lit, and each region further in is the opposite of most of
// what surrounds it. Where two neighbours come out the same, a line parts them.
#include "picture/colour/colour.h"

namespace glyphc::picture {
namespace {

constexpr double standingShare = 0.2;   // of a region's border, on the background
constexpr double partingLine = 0.9;     // dots
constexpr double thinnestParted = 1.5;  // dots; a line would eat up a thinner region

enum class Role { undecided, ground, lit, unlit };
using Roles = std::vector<Role>;

int borderWith(const Region& region, const Roles& roles, Role role) {
  int length = 0;
  for (const auto& [other, shared] : region.borders) length += roles[other] == role ? shared : 0;
  return length;
}

// Whether what has the paper's colour is a mark, as a white one on a badge on white, and no hole.
bool isMarkOfPaper(const std::vector<Region>& all, const Roles& roles) {
  int badge = 0;
  int paper = 0;
  int others = 0;
  for (size_t i = 1; i < all.size(); ++i) {
    (roles[i] == Role::ground ? badge : all[i].hasPaperColour ? paper : others) += all[i].area;
  }
  return paper >= others && paper <= 2 * badge;
}

// From the outside in: next is the region with the longest border that is decided.
void decideTheRest(const std::vector<Region>& all, Roles& roles) {
  std::vector<int> decided(all.size());
  std::vector<int> open;
  for (int i = 0; i < std::ssize(all); ++i) {
    decided[i] = all[i].perimeter - borderWith(all[i], roles, Role::undecided);
    if (roles[i] == Role::undecided) open.push_back(i);
  }
  while (!open.empty()) {
    const auto next = std::ranges::max_element(open, {}, [&](int each) { return decided[each]; });
    roles[*next] =
        2 * borderWith(all[*next], roles, Role::lit) >= decided[*next] ? Role::unlit : Role::lit;
    for (const auto& [other, shared] : all[*next].borders) decided[other] += shared;
    open.erase(next);
  }
}

Roles rolesOf(const Regions& regions, Ink reading) {
  Roles roles(regions.all.size());
  roles[Regions::background] = Role::ground;
  // To all that pass the test at once, so that the order of the regions does not matter.
  const auto give = [&](Role role, auto test) {
    Roles next = roles;
    for (size_t i = 0; i < roles.size(); ++i) {
      if (roles[i] == Role::undecided && std::invoke(test, regions.all[i])) next[i] = role;
    }
    roles = std::move(next);
  };
  const auto stands = [&](const Region& region) {
    return borderWith(region, roles, Role::ground) >= standingShare * region.perimeter;
  };
  if (reading == Ink::mark) give(Role::ground, stands);
  if (reading == Ink::parts || !isMarkOfPaper(regions.all, roles))
    give(Role::ground, &Region::hasPaperColour);
  // A fine outline has no room beside its filling, so the filling stands for both.
  give(Role::ground, [&](const Region& region) {
    return region.isOutline && (reading == Ink::mark || region.thickness() < regions.dot);
  });
  give(Role::lit, stands);
  decideTheRest(regions.all, roles);
  return roles;
}

// Sets a disc of pixels.
void dab(Plane& plane, Point centre, double radius, bool lit) {
  const auto pixel = [](double at, int length) {
    return std::clamp<int>(std::lround(at), 0, length);
  };
  const int right = pixel(centre.x + radius, plane.width);
  const int bottom = pixel(centre.y + radius, plane.height);
  for (int y = pixel(centre.y - radius, plane.height); y < bottom; ++y) {
    for (int x = pixel(centre.x - radius, plane.width); x < right; ++x) {
      const Point off{x + 0.5 - centre.x, y + 0.5 - centre.y};
      if (off.x * off.x + off.y * off.y <= radius * radius) plane.row(y)[x] = lit ? fullTone : 0;
    }
  }
}

// In pixels of border.
struct BorderTally {
  double all = 0;
  double shown = 0;
  double drawn = 0;  // all the edges between lit and unlit dots
  double stray = 0;  // those of them that are near no border
};

// Tallies the borders that one row or column of pixels crosses, against the dots that it lies in.
void tallyLine(const Regions& regions, const Picture& dots, bool isRow, int line,
               const std::vector<double>& along, const std::vector<double>& across,
               BorderTally& tally) {
  // The filling of a bold outline is the shape that is meant, so only its own border counts.
  const auto regionAt = [&](int at) {
    const int region = isRow ? regions.at(at, line) : regions.at(line, at);
    const Region& each = regions.all[region];
    return each.isOutline && each.thickness() >= regions.dot ? Regions::background : region;
  };
  const int dotLine = std::ranges::upper_bound(across, line + 0.5) - across.begin() - 1;
  const auto isLit = [&](int dot) {
    if (std::min(dot, dotLine) < 0 || dot + 1 == std::ssize(along) ||
        dotLine + 1 == std::ssize(across))
      return false;
    return isRow ? dots.dot(dot, dotLine) : dots.dot(dotLine, dot);
  };
  std::vector<double> drawn;
  for (int dot = 0; dot < std::ssize(along); ++dot) {
    if (isLit(dot - 1) != isLit(dot)) drawn.push_back(along[dot]);
  }
  std::vector<bool> used(drawn.size());
  for (int at = 0; at <= (isRow ? regions.width : regions.height); ++at) {
    if (regionAt(at - 1) == regionAt(at)) continue;
    bool shown = false;
    for (size_t i = 0; i < drawn.size(); ++i) {
      if (std::abs(drawn[i] - at) <= 0.9 * regions.dot) shown = used[i] = true;
    }
    ++tally.all;
    tally.shown += shown ? 1 : 0;
  }
  tally.drawn += drawn.size();
  tally.stray += std::ranges::count(used, false);
}

}  // namespace

Plane inkOfRegions(const Regions& regions, Ink reading) {
  const Roles roles = rolesOf(regions, reading);
  const auto lit = [&](int region, int share) { return roles[region] == Role::lit ? share : 0; };
  Plane plane{regions.width, regions.height};
  for (size_t at = 0; at < plane.values.size(); ++at) {
    const auto [beside, share] = regions.blends[at];
    plane.values[at] = lit(regions.ofPixel[at], fullTone - share) + lit(beside, share);
  }
  const auto drawBorder = [&](Point at, int one, int other) {
    if (one == other) return;
    if (roles[other] == Role::lit) std::swap(one, other);
    const Region& outer = regions.all[other];
    if (roles[one] == roles[other] && roles[one] != Role::ground) {
      if (std::min(regions.all[one].thickness(), outer.thickness()) < thinnestParted * regions.dot)
        return;
      dab(plane, at, std::max(0.5, partingLine * regions.dot / 2), roles[one] != Role::lit);
    } else if (roles[one] == Role::lit && roles[other] == Role::ground && outer.isOutline) {
      // Letters grow into their outline, until one dot of it is left between them.
      dab(plane, at, std::max(0.0, (outer.thickness() - regions.dot) / 2), true);
    }
  };
  for (int y = 0; y < plane.height; ++y) {
    for (int x = 0; x < plane.width; ++x) {
      drawBorder({1.0 * x, y + 0.5}, regions.at(x - 1, y), regions.at(x, y));
      drawBorder({x + 0.5, 1.0 * y}, regions.at(x, y - 1), regions.at(x, y));
    }
  }
  return plane;
}

double bordersShown(const Regions& regions, const Picture& dots, const std::vector<double>& columns,
                    const std::vector<double>& rows) {
  constexpr double strayCost = 0.5;
  constexpr double clutterCost = 0.15;  // of two readings that show the same, the plainer is better
  BorderTally tally;
  for (int y = 0; y < regions.height; ++y) tallyLine(regions, dots, true, y, columns, rows, tally);
  for (int x = 0; x < regions.width; ++x) tallyLine(regions, dots, false, x, rows, columns, tally);
  return (tally.shown - strayCost * tally.stray - clutterCost * tally.drawn) /
         std::max(1.0, tally.all);
}

}  // namespace glyphc::picture
