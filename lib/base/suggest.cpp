#include <algorithm>
#include <array>

#include "base/diagnostic.h"
#include "base/strings.h"

namespace glyphc {
namespace {

constexpr size_t longestCompared = 64;  // bytes of a name

// Edit distance, with a swap of neighbours as one edit.
size_t editDistance(const std::string& a, const std::string& b) {
  std::array<std::array<size_t, longestCompared + 1>, 3> rows{};
  const auto cost = [&](size_t i) -> auto& { return rows[i % rows.size()]; };
  for (size_t i = 0; i <= a.size(); ++i) {
    for (size_t j = 0; j <= b.size(); ++j) {
      size_t& best = cost(i)[j] = i + j;
      if (i == 0 || j == 0) continue;
      const size_t changed = cost(i - 1)[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
      best = std::min({cost(i - 1)[j] + 1, cost(i)[j - 1] + 1, changed});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        best = std::min(best, cost(i - 2)[j - 2] + 1);
      }
    }
  }
  return cost(a.size())[b.size()];
}

}  // namespace

std::string suggestNearest(std::string_view wrong, const std::vector<std::string>& candidates) {
  const std::string typed = lowerAscii(wrong.substr(0, longestCompared));
  const std::string* nearest = nullptr;
  size_t least = std::max<size_t>(1, (typed.size() + 1) / 3) + 1;
  for (const std::string& candidate : candidates) {
    const std::string known = lowerAscii(candidate.substr(0, longestCompared));
    const bool isPart = typed.size() > 3 && known.find(typed) != std::string::npos;
    const size_t distance = std::min(editDistance(typed, known), isPart ? 1 : longestCompared);
    if (distance < least) {
      least = distance;
      nearest = &candidate;
    }
  }
  return nearest == nullptr ? "" : "did you mean " + quote(*nearest) + "?";
}

std::string suggest(std::string_view wrong, const std::vector<std::string>& candidates) {
  constexpr size_t mostListed = 20;
  std::string nearest = suggestNearest(wrong, candidates);
  if (!nearest.empty() || candidates.empty() || candidates.size() > mostListed) return nearest;
  return "use one of: " + join(candidates, ", ");
}

}  // namespace glyphc
