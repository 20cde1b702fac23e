#include "compile/sprite_items.h"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "core/strings.h"

namespace glyphc::compile {
namespace {

constexpr double parallelByteMs = 0.043;  // the controller's time for a write at 270 kHz
constexpr double i2cByteMs = 0.36;        // four expander bytes of nine clocks at 100 kHz

// Its cells, their offsets and times, and each pattern with its fallback.
size_t animationBytes(const Item& item, const Context& context) {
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
  return bytes + patterns.size() * (patternBytes(context.tables.cellHeight == tallCell) + 1);
}

void reportAnimation(const Item& item, const Context& context, Diagnostics& diagnostics) {
  int worstBytes = 0;
  int shortestMs = item.result.frames.front().ms;
  for (const Frame& frame : item.result.frames) {
    worstBytes = std::max(worstBytes, frame.busBytes);
    shortestMs = std::min(shortestMs, frame.ms);
  }
  std::string message = fmt::format(
      "{}: {}; {} bytes of flash; at worst {:.1f} ms of bus time a frame, or {:.1f} ms on I2C",
      quote(item.name.text), summaryOf(item.result), animationBytes(item, context),
      worstBytes * parallelByteMs, worstBytes * i2cByteMs);
  const int response = context.target.display.look.responseMs;
  const bool smears = shortestMs < response && item.frames.size() > 1;
  if (smears)
    message +=
        fmt::format("; frames of {} ms are faster than the liquid crystal's {} ms, and will smear",
                    shortestMs, response);
  diagnostics.note({item.name.location.source}, message);
}

}  // namespace

std::optional<Item> compileSprite(const Sprite& sprite, const Context& context) {
  if (sprite.frames.empty()) return std::nullopt;
  Item item{sprite.name, sprite.frames.front().size, {}, {context.target.rom->name}, sprite.loops};
  Stage stage(context, item.size, context.target.display.slotCount());
  const auto show = [&](const std::vector<Cell>& cells) {
    stage.canvas().setCursor(0, 0);
    stage.put(cells, item.size);
    return stage.flush();
  };
  for (size_t i = 0; i < sprite.frames.size(); ++i) {
    item.frames.push_back(context.cellsOf(sprite.frames[i]));
    item.result.frames.push_back(show(item.frames.back()));
    item.result.frames.back().ms = sprite.ms[i];
    item.result.frames.back().wrongDots = sprite.wrongDots[i];
  }
  // In a loop, the first frame follows the last rather than an unknown display.
  if (sprite.isAnimation() && sprite.loops)
    item.result.frames.front().busBytes = show(item.frames.front()).busBytes;
  return item;
}

void reportSprite(const Sprite& sprite, const Item& item, const Context& context,
                  Diagnostics& diagnostics) {
  const size_t wrong = std::accumulate(sprite.wrongDots.begin(), sprite.wrongDots.end(), size_t{0});
  const size_t dots =
      sprite.frames.size() * sprite.frames.front().width() * sprite.frames.front().height();
  const std::string fit = wrong == 0
                              ? counted(mostSlotsOf(item.result), "slot") + ", exact"
                              : fmt::format("fitted to {}, {} of {} dots wrong",
                                            counted(mostSlotsOf(item.result), "slot"), wrong, dots);
  if (!sprite.decision.empty() || wrong > 0) {
    diagnostics.add(
        {Severity::note,
         {sprite.name.location.source},
         fmt::format("{}: {}{}{}", quote(sprite.name.text), sprite.decision,
                     sprite.decision.empty() ? "" : "; ", fit),
         wrong > 0 && sprite.definition->options.fit.palette == Palette::automatic
             ? "if stray letters spoil it, use --palette shapes; fewer --cells fit better"
             : "",
         wrong > 0 ? "fitted" : "picture"});
  }
  if (sprite.isAnimation()) reportAnimation(item, context, diagnostics);
}

}  // namespace glyphc::compile
