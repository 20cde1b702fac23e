// Reads monobit's YAFF, a font drawn in text.
#include "read/font/raster_font.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/strings.h"
#include "base/utf8.h"
#include "text/unicode.h"

namespace glyphc::read {
namespace {

using YaffProperties = std::map<std::string, std::string_view>;

struct YaffGlyph {
  std::vector<std::string_view> labels;
  std::vector<std::string_view> rows;
  YaffProperties properties;
};

bool isYaffRow(std::string_view text) {
  return text == "-" || text.find_first_not_of(".@") == std::string_view::npos;
}

std::optional<int> yaffCode(std::string_view label) {
  const auto number = parseNumber(label);
  // A label such as b1 is a tag.
  return number && label[0] <= '9' ? std::optional(number->value) : std::nullopt;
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

// Whether this can only be a label, and not the name of a property.
bool isYaffLabel(std::string_view key) {
  return key.empty() || key[0] == '"' || key[0] == '\'' || yaffCode(key) || yaffCharacter(key) ||
         lowerAscii(key).starts_with("u+");
}

class YaffReader {
 public:
  YaffReader(SourcePtr source, const FontOptions& options, Diagnostics& diagnostics)
      : source_(std::move(source)), options_(options), diagnostics_(diagnostics) {}

  RasterFont read() {
    for (const std::string_view line : splitLines(source_->text())) {
      if (trim(line).empty() || line[0] == '#') continue;
      if (line[0] == ' ' || line[0] == '\t') {
        body_.push_back(trim(line));
      } else {
        readHeading(trimEnd(line));
      }
    }
    finishBlock();
    return rasterize();
  }

 private:
  [[noreturn]] void fail(std::string_view at, const std::string& message, const std::string& fix) {
    throw Refusal({Severity::error, Location::of(source_, at), message, fix});
  }

  void readHeading(std::string_view line) {
    const size_t colon = line.find(':');
    if (colon == std::string_view::npos) {
      fail(line, "expected a YAFF label or property, with a colon",
           "indent the rows of a glyph. Other fonts must be BDF, PCF, TTF or OTF, and glyphs in "
           "code need 'glyphc import'");
    }
    const bool hasValue =
        !line.ends_with(':') || (colon + 1 < line.size() && line[colon + 1] == ' ');
    if (!body_.empty() || hasValue) finishBlock();
    if (!hasValue) {
      labels_.push_back(trim(line.substr(0, line.size() - 1)));
    } else {
      labels_.push_back(line.substr(0, colon));
      body_.push_back(trim(line.substr(colon + 1)));
    }
  }

  void finishBlock() {
    if (labels_.empty()) {
      if (!body_.empty()) fail(body_[0], "these rows have no label", "put one like u+00E9: above");
    } else if (std::any_of(labels_.begin(), labels_.end(), isYaffLabel) ||
               (!body_.empty() && std::all_of(body_.begin(), body_.end(), isYaffRow))) {
      addGlyph();
    } else if (!body_.empty()) {
      properties_[lowerDashed(labels_.back())] = body_[0];
    }
    labels_.clear();
    body_.clear();
  }

  void addGlyph() {
    YaffGlyph glyph{labels_};
    if (body_.empty()) fail(labels_[0], "this glyph has no rows", "write '-' for an empty glyph");
    for (const std::string_view line : body_) {
      if (const size_t colon = line.find(':'); colon != std::string_view::npos) {
        glyph.properties[lowerDashed(line.substr(0, colon))] = trim(line.substr(colon + 1));
      } else if (!glyph.properties.empty() && !isYaffRow(line)) {
        continue;  // more of a property's value
      } else if (!isYaffRow(line)) {
        fail(line.substr(line.find_first_not_of(".@")), "this is not a pixel",
             "draw with '@' for ink and '.' for paper");
      } else if (!glyph.rows.empty() && line.size() != glyph.rows[0].size()) {
        fail(line,
             fmt::format("this row has {}, but the first has {}", counted(line.size(), "pixel"),
                         glyph.rows[0].size()),
             "make the rows equally long");
      } else {
        glyph.rows.push_back(line);
      }
    }
    glyphs_.push_back(std::move(glyph));
  }

  std::optional<int> metric(const YaffProperties& properties, const std::string& key) {
    const auto found = properties.find(key);
    if (found == properties.end()) return std::nullopt;
    const std::string_view text = found->second;
    const auto size = parseDigits(text.substr(text.starts_with('-') ? 1 : 0));
    if (size && *size < 1000) return text.starts_with('-') ? -*size : *size;
    fail(text, key + " must be a small whole number", "write it like -1");
  }

  RasterGlyph draw(const YaffGlyph& glyph, int fontShift) {
    const int left = metric(properties_, "left-bearing").value_or(0) +
                     metric(glyph.properties, "left-bearing").value_or(0);
    int y = fontShift + metric(glyph.properties, "shift-up").value_or(0) + glyph.rows.size();
    RasterGlyph raster;
    for (const std::string_view row : glyph.rows) {
      --y;
      raster.advance = left + row.size();
      for (int x = 0; x < static_cast<int>(row.size()); ++x) {
        if (row[x] == '@') raster.add(left + x, y);
      }
    }
    return raster;
  }

  // A font without metrics is taken to draw whole cells, from the top.
  int fontShift() {
    if (const auto shift = metric(properties_, "shift-up")) return *shift;
    int rows = 0;
    for (const YaffGlyph& glyph : glyphs_) {
      if (glyph.properties.contains("shift-up")) return 0;
      const int height = glyph.rows.size();
      if (height <= options_.cellHeight) rows = std::max(rows, height);
    }
    return std::min(0, options_.baseline - rows);
  }

  // A code counts only for a glyph that names no character.
  std::map<char32_t, std::string_view> charactersOf(const YaffGlyph& glyph,
                                                    const FontEncoding& encoding) {
    std::map<char32_t, std::string_view> named;
    std::map<char32_t, std::string_view> coded;
    for (const std::string_view label : glyph.labels) {
      if (const auto character = yaffCharacter(label)) {
        named[*character] = label;
      } else if (const auto code = yaffCode(label)) {
        if (const auto meaning = encoding.character(*code)) coded[*meaning] = label;
      } else if (lowerAscii(label).starts_with("u+") && label.find(',') == std::string_view::npos) {
        fail(label, quote(label) + " is not a character", "write it like u+00E9");
      }
    }
    return named.empty() ? coded : named;
  }

  RasterFont rasterize() {
    const FontEncoding encoding{std::string(properties_["encoding"])};
    const int shift = fontShift();
    RasterFont font;
    std::vector<std::string_view> nameless;
    for (const YaffGlyph& glyph : glyphs_) {
      const auto characters = charactersOf(glyph, encoding);
      if (characters.empty()) nameless.push_back(glyph.labels[0]);
      const RasterGlyph raster = draw(glyph, shift);
      for (const auto& [character, label] : characters) {
        if (font.emplace(character, raster).second) continue;
        diagnostics_.warning(Topic::fontLetter, Location::of(source_, label),
                             codePointName(character) + " is drawn twice; the first is used",
                             "remove one of them");
      }
    }
    if (!nameless.empty()) {
      diagnostics_.note(Location::of(source_, nameless[0]),
                        counted(nameless.size(), "glyph") + " for no single character left out",
                        "add labels like u+00E9:, or an 'encoding' property for the codes");
    }
    return font;
  }

  SourcePtr source_;
  FontOptions options_;
  Diagnostics& diagnostics_;
  YaffProperties properties_;
  std::vector<YaffGlyph> glyphs_;
  std::vector<std::string_view> labels_;  // of the block being read
  std::vector<std::string_view> body_;
};

}  // namespace

RasterFont parseYaff(const SourcePtr& source, const FontOptions& options,
                     Diagnostics& diagnostics) {
  return YaffReader(source, options, diagnostics).read();
}

}  // namespace glyphc::read
