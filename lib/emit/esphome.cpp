// The `esphome` format: the keys of an lcd_pcf8574 or lcd_gpio display.
#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <cmath>
#include <set>

#include "base/ownership.h"
#include "emit/common/code.h"
#include "emit/formats.h"

namespace glyphc::emit {
namespace {

// For a byte, lcd_pcf8574 makes six transmissions of 20 clocks at 50 kHz, and waits 0.2 ms.
constexpr double esphomeByteMs = 2.6;
constexpr int esphomeSlotBytes = 9;  // an address and eight rows

// Remembers what each slot holds, since loadchar() always sends.
constexpr const char* esphomeLoader =
    "// Use this in place of it.loadchar(): it sends only what a slot does not hold already.\n"
    "static const auto load = [](decltype(it) lcd, int slot, uint8_t* dots) {\n"
    "  static const uint8_t* held[8];\n"
    "  if (!held[slot] || memcmp(held[slot], dots, 8) != 0) lcd.loadchar(slot, dots);\n"
    "  held[slot] = dots;\n"
    "};\n\n";

// ESPHome expands $name, <% %> and id(name) in a lambda, even inside its strings.
std::string esphomeString(const std::vector<uint8_t>& codes) {
  std::string literal = "\"";
  bool afterEscape = false;
  for (uint8_t code : codes) {
    if (code == 0) code = maxSlots;  // the same slot, and not the end of the string
    const bool isExpanded = code == '$' || (code == '(' && literal.ends_with("id")) ||
                            (code == '%' && literal.back() == '<');
    const bool escapes = code < ' ' || code > '~' || code == '"' || code == '\\' || isExpanded ||
                         (code == '?' && literal.back() == '?');
    // A hexadecimal escape would swallow a digit that follows it.
    if (afterEscape && !escapes && std::isxdigit(code) != 0) literal += "\" \"";
    literal += escapes ? "\\x" + toHex(code) : std::string(1, static_cast<char>(code));
    afterEscape = escapes;
  }
  return literal + "\"";
}

std::string esphomeRows(const Pattern& pattern) { return binaryRows(pattern, shortCell); }

std::string esphomeCharacter(const std::pair<int, Pattern>& slot) {
  return fmt::format("  - position: {}\n    data: [{}]\n", slot.first, esphomeRows(slot.second));
}

// A whole project in the eight characters that ESPHome defines once, at start-up.
struct ResidentSlots {
  std::map<int, Pattern> slots;
  std::vector<std::vector<int>> items;  // the slot of each pattern of each item
};

// Sets keep their slots. Two glyphs or animations share none, so that each can be copied or
// imported by itself. Nothing if that takes more than eight.
std::optional<ResidentSlots> residentSlots(const std::vector<LoweredItem>& items,
                                           const std::vector<compile::CompiledSet>& sets) {
  ResidentSlots resident;
  for (const compile::CompiledSet& set : sets) {
    for (const auto& [slot, pattern] : set.slots) {
      if (resident.slots.emplace(slot, pattern).first->second != pattern) return std::nullopt;
    }
  }
  std::set<int> owned;
  std::map<Pattern, int> firstSlots;
  for (const LoweredItem& item : items) {
    const bool owns = !item.isScreen();
    const auto inSet = owns ? slotsInSets(sets, item) : std::nullopt;
    std::vector<int>& placed = resident.items.emplace_back();
    for (const Pattern& pattern : item.patterns) {
      auto slot =
          inSet && inSet->contains(pattern) ? std::optional(inSet->at(pattern)) : std::nullopt;
      if (!owns && firstSlots.contains(pattern)) {
        slot = firstSlots.at(pattern);
      } else if (!slot || owned.contains(*slot)) {
        slot = takeSlot(resident.slots, pattern, owned);
      }
      if (!slot) return std::nullopt;
      placed.push_back(*slot);
      firstSlots.emplace(pattern, *slot);
      if (owns) owned.insert(*slot);
    }
  }
  return resident;
}

class EsphomeWriter : Writer {
 public:
  using Writer::Writer;

  std::string write() {
    const auto screen = std::ranges::find_if(items_, &LoweredItem::isScreen);
    if (screen != items_.end()) shown_ = screen - items_.begin();
    for (const LoweredItem& item : items_) {
      constexpr std::array kinds{"glyph_", "encoded_", "animation_", "screen_"};
      names_.push_back(declare(kinds.at(static_cast<size_t>(item.kind)), item.name()));
      reportOversize(item, roomFor(compiled_, item), diagnostics_);
    }
    const char* notice =
        "These keys go in an entry under 'display:'. Paste them, or merge them with '<<: "
        "!include'.";
    std::string out = banner(compiled_, "# ", notice) + displayMarker(display_, "# ");
    if (!compiled_.anonymous) out += "dimensions: " + toString(drivenSize(display_)) + "\n";
    out += updateInterval();
    const std::string characters = resident_ ? residentCharacters() : firstCharacters();
    if (characters.find("  - position") != std::string::npos) out += "user_characters:\n";
    out += characters;
    if (items_.empty()) return out;
    std::string lambda = resident_ ? "" : esphomeLoader;
    for (size_t i = 0; i < items_.size(); ++i) lambda += (i > 0 ? "\n" : "") + declarations(i);
    for (const compile::CompiledSet& set : compiled_.sets) lambda += "\n" + declarations(set);
    lambda = replaceAll(replaceAll(lambda + "\n" + drawing(), "$", "\\044"), "<%", "<\\045");
    return out + "lambda: |-\n" + prefixed(lambda, "  ");
  }

