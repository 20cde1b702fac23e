// Draws displays and sheets of them, as PNG, GIF or SVG.
#pragma once

#include <string>
#include <vector>

#include "base/budget.h"
#include "preview/preview_item.h"

namespace glyphc::preview {

using Colour = uint32_t;  // 0xRRGGBB

struct Rect {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;

  Rect inset(int by) const { return {x + by, y + by, width - 2 * by, height - 2 * by}; }
};

// One direction of the glass.
struct Spacing {
  int dot = 0;
  int pitch = 0;
  int perCell = 0;
  int cellPitch = 0;

  int start(int index) const { return index / perCell * cellPitch + index % perCell * pitch; }
  int length(int cells) const { return cells == 0 ? 0 : start(cells * perCell - 1) + dot; }
};

// A module's dots and gaps, in whole pixels so that every dot comes out alike.
struct Glass {
  Spacing across;
  Spacing down;
  int margin = 0;  // of backlight around the dots
  int bezel = 0;

  // `scale` is the number of pixels from one dot to the next, across.
  static Glass of(const Look& look, int cellHeight, int scale);

  int edge() const { return margin + bezel; }
  int width(Size size) const { return across.length(size.columns) + 2 * edge(); }
  int height(Size size) const { return down.length(size.rows) + 2 * edge(); }
  // From the bezel's top left corner.
  Rect dot(int x, int y) const {
    return {edge() + across.start(x), edge() + down.start(y), across.dot, down.dot};
  }
};

// At level 0 a dot still shows faintly.
Colour dotColour(const Look& look, int level);

namespace colours {
constexpr Colour paper = 0xF6F7F4;
constexpr Colour ink = 0x1D2228;
constexpr Colour quiet = 0x5F6872;
constexpr Colour rule = 0xD5D9D3;
constexpr Colour bezel = 0x16181C;
constexpr Colour mark = 0xFF7A1A;
constexpr Colour markedInk = 0xB04A00;
constexpr Colour markedPaper = 0xFFE3C2;
}  // namespace colours

struct Fill {
  Rect rect;
  Colour colour = 0;
};

// One line of monospaced text, placed by its top left corner.
struct Label {
  static constexpr int advance = 6;  // pixels, at size 1
  static constexpr int lineHeight = 11;

  int x = 0;
  int y = 0;
  std::string text;
  int size = 2;
  Colour colour = colours::ink;
};

struct Panel {
  int x = 0;
  int y = 0;
  Glass glass;
  DotTimeline timeline;

  Rect bounds() const { return {x, y, glass.width(timeline.size), glass.height(timeline.size)}; }
  // Counted row by row.
  Rect dot(size_t index) const;
};

struct Drawing {
  std::string title;
  Look look;
  int width = 0;
  int height = 0;
  std::vector<Fill> fills;  // under the dots and labels
  std::vector<Panel> panels;
  std::vector<Label> labels;

  // These enlarge the drawing to hold what they add, and return where it lies.
  Rect add(Fill fill);
  Rect add(Label label);
  Rect add(Panel panel);
  // Adds blank space to the right and below.
  void pad(int pixels);
};

// A limit on the files that glyphc reads, with advice that suits a file that it draws.
constexpr Ceiling forDrawing(Ceiling limit) {
  limit.fix =
      "use a smaller --scale, name one thing to show, choose one --frame, or leave out --lag";
  return limit;
}

// The glass in its bezel and nothing else, so that the picture can be read back.
Drawing modulePicture(const PreviewItem& item, const Look& look, int scale);

// Animations play in place if `playing`, and are strips of frames otherwise.
Drawing contactSheet(const std::string& title, const std::vector<PreviewItem>& items,
                     const Display& display, int scale, bool playing);

// Panels play by SMIL. A viewer without it shows their first steps. Throws Refusal if the file
// would be too large.
std::string toSvg(const Drawing& drawing);

}  // namespace glyphc::preview
