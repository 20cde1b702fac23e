// The `klipper` format: display_glyph sections, and the text that shows them.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "base/ownership.h"
#include "base/strings.h"
#include "emit/common/code.h"
#include "emit/common/names.h"
#include "emit/formats.h"
#include "emit/klipper/glyphs.h"

namespace glyphc::emit {
namespace {

constexpr Size klipperRoom{20, 4};

// Klipper sends its text as UTF-8, in which no byte above this stands alone.
constexpr int lastKlipperCode = 0x7F;

std::string klipperName(const std::string& name) {
  const std::string identifier = asciiIdentifier(name);
  // Its graphic displays' glyphs, and the only way to write code 0x7E.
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

using SlotOfPattern = std::map<Pattern, int>;

// By the name of each glyph, from the first set that holds it.
std::map<std::string, SlotOfPattern> slotsInFirstSets(
    const std::vector<compile::CompiledSet>& sets) {
  std::map<std::string, SlotOfPattern> all;
  for (const compile::CompiledSet& set : sets) {
    for (const compile::SetGlyph& glyph : set.glyphs) {
      SlotOfPattern slots;
      for (const uint8_t code : glyph.codes) {
        if (set.slots.contains(code)) slots.emplace(set.slots.at(code), code);
      }
      all.emplace(glyph.name.text, std::move(slots));
    }
  }
  return all;
}

class KlipperWriter {
 public:
  KlipperWriter(const compile::Compiled& compiled, Diagnostics& diagnostics)
      : compiled_(compiled),
        diagnostics_(diagnostics),
        items_(lowerItems(compiled)),
        slotsInSets_(slotsInFirstSets(compiled.sets)),
        glyphs_(pictureNames()) {
    for (int code = lastKlipperCode; code >= firstRomCode; --code) {
      writable_[romPattern(code)] = code;
    }
    writable_[Pattern{}] = spaceCode;
    for (const LoweredItem& item : items_) {
      for (const auto& [pattern, slot] : fixedSlots(item)) glyphs_.reserve(slot);
    }
  }

  std::string write() {
    const Display& display = compiled_.display();
    std::string out = banner(compiled_, "# ") + displayMarker(display, "# ");
    if (!compiled_.anonymous && display.size == Size{16, 4}) {
      out += "# This display needs 'line_length: 16' in [display].\n";
    }
    for (const LoweredItem& item : items_) {
      if (!item.isScreen()) out += "\n" + sections(item);
    }
    reportRivals();
    out += skipMarker("# ");
    for (const compile::CompiledSet& set : compiled_.sets) out += "\n" + sections(set);
    for (const LoweredItem& item : items_) {
      if (item.isScreen()) out += "\n" + sections(item);
    }
    return out;
  }

 private:
  using Cells = std::vector<LoweredCell>;  // a pattern's index is that of its section

  std::set<std::string> pictureNames() {
    Scope pictures(diagnostics_);
    Scope screens(diagnostics_);
    std::set<std::string> names;
    for (const LoweredItem& item : items_) {
      Scope& scope = item.isScreen() ? screens : pictures;
      names.insert(scope.declare(item.name(), klipperName(item.name().text)));
    }
    return names;
  }

  Pattern romPattern(int code) const {
    return compiled_.encoding->target.rom->pattern(code, shortCell);
  }

  static bool isSingle(const LoweredItem& item) {
    return item.kind == ItemKind::glyph && item.size().cells() == 1;
  }

  // From the first set that holds the glyph, else from the stock glyph that it replaces.
  SlotOfPattern fixedSlots(const LoweredItem& item) const {
    if (item.kind != ItemKind::glyph) return {};
    if (const auto inSet = slotsInSets_.find(item.name().text); inSet != slotsInSets_.end()) {
      return inSet->second;
    }
    const auto stock = klipperStockSlots().find(klipperName(item.name().text));
    if (!isSingle(item) || stock == klipperStockSlots().end()) return {};
    return {{item.frames.front().slots.front(), stock->second}};
  }

  // None if the frame needs too many slots.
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
    if (patterns.size() > detail::maxSlots) {
      diagnostics_.error(
          owner.location,
          fmt::format("{} needs {} of Klipper's {} slots, {} of them for ROM codes above 0x7F, "
                      "which Klipper cannot write",
                      quote(owner.text), patterns.size(), detail::maxSlots, fromRom),
          "use fewer such characters; for a picture, lower 'slots' and set 'palette' to shapes");
      return {};
    }
    const std::vector<size_t> sections = glyphs_.sectionsFor(patterns);
    for (LoweredCell& cell : cells) {
      if (cell.isPattern) cell.value = sections[cell.value];
    }
    return cells;
  }

  std::string rowText(const Cells& cells, Size size, int row) const {
    std::string text;
    for (int column = 0; column < size.columns; ++column) {
      const LoweredCell& cell = cells[row * size.columns + column];
      text += cell.isPattern      ? "~" + glyphs_.all()[cell.value].name + "~"
              : cell.value == '~' ? "~right_arrow~"
                                  : std::string(1, static_cast<char>(cell.value));
    }
    return klipperTemplate(text);
  }

  std::string textOption(const LoweredItem& item, const std::vector<Cells>& frames, int row) const {
    const auto texts =
        textsOf(frames, [&](const Cells& cells) { return rowText(cells, item.size(), row); });
    if (std::equal(texts.begin() + 1, texts.end(), texts.begin())) {
      return "text: " + texts.front() + "\n";
    }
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
                  : "[display_template " + templates_.declare(item.name(), label) + "]\n";
      parts.push_back(heading + textOption(item, frames, row));
    }
    return join(parts, "\n");
  }

