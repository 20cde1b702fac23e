// This is k-medians with the ROM as fixed centres, solved by iterated local search. One step takes
// a slot, works out what each cell would cost without it, and refills it with the best of a pool of
// candidates, moved to the majority vote of the cells that it wins.
#include "picture/fit/search.h"

#include <bit>
#include <random>
#include <unordered_set>

namespace glyphc::picture {
namespace {

// The pool is bounded so that time is linear in cells.
constexpr size_t pooledCells = 128;
constexpr size_t poolLimit = 384;
constexpr int newGlyphCost = 1;  // so that a loaded glyph gives way only to a better one
constexpr int mostShaken = 3;    // slots refilled at random in one round
constexpr int worseAllowed = 2;  // dots by which a round may go uphill, to leave a local minimum
constexpr size_t costLanes = 8;  // lists are padded to whole vector registers

using DemandCosts = std::vector<int16_t>;

struct GlyphCandidate {
  PackedDots dots = 0;
  int fee = 0;
  DemandCosts costs;  // of showing it for one cell of each demand
};

using GlyphChoice = std::vector<GlyphCandidate>;  // for each slot

class GlyphSearch {
 public:
  GlyphSearch(const std::vector<Demand>& demands, const std::vector<PackedDots>& loaded)
      : demands_(demands),
        loaded_(loaded),
        weights_(forEachDemand(&Demand::cells)),
        romCosts_(forEachDemand(&Demand::romCost)) {
    // The pool starts with the loaded glyphs, and the cells with most to gain.
    for (const PackedDots dots : loaded) addToPool(dots);
    std::vector<PackedDots> needy = cheapestFirst(mapped(demands, [](const Demand& each) {
      return std::pair(-1.0 * each.cells * each.romCost(), each.dots);
    }));
    needy.resize(std::min(needy.size(), pooledCells));
    for (const PackedDots dots : needy) addToPool(dots);
    for (const PackedDots dots : needy) addToPool(mergedWithPartners(dots));
  }

  std::vector<PackedDots> run(size_t slots, int rounds) {
    // The loaded glyphs, and a greedy choice for the other slots.
    GlyphChoice current;
    for (size_t slot = 0; slot < slots; ++slot)
      current.push_back(slot < loaded_.size() ? candidate(loaded_[slot])
                                              : bestInPool(costsWithout(current, slot)));
    int cost = improve(current, 0);
    GlyphChoice best = current;
    for (int round = 0, least = cost; round < rounds; ++round) {
      GlyphChoice trial = current;
      const int trialCost = improve(trial, shake(trial));
      if (trialCost < least) best = trial;
      least = std::min(least, trialCost);
      if (trialCost > cost + worseAllowed) continue;
      for (const GlyphCandidate& glyph : trial) addToPool(glyph.dots);
      current = std::move(trial);
      cost = trialCost;
    }
    for (size_t slot = 0; slot < slots; ++slot) settle(best[slot], costsWithout(best, slot));
    return mapped(best, &GlyphCandidate::dots);
  }

 private:
  // The standard fixes an engine's output, but not a distribution's.
  size_t below(size_t limit) { return random_() % limit; }

  template <class Value>
  DemandCosts forEachDemand(Value value) const {
    DemandCosts values((demands_.size() + costLanes - 1) / costLanes * costLanes);
    std::ranges::transform(demands_, values.begin(), value);
    return values;
  }

  GlyphCandidate candidate(PackedDots dots) const {
    const bool isFree = loaded_.empty() || std::ranges::count(loaded_, dots) > 0;
    return {dots, isFree ? 0 : newGlyphCost,
            forEachDemand([&](const Demand& each) { return each.costOf(dots); })};
  }

  // The inner loop of the search, written so that compilers vectorise it.
  int costWith(const GlyphCandidate& glyph, const DemandCosts& others) const {
    int total = glyph.fee;
    for (size_t i = 0; i < weights_.size(); ++i)
      total += std::min(glyph.costs[i], others[i]) * weights_[i];
    return total;
  }

  DemandCosts costsWithout(const GlyphChoice& choice, size_t slot) const {
    DemandCosts costs = romCosts_;
    for (size_t other = 0; other < choice.size(); ++other) {
      for (size_t i = 0; other != slot && i < costs.size(); ++i)
        costs[i] = std::min(costs[i], choice[other].costs[i]);
    }
    return costs;
  }

  void addToPool(PackedDots dots) {
    if (pool_.size() < poolLimit && pooled_.insert(dots).second) pool_.push_back(candidate(dots));
  }

  //  The majority vote of a cell and the two others that its glyph would help most.
  PackedDots mergedWithPartners(PackedDots dots) const {
    std::pair first{-packedDotCount, dots};
    std::pair second = first;
    for (size_t i = 0; i < demands_.size(); ++i) {
      if (demands_[i].dots == dots) continue;
      second = std::max(second, {romCosts_[i] - demands_[i].costOf(dots), demands_[i].dots});
      if (second > first) std::swap(first, second);
    }
    return (first.second & second.second) | (dots & (first.second | second.second));
  }

