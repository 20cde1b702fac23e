// Reads a user's font: BDF, PCF, a pixel TTF or OTF, or YAFF.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "model/font.h"
#include "read/inputs.h"

namespace glyphc::read {

struct FontOptions {
  int cellHeight = shortCell;
  int baseline = 7;              // the ROM's
  std::optional<int> pixelSize;  // to the em; found from the outlines if absent
};

// The content tells the format. Glyphs that do not fit a cell are left out, with a note.
std::optional<Font> readFont(const Path& path, const Location& wanted, const FontOptions& options,
                             Inputs& files, Diagnostics& diagnostics);

// The rest is for the readers of each format, which give a font as its file draws it.

// From the glyph's origin: y is 0 for a pixel that stands on the baseline, and grows upwards.
struct InkPixel {
  int x = 0;
  int y = 0;
};

struct RasterGlyph {
  int advance = 0;
  int left = 0;  // these four bound the ink, inclusively
  int right = -1;
  int bottom = 0;
  int top = -1;
  std::vector<InkPixel> ink;  // incomplete if there is more than a cell can hold

  void add(int x, int y);
  int width() const { return right - left + 1; }
  int height() const { return top - bottom + 1; }
};

using RasterFont = std::map<char32_t, RasterGlyph>;

// The characters that a font's codes stand for.
class FontEncoding {
 public:
  // Takes X11 and YAFF names, such as "ISO8859-2", "microsoft-cp1251" and "unicode".
  explicit FontEncoding(const std::string& name);

  bool isKnown() const { return unicode_ || !charset_.empty(); }
  // Of an unknown encoding, only ASCII is trusted.
  std::optional<char32_t> character(unsigned long code) const;

 private:
  bool unicode_ = false;
  std::string charset_;
};

// These throw Refusal.
RasterFont readWithFreeType(std::string_view bytes, const Location& file,
                            std::optional<int> pixelSize, Diagnostics& diagnostics);
RasterFont parseYaff(const SourcePtr& source, const FontOptions& options, Diagnostics& diagnostics);

}  // namespace glyphc::read
