// The `c` and `c-zephyr` formats: one C99 header that needs no runtime.
#include <fmt/core.h>

#include <algorithm>

#include "base/ownership.h"
#include "emit/common/code.h"
#include "emit/formats.h"

namespace glyphc::emit {
namespace {

// `declarator` is like "uint8_t name[]". An array without lines gets a zero, as C requires.
std::string cArray(const std::string& declarator, const std::string& lines) {
  return fmt::format("static const {} GLYPHC_C_FLASH = {{{}}};\n", declarator,
                     lines.empty() ? "0" : "\n" + lines);
}

std::string cMessageValue(const std::vector<std::string>& texts) {
  constexpr size_t longestLiteral = 4095;  // that C99 promises
  const std::string bytes = join(texts, std::string(1, '\0'));
  if (bytes.size() <= longestLiteral) return "\n    " + joined(texts, " \"\\0\"\n    ", cString);
  std::string list;
  for (size_t i = 0; i < bytes.size(); ++i) {
    list += fmt::format("{}'\\{:03o}',", i % 12 == 0 ? "\n    " : " ", uint8_t(bytes[i]));
  }
  return " {" + list + " 0}";
}

// On a large AVR, a project with more data than this is read by far addresses. The bound is low
// since other projects may share the 64 KB that a pointer reaches, and no header can know of them.
constexpr size_t nearFlashBytes = size_t{4} * 1024;

class CWriter : Writer {
 public:
  CWriter(const compile::Compiled& compiled, bool forZephyr, Diagnostics& diagnostics)
      : Writer(compiled, diagnostics), forZephyr_(forZephyr) {
    for (const auto& message : compiled.messages.all) {
      std::vector<std::string>& texts = texts_.emplace_back();
      for (const auto& forms : lowerMessage(message, compiled.messages, false))
        texts.insert(texts.end(), forms.begin(), forms.end());
    }
    isFar_ = !forZephyr && flashBytes() > nearFlashBytes;
    if (prefix_.front() == '_') prefix_.insert(0, "lcd");
    if (prefix_.back() == '_') prefix_.pop_back();
  }

  std::string write() {
    if (prefix_ != compiled_.name.text) {
      diagnostics_.note(compiled_.name.location, "names start with " + prefix_,
                        "choose another start with 'namespace'");
    }
    if (tables_.ordersText) {
      diagnostics_.warning(Topic::backwards, compiled_.name.location,
                           "in C, right-to-left text that firmware prints will read backwards",
                           "keep it in screens and catalogs, which are ordered at build time");
    }
    checkAvrSize(tables_.patternRows.bytes().size(), compiled_.name.location);
    std::string out = part("c_base.h", {{"display", measures()}, {"tables", textTables()}});
    out += isFar_ ? part("c_far.h", {{"near", part("c_near.h")}}) : part("c_near.h");
    for (const char* file : {forZephyr_ ? "c_zephyr.h" : "c_bus.h", "c_pictures.h",
                             "c_characters.h", "c_plan.h", "c_encoder.h"}) {
      out += part(file);
    }
    for (const LoweredItem& each : items_) out += picture(each);
    for (const compile::CompiledSet& each : compiled_.sets) out += set(each);
    out += messages();
    // A plain guard would skip another project of the same name, and leave it this one's dots.
    return banner(compiled_, "// ", editNotice) + displayMarker(display_, "// ") +
           skipMarker("// ") +
           templatePart("c.in", "guard",
                        {{"guard", named("PREFIX_GLYPHC_C_H")},
                         {"fingerprint", fingerprint(out)},
                         {"body", out}});
  }

 private:
  size_t flashBytes() const {
    constexpr size_t pictureBytes = 17;  // of a PrefixPicture on an AVR
    size_t sum = 0;
    for (const compile::ByteTable* each :
         {&tables_.patternRows, &tables_.fallbacks, &tables_.ranges, &tables_.characters,
          &tables_.accents, &tables_.letters, &tables_.plainLetters}) {
      sum += each->bytes().size();
    }
    for (const LoweredItem& item : items_) {
      sum += pictureBytes + item.patterns.size() * patternBytes_ + item.frameBytes();
      if (item.isScreen()) sum += item.screen->fields.size() * sizeof(Field);
    }
    for (const compile::CompiledSet& each : compiled_.sets) {
      sum += pictureBytes + each.slots.size() * patternBytes_;
      for (const compile::SetGlyph& glyph : each.glyphs) {
        if (glyph.codes.size() > 1) sum += pictureBytes + glyph.codes.size();
      }
    }
    for (const auto& texts : texts_) sum += join(texts, " ").size() + 1;
    return sum;
  }

