// The `klipper` format: display_glyph sections, and the text that shows them.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <set>
#include <span>

#include "base/ownership.h"
#include "emit/common/code.h"
#include "emit/formats.h"

namespace glyphc::emit {
namespace {

constexpr Size klipperRoom{20, 4};

// Klipper sends its text as UTF-8, in which no byte above this stands alone.
constexpr int lastKlipperCode = 0x7F;

std::string klipperName(const std::string& name) {
  const std::string identifier = asciiIdentifier(name);
  // Klipper uses the fans on graphic displays, and the arrow is its only way to write code 0x7E.
  const bool isTaken = identifier == "fan1" || identifier == "fan2" || identifier == "right_arrow";
  return isTaken ? identifier + "_" : identifier;
}

// Text passes through the config reader, which drops comments and outer spaces, and then Jinja.
std::string klipperTemplate(std::string_view text) {
  text = text.substr(0, text.find_last_not_of(' ') + 1);
  std::string escaped;
  for (const char byte : text) {
    const bool isSpecial = byte < ' ' || byte == lastKlipperCode ||
                           std::string_view("#;{}\"\\").find(byte) != std::string_view::npos;
    escaped += isSpecial ? "\\x" + toHex(byte) : std::string(1, byte);
  }
  const bool isPlain = escaped == text && !text.empty() && text.front() != ' ';
  return isPlain ? escaped : "{\"" + escaped + "\"}";
}

struct KlipperSection {
  std::string name;
  int slot = 0;
  Pattern pattern{};
};

// The slots of the glyphs that Klipper defines for this controller, by name.
const std::map<std::string, int> klipperStockSlots{
    {"extruder", 0}, {"bed", 1},   {"bed_heat1", 1}, {"bed_heat2", 1}, {"fan", 2},
    {"feedrate", 3}, {"clock", 4}, {"degrees", 5},   {"usb", 6},       {"sd", 6}};

// The stock glyphs that it cannot be on a screen with: "sd and usb".
std::string klipperRivals(const KlipperSection& section) {
  std::vector<std::string> rivals;
  for (const auto& [name, slot] : klipperStockSlots) {
    if (slot != section.slot) continue;
    if (name == section.name) return {};  // it takes that glyph's place
    rivals.push_back(name);
  }
  return join(rivals, " and ");
}

std::string klipperSectionText(const KlipperSection& section) {
  const std::string rivals = klipperRivals(section);
  std::string out =
      fmt::format("[display_glyph {}]\nhd44780_slot: {}{}\nhd44780_data:\n", section.name,
                  section.slot, rivals.empty() ? "" : "  # not on one screen with " + rivals);
  for (const uint8_t row : dotRows(section.pattern, shortCell)) {
    out += "  " + replaceAll(rowArt(row), "#", "*") + "\n";
  }
  return out + "\n";
}

class KlipperWriter : Writer {
 public:
  using Writer::Writer;

  std::string write() {
    for (int code = lastKlipperCode; code >= firstRomCode; --code)
      writable_[romPattern(code)] = code;
    writable_[Pattern{}] = spaceCode;
    Scope pictures(diagnostics_);
    Scope screens(diagnostics_);
    for (const LoweredItem& item : items_) {
      Scope& scope = item.isScreen() ? screens : pictures;
      names_.insert(scope.declare(item.name(), klipperName(item.name().text)));
      for (const auto& [pattern, slot] : fixedSlots(item)) ++uses_.at(slot);
    }
    std::string out = banner(compiled_, "# ") + displayMarker(display_, "# ");
    if (!compiled_.anonymous && display_.size == Size{16, 4}) {
      out += "# This display needs 'line_length: 16' in [display].\n";
    }
    for (const LoweredItem& item : items_) {
      if (!item.isScreen()) out += "\n" + sections(item);
    }
    out += skipMarker("# ");
    for (const compile::CompiledSet& set : compiled_.sets) out += "\n" + sections(set);
    for (const LoweredItem& item : items_) {
      if (item.isScreen()) out += "\n" + sections(item);
    }
    return out;
  }

 private:
  using Cells = std::vector<LoweredCell>;  // a pattern's index is that of its section

  // Starts a picture, set or screen. With `single` its one section is named just `name`. With
  // `borrows` it may use the sections of earlier owners, and else it takes the least used slots.
  void beginOwner(const LocatedText& name, bool single, bool borrows) {
    owner_ = {klipperName(name.text), single, borrows, sections_.size()};
    if (!borrows) std::ranges::stable_sort(owner_.slots, {}, [&](int slot) { return uses_[slot]; });
  }

  // The index of the first section that has this pattern in a slot that `suits`, if the owner may
  // use it.
  template <class Suits>
  std::optional<size_t> findSection(const Pattern& pattern, Suits suits) {
    for (const size_t index : sectionsWith_[pattern]) {
      if ((owner_.borrows || index >= owner_.first) && suits(sections_[index].slot)) return index;
    }
    return std::nullopt;
  }

