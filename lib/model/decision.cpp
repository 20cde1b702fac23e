#include "model/decision.h"

#include <algorithm>

#include "base/strings.h"

namespace glyphc {

std::string describe(const Decision& decision) {
  using Method = Decision::Method;
  std::string line = decision.method == Method::scaled
                         ? "scaled from " + toString(decision.pixels) + " pixels"
                         : "dot for dot";
  std::string settings;
  for (const auto& [option, value] : decision.settings)
    settings += (settings.empty() ? "'" : ", '") + option + ": " + value + "'";
  line += ": " + settings;
  if (decision.emptyTiles == 0) return line;
  return line + "; without " + counted(decision.emptyTiles, "empty tile") +
         ", which 'pick' would keep";
}

std::string asFlags(std::string advice, const std::vector<std::string>& keys) {
  // Only a quote after a space counts, since one at the start holds a name of the user's.
  for (size_t open = advice.find(" '"); open != advice.npos; open = advice.find(" '", open + 1)) {
    const size_t close = advice.find('\'', open + 2);
    const std::string setting = advice.substr(open + 2, close - open - 2);
    if (close == advice.npos || std::ranges::count(keys, setting.substr(0, setting.find(':'))) == 0)
      continue;
    const bool hasNext =
        setting.find(':') != setting.npos && advice.substr(close).starts_with("', '");
    advice.replace(open + 1, close - open + (hasNext ? 1 : 0), "--" + replaceAll(setting, ":", ""));
  }
  return advice;
}

}  // namespace glyphc
