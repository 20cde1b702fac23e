#include "base/strings.h"

#include <algorithm>
#include <array>

#include "base/diagnostic.h"

namespace glyphc {
namespace {

constexpr std::string_view whiteSpace = " \t\r\n";

std::string shiftLetters(std::string_view text, char from, char to) {
  std::string shifted(text);
  for (char& c : shifted) {
    if (c >= from && c < from + 26) c = static_cast<char>(c - from + to);
  }
  return shifted;
}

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

std::string_view trimEnd(std::string_view text) {
  return text.substr(0, text.find_last_not_of(whiteSpace) + 1);
}

std::string_view trim(std::string_view text) {
  text = trimEnd(text);
  return text.substr(std::min(text.find_first_not_of(whiteSpace), text.size()));
}

std::string lowerAscii(std::string_view text) { return shiftLetters(text, 'A', 'a'); }
std::string upperAscii(std::string_view text) { return shiftLetters(text, 'a', 'A'); }

std::string lowerDashed(std::string_view text) {
  return replaceAll(lowerAscii(trim(text)), "_", "-");
}

std::string capitalised(std::string_view text) {
  return text.empty() ? "" : upperAscii(text.substr(0, 1)).append(text.substr(1));
}

std::vector<std::string_view> splitLines(std::string_view text) {
  std::vector<std::string_view> lines;
  for (size_t start = 0; start < text.size();) {
    const size_t end = std::min(text.find('\n', start), text.size());
    lines.push_back(text.substr(start, end - start));
    start = end + 1;
  }
  return lines;
}

std::vector<std::string_view> splitWords(std::string_view text) {
  std::vector<std::string_view> words;
  size_t start = text.find_first_not_of(whiteSpace);
  while (start != std::string_view::npos) {
    const size_t end = std::min(text.find_first_of(whiteSpace, start), text.size());
    words.push_back(text.substr(start, end - start));
    start = text.find_first_not_of(whiteSpace, end);
  }
  return words;
}

bool isListed(std::string_view word, std::string_view list) {
  if (word.empty() || word.find(' ') != std::string_view::npos) return false;
  for (size_t at = list.find(word); at != std::string_view::npos; at = list.find(word, at + 1)) {
    const size_t end = at + word.size();
    if ((at == 0 || list[at - 1] == ' ') && (end == list.size() || list[end] == ' ')) return true;
  }
  return false;
}

bool matchesWildcards(std::string_view name, std::string_view pattern) {
  const size_t first = pattern.find('*');
  if (first == std::string_view::npos) return name == pattern;
  if (!name.starts_with(pattern.substr(0, first))) return false;
  name.remove_prefix(first);
  pattern.remove_prefix(first + 1);
  for (size_t star = pattern.find('*'); star != std::string_view::npos; star = pattern.find('*')) {
    const size_t found = name.find(pattern.substr(0, star));
    if (found == std::string_view::npos) return false;
    name.remove_prefix(found + star);
    pattern.remove_prefix(star + 1);
  }
  return name.ends_with(pattern);
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string joined;
  for (size_t i = 0; i < parts.size(); ++i) {
    if (i > 0) joined += separator;
    joined += parts[i];
  }
  return joined;
}

std::string replaceAll(std::string text, std::string_view from, std::string_view to) {
  std::string replaced;
  size_t start = 0;
  for (size_t at = text.find(from); at != std::string::npos; at = text.find(from, start)) {
    replaced.append(text, start, at - start).append(to);
    start = at + from.size();
  }
  return start == 0 ? std::move(text) : replaced.append(text, start);
}

std::string toHex(uint32_t value, int digits) {
  std::string hex;
  for (; value != 0 || digits > 0; value /= 16, --digits) {
    hex.insert(hex.begin(), "0123456789ABCDEF"[value % 16]);
  }
  return hex;
}

std::string cssColour(uint32_t rgb) { return "#" + lowerAscii(toHex(rgb, 6)); }

std::string counted(size_t count, std::string_view noun) {
  return std::to_string(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

std::optional<bool> parseBoolean(std::string_view text) {
  const std::string word = lowerAscii(text);
  if (isListed(word, "true yes on")) return true;
  if (isListed(word, "false no off")) return false;
  return std::nullopt;
}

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
