// The list in which `check` says what each raw code in the firmware shows, and what to type for it.
#pragma once

#include <string>
#include <vector>

#include "compile/tables/encoding.h"
#include "emit/json.h"

namespace glyphc::lint {

// One code, or several in a row that are all characters.
struct RawCodes {
  Location location;
  std::string written;
  std::string codes;
  std::string kind;  // as docs/commands.md lists them
  std::string text;  // that shows the same, if there is one
  std::string message;
  std::string fix;
};

// Its entries are not diagnostics, so they never fail a run.
class RawCodeList {
 public:
  // Lists the codes in these sources, as the ROM of the encoding shows them.
  void add(const std::vector<SourcePtr>& sources, const compile::Encoding& encoding);

  // A line for each entry.
  std::string text() const;
  // As `raw_codes` and `more_raw_codes`.
  void addTo(emit::Json& report) const;

 private:
  std::vector<RawCodes> all_;
  bool isCut_ = false;
};

}  // namespace glyphc::lint