  void checkAvrSize(size_t bytes, const Location& location) {
    constexpr size_t largestArray = 32767;
    if (!forZephyr_)
      reportMemory(bytes, largestArray, "an array on an AVR", location, diagnostics_);
  }

  // Our own text, with the project's name for each `prefix`, `Prefix` and `PREFIX`.
  std::string named(std::string_view text) const {
    constexpr size_t length = 6;
    const std::map<std::string_view, std::string> spellings{
        {"prefix", prefix_}, {"Prefix", capitalised(prefix_)}, {"PREFIX", upperAscii(prefix_)}};
    std::string out;
    for (size_t at = 0; at < text.size();) {
      const auto found = spellings.find(text.substr(at, length));
      out += found != spellings.end() ? found->second : std::string(1, text[at]);
      at += found != spellings.end() ? length : 1;
    }
    return out;
  }

  // A template, ready to be joined to the others.
  std::string part(std::string_view file, const Fillings& blocks = {}) const {
    const std::string text = templateText(file);
    std::string kept;
    for (const std::string_view line : splitLines(text)) {
      if (line != "#pragma once" && !line.starts_with("#include \""))
        kept.append(line).append("\n");
    }
    kept = "\n" + std::string(trim(std::string_view(kept).substr(kept.find('\n')))) + "\n";
    return withBlocks(named(replaceAll(kept, "\n\n\n", "\n")), blocks);
  }

  // "ui_glyph_bell". The underscores keep users' names apart from keywords, macros and our own.
  std::string declare(std::string_view kind, const LocatedText& name) {
    std::string identifier = asciiIdentifier(name.text);
    if (identifier.front() == '_') identifier.erase(0, 1);
    return scope_.declare(name, fmt::format("{}_{}_{}", prefix_, kind, identifier));
  }

  // An array of a picture or a message. `value` follows the equals sign.
  std::string table(std::string_view type, const std::string& name, std::string_view dimensions,
                    const std::string& value) const {
    const std::string definition =
        fmt::format("static const {} {}{} {} ={};\n", type, name, dimensions,
                    isFar_ ? named("PREFIX_FAR") : "GLYPHC_C_FLASH", value);
    return isFar_ ? definition + named("PREFIX_LOCATE(") + name + ")\n" : definition;
  }

  std::string measures() const {
    const bool tall = display_.cellHeight == tallCell;
    return fmt::format(
        "enum {{\n  {0}Columns = {1},\n  {0}Rows = {2},\n"
        "  {0}LineLength = {3},  // cells before the address jumps\n"
        "  {0}Slots = {4},  // that text may use\n"
        "  {0}CodeStep = {5},  // from one slot's code to the next\n"
        "  {0}DotRows = {6},  // with the cursor's\n"
        "  {0}PatternBytes = {7}\n}};\n",
        prefix_, display_.size.columns, display_.size.rows, drivenSize(display_).columns,
        compiled_.encoding->target.slots, slotCode(1, tall), patternBytes(tall), patternBytes_);
  }

  std::string textTables() const {
    std::string out = "// The tables for text. They are linked only into files that encode it.\n";
    const auto constant = [&](const char* type, const char* name, auto value) {
      out += fmt::format("static const {} {}{} = {};\n", type, prefix_, name, value);
    };
    constant("bool", "HasLetters", tables_.hasLetters());
    constant("bool", "MarksEmoji", tables_.marksEmoji);
    constant("bool", "Astral", tables_.astral);
    constant("bool", "Transliterates", tables_.transliterates);
    constant("uint16_t", "PatternCount", tables_.patterns.size());
    constant("uint16_t", "FirstTextPattern", tables_.firstTextPattern);
    constant("uint16_t", "FirstOptionalPattern", tables_.firstOptionalPattern);
    constant("uint16_t", "FirstRightToLeft", tables_.firstRightToLeft);
    const auto array = [&](const char* name, const std::string& lines) {
      out += "\n" + cArray("uint8_t " + prefix_ + name + "[]", lines);
    };
    const auto linesOf = [](const auto& table) { return join(tableLines(table, "    "), ""); };
    std::vector<uint8_t> foreign = tables_.foreignAscii;
    foreign.push_back(0);
    array("Patterns", tables_.patterns.empty()
                          ? byteLines(compile::storedRows({}, tables_.cellHeight), "    ")
                          : illustrated(tables_.patterns, tables_.cellHeight,
                                        tableLines(tables_.patternRows, "    "), "    // "));
    array("Fallbacks", linesOf(tables_.fallbacks));
    array("ForeignAscii", byteLines(foreign, "    "));
    array("Ranges", linesOf(tables_.ranges));
    array("Characters", linesOf(tables_.characters));
    array("Accents", linesOf(tables_.accents));
    array("Letters", linesOf(tables_.letters));
    array("PlainLetters",
          tables_.hasPlainLetters() ? linesOf(tables_.plainLetters) : byteLines({0, 0}, "    "));
    return out;
  }

