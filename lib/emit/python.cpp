// Joins the runtime of lib/python with tables: into a project's one module, which is the `python`
// format, or into the package, whose tables are files.
#include <fmt/core.h>

#include <set>
#include <stdexcept>

#include "base/utf8.h"
#include "emit/common/code.h"
#include "emit/formats.h"
#include "emit/python_runtime.h"
#include "glyphc/spelling/spellers.h"

namespace glyphc::emit {
namespace {

using Bytes = std::vector<uint8_t>;

// Two bytes for each, the low one first.
Bytes pythonPairs(const std::vector<Cell>& cells) {
  Bytes bytes;
  for (const Cell cell : cells)
    bytes.insert(bytes.end(), {static_cast<uint8_t>(cell), highOf(cell)});
  return bytes;
}

// The levels of a bar or a sparkline, and then a bar's from its far end.
Bytes pythonLevels(const compile::CompiledWidget& widget) {
  std::vector<Cell> levels;
  for (const auto& side : widget.parts) levels.insert(levels.end(), side.begin(), side.end());
  return pythonPairs(levels);
}

// What the runtime's Tables class is made from: numbers and bytes, by name.
std::vector<std::pair<std::string, int>> pythonNumbers(const compile::Encoding& encoding) {
  const compile::Tables& tables = encoding.tables;
  return {{"height", tables.cellHeight},
          {"slots", encoding.target.slots},
          {"astral", tables.astral},
          {"transliterates", tables.transliterates},
          {"orders_text", tables.ordersText},
          {"marks_emoji", tables.marksEmoji},
          {"spellers", tables.spellers},
          {"draws_spelled", tables.drawsSpelled},
          {"pattern_count", static_cast<int>(tables.patterns.size())},
          {"symbol_count", tables.symbolCount},
          {"first_text_pattern", tables.firstTextPattern},
          {"first_optional_pattern", tables.firstOptionalPattern},
          {"first_right_to_left", tables.firstRightToLeft},
          {"solid_code", solidCodeOf(tables)}};
}

std::vector<std::pair<std::string, Bytes>> pythonLookUps(const compile::Encoding& encoding) {
  const compile::Tables& tables = encoding.tables;
  const auto append = [&](Bytes& bytes, const Pattern& pattern) {
    bytes.insert(bytes.end(), pattern.begin(), pattern.begin() + tables.cellHeight);
  };
  Bytes patterns;
  for (const Pattern& pattern : tables.patterns) append(patterns, pattern);
  Bytes romDots;
  for (int code = firstRomCode; tables.ramPatterns > 0 && code < codeCount; ++code) {
    append(romDots, encoding.target.rom->pattern(code, tables.cellHeight));
  }
  return {{"patterns", patterns},
          {"fallbacks", tables.fallbacks.bytes()},
          {"foreign_ascii", tables.foreignAscii},
          {"ranges", tables.ranges.bytes()},
          {"characters", tables.characters.bytes()},
          {"accents", tables.accents.bytes()},
          {"letters", tables.letters.bytes()},
          {"plain_letters", tables.plainLetters.bytes()},
          {"joins", tables.joins.bytes()},
          {"pinyin", tables.pinyin.bytes()},
          {"rom_dots", romDots}};
}

size_t pythonIndent(std::string_view line) { return line.find_first_not_of(' '); }

// The module that a line imports from the package, or nothing.
std::string_view ownImport(std::string_view line) {
  const auto words = splitWords(line);
  if (words.size() < 4 || words[0] != "from" || words[2] != "import") return {};
  const bool isOwn = words[1].starts_with('.') || words[1].starts_with("glyphc.");
  return isOwn ? words[1].substr(words[1].find('.') + 1) : "";
}

// A module of lib/python without its imports of our others. A block that opens by importing one
// that is not `present` is left out.
std::string foldedModule(const std::string& path, const std::set<std::string_view>& present) {
  const std::string source = embeddedFiles().text("lib/python/" + path + ".py");
  const std::vector<std::string_view> lines = splitLines(source);
  std::string out;
  for (size_t i = 0; i < lines.size(); ++i) {
    const std::string_view line = lines[i];
    const size_t indent = pythonIndent(line);
    const bool opens = i + 1 < lines.size() && line.ends_with(':');
    const std::string_view needed = opens ? ownImport(lines[i + 1]) : "";
    if (line == "if TYPE_CHECKING:" || (!needed.empty() && !present.contains(needed))) {
      while (i + 1 < lines.size() && !lines[i + 1].empty() && pythonIndent(lines[i + 1]) > indent)
        ++i;
    } else if (ownImport(line).empty() && !line.starts_with("TYPE_CHECKING =") &&
               line != "from array import array") {
      out.append(line).append("\n");
    }
  }
  // The module's docstring becomes a heading.
  const std::string_view quotes = R"(""")";
  const size_t end = out.find(quotes, quotes.size());
  return "\n\n" + prefixed(trim(out.substr(quotes.size(), end - quotes.size())), "# ") + "\n" +
         std::string(trim(out.substr(end + quotes.size()))) + "\n";
}

// The modules that the project needs as one, with the blocks `tables` and `data` still to fill.
std::string foldedPython(const compile::Compiled& compiled) {
  const compile::Tables& tables = compiled.encoding->tables;
  // Each follows the modules whose names it uses while it loads.
  const std::vector<std::pair<std::string_view, bool>> modules{
      {"tables", true},
      {"joining", !tables.joins.bytes().empty() && tables.joins.bytes().front() != 0},
      {"spelling", tables.spellers != 0},
      {"korean", tables.spellers & spelling::forKorean},
      {"devanagari", tables.spellers & spelling::forDevanagari},
      {"thai", tables.spellers & spelling::forThai},
      {"armenian", tables.spellers & spelling::forArmenian},
      {"georgian", tables.spellers & spelling::forGeorgian},
      {"chinese", tables.spellers & spelling::forChinese},
      {"spelled", tables.spellers != 0},
      {"text", true},
      {"directions", tables.ordersText},
      {"ordering", tables.ordersText},
      {"canvas", true},
      {"wrapping", true},
      {"plan", true},
      {"transliterating", tables.transliterates},
      {"scrolling", true},
      {"bitmaps", tables.ramPatterns > 0},
      {"widgets", !compiled.widgets.empty()},
      {"frames", true},
      {"drivers", true},
      {"restarting", true},
      {"panel", true}};
  std::set<std::string_view> present;
  for (const auto& [name, isNeeded] : modules) {
    if (isNeeded) present.insert(name);
  }
  std::string out = embeddedFiles().text("lib/python/export/opening.py");
  for (const auto& [name, isNeeded] : modules) {
    if (isNeeded) out += foldedModule(fmt::format("glyphc/{}", name), present);
  }
  return out + foldedModule("export/project", present);
}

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
std::string pythonBytes(const Bytes& bytes, std::string_view indent) {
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
  for (const auto& [name, number] : pythonNumbers(encoding)) {
    out += fmt::format("    \"{}\": {},\n", name, number);
  }
  for (const auto& [name, bytes] : pythonLookUps(encoding)) {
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

// What a Screen needs besides the codes. Those of text no longer tell which letters it had, and a
// picture of one cell has a slot's code even if the ROM has its dots.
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
    return fmt::format("        ({}, {}, {}{}),\n", pythonString(named.name.text),
                       fieldPlace(field), upperAscii(alignName(field.align)),
                       pythonShare(screen, field.column, field.row));
  });
}

