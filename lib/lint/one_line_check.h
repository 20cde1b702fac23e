// Checks a sketch's strings, one at a time, as the one-line library shows them.
#pragma once

#include <optional>
#include <string>

#include "compile/compiled.h"
#include "model/project.h"

namespace glyphc::lint {

class OneLineCheck {
 public:
  // `header` is the name of one of dropInHeaders(). The diagnostics must outlive this.
  OneLineCheck(const std::string& header, const Target& target, bool strict,
               Diagnostics& diagnostics);

  // Reports on the project's messages, and gives them with the header's tables.
  std::optional<compile::Compiled> checkCatalogs(const Project& project) const;
  // Reports on a string as it is typed.
  void checkLiteral(const LocatedText& literal) const;

 private:
  Rendering check(const LocatedText& text, const std::string& opening) const;

  std::string header_;
  compile::Compiled compiled_;
  bool strict_;
  Diagnostics& diagnostics_;
};

}  // namespace glyphc::lint
