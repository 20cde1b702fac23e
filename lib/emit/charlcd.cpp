// The `charlcd` format: bytes for the character LCD device of Linux.
#include <fmt/core.h>

#include <algorithm>

#include "emit/common/code.h"
#include "emit/formats.h"

namespace glyphc::emit {
namespace {

// A stream sets up one state of the display: eight slots, and at most one picture.
class CharlcdWriter : Writer {
 public:
  using Writer::Writer;

  std::string write() {
    const auto shown = std::find_if(items_.begin(), items_.end(), [&](const LoweredItem& item) {
      return compiled_.anonymous || item.isScreen();
    });
    const std::string drawing = shown == items_.end() ? "" : draw(*shown);
    for (const compile::CompiledSet& set : compiled_.sets) defineSet(set);
    for (const LoweredItem& item : items_) {
      if (shown != items_.end() && &item == &*shown) continue;
      const bool isPicture = item.kind == ItemKind::glyph || item.kind == ItemKind::animation;
      if (!isPicture || !define(item)) leftOut_.push_back(item.name());
    }
    report();
    // Clearing comes first, since a new pattern would change what is still on the display.
    std::string out = shown == items_.end() ? "" : "\033[Lc\033[Lb\033[2J";
    for (const auto& [slot, pattern] : slots_) {
      out += fmt::format("\033[LG{}", slot);
      for (const uint8_t row : dotRows(pattern, shortCell)) out += lowerAscii(toHex(row));
      out += ';';
    }
    return out + drawing;
  }

 private:
  static constexpr uint8_t escapeCode = 0x1B;

  // The codes of the first frame. If it does not fit, the slots stay as they were.
  std::optional<std::vector<uint8_t>> place(const LoweredItem& item) {
    const auto before = slots_;
    const LoweredFrame& frame = item.frames.front();
    std::vector<uint8_t> codes = frame.codes;
    for (uint8_t& code : codes) {
      if (code >= firstRomCode && code != escapeCode) continue;
      const auto slot = takeSlot(
          slots_, code == escapeCode ? compiled_.encoding->target.rom->pattern(code, shortCell)
                                     : frame.slots[slotOfCode(code, shortCell)]);
      if (!slot) {
        slots_ = before;
        return std::nullopt;
      }
      code = *slot;
    }
    if (item.frames.size() > 1) {
      diagnostics_.warning(Topic::motion, item.name().location,
                           "a charlcd stream has no timing, so it has only the first frame of " +
                               quote(item.name().text),
                           "the c and python formats have every frame");
    }
    return codes;
  }

  std::string draw(const LoweredItem& item) {
    const auto codes = place(item);
    if (!codes) {
      diagnostics_.error(item.name().location,
                         "charlcd takes ROM code 0x1B for an escape, and no slot is left for its "
                         "dots in " +
                             quote(item.name().text),
                         "use one glyph fewer");
      return {};
    }
    const Size room = roomFor(compiled_, item);
    reportOversize(item, room, diagnostics_);
    const bool split = display_.split && !compiled_.anonymous;
    const Size size = split ? Size{item.size().columns / 2, 2} : item.size();
    const auto lines = rowsOfCodes(*codes, size);
    std::string out;
    for (int row = 0; row < size.rows && (split || row < room.rows); ++row) {
      out += fmt::format("\033[Lx0y{};", row);
      out.append(lines[row].begin(), lines[row].begin() + std::min(size.columns, room.columns));
    }
    return out;
  }

  void defineSet(const compile::CompiledSet& set) {
    const bool fits = std::all_of(set.slots.begin(), set.slots.end(), [&](const auto& slot) {
      return !slots_.contains(slot.first) || slots_.at(slot.first) == slot.second;
    });
    if (!fits) return leftOut_.push_back(set.name);
    slots_.insert(set.slots.begin(), set.slots.end());
    for (const compile::SetGlyph& glyph : set.glyphs) setCodes_[glyph.name.text] = glyph.codes;
  }

  bool define(const LoweredItem& item) {
    const auto inSet = setCodes_.find(item.name().text);
    const bool isReady =
        inSet != setCodes_.end() && std::ranges::count(inSet->second, escapeCode) == 0;
    const auto codes = isReady ? std::optional(inSet->second) : place(item);
    if (!codes) return false;
    std::string listed = quote(item.name().text) + " is";
    for (const uint8_t code : *codes) listed += " " + toHex(code);
    defined_.push_back(listed);
    return true;
  }

  void report() {
    // The stream has no comments to say this in.
    if (!defined_.empty()) {
      diagnostics_.note({compiled_.name.location.source},
                        "the bytes to write, in hexadecimal: " + join(defined_, "; "));
    }
    if (leftOut_.empty()) return;
    diagnostics_.warning(
        Topic::leftOut, leftOut_.front().location,
        "a charlcd stream holds one screen and eight slots, so it leaves out " +
            joined(leftOut_, ", ", [](const LocatedText& name) { return quote(name.text); }),
        "make a stream for each");
  }

  std::map<int, Pattern> slots_;
  std::map<std::string, std::vector<uint8_t>> setCodes_;
  std::vector<std::string> defined_;
  std::vector<LocatedText> leftOut_;
};

}  // namespace

std::string writeCharlcd(const compile::Compiled& compiled, Diagnostics& diagnostics) {
  if (!reportLeftOut(compiled, "charlcd", {.playsScreens = false}, diagnostics)) return {};
  return CharlcdWriter(compiled, diagnostics).write();
}

}  // namespace glyphc::emit
