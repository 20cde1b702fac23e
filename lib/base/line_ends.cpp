#include <algorithm>
#include <vector>

#include "base/strings.h"
#include "base/text_file.h"

namespace glyphc {

std::string withLineEndsOf(std::string_view old, std::string_view text) {
  std::vector<std::string_view> oldLines;
  std::vector<std::string_view> ends;
  while (!old.empty()) {
    oldLines.push_back(old.substr(0, old.find_first_of("\r\n")));
    old.remove_prefix(oldLines.back().size());
    ends.push_back(old.substr(0, old.starts_with("\r\n") ? 2 : 1));
    old.remove_prefix(ends.back().size());
  }
  const std::string_view usual = ends.empty() || ends.front().empty() ? "\n" : ends.front();
  const std::vector<std::string_view> lines = splitLines(text);
  const size_t head = std::ranges::mismatch(lines, oldLines).in1 - lines.begin();
  const size_t tail =
      std::mismatch(lines.rbegin(), lines.rend(), oldLines.rbegin(), oldLines.rend()).first -
      lines.rbegin();
  std::string result;
  for (size_t i = 0; i < lines.size(); ++i) {
    const size_t left = lines.size() - i;
    std::string_view end = i < head ? ends[i] : left <= tail ? ends[ends.size() - left] : usual;
    if (end.empty()) end = usual;
    // After a lone CR, an empty line that ends in LF would vanish.
    if (lines[i].empty() && result.ends_with('\r') && end == "\n") end = "\r\n";
    result.append(lines[i]).append(left > 1 || text.ends_with('\n') ? end : "");
  }
  return result;
}

}  // namespace glyphc
