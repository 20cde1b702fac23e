// Lights regions as the designer of a one-colour logo would. Whatever stands on the background is
// lit, and each region further in is the opposite of most of what surrounds it. Where two
// neighbours come out the same, a line parts them.
#include <functional>

#include "picture/colour/colour.h"

namespace glyphc::picture {
namespace {

constexpr double standingShare = 0.2;   // of a region's border, on the background
constexpr double partingLine = 0.9;     // dots
constexpr double thinnestParted = 1.5;  // dots; a line would eat up a thinner region

enum class Role { undecided, ground, lit, unlit };

// Sets a disc of pixels.
void dab(Plane& plane, Point centre, double radius, bool lit) {
  const auto pixel = [](double at, int length) {
    return std::clamp(static_cast<int>(std::lround(at)), 0, length);
  };
  const int right = pixel(centre.x + radius, plane.width);
  const int bottom = pixel(centre.y + radius, plane.height);
  for (int y = pixel(centre.y - radius, plane.height); y < bottom; ++y) {
    for (int x = pixel(centre.x - radius, plane.width); x < right; ++x) {
      const Point off{x + 0.5 - centre.x, y + 0.5 - centre.y};
      if (off.x * off.x + off.y * off.y <= radius * radius) {
        plane.values[y * plane.width + x] = lit ? fullTone : 0;
      }
    }
  }
}

class RegionReading {
 public:
  explicit RegionReading(const Regions& regions)
      : regions_(regions), all_(regions.all), roles_(all_.size()) {
    roles_[Regions::background] = Role::ground;
  }

  Plane read(Ink reading) {
    const auto standing = [&](const Region& region) {
      return borderWith(region, Role::ground) >= standingShare * region.perimeter;
    };
    if (reading == Ink::mark) give(Role::ground, standing);
    if (reading == Ink::parts || !isMarkOfPaper()) give(Role::ground, &Region::hasPaperColour);
    // A fine outline has no room beside its filling, so the filling stands for both.
    give(Role::ground, [&](const Region& region) {
      return region.isOutline && (reading == Ink::mark || region.thickness() < regions_.dot);
    });
    give(Role::lit, standing);
    decideTheRest();
    return drawn();
  }

 private:
  int borderWith(const Region& region, Role role) const {
    int length = 0;
    for (const auto& [other, shared] : region.borders) length += roles_[other] == role ? shared : 0;
    return length;
  }

  // As of a white mark on a badge on white. Otherwise, what has the paper's colour is a hole.
  bool isMarkOfPaper() const {
    int badge = 0;
    int paper = 0;
    int others = 0;
    for (size_t i = 1; i < all_.size(); ++i) {
      (roles_[i] == Role::ground ? badge : all_[i].hasPaperColour ? paper : others) += all_[i].area;
    }
    return paper >= others && paper <= 2 * badge;
  }

  // All at once, so that the order of the regions does not matter.
  template <class Test>
  void give(Role role, Test test) {
    std::vector<Role> next = roles_;
    for (size_t i = 0; i < all_.size(); ++i) {
      if (roles_[i] == Role::undecided && std::invoke(test, all_[i])) next[i] = role;
    }
    roles_ = std::move(next);
  }

  // From the outside in: next is the region with the longest border that is decided.
  void decideTheRest() {
    std::vector<int> decided(all_.size());
    std::vector<int> open;
    for (int i = 0; i < regions_.count(); ++i) {
      decided[i] = all_[i].perimeter - borderWith(all_[i], Role::undecided);
      if (roles_[i] == Role::undecided) open.push_back(i);
    }
    while (!open.empty()) {
      const auto next = std::ranges::max_element(open, {}, [&](int each) { return decided[each]; });
      const Region& region = all_[*next];
      roles_[*next] = 2 * borderWith(region, Role::lit) >= decided[*next] ? Role::unlit : Role::lit;
      for (const auto& [other, shared] : region.borders) decided[other] += shared;
      open.erase(next);
    }
  }

  Plane drawn() const {
    const auto lit = [&](int region, int share) { return roles_[region] == Role::lit ? share : 0; };
    Plane plane{regions_.width, regions_.height};
    for (size_t at = 0; at < regions_.ofPixel.size(); ++at) {
      const auto [beside, share] = regions_.blends[at];
      plane.values.push_back(lit(regions_.ofPixel[at], fullTone - share) + lit(beside, share));
    }
    for (int y = 0; y < plane.height; ++y) {
      for (int x = 0; x < plane.width; ++x) {
        drawBorder(plane, {1.0 * x, y + 0.5}, regions_.at(x - 1, y), regions_.at(x, y));
        drawBorder(plane, {x + 0.5, 1.0 * y}, regions_.at(x, y - 1), regions_.at(x, y));
      }
    }
    return plane;
  }

  void drawBorder(Plane& plane, Point at, int one, int other) const {
    if (one == other) return;
    if (roles_[other] == Role::lit) std::swap(one, other);
    const double dot = regions_.dot;
    const double thinner = std::min(all_[one].thickness(), all_[other].thickness());
    if (roles_[one] == roles_[other] && roles_[one] != Role::ground) {
      if (thinner < thinnestParted * dot) return;
      dab(plane, at, std::max(0.5, partingLine * dot / 2), roles_[one] != Role::lit);
    } else if (roles_[one] == Role::lit && roles_[other] == Role::ground && all_[other].isOutline) {
      // Letters grow into their outline, until one dot of it is left between them.
      dab(plane, at, std::max(0.0, (all_[other].thickness() - dot) / 2), true);
    }
  }

  const Regions& regions_;
  const std::vector<Region>& all_;
  std::vector<Role> roles_;
};

}  // namespace

Plane inkOfRegions(const Regions& regions, Ink reading) {
  return RegionReading(regions).read(reading);
}

}  // namespace glyphc::picture