  std::string patternValues(const Pattern& pattern, const std::string& indent) const {
    if (!forZephyr_) return hexList(compile::storedRows(pattern, display_.cellHeight));
    return joined(dotRows(pattern, shortCell), ",\n" + indent, [](uint8_t row) {
      return joined(rowArt(row), ", ",
                    [](char dot) { return "0x" + toHex(dot == '#' ? 0xFF : 0); });
    });
  }

  // "ui_glyph_bell" and "frames" give "ui_frames_glyph_bell".
  std::string nameBeside(std::string owner, std::string_view role) const {
    return owner.insert(prefix_.size(), fmt::format("_{}", role));
  }

  // Adds one of the arrays of a picture or set, and returns an expression that refers to it.
  std::string addTable(std::string& out, const std::string& owner, std::string_view role,
                       std::string_view type, const std::string& lines,
                       const std::string& dimensions = "[]") const {
    if (lines.empty()) return "NULL";
    const std::string name = nameBeside(owner, role);
    out += table(type, name, dimensions, " {\n" + lines + "}");
    if (isFar_) return fmt::format("{}({}, {})", named("PREFIX_TABLE_OF"), type, name);
    return (dimensions.starts_with("[][") ? "(const uint8_t*)" : "") + name;
  }

  std::string addPatterns(std::string& out, const std::string& owner,
                          const std::vector<Pattern>& patterns) const {
    const bool nested = patterns.size() > 1;
    const std::vector<std::string> lines = mapped(patterns, [&](const Pattern& pattern) {
      return nested ? "    {" + patternValues(pattern, "     ") + "},\n"
                    : "    " + patternValues(pattern, "    ") + ",\n";
    });
    return addTable(out, owner, "patterns", "uint8_t",
                    illustrated(patterns, display_.cellHeight, lines, "    // "),
                    fmt::format("{}[{}]", nested ? "[]" : "", patternBytes_));
  }

  std::string addFields(std::string& out, const std::string& owner, const LoweredItem& screen) {
    std::string lines;
    out += "enum {\n";
    for (const auto& [name, field] : screen.screen->fields) {
      out += "  " + declare("field", {screen.name().text + "." + name.text, name.location}) + ",\n";
      lines += fmt::format("    {{{}, {}Align{}}},\n", fieldPlace(field), prefix_,
                           capitalised(alignName(field.align)));
    }
    out += "  " + declare("fieldcount", screen.name()) + "\n};\n";
    std::string array = nameBeside(owner, "fields");
    out += cArray(named("PrefixField ") + array + "[]", lines);
    return array;
  }

  std::string constant(std::string_view type, const std::string& name,
                       const std::string& members) const {
    return cArray(named(type) + " " + name, "    " + members + "\n");
  }

  std::string picture(const LoweredItem& item) {
    const std::string name = declare(item.kindName(), item.name());
    reportOversize(item, display_.size, diagnostics_);
    checkAvrSize(std::max(item.patterns.size() * patternBytes_, item.packedBytes()),
                 item.name().location);
    std::string out = itemComment(item, "// ");
    const std::string patterns = addPatterns(out, name, item.patterns);
    if (!item.isScreen()) out += skipMarker("// ");
    const std::string frames = addTable(out, name, "frames", "uint8_t", frameLines(item, "    "));
    const std::string ends =
        addTable(out, name, "ends", "uint32_t", numberLines(item.ends, "    "));
    const size_t fieldCount = item.isScreen() ? item.screen->fields.size() : 0;
    const std::string fields = fieldCount > 0 ? addFields(out, name, item) : "NULL";
    return out + constant("PrefixPicture", name,
                          fmt::format("{}, {},\n    {}, {}, {}, {}, {}, {}, {}, {}", patterns,
                                      frames, ends, fields, item.size().columns, item.size().rows,
                                      item.frames.size(), item.slotCount(), fieldCount,
                                      item.item->plays));
  }

