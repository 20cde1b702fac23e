// The `python` format: one module for RPLCD, python_lcd and CircuitPython's character_lcd.
#include <fmt/core.h>

#include "base/utf8.h"
#include "emit/common/code.h"
#include "emit/formats.h"
#include "emit/python_runtime.h"

namespace glyphc::emit {
namespace {

// The tag and claim that end the tuple of a declared field, or of an animation beside one.
std::string pythonShare(const compile::CompiledScreen& screen, int column, int row) {
  const auto found = screen.shares.find({column, row});
  if (found == screen.shares.end()) return {};
  return fmt::format(", {}, {}", found->second.front().tag, found->second.front().claim);
}

std::string pythonBool(bool value) { return value ? "True" : "False"; }

// cString() escapes the bytes of UTF-8, which Python would read as a character each.
std::string pythonString(std::string_view text) {
  std::string literal = "\"";
  for (const char32_t character : toUtf32(text)) {
    const std::string inC = cString(toUtf8(character));
    const bool isOctal = character >= 0x80 && inC[1] == '\\';
    literal += isOctal ? "\\U" + toHex(character, 8) : inC.substr(1, inC.size() - 2);
  }
  return literal + "\"";
}

// Adjacent literals, one to a line, without the last line's end.
std::string pythonBytes(const std::vector<uint8_t>& bytes, std::string_view indent) {
  constexpr size_t perLine = 20;
  std::string out = fmt::format("{}b\"", indent);
  for (size_t i = 0; i < bytes.size(); ++i) {
    if (i > 0 && i % perLine == 0) out += fmt::format("\"\n{}b\"", indent);
    out += "\\x" + toHex(bytes[i]);
  }
  return out + "\"";
}

std::string pythonTables(const compile::Encoding& encoding) {
  const Display& display = encoding.target.display;
  std::string out = fmt::format(
      "COLUMNS = {}\nROWS = {}\nSLOTS = {}  # that text may use\nSPLIT = {}\nTABLES = Tables({{\n",
      display.size.columns, display.size.rows, encoding.target.slots, pythonBool(display.split));
  const PythonTables parts = pythonTablesOf(encoding);
  for (const auto& [name, number] : parts.numbers) {
    out += fmt::format("    \"{}\": {},\n", name, number);
  }
  for (const auto& [name, bytes] : parts.tables) {
    out += fmt::format("    \"{}\": (\n{}\n    ),\n", name, pythonBytes(bytes, "        "));
  }
  return out + "})\n";
}

// A keyword argument that is a tuple, or nothing if it has no lines.
std::string tupleArgument(std::string_view name, const std::string& lines) {
  return lines.empty() ? "" : fmt::format("    {}=(\n{}    ),\n", name, lines);
}

std::string pythonCells(const std::vector<Cell>& cells, std::string_view indent) {
  return pythonBytes(pythonPairs(cells), indent) + ",\n";
}

// A screen's codes have lost its letters, and a single cell's do not say if the ROM has its dots.
std::string bufferArguments(const LoweredItem& item) {
  if (!item.isScreen() && item.kind != ItemKind::text && item.size().cells() > 1) return {};
  std::string cells;
  for (const std::vector<Cell>& frame : item.item->frames) cells += pythonCells(frame, "        ");
  if (!item.isScreen()) return tupleArgument("cells", cells);
  const std::string moving = joined(item.screen->animations, "", [&](const auto& placed) {
    return fmt::format("        ({}, {}, {}{}),\n", pythonString(placed.name.text), placed.column,
                       placed.row, pythonShare(*item.screen, placed.column, placed.row));
  });
  return tupleArgument("cells", cells) + tupleArgument("moving", moving);
}

std::string pythonWidget(const compile::CompiledWidget& widget) {
  const WidgetDef& definition = widget.definition;
  const std::string start = fmt::format("\nWIDGETS[{}] = ", pythonString(definition.name.text));
  const std::string levels = "(\n" + pythonBytes(pythonLevels(widget), "    ") + ",\n";
  if (definition.kind == WidgetKind::sparkline) return start + "Sparkline" + levels + ")\n";
  if (definition.kind != WidgetKind::bigFont) {
    return start + "Bar" + levels + "    " + pythonBool(definition.kind == WidgetKind::vbar) +
           ",\n)\n";
  }
  std::string shapes;
  size_t index = 0;
  for (const auto& entry : definition.font.characters) {
    shapes += "    ord(" + pythonString(toUtf8(entry.first)) +
              "): " + pythonCells(widget.parts[index++], "");
  }
  return start + fmt::format("BigFont({}, {}, {{\n{}}})\n", widget.sizes.front().rows,
                             definition.font.spacing, shapes);
}

std::string pythonFields(const compile::CompiledScreen& screen) {
  return joined(screen.fields, "", [&](const compile::NamedField& named) {
    const Field& field = named.field;
    return fmt::format("        ({}, {}, {}, {}, {}, {}{}),\n", pythonString(named.name.text),
                       field.column, field.row, field.width, field.height,
                       upperAscii(alignName(field.align)),
                       pythonShare(screen, field.column, field.row));
  });
}

std::string pythonPicture(const LoweredItem& item, int cellHeight) {
  const std::string indent(8, ' ');
  const std::vector<std::string> patterns = textsOf(item.patterns, [&](const Pattern& pattern) {
    return pythonBytes(dotRows(pattern, cellHeight), indent) + ",\n";
  });
  std::string frames;
  for (const LoweredFrame& frame : item.frames) frames += pythonBytes(frame.packed, indent) + ",\n";
  return itemComment(item, "# ") +
         fmt::format("{}S[{}] = Picture(\n    columns={},\n    rows={},\n    slots={},\n",
                     upperAscii(item.kindName()), pythonString(item.name().text),
                     item.size().columns, item.size().rows, item.slotCount()) +
         tupleArgument("patterns",
                       illustrated(item.patterns, cellHeight, patterns, indent + "# ")) +
         (item.isScreen() ? "" : skipMarker("    # ")) + tupleArgument("frames", frames) +
         tupleArgument("ends", numberLines(item.ends, indent)) +
         (item.item->plays == 0 || item.ends.empty()
              ? ""
              : fmt::format("    plays={},\n", item.item->plays)) +
         tupleArgument("fields", item.isScreen() ? pythonFields(*item.screen) : "") +
         bufferArguments(item) + ")\n";
}

std::string pythonSet(const compile::CompiledSet& set, int cellHeight) {
  const std::vector<std::string> lines = textsOf(set.slots, [&](const auto& slot) {
    return fmt::format("        {}: {},\n", slot.first,
                       pythonBytes(dotRows(slot.second, cellHeight), ""));
  });
  std::string glyphs;
  for (const compile::SetGlyph& glyph : set.glyphs) {
    glyphs += fmt::format("        {}: Picture({}, {}, 0, (), (\n{},\n        )),\n",
                          pythonString(glyph.name.text), glyph.size.columns, glyph.size.rows,
                          pythonBytes(glyph.codes, std::string(12, ' ')));
  }
  return fmt::format("\nSETS[{}] = Set(\n    slots={{\n{}    }},\n    glyphs={{\n{}    }},\n)\n",
                     pythonString(set.name.text),
                     illustrated(patternsOf(set), cellHeight, lines, "        # "), glyphs);
}

}  // namespace

std::string writePython(const compile::Compiled& compiled, Diagnostics& diagnostics) {
  const Display& display = compiled.display();
  const Abilities abilities{.fields = true,
                            .tallCells = true,
                            .keptSlots = true,
                            .widgets = true,
                            .controllers = hd44780Addressed};
  if (!reportLeftOut(compiled, "python", abilities, diagnostics)) return {};
  if (display.cellHeight == tallCell) {
    diagnostics.warning(Topic::driver, compiled.name.location,
                        "python_lcd and character_lcd cannot start a display in 5x10 mode",
                        "use RPLCD with dotsize=10, or the 5x8 font");
  }
  std::string data = joined(compiled.widgets, "", pythonWidget);
  for (const LoweredItem& item : lowerItems(compiled)) {
    reportOversize(item, display.size, diagnostics);
    data += pythonPicture(item, display.cellHeight);
  }
  for (const compile::CompiledSet& set : compiled.sets) data += pythonSet(set, display.cellHeight);
  return banner(compiled, "# ") + editNotice("# ") + displayMarker(display, "# ") +
         skipMarker("# ") +
         withBlocks(foldedPython(compiled),
                    {{"tables", pythonTables(*compiled.encoding)}, {"data", data}});
}

}  // namespace glyphc::emit