  std::string sectionsFrom(size_t first) const {
    std::string out;
    for (size_t i = first; i < glyphs_.all().size(); ++i) {
      out += klipperSectionText(glyphs_.all()[i]) + "\n";
    }
    return out;
  }

  std::string sections(const LoweredItem& item) {
    const size_t first = glyphs_.all().size();
    glyphs_.beginOwner(klipperName(item.name().text), isSingle(item), item.isScreen());
    for (const auto& [pattern, slot] : fixedSlots(item)) glyphs_.sectionAt(slot, pattern);
    std::vector<Cells> frames;
    Cells marked;
    for (const LoweredFrame& frame : item.frames) {
      frames.push_back(cellsOf(frame, item.name()));
      if (frames.back().size() != frame.codes.size()) return {};
      for (const LoweredCell& cell : frames.back()) {
        marked.push_back({cell.isPattern, cell.value - (cell.isPattern ? first : 0)});
      }
    }
    report(item);
    if (item.isScreen()) return sectionsFrom(first) + textSections(item, frames);
    owners_.resize(glyphs_.all().size(), item.name());
    const std::string text = sectionsFrom(first) + textSections(item, frames);
    return itemMarker(item, marked, "# ") + std::string(trimEnd(text)) + "\n";
  }

  // A glyph may be in another slot here than in the first set that holds it.
  std::string sections(const compile::CompiledSet& set) {
    const size_t first = glyphs_.all().size();
    glyphs_.beginOwner(klipperName(set.name.text), false, true);
    std::string out = "# The set " + commentText(set.name.text) + ", which fits one screen:";
    for (const auto& [slot, pattern] : set.slots) {
      const size_t section = glyphs_.sectionAt(slot, pattern);
      out += " ~" + glyphs_.all()[section].name + "~";
    }
    return std::string(trimEnd(out + "\n" + sectionsFrom(first))) + "\n";
  }

  void report(const LoweredItem& item) {
    constexpr uint32_t redrawMs = 500;
    const std::string name = quote(item.name().text);
    const auto warn = [&](const std::string& message, const std::string& fix) {
      diagnostics_.warning(Topic::driver, item.name().location, message, fix);
    };
    reportOversize(item, klipperRoom, diagnostics_);
    if (isSingle(item) && klipperStockSlots().contains(klipperName(item.name().text))) {
      warn(name + " replaces Klipper's stock glyph of that name", "rename it to keep both");
    }
    if (item.kind != ItemKind::animation || item.frames.size() == 1) return;
    if (!item.item->loops) warn("Klipper cannot play " + name + " once, so it loops", "");
    if (std::ranges::min(item.ms) < redrawMs) {
      warn(fmt::format("Klipper redraws every {} ms, so it will skip frames of {}", redrawMs, name),
           fmt::format("set 'ms' to {} or more", redrawMs));
    }
  }

  // A group of its own replaces the stock screen, and the stock glyphs with it.
  void reportRivals() {
    if (compiled_.anonymous || !compiled_.screens.empty()) return;
    for (size_t i = 0; i < owners_.size(); ++i) {
      const KlipperSection& section = glyphs_.all()[i];
      if (klipperRivals(section).empty()) continue;
      return diagnostics_.warning(
          Topic::driver, owners_[i].location,
          fmt::format("{} is in slot {}, so it cannot be on one screen with Klipper's {}",
                      quote(owners_[i].text), section.slot, klipperRivals(section)),
          "only slot 7 is free; the output marks each shared slot, and a set chooses others");
    }
  }

  const compile::Compiled& compiled_;
  Diagnostics& diagnostics_;
  std::vector<LoweredItem> items_;
  std::map<std::string, SlotOfPattern> slotsInSets_;
  KlipperGlyphs glyphs_;
  Scope templates_{diagnostics_};
  std::map<Pattern, uint8_t> writable_;
  std::vector<LocatedText> owners_;  // of the sections of glyphs and animations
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
