// Turns users' names into identifiers.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "compile/compiled.h"
#include "text/unicode.h"

namespace glyphc::emit {

using text::asciiIdentifier;

// The same, with an underscore after a C or C++ keyword or a common macro.
std::string cIdentifier(std::string_view name);
// The same for the global scope, which also holds the C library and Arduino's functions.
std::string globalIdentifier(std::string_view name);
// Names without lower case may be any of a chip's thousands of macros.
bool mayBeMacro(std::string_view identifier);
// NAME_ for such a name. It always works, and NAME is an alias wherever that is not a macro.
std::string macroProof(const std::string& identifier);

// Sentences are cut to their first words, and messages that then share a name each get a suffix.
// `identifier` makes a text valid in the language, and must leave a valid one as it is.
std::vector<std::string> messageNames(
    const compile::CompiledMessages& messages,
    const std::function<std::string(std::string_view)>& identifier);

// "left", "center" or "right", as the runtime has them.
std::string alignName(Align align);

// The identifiers of one scope. Two names that give the same one are an error.
class Scope {
 public:
  explicit Scope(Diagnostics& diagnostics) : diagnostics_(&diagnostics) {}

  // Returns `identifier`.
  std::string declare(const LocatedText& name, std::string identifier);

 private:
  Diagnostics* diagnostics_;
  std::map<std::string, std::string> names_;
};

}  // namespace glyphc::emit
