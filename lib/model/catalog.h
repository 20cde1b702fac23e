// The messages of one language, as a translation file gives them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/diagnostic.h"

namespace glyphc {

struct Message {
  static constexpr int largestLimit = 5'000;  // of `columns` and `rows`

  std::string key;  // the msgid, the name in a source or a sheet, or a path joined with '.'
  std::optional<std::string> context;
  std::string label;                 // the name in a comment like `#. MSG_FOO c=20`, or empty
  std::vector<std::string> sources;  // msgid, then msgid_plural; empty unless from gettext
  std::vector<LocatedText> forms;    // the translation, one per plural form; empty if there is none
  // Why its text could not be read, as in "'C_CARON' is not a known character", or empty if it
  // could. The compiler names it and counts it as not checked. It has no forms, unless its text is
  // only in doubt.
  std::string unreadable;
  Location location;
  std::optional<int> columns;  // c=
  std::optional<int> rows;     // r=
  std::optional<int> length;   // max-length: the cells of all its rows together
  bool fuzzy = false;
  bool isFormat = false;  // flagged c-format, or holds a printf conversion and is not no-c-format
};

struct PluralRule {
  int forms = 2;
  // C, printed by us and so safe in generated code. `n` is an unsigned long, and may not occur.
  std::string expression = "n != 1";
  std::vector<uint32_t> samples{1, 2};  // a count for each form
};

struct Catalog {
  Location file;
  std::string language;  // in lower case, such as "pt-br"; may be empty
  std::string variant;   // as in uz@cyrillic; it tells two catalogs of one language apart
  PluralRule plural;
  std::vector<Message> messages;
};

}  // namespace glyphc
