// The `arduino` format: a whole sketch for LiquidCrystal that shows everything in turn.
#include <fmt/core.h>

#include "base/ownership.h"
#include "emit/common/code.h"
#include "emit/formats.h"

namespace glyphc::emit {
namespace {

class SketchWriter : Writer {
 public:
  using Writer::Writer;

  std::string write() {
    if (items_.empty()) {
      diagnostics_.error(compiled_.name.location, "there is nothing for a sketch to show",
                         "add a screen, a glyph or an animation");
      return {};
    }
    // createChar() wants its arrays in RAM, of which an Uno has only 2 KiB.
    constexpr size_t mostRam = 512;
    constexpr size_t mostFlash = 28000;
    size_t patternBytes = 0;
    size_t frameBytes = 0;
    for (const LoweredItem& item : items_) {
      patternBytes += item.patterns.size() * shortCell * codeStep_;
      frameBytes += item.frameBytes();
    }
    inFlash_ = patternBytes > mostRam;
    reportMemory(patternBytes + frameBytes, mostFlash, "an Uno", compiled_.name.location,
                 diagnostics_);
    const Size driven = drivenSize(display_);
    std::string data = fmt::format(
        "const uint8_t columns = {};\nconst uint8_t rows = {};\n"
        "const uint8_t lineLength = {};  // cells before the address jumps\n"
        "const uint8_t codeStep = {};  // from one slot's code to the next\n"
        "const bool patternsInFlash = {};\n",
        display_.size.columns, display_.size.rows, driven.columns, codeStep_, inFlash_);
    std::string screens;
    std::string others;
    for (const LoweredItem& picture : items_) {
      (picture.isScreen() ? screens : others) += addPicture(data, picture);
    }
    data += "\nconst Picture pictures[] PROGMEM = {\n" + screens + others +
            "};\nconst unsigned pictureCount = sizeof pictures / sizeof pictures[0];\n";
    for (const compile::CompiledSet& set : compiled_.sets) data += setFunction(set);
    const std::string begin = fmt::format("  lcd.begin({}, {}{});\n", driven.columns, driven.rows,
                                          codeStep_ > 1 ? ", LCD_5x10DOTS" : "");
    return banner(compiled_, "// ", "You may use this file without any notice.") +
           displayMarker(display_, "// ") + skipMarker("// ") +
           withBlocks(templateText("arduino.ino"), {{"data", data}, {"setup", begin}});
  }

 private:
  std::string declare(const std::string& kind, const LocatedText& name) {
    const std::string identifier = asciiIdentifier(name.text);
    return scope_.declare(name, kind + (identifier.front() == '_' ? "" : "_") + identifier);
  }

  // A 5x10 pattern is padded to the two 5x8 ones whose place it takes.
  std::string rowLines(const Pattern& pattern, std::string_view indent) const {
    std::string lines;
    for (const uint8_t row : dotRows(pattern, display_.cellHeight)) {
      lines += fmt::format("{}{},  // {}\n", indent, binaryRow(row), rowArt(row));
    }
    return codeStep_ > 1 ? fmt::format("{}{}0, 0, 0, 0, 0, 0,\n", lines, indent) : lines;
  }

  // Adds an array of the patterns, and returns an expression that points to it.
  std::string addPatterns(std::string& out, const std::string& name,
                          const std::vector<Pattern>& patterns) const {
    if (patterns.empty()) return "nullptr";
    const bool nested = patterns.size() > 1;
    out += fmt::format("{}uint8_t {}{}[{}]{} = {{\n", inFlash_ ? "const " : "", name,
                       nested ? "[]" : "", shortCell * codeStep_, inFlash_ ? " PROGMEM" : "");
    for (const Pattern& pattern : patterns) {
      out += nested ? "  {\n" + rowLines(pattern, "    ") + "  },\n" : rowLines(pattern, "  ");
    }
    out += "};\n";
    return nested ? "reinterpret_cast<const uint8_t*>(" + name + ")" : name;
  }

  // Adds the arrays of a picture, and returns its entry in the list of pictures.
  std::string addPicture(std::string& out, const LoweredItem& item) {
    reportOversize(item, display_.size, diagnostics_);
    const std::string name = declare(item.kindName(), item.name());
    out += itemComment(item, "// ");
    const std::string patterns = addPatterns(out, name, item.patterns);
    if (!item.isScreen()) out += skipMarker("// ");
    out += fmt::format("const uint8_t frames_{}[] PROGMEM = {{\n{}}};\n", name,
                       frameLines(item, "  "));
    if (!item.ends.empty()) {
      out += fmt::format("const uint32_t ends_{}[] PROGMEM = {{\n{}}};\n", name,
                         numberLines(item.ends, "  "));
    }
    return fmt::format("  {{{}, frames_{},\n   {}, {}, {}, {}, {}, {}}},\n", patterns, name,
                       item.ends.empty() ? "nullptr" : "ends_" + name, item.size().columns,
                       item.size().rows, item.frames.size(), item.slotCount(), item.item->plays);
  }

  std::string setFunction(const compile::CompiledSet& set) {
    std::string out =
        "\n// Loads the set " + commentText("'" + set.name.text + "'") + ". Its codes:\n";
    for (const compile::SetGlyph& glyph : set.glyphs) {
      out += "//   " + commentText("'" + glyph.name.text + "' " + hexList(glyph.codes)) + "\n";
    }
    out += "void " + declare("load", set.name) + "() {\n";
    for (const auto& [slot, pattern] : set.slots) {
      out += fmt::format("  uint8_t slot{}[{}] = {{\n{}  }};\n", slot, shortCell * codeStep_,
                         rowLines(pattern, "    "));
      out += fmt::format("  lcd.createChar({}, slot{});\n", slot * codeStep_, slot);
      if (codeStep_ > 1)
        out += fmt::format("  lcd.createChar({}, slot{} + 8);\n", 2 * slot + 1, slot);
    }
    return out + "  lcd.setCursor(0, 0);\n}\n";
  }

  int codeStep_ = slotCode(1, display_.cellHeight == tallCell);
  bool inFlash_ = false;
};

}  // namespace

std::string writeArduino(const compile::Compiled& compiled, Diagnostics& diagnostics) {
  if (!reportLeftOut(compiled, "arduino", {.tallCells = true, .keptSlots = true}, diagnostics))
    return {};
  return sealed(SketchWriter(compiled, diagnostics).write(), "\n// ");
}

}  // namespace glyphc::emit
