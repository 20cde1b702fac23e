#include "read/font/raster_font.h"

#include <algorithm>

#include "base/strings.h"
#include "base/text_file.h"
#include "base/utf8.h"
#include "model/picture.h"

namespace glyphc::read {

void RasterGlyph::add(int x, int y) {
  const bool first = ink.empty();
  left = first ? x : std::min(left, x);
  right = first ? x : std::max(right, x);
  bottom = first ? y : std::min(bottom, y);
  top = first ? y : std::max(top, y);
  if (ink.size() < size_t{cellWidth} * tallCell) ink.push_back({x, y});
}

FontEncoding::FontEncoding(const std::string& name) {
  const std::string upper = upperAscii(name);
  const std::string joined = replaceAll(upper, "-", "");
  unicode_ = joined.starts_with("ISO10646") || joined.starts_with("UNICODE") ||
             joined.starts_with("UCS") || joined.starts_with("UTF");
  if (unicode_) return;
  const std::string last = upper.substr(upper.rfind('-') + 1);
  std::vector<std::string> candidates = {upper, joined};
  if (joined.starts_with("ISO8859")) candidates = {"ISO-8859-" + last};
  if (joined.starts_with("JISX0201")) candidates = {"CP932"};
  if (last.starts_with("CP")) candidates.push_back(last);
  for (const std::string& candidate : candidates) {
    if (charset_.empty() && convertText("", candidate)) charset_ = candidate;
  }
}

std::optional<char32_t> FontEncoding::character(unsigned long code) const {
  if (charset_.empty()) {
    const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
    if (surrogate || code > (unicode_ ? 0x10FFFF : 0x7F)) return std::nullopt;
    return static_cast<char32_t>(code);
  }
  if (code > 0xFF) return std::nullopt;
  const auto converted = convertText(std::string(1, static_cast<char>(code)), charset_);
  const std::u32string characters = converted ? toUtf32(converted->text) : U"";
  if (characters.size() != 1) return std::nullopt;
  return characters[0];
}

}  // namespace glyphc::read