std::string pythonPicture(const LoweredItem& item, int cellHeight) {
  const std::string indent(8, ' ');
  const std::vector<std::string> patterns = mapped(item.patterns, [&](const Pattern& pattern) {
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
  const std::vector<std::string> lines = mapped(set.slots, [&](const auto& slot) {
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

// A record of the package's .bin files, as stored.py describes it.
std::string storedRecord(const std::string& name, const Bytes& bytes) {
  if (bytes.size() > UINT16_MAX) throw std::logic_error(name + " is too large for a record");
  const Bytes size = pythonPairs({Cell(bytes.size())});
  return static_cast<char>(name.size()) + name + std::string(size.begin(), size.end()) +
         std::string(bytes.begin(), bytes.end());
}

// ready.py reads icons and widgets.
std::string storedIcon(const compile::CompiledItem& item) {
  std::vector<Cell> numbers{Cell(item.size.columns), Cell(item.size.rows), Cell(item.plays),
                            Cell(item.frames.size())};
  for (const Frame& frame : item.result.frames) numbers.push_back(frame.ms);
  for (const auto& cells : item.frames) numbers.insert(numbers.end(), cells.begin(), cells.end());
  return storedRecord("icon " + item.name.text, pythonPairs(numbers));
}

std::string storedWidget(const compile::CompiledWidget& widget) {
  const WidgetDef& definition = widget.definition;
  const std::string name = "widget " + definition.name.text;
  if (definition.kind != WidgetKind::bigFont) return storedRecord(name, pythonLevels(widget));
  std::vector<Cell> numbers{Cell(widget.sizes.front().rows), Cell(definition.font.spacing)};
  size_t index = 0;
  for (const auto& entry : definition.font.characters) {
    const std::vector<Cell>& cells = widget.parts[index++];
    numbers.insert(numbers.end(), {Cell(entry.first), Cell(cells.size())});
    numbers.insert(numbers.end(), cells.begin(), cells.end());
  }
  return storedRecord(name, pythonPairs(numbers));
}

std::string storedRom(const compile::Compiled& compiled) {
  std::string out;
  for (const auto& [name, number] : pythonNumbers(*compiled.encoding)) {
    out += storedRecord("=" + name, pythonPairs({Cell(number)}));
  }
  for (const auto& [name, bytes] : pythonLookUps(*compiled.encoding)) {
    if (name != "pinyin") out += storedRecord(name, bytes);
  }
  return out + storedRecord(".", {}) + joined(compiled.widgets, "", storedWidget) +
         joined(compiled.glyphs, "", storedIcon) + joined(compiled.animations, "", storedIcon);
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
  return banner(compiled, "# ", editNotice) + displayMarker(display, "# ") + skipMarker("# ") +
         withBlocks(foldedPython(compiled),
                    {{"tables", pythonTables(*compiled.encoding)}, {"data", data}});
}

std::map<std::string, std::string> pythonPackage(const std::vector<compile::Compiled>& roms) {
  constexpr std::string_view folder = "lib/python/glyphc";
  const std::string notice =
      "# Written by 'glyphc runtime --python'. You may use it without any notice.\n";
  std::map<std::string, std::string> files;
  for (const EmbeddedFile& file : embeddedFiles().in(folder))
    files.emplace(file.path.substr(folder.size() + 1), notice + embeddedFiles().text(file.path));
  for (const compile::Compiled& compiled : roms)
    files["rom_" + compiled.display().rom + ".bin"] = notice + storedRom(compiled);
  files["pinyin.bin"] =
      notice + storedRecord("pinyin", roms.front().encoding->tables.pinyin.bytes());
  return files;
}

}  // namespace glyphc::emit
