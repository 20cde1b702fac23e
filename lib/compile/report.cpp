#include "compile/report.h"

#include <fmt/core.h>

#include "core/utf8.h"
#include "text/unicode.h"

namespace glyphc::compile {

std::string describe(const Substitution& substitution) {
  const char32_t character = toUtf32(substitution.from).front();
  const bool isUnseen =
      isControl(character) || text::isInvisible(character) || text::isMark(character);
  const std::string name = codePointName(character);
  const std::string from = isUnseen ? name : fmt::format("{} ({})", quote(substitution.from), name);
  if (substitution.to.empty()) return from + " is not shown";
  std::string message = from + " is shown as " + quote(substitution.to);
  if (substitution.reason == Substitution::Reason::noSlot) message += ": the slots have run out";
  if (substitution.reason == Substitution::Reason::noShape) message += ": no font has it";
  return message;
}

void reportSubstitutions(const std::vector<Substitution>& substitutions, bool strict,
                         Diagnostics& diagnostics) {
  for (const Substitution& substitution : substitutions) {
    const bool lacksShape = substitution.reason == Substitution::Reason::noShape;
    diagnostics.add({strict ? Severity::error : Severity::warning, substitution.location,
                     describe(substitution),
                     lacksShape ? "draw a glyph and bind it with 'char'" : ""});
  }
}

}  // namespace glyphc::compile
