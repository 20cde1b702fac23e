// Plays glyphs and animations through the runtime, and reports their fit and their cost.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "base/strings.h"
#include "compile/pictures/pictures.h"
#include "compile/render/renderer.h"

namespace glyphc::compile {
namespace {

constexpr double parallelByteMs = 0.043;  // the controller's time for a write at 270 kHz
constexpr double i2cByteMs = 0.36;        // four expander bytes of nine clocks at 100 kHz

// Flash for a Screen: the cells, two bytes a frame for its offset and four if the times differ, and
// each pattern with its fallback.
size_t animationBytes(const CompiledItem& item, const Encoding& encoding) {
  const std::set<std::vector<Cell>> frames(item.frames.begin(), item.frames.end());
  const auto& shown = item.result.frames;
  const auto differs = [&](const Frame& frame) { return frame.ms != shown.front().ms; };
  size_t bytes = shown.size() * (std::any_of(shown.begin(), shown.end(), differs) ? 6 : 2);
  std::set<Cell> patterns;
  for (const std::vector<Cell>& cells : frames) {
    bytes += packCells(cells).size();
    std::copy_if(cells.begin(), cells.end(), std::inserter(patterns, patterns.end()),
                 [](Cell cell) { return cell >= firstSymbol; });
  }
  return bytes + patterns.size() * (patternBytes(encoding.tables.cellHeight == tallCell) + 1);
}

void reportAnimation(const CompiledItem& item, const Encoding& encoding, const Options& options,
                     Diagnostics& diagnostics) {
  int worstBytes = 0;
  int shortestMs = item.result.frames.front().ms;
  for (const Frame& frame : item.result.frames) {
    worstBytes = std::max(worstBytes, frame.busBytes);
    shortestMs = std::min(shortestMs, frame.ms);
  }
  std::string message = fmt::format("{}: {}; {} bytes of flash", quote(item.name.text),
                                    summaryOf(item.result), animationBytes(item, encoding));
  if (options.timesBus) {
    message += fmt::format("; at worst {:.1f} ms of bus time a frame, or {:.1f} ms on I2C",
                           worstBytes * parallelByteMs, worstBytes * i2cByteMs);
  }
  const int response = encoding.target.display.look.responseMs;
  const bool smears = shortestMs < response && item.frames.size() > 1;
  if (smears)
    message +=
        fmt::format("; frames of {} ms are faster than the liquid crystal's {} ms, and will smear",
                    shortestMs, response);
  diagnostics.note({item.name.location.source}, message);
}

std::string adviceOnFit(const ResolvedItem& item, bool isFitted) {
  const ImageOptions& options = item.definition->options;
  const Decision decision = item.decision.value_or(Decision{.method = Decision::Method::dotForDot});
  const bool isScaled = decision.method == Decision::Method::scaled;
  if (!decision.bestCells.empty() && decision.bestCells.front() != item.size()) {
    const std::string best = toString(decision.bestCells.front());
    // Pixel art is made smaller only by 'best', so a size is advised only for a scaled picture.
    return best + " cells suit it better; use 'cells: " + (isScaled ? best : "best") + "'";
  }
  if (!isFitted || isScaled || options.fit.palette != Palette::automatic) return {};
  return "if stray letters spoil it, use 'palette: shapes'; fewer 'cells' fit better";
}

}  // namespace

std::optional<CompiledItem> compileItem(const ResolvedItem& resolved, const Encoding& encoding) {
  if (resolved.frames.empty()) return std::nullopt;
  CompiledItem item{resolved.name,
                    resolved.frames.front().size,
                    {},
                    {encoding.target.rom->name},
                    resolved.plays,
                    resolved.decision};
  Renderer renderer(encoding, item.size, encoding.target.display.slotCount());
  const auto show = [&](const std::vector<Cell>& cells) {
    renderer.canvas().setCursor(0, 0);
    renderer.put(cells, item.size);
    return renderer.flush();
  };
  for (size_t i = 0; i < resolved.frames.size(); ++i) {
    item.frames.push_back(encoding.cellsOf(resolved.frames[i]));
    item.result.frames.push_back(show(item.frames.back()));
    item.result.frames.back().ms = resolved.ms[i];
    item.result.frames.back().wrongDots = resolved.wrongDots[i];
  }
  // In a loop, the first frame follows the last rather than an unknown display.
  if (resolved.isAnimation() && resolved.plays != 1)
    item.result.frames.front().busBytes = show(item.frames.front()).busBytes;
  return item;
}

std::optional<Diagnostic> noteOnFit(const CompiledItem& item) {
  size_t wrong = 0;
  size_t dots = 0;
  for (const Frame& frame : item.result.frames) {
    wrong += frame.wrongDots;
    dots += frame.dots.width() * frame.dots.height();
  }
  if (!item.decision && wrong == 0) return std::nullopt;
  const std::string slots = counted(mostSlotsOf(item.result), "slot");
  return Diagnostic{
      .severity = Severity::note,
      .location = {item.name.location.source},
      .message =
          quote(item.name.text) + ": " + (item.decision ? describe(*item.decision) + "; " : "") +
          (wrong == 0 ? slots + ", exact"
                      : fmt::format("fitted to {}, {} of {} dots wrong", slots, wrong, dots)),
      .topic = wrong > 0 ? Topic::fitted : Topic::picture};
}

void reportItem(const ResolvedItem& resolved, const CompiledItem& item, const Encoding& encoding,
                const Options& options, Diagnostics& diagnostics) {
  if (auto note = noteOnFit(item)) {
    note->fix = adviceOnFit(resolved, note->topic == Topic::fitted);
    diagnostics.add(*note);
  }
  if (resolved.isAnimation()) reportAnimation(item, encoding, options, diagnostics);
}

}  // namespace glyphc::compile
