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
  std::string kind;  // as docs/text.md lists them
  std::string text;  // that shows the same, if there is one
  std::string message;
  std::string fix;
};

// These are no diagnostics, so that no number of them can fail a run.
class RawCodeList {
 public:
  void add(const std::vector<SourcePtr>& sources, const compile::Encoding& encoding);

  std::string text() const;
  void addTo(emit::Json& report) const;

 private:
  std::vector<RawCodes> all_;
  bool isCut_ = false;
};

}  // namespace glyphc::lint