  // The index of a section with this pattern in this slot, which is added if there is none.
  size_t sectionAt(int slot, const Pattern& pattern) {
    if (const auto found = findSection(pattern, [&](int its) { return its == slot; }))
      return *found;
    std::string name = owner_.name;
    for (bool isFree = owner_.single; !isFree; isFree = names_.insert(name).second)
      name = fmt::format("{}_{}", owner_.name, ++owner_.number);
    ++uses_.at(slot);
    sections_.push_back({name, slot, pattern});
    return sectionsWith_[pattern].emplace_back(sections_.size() - 1);
  }

  // Klipper loads a glyph when it draws it, so slots need only differ within one frame.
  std::map<Pattern, size_t> sectionsFor(const std::vector<Pattern>& patterns) {
    std::set<int> taken;
    const auto take = [&](int slot) { return taken.insert(slot).second; };
    std::map<Pattern, size_t> chosen;
    for (const Pattern& pattern : patterns) {
      if (const auto found = findSection(pattern, take)) chosen[pattern] = *found;
    }
    for (const Pattern& pattern : patterns) {
      if (!chosen.contains(pattern))
        chosen[pattern] = sectionAt(*std::ranges::find_if(owner_.slots, take), pattern);
    }
    return chosen;
  }

  Pattern romPattern(int code) const {
    return compiled_.encoding->target.rom->pattern(code, shortCell);
  }

  static bool isSingle(const LoweredItem& item) {
    return item.kind == ItemKind::glyph && item.size().cells() == 1;
  }

  // The slots that a glyph must have: those in its first set, else that of its stock namesake.
  std::map<Pattern, int> fixedSlots(const LoweredItem& item) const {
    if (item.kind != ItemKind::glyph) return {};
    if (const auto inSet = slotsInSets(compiled_.sets, item)) return *inSet;
    const auto stock = klipperStockSlots.find(klipperName(item.name().text));
    if (!isSingle(item) || stock == klipperStockSlots.end()) return {};
    return {{item.frames.front().slots.front(), stock->second}};
  }

  // Gives the frame its sections. The result is empty if it needs too many slots.
  Cells cellsOf(const LoweredFrame& frame, const LocatedText& owner) {
    Cells cells;
    std::vector<Pattern> patterns;
    size_t fromRom = 0;
    for (const uint8_t code : frame.codes) {
      cells.push_back({false, code});
      if (code >= firstRomCode && code <= lastKlipperCode) continue;
      const bool isRom = code >= firstRomCode;
      const Pattern pattern = isRom ? romPattern(code) : frame.slots.at(code);
      if (isRom && writable_.contains(pattern)) {
        cells.back().value = writable_.at(pattern);
        continue;
      }
      cells.back() = {true,
                      static_cast<size_t>(std::ranges::find(patterns, pattern) - patterns.begin())};
      if (cells.back().value < patterns.size()) continue;
      patterns.push_back(pattern);
      if (isRom) ++fromRom;
    }
    if (patterns.size() > maxSlots) {
      diagnostics_.error(
          owner.location,
          fmt::format("{} needs {} of Klipper's {} slots, {} of them for ROM codes above 0x7F, "
                      "which Klipper cannot write",
                      quote(owner.text), patterns.size(), maxSlots, fromRom),
          "use fewer such characters; for a picture, lower 'slots' and set 'palette' to shapes");
      return {};
    }
    const auto sections = sectionsFor(patterns);
    for (LoweredCell& cell : cells) {
      if (cell.isPattern) cell.value = sections.at(patterns[cell.value]);
    }
    return cells;
  }

  std::string rowText(const Cells& cells, Size size, int row) const {
    std::string text;
    for (int column = 0; column < size.columns; ++column) {
      const LoweredCell& cell = cells[row * size.columns + column];
      text += cell.isPattern      ? "~" + sections_[cell.value].name + "~"
              : cell.value == '~' ? "~right_arrow~"
                                  : std::string(1, static_cast<char>(cell.value));
    }
    return klipperTemplate(text);
  }

  std::string textOption(const LoweredItem& item, const std::vector<Cells>& frames, int row) const {
    const auto texts =
        mapped(frames, [&](const Cells& cells) { return rowText(cells, item.size(), row); });
    if (allEqual(texts)) return "text: " + texts.front() + "\n";
    std::string out = fmt::format(
        "text:\n  {{% set ms = (printer.toolhead.estimated_print_time * 1000)|int % {} %}}\n",
        durationOf(item.item->result));
    uint32_t start = 0;
    for (size_t i = 0; i < texts.size(); start += item.ms[i++]) {
      out += fmt::format("  {{% if {} <= ms < {} %}}{}{{% endif %}}\n", start, start + item.ms[i],
                         texts[i]);
    }
    return out;
  }

