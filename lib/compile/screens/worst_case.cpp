// Searches for the contents of a screen's fields that together need the most slots.
#include <algorithm>
#include <map>

#include "compile/screens/contents.h"

namespace glyphc::compile {
namespace {

// Puts the picks side by side as one content, and fills any spare room with the first choices.
Content joinedContent(const Holder& holder, std::vector<const Content*> picks,
                      const Encoding& encoding) {
  int used = 0;
  for (const Content* pick : picks) used += pick->width;
  for (const Content& choice : holder.choices) {
    if (used + std::max(choice.width, 1) > holder.room) break;
    if (std::ranges::count(picks, &choice) > 0) continue;
    picks.push_back(&choice);
    used += choice.width;
  }
  if (picks.empty()) return {};
  std::ranges::sort(picks);
  Content all = *picks.front();
  for (size_t i = 1; i < picks.size(); ++i) {
    all.text += picks[i]->text;
    all.patterns.insert(picks[i]->patterns.begin(), picks[i]->patterns.end());
  }
  if (holder.kind == Holder::Kind::characters) {
    all.lines = {{}};
    for (const Content* pick : picks) {
      const bool isFull = encoding.widthOf(all.lines.back()) + pick->width > holder.area.width;
      (isFull ? all.lines.emplace_back() : all.lines.back()) += pick->text;
    }
  } else if (holder.kind == Holder::Kind::bigText) {
    const Content big = bigContent(holder, all.text, encoding);
    all.size = big.size;
    all.cells = big.cells;
  } else if (picks.size() > 1) {  // the columns of a sparkline
    all.size.columns = static_cast<int>(picks.size());
    all.cells.clear();
    for (int row = 0; row < all.size.rows; ++row) {
      for (const Content* pick : picks) all.cells.push_back(pick->cells[row]);
    }
  }
  return all;
}

// A knapsack search. It keeps each set of patterns that the choices so far can need, with the
// narrowest picks that need it, and tries each further choice on all of those sets.
class WorstSearch {
 public:
  explicit WorstSearch(const Patterns& still) : still_(still) {}

  void add(const Holder& holder) {
    for (auto& entry : reached_) {
      entry.second.used = 0;
      entry.second.picks.emplace_back();
    }
    int largest = 0;
    int narrowest = holder.room;
    for (const Content& choice : holder.choices) {
      const int slots = slotsBeyond(choice.patterns, still_);
      if (slots == 0) continue;
      largest = std::max(largest, slots);
      narrowest = std::min(narrowest, std::max(choice.width, 1));
      all_.insert(choice.patterns.begin(), choice.patterns.end());
      add(choice, holder.room);
    }
    bound_ += largest * (holder.room / narrowest);
  }

  // Exact, unless sets were dropped. Then it is an upper bound.
  int slots() const {
    return isWhole_ ? slotsBeyond(best()->first, still_)
                    : std::min(bound_, slotsBeyond(all_, still_));
  }
  const std::vector<const Content*>& picksOf(size_t holder) const {
    return best()->second.picks[holder];
  }

 private:
  struct Way {
    int used = 0;                                    // of the last holder's room
    std::vector<std::vector<const Content*>> picks;  // for each holder
  };
  using Reached = std::map<Patterns, Way>;

  static constexpr size_t mostSets = size_t{1} << maxSlots;

  void add(const Content& choice, int room) {
    std::vector<std::pair<Patterns, Way>> further;
    for (const auto& [patterns, way] : reached_) {
      if (way.used + choice.width > room) continue;
      auto& [more, longer] = further.emplace_back(patterns, way);
      for (const auto& pattern : choice.patterns) {
        if (!still_.contains(pattern)) more.insert(pattern);
      }
      longer.used += choice.width;
      longer.picks.back().push_back(&choice);
    }
    for (const auto& [patterns, way] : further) {
      Way& known = reached_.try_emplace(patterns, way).first->second;
      if (way.used < known.used) known = way;
    }
    if (reached_.size() > mostSets) thinOut();
  }

  // Bounds the work, by keeping only one set for each number of patterns and width.
  void thinOut() {
    isWhole_ = false;
    std::set<std::pair<size_t, int>> seen;
    std::erase_if(reached_, [&](const auto& entry) {
      return !seen.emplace(entry.first.size(), entry.second.used).second;
    });
  }

  Reached::const_iterator best() const {
    return std::ranges::max_element(
        reached_, {}, [&](const auto& entry) { return slotsBeyond(entry.first, still_); });
  }

  const Patterns& still_;
  Reached reached_{{Patterns(), Way()}};
  Patterns all_;   // of every choice
  int bound_ = 0;  // the slots if no two picks shared any
  bool isWhole_ = true;
};

}  // namespace

WorstCase worstCaseOf(const std::vector<const Holder*>& holders, const Patterns& still,
                      const Encoding& encoding) {
  WorstSearch search(still);
  for (const Holder* holder : holders) search.add(*holder);
  WorstCase worst{search.slots()};
  for (size_t i = 0; i < holders.size(); ++i)
    worst.contents.push_back(joinedContent(*holders[i], search.picksOf(i), encoding));
  return worst;
}

}  // namespace glyphc::compile
