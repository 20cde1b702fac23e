// Reads monobit's YAFF, a font drawn in text.
#include <fmt/core.h>

#include <algorithm>

#include "base/strings.h"
#include "base/utf8.h"
#include "read/font/font_file.h"
#include "text/unicode.h"

namespace glyphc::read {
namespace {

using YaffProperties = std::map<std::string, std::string_view>;

// A glyph or a property: unindented labels, and the lines that follow the last one's colon.
struct YaffBlock {
  std::vector<std::string_view> labels;
  std::vector<std::string_view> lines;
};

struct YaffGlyph {
  std::vector<std::string_view> labels;
  std::vector<std::string_view> rows;
  YaffProperties properties;
};

bool isYaffRow(std::string_view text) {
  return text == "-" || text.find_first_not_of(".@") == text.npos;
}

// A label such as b1 is a tag, and not a binary number.
std::optional<Number> yaffCode(std::string_view label) {
  return !label.empty() && label[0] <= '9' ? parseNumber(label) : std::nullopt;
}

// Nothing for a code, a tag or a sequence of characters.
std::optional<char32_t> yaffCharacter(std::string_view label) {
  if (lowerAscii(label).starts_with("u+")) return parseCodePointName(label);
  const bool isQuoted = label.size() > 2 && label.front() == '\'' && label.back() == '\'';
  std::u32string shown = toUtf32(isQuoted ? label.substr(1, label.size() - 2) : label);
  if (shown.size() > 1) shown = text::composed(shown);
  if (shown.size() == 1 && (isQuoted || !yaffCode(label))) return shown[0];
  return std::nullopt;
}

// A bare word may be a glyph's tag or a property's name, and then the lines below it decide.
bool isYaffGlyph(const YaffBlock& block) {
  const auto labelsGlyph = [](std::string_view label) {
    return label.empty() || label[0] == '"' || label[0] == '\'' || yaffCode(label) ||
           yaffCharacter(label) || lowerAscii(label).starts_with("u+");
  };
  return std::ranges::any_of(block.labels, labelsGlyph) ||
         (!block.lines.empty() && std::ranges::all_of(block.lines, isYaffRow));
}

struct YaffReader {
  const SourcePtr& source;

  [[noreturn]] void fail(std::string_view at, const std::string& message, const char* fix) const {
    throw Refusal({Severity::error, Location::of(source, at), message, fix});
  }

  std::vector<YaffBlock> blocks() const {
    std::vector<YaffBlock> all;
    for (std::string_view line : splitLines(source->text())) {
      line = trimEnd(line);
      if (line.empty() || line[0] == '#') continue;
      if (line[0] == ' ' || line[0] == '\t') {
        if (all.empty()) fail(trim(line), "these rows have no label", "put one like u+00E9: above");
        all.back().lines.push_back(trim(line));
        continue;
      }
      const size_t colon = line.find(':');
      if (colon == line.npos) {
        fail(line, "expected a YAFF label or property, with a colon",
             "indent the rows of a glyph. Other fonts must be BDF, PCF, TTF or OTF, and glyphs in "
             "code need 'glyphc import'");
      }
      const bool hasValue = !line.ends_with(':') || line.substr(colon).starts_with(": ");
      if (all.empty() || !all.back().lines.empty() || hasValue) all.emplace_back();
      all.back().labels.push_back(trim(line.substr(0, hasValue ? colon : line.size() - 1)));
      if (hasValue) all.back().lines.push_back(trim(line.substr(colon + 1)));
    }
    return all;
  }

  YaffGlyph glyphOf(const YaffBlock& block) const {
    if (block.lines.empty())
      fail(block.labels[0], "this glyph has no rows", "write '-' for an empty glyph");
    YaffGlyph glyph{block.labels};
    for (const std::string_view line : block.lines) {
      if (const size_t colon = line.find(':'); colon != line.npos) {
        glyph.properties[lowerDashed(line.substr(0, colon))] = trim(line.substr(colon + 1));
      } else if (isYaffRow(line)) {
        glyph.rows.push_back(line);
        if (line.size() == glyph.rows[0].size()) continue;
        fail(line,
             fmt::format("this row has {}, but the first has {}", counted(line.size(), "pixel"),
                         glyph.rows[0].size()),
             "make the rows equally long");
      } else if (glyph.properties.empty()) {  // or else it is more of a property's value
        fail(line.substr(line.find_first_not_of(".@")), "this is not a pixel",
             "draw with '@' for ink and '.' for paper");
      }
    }
    return glyph;
  }

