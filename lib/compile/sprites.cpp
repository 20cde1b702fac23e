#include "compile/sprites.h"

#include <fmt/core.h>

#include "core/utf8.h"
#include "picture/convert.h"
#include "text/unicode.h"

namespace glyphc::compile {
namespace {

std::vector<Picture> framesOf(const PictureSource& source, int cellHeight,
                              Diagnostics& diagnostics) {
  if (const auto* drawn = std::get_if<Picture>(&source)) return {*drawn};
  if (const auto* image = std::get_if<ImageSource>(&source)) {
    if (auto converted = picture::convert(*image, cellHeight, diagnostics)) return {*converted};
  }
  return {};
}

}  // namespace

Sprites::Sprites(const Project& project, Diagnostics& diagnostics) {
  for (const GlyphDef& glyph : project.glyphs) {
    add({glyph.name, framesOf(glyph.source, project.target.display.cellHeight, diagnostics),
         &glyph},
        diagnostics);
  }
}

void Sprites::add(Sprite sprite, Diagnostics& diagnostics) {
  const auto [first, isNew] =
      byName_.emplace(text::composed(toUtf32(sprite.name.text)), sprites_.size());
  if (isNew) return sprites_.push_back(std::move(sprite));
  diagnostics.error(sprite.name.location,
                    fmt::format("{} is also defined on line {}", quote(sprite.name.text),
                                sprites_[first->second].name.location.line()),
                    "rename one of them");
}

const Sprite* Sprites::lookUp(std::string_view name) const {
  const auto found = byName_.find(text::composed(toUtf32(name)));
  return found == byName_.end() ? nullptr : &sprites_[found->second];
}

const Sprite* Sprites::find(const Written& name, Diagnostics& diagnostics) const {
  if (const Sprite* sprite = lookUp(name.text)) return sprite->frames.empty() ? nullptr : sprite;
  std::vector<std::string> names;
  names.reserve(sprites_.size());
  for (const Sprite& sprite : sprites_) names.push_back(sprite.name.text);
  const std::string nearest = suggestNearest(name.text, names);
  diagnostics.error(
      name.location, "unknown glyph " + quote(name.text),
      nearest.empty() ? "define it under 'glyphs'; a field has a width, as {name:5}" : nearest);
  return nullptr;
}

}  // namespace glyphc::compile
