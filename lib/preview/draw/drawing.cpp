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
constexpr int captionLine = Label::lineHeight * captionSize;

class CardLayout {
 public:
  CardLayout(Drawing& drawing, const Glass& glass, int room, bool playing)
      : drawing_(drawing), glass_(glass), room_(room), playing_(playing) {}

  void heading(const std::string& text) {
    top_ = drawing_.height + cardGap;
    drawing_.add(Label{sheetMargin, top_, text, captionSize, colours::quiet});
    drawing_.add(Fill{{sheetMargin, top_ + captionLine + 2, room_, 1}, colours::rule});
    top_ = drawing_.height + cardGap / 2;
    left_ = 0;
  }

  void card(const PreviewItem& item) {
    const int step = glass_.width(item.timeline.size) + stripGap;
    const std::vector<size_t> frames = sampleFrames(item, playing_ ? 1 : (room_ + stripGap) / step);
    const std::string name = shortened(printable(item.caption()), room_ / captionAdvance);
    const std::vector<std::string> facts = factsOf(item);
    int width = std::max({static_cast<int>(frames.size()) * step - stripGap, narrowestCard,
                          columnsOf(name) * captionAdvance});
    for (const std::string& fact : facts) width = std::max(width, columnsOf(fact) * captionAdvance);
    if (left_ > 0 && left_ + width > room_) {
      top_ = drawing_.height + cardGap;
      left_ = 0;
    }
    const int x = sheetMargin + left_;
    for (size_t i = 0; i < frames.size(); ++i) {
      Panel panel{x + static_cast<int>(i) * step, top_, glass_,
                  playing_ ? item.timeline : item.timeline.still(frames[i])};
      underline(drawing_.add(std::move(panel)), item.result.frames[frames[i]]);
    }
    int y = top_ + glass_.height(item.timeline.size) + stripGap;
    const auto write = [&](const std::vector<std::string>& pieces, Colour colour) {
      for (const std::string& line : wrapped(pieces, ", ", width / captionAdvance)) {
        y += drawing_.add(Label{x, y, line, captionSize, colour}).height;
      }
    };
    write({name}, colours::ink);
    write(facts, colours::quiet);
    write(changesOf(item), colours::markedInk);
    left_ += width + cardGap;
  }

 private:
  void underline(Rect panel, const Frame& frame) {
    const Size size = frame.dots.size;
    const int thickness = std::max(1, glass_.down.cellPitch - glass_.down.length(1) - 1);
    for (int cell = 0; cell < static_cast<int>(frame.substituted.size()); ++cell) {
      if (!frame.substituted[cell]) continue;
      const Rect first =
          glass_.dot(cell % size.columns * cellWidth, cell / size.columns * frame.dots.cellHeight);
      drawing_.add(Fill{{panel.x + first.x, panel.y + first.y + glass_.down.length(1),
                         glass_.across.length(1), std::min(thickness, glass_.down.pitch)},
                        colours::mark});
    }
  }

  Drawing& drawing_;
  Glass glass_;
  int room_;
  bool playing_;
  int left_ = 0;
  int top_ = 0;
};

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
  CardLayout layout(drawing, glass, room, playing);
  for (size_t i = 0; i < items.size(); ++i) {
    if (i == 0 || items[i].group != items[i - 1].group) layout.heading(items[i].group);
    layout.card(items[i]);
  }
  drawing.pad(sheetMargin);
  return drawing;
}

}  // namespace glyphc::preview
