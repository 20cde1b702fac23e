#include "picture/view.h"

namespace glyphc::picture {

View View::part(Box box) const {
  View view = *this;
  view.box_ = {box_.x + box.x, box_.y + box.y, box.width, box.height};
  return view;
}

Views viewsOf(const std::vector<Image>& images) { return Views(images.begin(), images.end()); }

Views partsOf(const Views& views, Box box) {
  Views parts;
  for (const View& view : views) parts.push_back(view.part(box));
  return parts;
}

Views someOf(const Views& views) {
  constexpr size_t enoughPixels = 1'000'000;
  const size_t pixels = static_cast<size_t>(views[0].width()) * views[0].height();
  const size_t count = std::min(views.size(), std::max<size_t>(4, enoughPixels / pixels));
  Views some;
  for (size_t i = 0; i < count; ++i) some.push_back(views[i * views.size() / count]);
  return some;
}

}  // namespace glyphc::picture
