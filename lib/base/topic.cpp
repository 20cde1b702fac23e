#include <array>

#include "base/diagnostic.h"

namespace glyphc {

std::string_view nameOf(Topic topic) {
  // In the order of the enum.
  constexpr std::array names{"input",          "too-many",       "too-wide",
                             "too-tall",       "placeholders",   "plural",
                             "slots",          "no-source",      "substituted",
                             "unshowable",     "fuzzy",          "left-out",
                             "fitted",         "picture",        "empty-file",
                             "file-kind",      "swallowed-text", "escape",
                             "decimal-rows",   "unused-key",     "library-name",
                             "font-letter",    "font-encoding",  "font-size",
                             "charset",        "catalog-syntax", "catalog-language",
                             "raw-code",       "backwards",      "frame-files",
                             "first-frame",    "picture-grid",   "picture-cut",
                             "picture-ink",    "picture-detail", "widget-slots",
                             "import-skipped", "import-guess",   "oversize",
                             "motion",         "memory",         "driver",
                             "clipped"};
  static_assert(names.size() == static_cast<size_t>(lastTopic) + 1);
  return names[static_cast<size_t>(topic)];
}

std::string_view kindOf(Topic topic) {
  return nameOf(topic <= Topic::picture ? topic : Topic::input);
}

}  // namespace glyphc
