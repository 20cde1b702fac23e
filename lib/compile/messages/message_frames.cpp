// Draws whole messages, for previews and for formats that carry no encoder.
#include <algorithm>

#include "base/strings.h"
#include "compile/messages/messages.h"
#include "compile/render/renderer.h"
#include "compile/screens/screens.h"
#include "text/printf.h"

namespace glyphc::compile {
namespace {

// One frame for a text that is taller than the display. All its pages then share the slots, so it
// may degrade more than each page did.
Frame tallFrame(const std::vector<std::string>& lines, const Encoding& encoding,
                const Location& location, Diagnostics& diagnostics) {
  const Size size{encoding.target.display.size.columns, static_cast<int>(lines.size())};
  if (!fitsRenderer(size)) {
    diagnostics.error(location, "this text is too long to encode in one piece", "split it up");
    return {};
  }
  Renderer renderer(encoding, size);
  Frame frame = renderer.showLines(lines, location);
  reportSubstitutions({.frames = {frame}, .substitutions = renderer.substitutions()},
                      encoding.target.slots, false, diagnostics);
  return frame;
}

// Reports the samples that a placeholder such as "%.3s" or "%c" cuts.
void reportCutValues(const std::string& form, const std::string& text, const Samples& samples,
                     const std::string& opening, Diagnostics& cuts) {
  for (const Placeholder& each : findPlaceholders(form)) {
    const auto given = samples.find(std::to_string(each.position));
    if (given == samples.end() || text.find(given->second) != std::string::npos) continue;
    if (each.isOneOf("sS") || (each.isOneOf("c") && !parseDigits(given->second)))
      cuts.warning(Topic::clipped, {}, opening + each.spelled() + " cuts " + quote(given->second));
  }
}

// If the text is too wide even without its values, the check's note on it gives the place.
void reportCutText(const std::string& text, const CatalogLanguage& language,
                   const std::string& opening, Diagnostics& cuts) {
  const auto note = std::ranges::find_if(
      language.clipped, [&](const Diagnostic& each) { return each.message.starts_with(opening); });
  cuts.warning(Topic::clipped, note == language.clipped.end() ? Location() : note->location,
               opening + "print() cuts " + quote(text) + " at the edge of the display",
               "shorten it, or give it rows with r= and show it with wrap()");
}

}  // namespace

void renderMessages(Compiled& compiled, Diagnostics& diagnostics) {
  const Encoding& encoding = *compiled.encoding;
  const Size size = compiled.display().size;
  Renderer page(encoding, size);
  const auto frameOf = [&](const std::string& text, const Location& location) {
    const std::vector<std::string> lines = wrapped(text, size.columns, encoding);
    Frame frame = std::ssize(lines) <= size.rows
                      ? page.showLines(lines, location)
                      : tallFrame(lines, encoding, location, diagnostics);
    frame.rows.resize(std::min(frame.rows.size(), lines.size()));
    for (size_t row = 0; row < frame.rows.size(); ++row)
      trimRow(frame.rows[row], widestLine(lines[row], encoding));
    return Frame{.cgram = std::move(frame.cgram), .rows = std::move(frame.rows)};
  };
  for (CompiledMessage& message : compiled.messages.all) {
    message.frames.clear();
    for (const std::vector<std::string>& forms : message.texts) {
      std::vector<Frame>& frames = message.frames.emplace_back();
      for (const std::string& text : forms) frames.push_back(frameOf(text, message.name.location));
    }
  }
}

std::vector<CompiledItem> sampledMessage(const Compiled& compiled, const CompiledMessage& message,
                                         size_t language, const Samples& samples,
                                         Diagnostics& cuts) {
  constexpr uint32_t anyCount = 12;
  constexpr int pageMs = 1500;
  if (message.texts[language].empty()) language = 0;
  const Size size = compiled.display().size;
  const std::vector<std::string>& forms = message.texts[language];
  const CatalogLanguage& own = compiled.messages.languages[language];
  const std::vector<uint32_t>& counts = own.plural.samples;
  const std::string opening = openingFor(message.source, own.code);
  Renderer renderer(*compiled.encoding, size);
  std::vector<CompiledItem> items;
  for (size_t form = 0; form < forms.size(); ++form) {
    const uint32_t count = message.isPlural && form < counts.size() ? counts[form] : anyCount;
    const std::string text =
        message.isFormat ? withSampleValues(forms[form], samples, count) : forms[form];
    std::vector<std::string> lines = wrapped(text, message.widths[language], *compiled.encoding);
    const size_t rows = message.widths[language] == unwrapped ? size.rows : lines.size() + 1;
    if (message.isFormat) reportCutValues(forms[form], text, samples, opening, cuts);
    if (lines.size() > rows || widestLine(join(lines, "\n"), *compiled.encoding) > size.columns)
      reportCutText(text, own, opening, cuts);
    lines.resize(std::clamp<size_t>(lines.size(), 1, rows));
    CompiledItem& item =
        items.emplace_back(CompiledItem{message.name, size, {}, renderer.showPages(lines, {})});
    item.result.rom = compiled.encoding->target.rom->name;
    for (Frame& frame : item.result.frames) frame.ms = item.result.frames.size() > 1 ? pageMs : 0;
  }
  return items;
}

}  // namespace glyphc::compile