  std::string set(const compile::CompiledSet& source) {
    const std::string name = declare("set", source.name);
    std::string out = "\n// The set " + commentText("'" + source.name.text + "'") + "\n";
    const std::string dots = addPatterns(out, name, patternsOf(source));
    out += constant("PrefixSet", name, fmt::format("{}, 0x{}", dots, toHex(slotMaskOf(source))));
    for (const compile::SetGlyph& glyph : source.glyphs) {
      const LocatedText inFull{source.name.text + "." + glyph.name.text, glyph.name.location};
      const std::string code = declare("code", inFull);
      if (glyph.codes.size() == 1) {
        out += fmt::format("enum {{ {} = {} }};\n", code, hexList(glyph.codes));
        continue;
      }
      const std::string codes =
          addTable(out, code, "frames", "uint8_t", byteLines(glyph.codes, "    "));
      out += constant("PrefixPicture", code,
                      fmt::format("NULL, {}, NULL, NULL, {}, {}, 1, 0, 0, false", codes,
                                  glyph.size.columns, glyph.size.rows));
    }
    return out;
  }

  std::string languages() {
    std::string names;
    std::string cases;
    int first = 0;
    for (const compile::CatalogLanguage& language : compiled_.messages.languages) {
      const std::string name = declare("language", {language.code});
      names += "  " + name + ",\n";
      cases += fmt::format(
          "    {}:\n      form = {};\n      return {} + (form < {} ? (unsigned)form : 0);\n",
          first == 0 ? "default" : "case " + name, language.plural.expression, first,
          language.plural.forms);
      first += language.plural.forms;
    }
    return templatePart("c.in", "languages",
                        {{"prefix", prefix_}, {"names", names}, {"cases", cases}});
  }

  std::string messages() {
    if (texts_.empty()) return {};
    std::string out = part("c_messages.h", {{"languages", languages()}});
    const std::vector<std::string> names = messageNames(compiled_.messages, asciiIdentifier);
    size_t longest = 0;
    std::string locators;
    for (size_t i = 0; i < names.size(); ++i) {
      const compile::CompiledMessage& message = compiled_.messages.all[i];
      for (const std::string& text : texts_[i]) longest = std::max(longest, text.size());
      const std::string name =
          declare(message.isPlural ? "plural" : "message", {names[i], message.name.location});
      out += "\n// " + commentText("'" + message.source + "'") + "\n" +
             table("char", name, "[]", cMessageValue(texts_[i]));
      // A far message keeps its name and its type, so that firmware can still hold it in a table.
      locators += fmt::format(
          "static const {0}Locator locatorOf_{1} GLYPHC_C_FLASH = addressOf_{1};\n"
          "#define {1} ((const char*)&locatorOf_{1})\n",
          capitalised(prefix_), name);
    }
    if (isFar_) out += "\n#ifdef __AVR_HAVE_ELPM__\n" + locators + "#endif\n";
    return out + "\n// A buffer of this size holds any message.\n" +
           fmt::format("enum {{ {}MessageSize = {} }};\n", prefix_, longest + 1);
  }

  const compile::Tables& tables_ = compiled_.encoding->tables;
  bool forZephyr_;  // which takes a byte for each dot, and runs on no AVR
  std::vector<std::vector<std::string>> texts_;  // of each message, as c_messages.h reads them
  std::string prefix_ = asciiIdentifier(compiled_.name.text);
  size_t patternBytes_ =
      forZephyr_ ? cellWidth * shortCell : patternBytes(display_.cellHeight == tallCell);
  bool isFar_ = false;  // pictures and messages may lie beyond the reach of a pointer
};

std::string writeCHeader(const compile::Compiled& compiled, bool forZephyr,
                         Diagnostics& diagnostics) {
  // Zephyr's drivers for the Grove module and the PT6314 cannot define a glyph.
  const std::string_view controllers = forZephyr ? "hd44780 ws0010" : hd44780Addressed;
  const Abilities abilities{.catalogs = true,
                            .fields = true,
                            .tallCells = !forZephyr,
                            .keptSlots = true,
                            .controllers = controllers};
  if (!reportLeftOut(compiled, forZephyr ? "c-zephyr" : "c", abilities, diagnostics)) return {};
  const compile::Tables& tables = compiled.encoding->tables;
  if (!compiled.anonymous && (tables.spellers != 0 || tables.hasUnshapedLetters)) {
    diagnostics.warning(Topic::leftOut, compiled.name.location,
                        "the C encoder cannot spell Korean, Devanagari, Thai, Armenian, Georgian, "
                        "Urdu or Chinese, so text in those scripts shows question marks",
                        "the cpp and python formats spell them");
  }
  return CWriter(compiled, forZephyr, diagnostics).write();
}

}  // namespace

std::string writeC(const compile::Compiled& compiled, Diagnostics& diagnostics) {
  return writeCHeader(compiled, false, diagnostics);
}

std::string writeZephyrC(const compile::Compiled& compiled, Diagnostics& diagnostics) {
  return writeCHeader(compiled, true, diagnostics);
}

}  // namespace glyphc::emit