  int metric(const YaffProperties& properties, const std::string& key, int otherwise = 0) const {
    if (!properties.contains(key)) return otherwise;
    const std::string_view text = properties.at(key);
    const auto size = parseDigits(text.substr(text.starts_with('-') ? 1 : 0));
    if (size && *size < 1000) return text.starts_with('-') ? -*size : *size;
    fail(text, key + " must be a small whole number", "write it like -1");
  }

  // Each with its label. A code counts only for a glyph that names no character.
  std::map<char32_t, std::string_view> charactersOf(const YaffGlyph& glyph,
                                                    const FontEncoding& encoding) const {
    std::map<char32_t, std::string_view> named;
    std::map<char32_t, std::string_view> coded;
    for (const std::string_view label : glyph.labels) {
      if (const auto character = yaffCharacter(label)) {
        named[*character] = label;
      } else if (const auto code = yaffCode(label)) {
        if (const auto meaning = encoding.character(code->value)) coded[*meaning] = label;
      } else if (lowerAscii(label).starts_with("u+") && label.find(',') == label.npos) {
        fail(label, quote(label) + " is not a character", "write it like u+00E9");
      }
    }
    return named.empty() ? coded : named;
  }
};

// A font without metrics is taken to draw whole cells, from the top.
int defaultYaffShift(const std::vector<YaffGlyph>& glyphs, const FontOptions& options) {
  int rows = 0;
  for (const YaffGlyph& glyph : glyphs) {
    if (glyph.properties.contains("shift-up")) return 0;
    if (std::ssize(glyph.rows) <= options.cellHeight) rows = std::max<int>(rows, glyph.rows.size());
  }
  return std::min(0, options.baseline - rows);
}

RasterGlyph drawYaffRows(const std::vector<std::string_view>& rows, int left, int bottom) {
  RasterGlyph raster;
  for (int y = 0; y < std::ssize(rows); ++y) {
    raster.advance = left + rows[y].size();
    for (int x = 0; x < std::ssize(rows[y]); ++x) {
      if (rows[y][x] == '@') raster.add(left + x, bottom + std::ssize(rows) - 1 - y);
    }
  }
  return raster;
}

}  // namespace

RasterFont parseYaff(const SourcePtr& source, const FontOptions& options,
                     Diagnostics& diagnostics) {
  const YaffReader reader{source};
  YaffProperties properties;
  std::vector<YaffGlyph> glyphs;
  for (const YaffBlock& block : reader.blocks()) {
    if (isYaffGlyph(block)) {
      glyphs.push_back(reader.glyphOf(block));
    } else if (!block.lines.empty()) {
      properties[lowerDashed(block.labels.back())] = block.lines[0];
    }
  }
  const FontEncoding encoding{std::string(properties["encoding"])};
  const int left = reader.metric(properties, "left-bearing");
  const int bottom = reader.metric(properties, "shift-up", defaultYaffShift(glyphs, options));
  RasterFont font;
  std::vector<std::string_view> nameless;
  for (const YaffGlyph& glyph : glyphs) {
    const auto characters = reader.charactersOf(glyph, encoding);
    if (characters.empty()) nameless.push_back(glyph.labels[0]);
    const RasterGlyph raster =
        drawYaffRows(glyph.rows, left + reader.metric(glyph.properties, "left-bearing"),
                     bottom + reader.metric(glyph.properties, "shift-up"));
    for (const auto& [character, label] : characters) {
      if (font.emplace(character, raster).second) continue;
      diagnostics.warning(Topic::fontLetter, Location::of(source, label),
                          codePointName(character) + " is drawn twice; the first is used",
                          "remove one of them");
    }
  }
  if (!nameless.empty()) {
    diagnostics.note(Location::of(source, nameless[0]),
                     counted(nameless.size(), "glyph") + " for no single character left out",
                     "add labels like u+00E9:, or an 'encoding' property for the codes");
  }
  return font;
}

}  // namespace glyphc::read
