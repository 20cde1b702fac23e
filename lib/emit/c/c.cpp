// The `c` and `c-zephyr` formats: one C99 header that needs no runtime.
#include <fmt/core.h>

#include "base/ownership.h"
#include "base/strings.h"
#include "emit/c/c_text.h"
#include "emit/common/abilities.h"
#include "emit/common/code.h"
#include "emit/common/code_pictures.h"
#include "emit/common/code_template.h"
#include "emit/common/markers.h"
#include "emit/common/near_flash.h"
#include "emit/formats.h"

namespace glyphc::emit {
namespace {

class CWriter {
 public:
  CWriter(const compile::Compiled& compiled, bool bytePerDot, bool isFar, Diagnostics& diagnostics)
      : compiled_(compiled),
        display_(compiled.display()),
        bytePerDot_(bytePerDot),
        diagnostics_(diagnostics),
        file_(compiled.name, isFar, diagnostics) {}

  std::string write() {
    const Abilities abilities{.catalogs = true,
                              .fields = true,
                              .tallCells = !bytePerDot_,
                              .keptSlots = true,
                              .controllers = hd44780Addressed};
    if (!reportLeftOut(compiled_, bytePerDot_ ? "c-zephyr" : "c", abilities, diagnostics_)) {
      return {};
    }
    const compile::Tables& tables = compiled_.encoding->tables;
    checkAvrSize(tables.patternRows.bytes().size(), compiled_.name.location, "table for text");
    std::string out =
        file_.part("c_base.h", {{"display", measures()}, {"tables", cTables(tables, file_)}});
    const std::string pointers = file_.part("c_near.h");
    out += file_.isFar() ? file_.part("c_far.h", {{"near", pointers}}) : pointers;
    for (const char* part : {bytePerDot_ ? "c_zephyr.h" : "c_bus.h", "c_pictures.h",
                             "c_characters.h", "c_plan.h", "c_encoder.h"}) {
      out += file_.part(part);
    }
    for (const PackedPicture& each : packPictures(compiled_, diagnostics_)) out += picture(each);
    for (const compile::CompiledSet& each : compiled_.sets) out += set(each);
    out += cMessages(compiled_.messages, file_);
    return openingComment(banner(compiled_), "// ") + displayMarker(display_, "// ") +
           skipMarker("// ") + guarded(out);
  }

  // After write().
  size_t flashBytes() const { return file_.flashBytes(); }

 private:
  // A plain guard would skip another project of the same name, and leave it this one's dots.
  std::string guarded(const std::string& body) const {
    return fmt::format(
        "#if defined({0}) && {0} + 0 != 0x{1}\n"
        "#error \"Another project here has the same names. Give one its own 'namespace'.\"\n"
        "#endif\n#ifndef {0}\n#define {0} 0x{1}\n{2}\n#endif\n",
        file_.named("PREFIX_GLYPHC_C_H"), fingerprint(body), body);
  }

  size_t storedBytes() const {
    return bytePerDot_ ? cellWidth * shortCell
                       : detail::patternBytes(display_.cellHeight == tallCell);
  }

  void checkAvrSize(size_t bytes, const Location& location, std::string_view what) {
    constexpr size_t largestAvrArray = 32767;
    if (bytePerDot_ || bytes <= largestAvrArray) return;
    diagnostics_.warning(
        Topic::memory, location,
        fmt::format("this needs a {} of {} bytes, too large for an AVR", what, bytes),
        "for an AVR, make it smaller or use the cpp format");
  }

  std::string measures() const {
    const bool tall = display_.cellHeight == tallCell;
    return file_.named(fmt::format(
        "enum {{\n  prefixColumns = {},\n  prefixRows = {},\n"
        "  prefixLineLength = {},  // cells before the address jumps\n"
        "  prefixSlots = {},  // that text may use\n"
        "  prefixCodeStep = {},  // from one slot's code to the next\n"
        "  prefixDotRows = {},  // with the cursor's\n  prefixPatternBytes = {}\n}};\n",
        display_.size.columns, display_.size.rows, display_.size.columns / (display_.split ? 2 : 1),
        compiled_.encoding->target.slots, detail::slotCode(1, tall), detail::patternBytes(tall),
        storedBytes()));
  }

  std::string patternValues(const Pattern& pattern, const std::string& indent) const {
    if (!bytePerDot_) return hexList(compile::storedRows(pattern, display_.cellHeight));
    std::vector<std::string> lines;
    for (const uint8_t row : dotRows(pattern, shortCell)) {
      std::vector<uint8_t> dots;
      for (const char dot : rowArt(row)) dots.push_back(dot == '#' ? 0xFF : 0x00);
      lines.push_back(hexList(dots));
    }
    return join(lines, ",\n" + indent);
  }

  std::string nameBeside(std::string owner, std::string_view role) const {
    return owner.insert(file_.prefix().size(), fmt::format("_{}", role));
  }

  // Adds a table of `bytes` beside `owner`, and returns what refers to it.
  std::string addTable(std::string& out, const std::string& owner, std::string_view role,
                       std::string_view type, const std::string& lines, size_t bytes,
                       const std::string& dimensions = "[]") {
    if (lines.empty()) return "NULL";
    const std::string name = nameBeside(owner, role);
    out += file_.table(type, name, dimensions, " {\n" + lines + "}", bytes);
    if (file_.isFar()) return fmt::format("{}({}, {})", file_.named("PREFIX_TABLE_OF"), type, name);
    return (dimensions.starts_with("[][") ? "(const uint8_t*)" : "") + name;
  }

