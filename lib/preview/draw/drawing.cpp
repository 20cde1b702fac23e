#include "preview/draw/drawing.h"

#include <algorithm>
#include <cmath>

#include "preview/preview_item.h"

namespace glyphc::preview {
namespace {

constexpr double unlitShare = 0.09;  // of the way from the backlight to a lit dot
constexpr int smallestGappedPitch = 4;

Rect makeRoom(Drawing& drawing, Rect rect) {
  drawing.width = std::max(drawing.width, rect.x + rect.width);
  drawing.height = std::max(drawing.height, rect.y + rect.height);
  return rect;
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

int Label::width() const { return columnsOf(text) * advance * size; }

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
  const Rect rect{label.x, label.y, label.width(), Label::lineHeight * label.size};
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

}  // namespace glyphc::preview
