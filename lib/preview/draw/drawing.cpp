#include "preview/draw/drawing.h"

#include <algorithm>
#include <cmath>

namespace glyphc::preview {
namespace {

constexpr double unlitShare = 0.09;  // of the way from the backlight to a lit dot
constexpr int smallestGappedPitch = 4;

Rect makeRoom(Drawing& drawing, Rect rect) {
  drawing.width = std::max(drawing.width, rect.x + rect.width);
  drawing.height = std::max(drawing.height, rect.y + rect.height);
  return rect;
}

constexpr int sheetMargin = 28;
constexpr int cardGap = 28;
constexpr int stripGap = 6;
constexpr int narrowestSheet = 1100;
constexpr int narrowestCard = 156;
constexpr int captionSize = 2;
constexpr int captionAdvance = Label::advance * captionSize;

void underline(Drawing& drawing, Rect panel, const Glass& glass, const Frame& frame) {
  const int columns = frame.dots.size.columns;
  const int thickness =
      std::clamp(glass.down.cellPitch - glass.down.length(1) - 1, 1, glass.down.pitch);
  for (int cell = 0; cell < std::ssize(frame.substituted); ++cell) {
    if (!frame.substituted[cell]) continue;
    const Rect first =
        glass.dot(cell % columns * cellWidth, cell / columns * frame.dots.cellHeight);
    drawing.add(Fill{{panel.x + first.x, panel.y + first.y + glass.down.length(1),
                      glass.across.length(1), thickness},
                     colours::mark});
  }
}

// `rest` is what is left of the current row of cards. A card that is too wide starts another row.
void addCard(Drawing& drawing, const PreviewItem& item, const Glass& glass, bool playing, int room,
             Rect& rest) {
  const int step = glass.width(item.timeline.size) + stripGap;
  const std::vector<size_t> frames = sampleFrames(item, playing ? 1 : (room + stripGap) / step);
  const std::string name = shortened(printable(item.caption()), room / captionAdvance);
  const std::vector<std::string> facts = factsOf(item);
  int width = std::max({static_cast<int>(frames.size()) * step - stripGap, narrowestCard,
                        columnsOf(name) * captionAdvance});
  for (const std::string& fact : facts) width = std::max(width, columnsOf(fact) * captionAdvance);
  if (rest.width < room && width > rest.width) rest = {sheetMargin, drawing.height + cardGap, room};
  for (int i = 0; i < std::ssize(frames); ++i) {
    const Rect panel = drawing.add(Panel{rest.x + i * step, rest.y, glass,
                                         playing ? item.timeline : item.timeline.still(frames[i])});
    underline(drawing, panel, glass, item.result.frames[frames[i]]);
  }
  int y = rest.y + glass.height(item.timeline.size) + stripGap;
  const auto write = [&](const std::vector<std::string>& pieces, Colour colour) {
    for (const std::string& line : wrapped(pieces, ", ", width / captionAdvance))
      y += drawing.add(Label{rest.x, y, line, captionSize, colour}).height;
  };
  write({name}, colours::ink);
  write(facts, colours::quiet);
  write(changesOf(item), colours::markedInk);
  rest = {rest.x + width + cardGap, rest.y, rest.width - width - cardGap};
}

}  // namespace

Glass Glass::of(const Look& look, int cellHeight, int scale) {
  const auto pixels = [&](double millimetres) {
    return std::max(1, static_cast<int>(std::lround(millimetres * scale / look.dotPitch.x)));
  };
  const auto spacing = [&](double Millimetres::*axis, int quotedDots, int dots) {
    const int pitch = pixels(look.dotPitch.*axis);
    const int gap = scale < smallestGappedPitch ? 0 : pixels(look.dotPitch.*axis - look.dot.*axis);
    const int cellGap = pixels(look.cellPitch.*axis - quotedDots * look.dotPitch.*axis);
    return Spacing{pitch - gap, pitch, dots, dots * pitch + cellGap};
  };
  return {spacing(&Millimetres::x, cellWidth, cellWidth),
          spacing(&Millimetres::y, shortCell, cellHeight), scale * 5 / 2, scale * 3 / 2};
}

Colour dotColour(const Look& look, int level) {
  const double unlit = look.glows ? 0 : unlitShare;
  const double share = unlit + (1 - unlit) * level / fullLevel;
  Colour mixed = 0;
  for (const int shift : {16, 8, 0}) {
    const double from = look.background >> shift & 0xFF;
    const double to = look.lit >> shift & 0xFF;
    mixed |= static_cast<Colour>(std::lround(from + (to - from) * share)) << shift;
  }
  return mixed;
}

Rect Panel::dot(size_t index) const {
  const Rect rect = glass.dot(static_cast<int>(index % timeline.width()),
                              static_cast<int>(index / timeline.width()));
  return {x + rect.x, y + rect.y, rect.width, rect.height};
}

Rect Drawing::add(Fill fill) {
  fills.push_back(fill);
  return makeRoom(*this, fill.rect);
}

Rect Drawing::add(Label label) {
  label.text = printable(label.text);
  const Rect rect{label.x, label.y, columnsOf(label.text) * Label::advance * label.size,
                  Label::lineHeight * label.size};
  labels.push_back(std::move(label));
  return makeRoom(*this, rect);
}

Rect Drawing::add(Panel panel) {
  const Rect rect = panel.bounds();
  if (panel.glass.bezel > 0) add(Fill{rect, colours::bezel});
  add(Fill{rect.inset(panel.glass.bezel), look.background});
  panels.push_back(std::move(panel));
  return rect;
}

void Drawing::pad(int pixels) {
  width += pixels;
  height += pixels;
}

Drawing modulePicture(const PreviewItem& item, const Look& look, int scale) {
  Drawing drawing{item.name, look};
  drawing.add(Panel{0, 0, Glass::of(look, item.timeline.cellHeight, scale), item.timeline});
  return drawing;
}

Drawing contactSheet(const std::string& title, const std::vector<PreviewItem>& items,
                     const Display& display, int scale, bool playing) {
  Glass glass = Glass::of(display.look, display.cellHeight, scale);
  glass.margin = scale * 2;
  glass.bezel = std::max(1, scale / 2);
  int room = narrowestSheet;
  for (const PreviewItem& item : items) room = std::max(room, glass.width(item.timeline.size));
  // Two screens to a row, if that takes only a little more width.
  const int pair = 2 * glass.width(display.size) + cardGap;
  if (pair < narrowestSheet * 5 / 4) room = std::max(room, pair);

  Drawing drawing{title, display.look};
  drawing.add(Label{sheetMargin, sheetMargin, shortened(title, room / (3 * Label::advance)), 3});
  drawing.add(Label{sheetMargin, drawing.height, moduleName(display), captionSize, colours::quiet});
  Rect rest;
  for (size_t i = 0; i < items.size(); ++i) {
    if (i == 0 || items[i].group != items[i - 1].group) {
      drawing.add(Label{sheetMargin, drawing.height + cardGap, items[i].group, captionSize,
                        colours::quiet});
      drawing.add(Fill{{sheetMargin, drawing.height + 2, room, 1}, colours::rule});
      rest = {sheetMargin, drawing.height + cardGap / 2, room};
    }
    addCard(drawing, items[i], glass, playing, room, rest);
  }
  drawing.pad(sheetMargin);
  return drawing;
}

}  // namespace glyphc::preview