  std::string addPatterns(std::string& out, const std::string& owner,
                          const std::vector<Pattern>& patterns) {
    const bool nested = patterns.size() > 1;
    std::vector<std::string> lines;
    lines.reserve(patterns.size());
    for (const Pattern& pattern : patterns) {
      lines.push_back(nested ? "    {" + patternValues(pattern, "     ") + "},\n"
                             : "    " + patternValues(pattern, "    ") + ",\n");
    }
    const std::string dimensions = fmt::format("{}[{}]", nested ? "[]" : "", storedBytes());
    return addTable(out, owner, "patterns", "uint8_t",
                    illustrated(patterns, display_.cellHeight, lines, "    // "),
                    patterns.size() * storedBytes(), dimensions);
  }

  std::string addFields(std::string& out, const std::string& owner, const PackedPicture& screen) {
    if (screen.fields.empty()) return "NULL";
    std::string lines;
    out += "enum {\n";
    for (const auto& [name, field] : screen.fields) {
      const LocatedText inFull{screen.plain.name().text + "." + name.text, name.location};
      out += "  " + file_.declare("field", inFull) + ",\n";
      lines +=
          fmt::format("    {{{}, {}, {}, {}, {}Align{}}},\n", field.column, field.row, field.width,
                      field.height, file_.prefix(), capitalised(alignName(field.align)));
    }
    out += "  " + file_.declare("fieldcount", screen.plain.name()) + "\n};\n";
    std::string array = nameBeside(owner, "fields");
    out += CFile::array(file_.named("PrefixField ") + array + "[]", lines);
    file_.count(screen.fields.size() * sizeof(Field));
    return array;
  }

  std::string constant(std::string_view type, const std::string& name, const std::string& members) {
    constexpr size_t pictureBytes = 17;  // of a PrefixPicture on an AVR
    file_.count(pictureBytes);
    return CFile::array(file_.named(type) + " " + name, "    " + members + "\n");
  }

  std::string picture(const PackedPicture& packed) {
    const PlainItem& item = packed.plain;
    const std::string name = file_.declare(packed.kind, item.name());
    const size_t frameBytes = packed.frames.size() * packed.frames.front().size();
    checkAvrSize(std::max(packed.patterns.size() * storedBytes(), frameBytes), item.name().location,
                 "table");
    std::string out = pictureComment(packed, "// ");
    const std::string patterns = addPatterns(out, name, packed.patterns);
    if (item.kind != PlainItem::Kind::screen) out += skipMarker("// ");
    std::string lines;
    for (const auto& frame : packed.frames) lines += byteLines(frame, "    ");
    const std::string frames =
        addTable(out, name, "frames", "uint8_t", lines.empty() ? "    0\n" : lines, frameBytes);
    const std::string ends =
        addTable(out, name, "ends", "uint32_t", numberLines(packed.ends, "    "),
                 packed.ends.size() * sizeof(uint32_t));
    const std::string fields = addFields(out, name, packed);
    return out + constant("PrefixPicture", name,
                          fmt::format("{}, {},\n    {}, {}, {}, {}, {}, {}, {}, {}", patterns,
                                      frames, ends, fields, item.size().columns, item.size().rows,
                                      packed.frames.size(), packed.slots, packed.fields.size(),
                                      packed.loops));
  }

  std::string set(const compile::CompiledSet& source) {
    const std::string name = file_.declare("set", source.name);
    std::vector<Pattern> patterns;
    unsigned mask = 0;
    for (const auto& [slot, pattern] : source.slots) {
      patterns.push_back(pattern);
      mask |= 1U << slot;
    }
    std::string out = "\n// The set " + commentText("'" + source.name.text + "'") + "\n";
    const std::string dots = addPatterns(out, name, patterns);
    out += constant("PrefixSet", name, fmt::format("{}, 0x{}", dots, toHex(mask)));
    for (const compile::SetGlyph& glyph : source.glyphs) {
      const LocatedText inFull{source.name.text + "." + glyph.name.text, glyph.name.location};
      const std::string code = file_.declare("code", inFull);
      if (glyph.codes.size() == 1) {
        out += fmt::format("enum {{ {} = {} }};\n", code, hexList(glyph.codes));
        continue;
      }
      const std::string codes = addTable(out, code, "frames", "uint8_t",
                                         byteLines(glyph.codes, "    "), glyph.codes.size());
      out += constant("PrefixPicture", code,
                      fmt::format("NULL, {}, NULL, NULL, {}, {}, 1, 0, 0, false", codes,
                                  glyph.size.columns, glyph.size.rows));
    }
    return out;
  }

  const compile::Compiled& compiled_;
  const Display& display_;
  bool bytePerDot_;
  Diagnostics& diagnostics_;
  CFile file_;
};

}  // namespace

std::string writeC(const compile::Compiled& compiled, Diagnostics& diagnostics) {
  CWriter writer(compiled, false, false, diagnostics);
  std::string header = writer.write();
  if (writer.flashBytes() <= nearFlashBytes) return header;
  Diagnostics repeated;
  return CWriter(compiled, false, true, repeated).write();
}

std::string writeZephyrC(const compile::Compiled& compiled, Diagnostics& diagnostics) {
  return CWriter(compiled, true, false, diagnostics).write();
}

}  // namespace glyphc::emit
