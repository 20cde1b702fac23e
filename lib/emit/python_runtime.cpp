#include "emit/python_runtime.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <stdexcept>

#include "emit/common/code.h"
#include "glyphc/spelling/spellers.h"

namespace glyphc::emit {
namespace {

constexpr std::string_view packageFolder = "lib/python/glyphc";
constexpr std::string_view packageNotice =
    "# Written by 'glyphc runtime --python'. You may use it without any notice.\n";

size_t pythonIndent(std::string_view line) { return line.find_first_not_of(' '); }

// The module that a line imports from the package or the export, or nothing.
std::string_view ownImport(std::string_view line) {
  const auto words = splitWords(line);
  if (words.size() < 4 || words[0] != "from" || words[2] != "import") return {};
  const bool isOwn = words[1].starts_with('.') || words[1].starts_with("glyphc.");
  return isOwn ? words[1].substr(words[1].find('.') + 1) : "";
}

// Without its own imports. A block that opens by importing a module that is left out goes too.
std::string foldedModule(const std::string& source, const std::set<std::string_view>& present) {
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

// In an order in which each has what it uses on being run.
std::vector<std::string> pythonModulesFor(const compile::Compiled& compiled) {
  const compile::Tables& tables = compiled.encoding->tables;
  const std::vector<std::pair<std::string, bool>> all{
      {"glyphc/tables", true},
      {"glyphc/joining", !tables.joins.bytes().empty() && tables.joins.bytes().front() != 0},
      {"glyphc/spelling", tables.spellers != 0},
      {"glyphc/korean", tables.spellers & spelling::forKorean},
      {"glyphc/devanagari", tables.spellers & spelling::forDevanagari},
      {"glyphc/thai", tables.spellers & spelling::forThai},
      {"glyphc/armenian", tables.spellers & spelling::forArmenian},
      {"glyphc/georgian", tables.spellers & spelling::forGeorgian},
      {"glyphc/chinese", tables.spellers & spelling::forChinese},
      {"glyphc/spelled", tables.spellers != 0},
      {"glyphc/text", true},
      {"glyphc/directions", tables.ordersText},
      {"glyphc/ordering", tables.ordersText},
      {"glyphc/canvas", true},
      {"glyphc/wrapping", true},
      {"glyphc/plan", true},
      {"glyphc/transliterating", tables.transliterates},
      {"glyphc/scrolling", true},
      {"glyphc/bitmaps", tables.ramPatterns > 0},
      {"glyphc/widgets", !compiled.widgets.empty()},
      {"glyphc/frames", true},
      {"glyphc/drivers", true},
      {"glyphc/restarting", true},
      {"glyphc/panel", true},
      {"export/project", true},
      {"export/pictures", true},
      {"export/display", true},
      {"export/module", true}};
  std::vector<std::string> needed;
  for (const auto& [name, isNeeded] : all) {
    if (isNeeded) needed.push_back(name);
  }
  return needed;
}

// The layout is described in stored.py.
std::string storedRecord(const std::string& name, const std::vector<uint8_t>& bytes) {
  if (bytes.size() > UINT16_MAX) throw std::logic_error(name + " is too large for a record");
  const std::vector<uint8_t> size = pythonPairs({static_cast<Cell>(bytes.size())});
  return static_cast<char>(name.size()) + name + std::string(size.begin(), size.end()) +
         std::string(bytes.begin(), bytes.end());
}

// This and the next are read by ready.py.
std::string storedIcon(const compile::CompiledItem& item) {
  std::vector<Cell> numbers;
  for (const int number :
       {item.size.columns, item.size.rows, item.plays, static_cast<int>(item.frames.size())}) {
    numbers.push_back(number);
  }
  for (const Frame& frame : item.result.frames) numbers.push_back(frame.ms);
  for (const auto& cells : item.frames) numbers.insert(numbers.end(), cells.begin(), cells.end());
  return storedRecord("icon " + item.name.text, pythonPairs(numbers));
}

std::string storedWidget(const compile::CompiledWidget& widget) {
  const WidgetDef& definition = widget.definition;
  const std::string name = "widget " + definition.name.text;
  if (definition.kind != WidgetKind::bigFont) return storedRecord(name, pythonLevels(widget));
  std::vector<Cell> numbers{static_cast<Cell>(widget.sizes.front().rows),
                            static_cast<Cell>(definition.font.spacing)};
  size_t index = 0;
  for (const auto& entry : definition.font.characters) {
    const std::vector<Cell>& cells = widget.parts[index++];
    numbers.insert(numbers.end(),
                   {static_cast<Cell>(entry.first), static_cast<Cell>(cells.size())});
    numbers.insert(numbers.end(), cells.begin(), cells.end());
  }
  return storedRecord(name, pythonPairs(numbers));
}

std::string storedRom(const compile::Compiled& compiled) {
  const PythonTables parts = pythonTablesOf(*compiled.encoding);
  std::string out(packageNotice);
  for (const auto& [name, number] : parts.numbers) {
    out += storedRecord("=" + name, pythonPairs({static_cast<Cell>(number)}));
  }
  for (const auto& [name, bytes] : parts.tables) {
    if (name != "pinyin") out += storedRecord(name, bytes);
  }
  return out + storedRecord(".", {}) + joined(compiled.widgets, "", storedWidget) +
         joined(compiled.glyphs, "", storedIcon) + joined(compiled.animations, "", storedIcon);
}

}  // namespace

PythonTables pythonTablesOf(const compile::Encoding& encoding) {
  const compile::Tables& tables = encoding.tables;
  const auto append = [&](std::vector<uint8_t>& bytes, const Pattern& pattern) {
    bytes.insert(bytes.end(), pattern.begin(), pattern.begin() + tables.cellHeight);
  };
  std::vector<uint8_t> patterns;
  for (const Pattern& pattern : tables.patterns) append(patterns, pattern);
  std::vector<uint8_t> romDots;
  for (int code = firstRomCode; tables.ramPatterns > 0 && code < codeCount; ++code) {
    append(romDots, encoding.target.rom->pattern(code, tables.cellHeight));
  }
  const auto solid = tables.cellOfPattern.find(solidPattern(tables.cellHeight));
  const bool hasSolidCode = solid != tables.cellOfPattern.end() && !isSymbol(solid->second);
  return {{{"height", tables.cellHeight},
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
           {"solid_code", hasSolidCode ? solid->second : 0}},
          {{"patterns", patterns},
           {"fallbacks", tables.fallbacks.bytes()},
           {"foreign_ascii", tables.foreignAscii},
           {"ranges", tables.ranges.bytes()},
           {"characters", tables.characters.bytes()},
           {"accents", tables.accents.bytes()},
           {"letters", tables.letters.bytes()},
           {"plain_letters", tables.plainLetters.bytes()},
           {"joins", tables.joins.bytes()},
           {"pinyin", tables.pinyin.bytes()},
           {"rom_dots", romDots}}};
}

std::vector<uint8_t> pythonPairs(const std::vector<Cell>& cells) {
  std::vector<uint8_t> bytes;
  for (const Cell cell : cells)
    bytes.insert(bytes.end(), {static_cast<uint8_t>(cell), highOf(cell)});
  return bytes;
}

std::vector<uint8_t> pythonLevels(const compile::CompiledWidget& widget) {
  std::vector<Cell> levels;
  for (const auto& side : widget.parts) levels.insert(levels.end(), side.begin(), side.end());
  return pythonPairs(levels);
}

std::string foldedPython(const compile::Compiled& compiled) {
  const std::vector<std::string> modules = pythonModulesFor(compiled);
  std::set<std::string_view> present;
  for (const std::string_view path : modules) present.insert(path.substr(path.find('/') + 1));
  return embeddedFiles().text("lib/python/export/opening.py") +
         joined(modules, "", [&](const std::string& path) {
           return foldedModule(embeddedFiles().text("lib/python/" + path + ".py"), present);
         });
}

std::map<std::string, std::string> pythonPackage(const std::vector<compile::Compiled>& roms) {
  std::map<std::string, std::string> files;
  for (const EmbeddedFile& file : embeddedFiles().in(packageFolder)) {
    files.emplace(file.path.substr(packageFolder.size() + 1),
                  std::string(packageNotice) + embeddedFiles().text(file.path));
  }
  for (const compile::Compiled& compiled : roms) {
    files.emplace(fmt::format("rom_{}.bin", compiled.display().rom), storedRom(compiled));
  }
  files.emplace("pinyin.bin",
                std::string(packageNotice) +
                    storedRecord("pinyin", roms.front().encoding->tables.pinyin.bytes()));
  return files;
}

}  // namespace glyphc::emit