  const GlyphCandidate& bestInPool(const DemandCosts& others) const {
    const auto costs =
        mapped(pool_, [&](const GlyphCandidate& each) { return costWith(each, others); });
    return pool_[std::ranges::min_element(costs) - costs.begin()];
  }

  // The majority vote of the cells that the glyph wins. Tied dots are taken from `ties`.
  PackedDots vote(const GlyphCandidate& glyph, const DemandCosts& others, PackedDots ties,
                  bool withDrawnCells) const {
    std::array<int, packedDotCount> lit{};  // above `voters` where most want the dot
    const auto add = [&](PackedDots dots, int votes) {
      for (; dots != 0; dots &= dots - 1) lit[std::countr_zero(dots)] += votes;
    };
    int voters = 0;
    for (size_t i = 0; i < demands_.size(); ++i) {
      if (glyph.costs[i] >= others[i] + (withDrawnCells ? 1 : 0)) continue;
      const auto& [dots, held, weights, fromRom, cells] = demands_[i];
      voters += cells;
      add(dots, 2 * cells);
      add(dots & weights.plusOne, cells);
      add(~dots & weights.plusOne, -cells);
      add(dots & weights.plusTwo, 2 * cells);
      add(~dots & weights.plusTwo, -2 * cells);
    }
    PackedDots voted = 0;
    for (int dot = 0; dot < packedDotCount; ++dot)
      voted |= (lit[dot] > voters ? 1 : lit[dot] == voters ? ties >> dot & 1 : 0) << dot;
    return voters == 0 ? glyph.dots : voted;
  }

  // Votes until that stops helping, and returns the cost. Random ties let it cross level ground.
  int recentre(GlyphCandidate& glyph, const DemandCosts& others) {
    int cost = costWith(glyph, others);
    for (int idle = 0; idle < 2;) {
      const PackedDots dots = vote(glyph, others, random_(), idle++ == 0);
      if (dots == glyph.dots) continue;
      GlyphCandidate moved = candidate(dots);
      const int movedCost = costWith(moved, others);
      if (movedCost > cost) continue;
      if (movedCost < cost) idle = 0;
      cost = movedCost;
      glyph = std::move(moved);
    }
    return cost;
  }

  // Refills the slots in turn, from `first`, until none gains. Returns the cost of them all.
  int improve(GlyphChoice& choice, size_t first) {
    const size_t slots = choice.size();
    for (size_t slot = first % slots, idle = 0; idle < slots; slot = (slot + 1) % slots) {
      const DemandCosts others = costsWithout(choice, slot);
      const int before = costWith(choice[slot], others);
      const GlyphCandidate& rival = bestInPool(others);
      if (costWith(rival, others) < before) choice[slot] = rival;
      idle = recentre(choice[slot], others) < before ? 1 : idle + 1;
    }
    int total = costWith(choice[0], costsWithout(choice, 0));
    for (size_t slot = 1; slot < slots; ++slot) total += choice[slot].fee;
    return total;
  }

  // Gives some slots to random cells. They go first and their number is returned, so that the
  // other slots can adapt before the change may be undone.
  size_t shake(GlyphChoice& choice) {
    const size_t slots = choice.size();
    const size_t count = 1 + below(std::min<size_t>(slots, mostShaken));
    for (size_t slot = 0; slot < count; ++slot) {
      std::swap(choice[slot], choice[slot + below(slots - slot)]);
      choice[slot] = candidate(demands_[below(demands_.size())].dots);
    }
    for (size_t slot = 0; slot < slots; ++slot) recentre(choice[slot], costsWithout(choice, slot));
    return count;
  }

  // Random ties look like noise. Take them from the nearest loaded glyph, which saves rewriting
  // rows, or else from the nearest cell, which keeps its strokes whole.
  void settle(GlyphCandidate& glyph, const DemandCosts& others) const {
    const PackedDots model =
        std::ranges::min(loaded_.empty() ? mapped(demands_, &Demand::dots) : loaded_, {},
                         [&](PackedDots each) { return countDots(each ^ glyph.dots); });
    GlyphCandidate settled = candidate(vote(glyph, others, model, false));
    if (costWith(settled, others) <= costWith(glyph, others)) glyph = std::move(settled);
  }

  const std::vector<Demand>& demands_;
  const std::vector<PackedDots>& loaded_;
  DemandCosts weights_;
  DemandCosts romCosts_;
  std::vector<GlyphCandidate> pool_;
  std::unordered_set<PackedDots> pooled_;
  std::mt19937_64 random_;
};

}  // namespace

std::vector<PackedDots> searchGlyphs(const std::vector<Demand>& demands, int slots, int rounds,
                                     const std::vector<PackedDots>& loaded) {
  if (slots <= 0 || demands.empty()) return {};
  return GlyphSearch(demands, loaded).run(slots, rounds);
}

}  // namespace glyphc::picture