 private:
  // The prefix keeps a name apart from keywords, macros and the user's ids.
  std::string declare(const std::string& prefix, const LocatedText& name) {
    return scope_.declare(name, replaceAll(prefix + asciiIdentifier(name.text), "__", "_"));
  }

  // The longest that lcd_pcf8574 blocks for a frame. It sends every cell, of two rows or more.
  uint32_t blockingMs(const LoweredItem& item) const {
    int mostLoads = 0;
    for (size_t i = 0; !resident_ && i < item.frames.size(); ++i) {
      const LoweredFrame& next = item.frames[(i + 1) % item.frames.size()];
      int loads = 0;
      for (size_t slot = 0; slot < item.slotCount(); ++slot)
        loads += item.frames[i].slots[slot] != next.slots[slot];
      mostLoads = std::max(mostLoads, loads);
    }
    const Size size = drivenSize(display_);
    const int bytes = 2 + size.columns * std::max(size.rows, 2) + mostLoads * esphomeSlotBytes;
    return static_cast<uint32_t>(std::lround(bytes * esphomeByteMs));
  }

  // ESPHome draws once a second. With two updates to the shortest frame none is ever skipped, but
  // the rest of the firmware must keep half of the time.
  std::string updateInterval() {
    if (items_.empty() || items_[shown_].frames.size() < 2) return {};
    const LoweredItem& item = items_[shown_];
    const uint32_t shortest = std::ranges::min(item.ms);
    const uint32_t blocking = blockingMs(item);
    const uint32_t interval = std::max(shortest / 2, 2 * blocking);
    const bool skips = interval > shortest;
    diagnostics_.add(
        {skips ? Severity::warning : Severity::note,
         {compiled_.name.location.source},
         fmt::format("ESPHome's lcd_pcf8574 blocks for up to {} ms on each update, at 50 kHz{}",
                     blocking,
                     skips ? ", so it will skip frames of " + quote(item.name().text) : ""),
         "the platform glyphc_pcf8574 sends only what differs, and takes a shorter update_interval",
         Topic::driver});
    return interval < 1000 ? fmt::format("update_interval: {}ms\n", interval) : "";
  }

  std::string residentCharacters() const {
    std::string out;
    std::map<int, Pattern> rest = resident_->slots;
    for (size_t i = 0; i < items_.size() && !items_[i].isScreen(); ++i) {
      out += itemMarker(items_[i], items_[i].cells, "  # ");
      for (const int slot : resident_->items[i]) {
        out += esphomeCharacter({slot, rest.at(slot)});
        rest.erase(slot);
      }
    }
    return out + skipMarker("  # ") + joined(rest, "", esphomeCharacter);
  }

  // For a project that needs more than eight: what is shown first. The lambda loads the rest.
  std::string firstCharacters() {
    std::map<int, Pattern> slots;
    for (const Pattern& pattern : items_[shown_].frames.front().slots)
      slots.emplace(slots.size(), pattern);
    if (showsSet()) slots = compiled_.sets.front().slots;
    const LocatedText& owner = showsSet() ? compiled_.sets.front().name : items_[shown_].name();
    const bool isGrouped =
        !compiled_.sets.empty() || !compiled_.screens.empty() || items_.size() == 1;
    diagnostics_.add({isGrouped ? Severity::note : Severity::warning,
                      {compiled_.name.location.source},
                      fmt::format("ESPHome has eight user_characters, too few for everything; they "
                                  "hold {}, and the lambda has the rest for load()",
                                  quote(owner.text)),
                      isGrouped ? "" : "put those shown together in a set",
                      Topic::driver});
    return skipMarker("# ") + joined(slots, "", esphomeCharacter);
  }

  bool showsSet() const { return compiled_.screens.empty() && !compiled_.sets.empty(); }

  std::vector<uint8_t> codesOf(size_t index, size_t frame) const {
    std::vector<uint8_t> codes = items_[index].frames[frame].codes;
    for (size_t i = 0; resident_ && i < codes.size(); ++i) {
      const LoweredCell& cell = items_[index].cells[frame * codes.size() + i];
      if (cell.isPattern) codes[i] = resident_->items[index][cell.value];
    }
    return codes;
  }