  // A whole group for what fills the display, else a template for each row.
  std::string textSections(const LoweredItem& item, const std::vector<Cells>& frames) {
    const std::string name = klipperName(item.name().text);
    const bool isGroup = compiled_.anonymous || item.isScreen();
    const int rows = std::min(item.size().rows, klipperRoom.rows);
    std::vector<std::string> parts;
    for (int row = 0; row < rows && (isGroup || !isSingle(item)); ++row) {
      const std::string label = rows == 1 ? name : fmt::format("{}_row{}", name, row);
      const std::string heading =
          isGroup ? fmt::format("[display_data {0} row{1}]\nposition: {1}, 0\n", name, row)
                  : "[display_template " + scope_.declare(item.name(), label) + "]\n";
      parts.push_back(heading + textOption(item, frames, row));
    }
    return join(parts, "\n");
  }

  std::string newSections() const {
    return joined(std::span(sections_).subspan(owner_.first), "", klipperSectionText);
  }

  std::string sections(const LoweredItem& item) {
    beginOwner(item.name(), isSingle(item), item.isScreen());
    for (const auto& [pattern, slot] : fixedSlots(item)) sectionAt(slot, pattern);
    std::vector<Cells> frames;
    Cells marked;
    for (const LoweredFrame& frame : item.frames) {
      frames.push_back(cellsOf(frame, item.name()));
      if (frames.back().size() != frame.codes.size()) return {};
      for (const LoweredCell& cell : frames.back()) {
        marked.push_back({cell.isPattern, cell.value - (cell.isPattern ? owner_.first : 0)});
      }
    }
    report(item);
    std::string text = newSections() + textSections(item, frames);
    if (item.isScreen()) return text;
    return itemMarker(item, marked, "# ") + std::string(trimEnd(text)) + "\n";
  }

  // A glyph may be in another slot here than in the first set that holds it.
  std::string sections(const compile::CompiledSet& set) {
    beginOwner(set.name, false, true);
    std::string out = "# The set " + commentText(set.name.text) + ", which fits one screen:";
    for (const auto& [slot, pattern] : set.slots) {
      const size_t section = sectionAt(slot, pattern);
      out += " ~" + sections_[section].name + "~";
    }
    return std::string(trimEnd(out + "\n" + newSections())) + "\n";
  }

  void report(const LoweredItem& item) {
    constexpr uint32_t redrawMs = 500;
    const std::string name = quote(item.name().text);
    const auto warn = [&](const std::string& message, const std::string& fix) {
      diagnostics_.warning(Topic::driver, item.name().location, message, fix);
    };
    reportOversize(item, klipperRoom, diagnostics_);
    if (isSingle(item) && klipperStockSlots.contains(klipperName(item.name().text))) {
      warn(name + " replaces Klipper's stock glyph of that name", "rename it to keep both");
    }
    for (size_t i = owner_.first; warnsOfRivals_ && i < sections_.size(); ++i) {
      const std::string rivals = klipperRivals(sections_[i]);
      if (rivals.empty()) continue;
      warnsOfRivals_ = false;
      warn(fmt::format("{} is in slot {}, so it cannot be on one screen with Klipper's {}", name,
                       sections_[i].slot, rivals),
           "only slot 7 is free; the output marks each shared slot, and a set chooses others");
    }
    if (item.kind != ItemKind::animation || item.frames.size() == 1) return;
    if (item.item->plays != 0) warn("Klipper cannot stop " + name + ", so it loops", "");
    if (std::ranges::min(item.ms) < redrawMs) {
      warn(fmt::format("Klipper redraws every {} ms, so it will skip frames of {}", redrawMs, name),
           fmt::format("set 'ms' to {} or more", redrawMs));
    }
  }

  // The picture, set or screen that new sections are named after.
  struct Owner {
    std::string name;
    bool single = false;
    bool borrows = false;
    size_t first = 0;  // of its sections
    int number = 0;
    // Only slot 7 has no stock glyph, and those just below it are the least seen.
    std::array<int, maxSlots> slots{7, 6, 5, 4, 3, 2, 1, 0};
  };

  std::map<Pattern, uint8_t> writable_;  // the ROM codes that Klipper can send, by their dots
  std::set<std::string> names_;
  std::vector<KlipperSection> sections_;
  std::map<Pattern, std::vector<size_t>> sectionsWith_;
  std::array<int, maxSlots> uses_{};
  Owner owner_;
  // Slots shared with stock glyphs get one warning, or none if our own screen replaces Klipper's.
  bool warnsOfRivals_ = !compiled_.anonymous && compiled_.screens.empty();
};

}  // namespace

std::string writeKlipper(const compile::Compiled& compiled, Diagnostics& diagnostics) {
  if (!reportLeftOut(compiled, "klipper", {}, diagnostics)) return {};
  if (compiled.display().split && !compiled.screens.empty()) {
    diagnostics.error(compiled.screens.front().item.name.location,
                      "Klipper cannot draw a row that is split over two lines",
                      "describe the module as two rows of half the width");
  }
  return sealed(KlipperWriter(compiled, diagnostics).write(), "# ");
}

}  // namespace glyphc::emit
