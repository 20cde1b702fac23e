#include <fmt/core.h>

#include "base/strings.h"
#include "base/utf8.h"
#include "compile/render/renderer.h"
#include "text/unicode.h"

namespace glyphc::compile {
namespace {

using Reason = Substitution::Reason;

std::string describeChange(const Substitution& substitution, bool isFirst) {
  const char32_t character = toUtf32(substitution.from).front();
  const bool isUnseen = isControl(character) || text::isInvisible(character) ||
                        text::isMark(character) || substitution.to == " ";
  const std::string from = isUnseen ? codePointName(character) : quote(substitution.from);
  return from + (isFirst ? " is shown as " : " as ") +
         (substitution.to.empty() ? "nothing" : quote(substitution.to));
}

Diagnostic explainChanges(Reason reason, const std::string& changes, const Rendering& result,
                          int slots) {
  if (reason == Reason::equivalent) return {.message = changes, .topic = Topic::substituted};
  if (reason == Reason::noShape) {
    return {.message = "no font has a shape for this: " + changes,
            .fix = "add a font under 'fonts', or draw a glyph and bind it with 'char'",
            .topic = Topic::unshowable};
  }
  int needed = 0;
  for (const Frame& frame : result.frames) needed = std::max(needed, frame.slotsNeeded);
  if (needed <= slots) {  // a sample value, which adds nothing to the tables
    return {.message = "the firmware has no shape for this: " + changes,
            .fix = "list its language under 'languages'",
            .topic = Topic::unshowable};
  }
  return {.message =
              fmt::format("this needs {}, but has {}: {}", counted(needed, "slot"), slots, changes),
          .topic = Topic::slots};
}

}  // namespace

void reportSubstitutions(const Rendering& result, int slots, bool strict, Diagnostics& diagnostics,
                         const std::string& opening) {
  for (const Reason reason : {Reason::equivalent, Reason::noSlot, Reason::noShape}) {
    std::vector<std::string> changes;
    Location first;
    for (const Substitution& substitution : result.substitutions) {
      if (substitution.reason != reason) continue;
      if (changes.empty()) first = substitution.location;
      changes.push_back(describeChange(substitution, changes.empty()));
    }
    if (changes.empty()) continue;
    Diagnostic diagnostic = explainChanges(reason, join(changes, ", "), result, slots);
    diagnostic.severity = strict ? Severity::error : Severity::warning;
    diagnostic.location = first;
    diagnostic.message.insert(0, opening);
    diagnostics.add(std::move(diagnostic));
  }
}

}  // namespace glyphc::compile