  // A string, or for several rows an array of them.
  static std::string strings(const std::string& name, const std::vector<uint8_t>& codes,
                             Size size) {
    if (size.rows == 1) {
      return fmt::format("static const char* const {} = {};\n", name, esphomeString(codes));
    }
    return fmt::format("static const char* const {}[] = {{\n    {},\n}};\n", name,
                       joined(rowsOfCodes(codes, size), ",\n    ", esphomeString));
  }

  // The patterns of each frame for load(). They are not const, since loadchar() does not take that.
  std::string dots(size_t index) const {
    const LoweredItem& item = items_[index];
    if (item.slotCount() == 0) return slotsMarker(item, "// ") + skipMarker("// ");
    const bool moves = item.frames.size() > 1;
    std::string out = slotsMarker(item, "// ") +
                      fmt::format("static uint8_t dots_{}[]{}[8] = {{\n", names_[index],
                                  moves ? fmt::format("[{}]", item.slotCount()) : "");
    for (const LoweredFrame& frame : item.frames) {
      if (moves) out += "  {\n";
      for (const Pattern& pattern : frame.slots) out += "    {" + esphomeRows(pattern) + "},\n";
      if (moves) out += "  },\n";
    }
    return out + "};\n" + (item.isScreen() ? "" : skipMarker("// "));
  }

  std::string declarations(size_t index) const {
    const LoweredItem& item = items_[index];
    const std::string& name = names_[index];
    std::string out = resident_ ? "" : dots(index);
    if (item.frames.size() == 1) return out + strings(name, codesOf(index, 0), item.size());
    out += fmt::format("static const char* const {}[][{}] = {{\n", name, item.size().rows);
    for (size_t frame = 0; frame < item.frames.size(); ++frame) {
      out += "    {" +
             joined(rowsOfCodes(codesOf(index, frame), item.size()), ", ", esphomeString) + "},\n";
    }
    return out + fmt::format("}};\nstatic const uint32_t ms_{}[] = {{\n{}}};\n", name,
                             numberLines(item.ms, "    ", 10));
  }

  std::string declarations(const compile::CompiledSet& set) {
    const std::string name = declare("set_", set.name);
    std::string out;
    if (!resident_ && !set.slots.empty()) {
      out += fmt::format("static const auto load_{} = [](decltype(it) lcd) {{\n", name);
      out += "  static uint8_t dots[][8] = {\n";
      std::string loads;
      size_t index = 0;
      for (const auto& [slot, pattern] : set.slots) {
        out += "    {" + esphomeRows(pattern) + "},\n";
        loads += fmt::format("  load(lcd, {}, dots[{}]);\n", slot, index++);
      }
      out += "  };\n" + loads + "};\n";
    }
    for (const compile::SetGlyph& glyph : set.glyphs) {
      out += strings(declare(name + "_", glyph.name), glyph.codes, glyph.size);
    }
    return out;
  }

  std::string drawing() const {
    // Loading a picture would replace slots of the set.
    if (!resident_ && showsSet()) return "// Draw here. The first set is loaded at start-up.\n";
    const LoweredItem& item = items_[shown_];
    const bool moves = item.frames.size() > 1;
    const std::string name = names_[shown_] + (moves ? "[frame]" : "");
    std::string out = "// Draw here.\n";
    if (moves) {
      const uint32_t duration = durationOf(item.item->result);
      const int plays = item.item->plays;
      out += fmt::format(
          "size_t frame = 0;\nuint32_t elapsed = millis(){};\n"
          "while (frame < {} && elapsed >= ms_{}[frame]) elapsed -= ms_{}[frame++];\n",
          plays == 0   ? fmt::format(" % {}", duration)
          : plays == 1 ? ""
                       : fmt::format(";\nif (elapsed / {0} < {1}) elapsed %= {0}", duration, plays),
          item.frames.size() - 1, names_[shown_], names_[shown_]);
    }
    if (!resident_ && item.slotCount() > 0) {
      out += fmt::format("for (int slot = 0; slot < {}; ++slot) load(it, slot, dots_{}[slot]);\n",
                         item.slotCount(), name);
    }
    for (int row = 0; row < std::min(item.size().rows, roomFor(compiled_, item).rows); ++row) {
      out += fmt::format("it.print(0, {}, {}{});\n", row, name,
                         moves || item.size().rows > 1 ? fmt::format("[{}]", row) : "");
    }
    return out;
  }

  std::optional<ResidentSlots> resident_ = residentSlots(items_, compiled_.sets);
  std::vector<std::string> names_;  // for each item
  size_t shown_ = 0;                // the first screen, else the first item
};

}  // namespace

std::string writeEsphome(const compile::Compiled& compiled, Diagnostics& diagnostics) {
  if (!reportLeftOut(compiled, "esphome", {}, diagnostics)) return {};
  return sealed(EsphomeWriter(compiled, diagnostics).write(), "# ");
}

}  // namespace glyphc::emit
