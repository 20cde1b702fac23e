#include "compile/sprites.h"

#include <fmt/core.h>

#include <algorithm>

#include "compile/fitting.h"
#include "compile/motion.h"
#include "core/limits.h"
#include "core/strings.h"
#include "core/utf8.h"
#include "picture/convert.h"
#include "text/unicode.h"

namespace glyphc::compile {
namespace {

bool addImage(const ImageSource& image, const Display& display, Sprite& sprite,
              Diagnostics& diagnostics) {
  const GlyphDef& definition = *sprite.definition;
  const bool moves = definition.motion && definition.motion->move;
  ImageOptions options = definition.options;
  if (moves) options.cells.reset();
  const auto converted = picture::convert(*image.clip, options, display,
                                          sprite.isAnimation() && !moves, image.file, diagnostics);
  if (!converted) return false;
  for (const std::string& doubt : converted->doubts)
    diagnostics.warning(sprite.name.location, doubt);
  sprite.decision = converted->decision;
  sprite.loops = image.clip->loops || converted->frames.size() != image.clip->frames.size() ||
                 converted->frames.size() == 1;
  sprite.frames.insert(sprite.frames.end(), converted->frames.begin(), converted->frames.end());
  sprite.ms.insert(sprite.ms.end(), converted->ms.begin(), converted->ms.end());
  return true;
}

}  // namespace

Sprites::Sprites(const Project& project, const Options& options, Diagnostics& diagnostics)
    : project_(project), options_(options) {
  for (const GlyphDef& glyph : project.glyphs) {
    const auto [first, isNew] =
        byName_.emplace(text::composed(toUtf32(glyph.name.text)), sprites_.size());
    if (isNew) {
      sprites_.push_back({glyph.name, &glyph});
      continue;
    }
    diagnostics.error(glyph.name.location,
                      fmt::format("{} is also defined on line {}", quote(glyph.name.text),
                                  sprites_[first->second].name.location.line()),
                      "rename one of them");
  }
  states_.resize(sprites_.size());
  for (size_t i = 0; i < sprites_.size() && !diagnostics.isFull(); ++i) resolve(i, 0, diagnostics);
}

void Sprites::resolve(size_t index, int depth, Diagnostics& diagnostics) {
  if (states_[index] == State::done) return;
  Sprite sprite = sprites_[index];
  if (states_[index] == State::inProgress || depth > limits::referenceDepth) {
    return diagnostics.error(sprite.name.location,
                             fmt::format("{} is made from itself, or through more than {} others",
                                         quote(sprite.name.text), limits::referenceDepth));
  }
  states_[index] = State::inProgress;
  bool isWhole = !sprite.definition->sources.empty();
  for (const PictureSource& source : sprite.definition->sources) {
    isWhole = addFrames(source, sprite, depth, diagnostics) && isWhole;
    if (withinLimits(sprite, cells_, diagnostics)) continue;
    isWhole = false;
    break;
  }
  states_[index] = State::done;
  if (!isWhole || !applyMotion(sprite, cells_, diagnostics)) return;
  if (!fitSprite(sprite, project_.target, options_, diagnostics)) return;
  applyPlay(sprite);
  if (!withinLimits(sprite, cells_, diagnostics)) return;
  cells_ += sprite.frames.size() * sprite.frames.front().cells.size();
  sprites_[index] = std::move(sprite);
}

bool Sprites::addFrames(const PictureSource& source, Sprite& sprite, int depth,
                        Diagnostics& diagnostics) {
  if (const auto* image = std::get_if<ImageSource>(&source)) {
    return addImage(*image, project_.target.display, sprite, diagnostics);
  }
  if (const auto* drawn = std::get_if<Picture>(&source)) {
    sprite.frames.push_back(*drawn);
    sprite.ms.push_back(0);
    return true;
  }
  const auto* name = std::get_if<Written>(&source);
  if (name == nullptr) return false;
  if (const Sprite* known = lookUp(name->text))
    resolve(known - sprites_.data(), depth + 1, diagnostics);
  const Sprite* other = find(*name, diagnostics);
  if (other == nullptr) return false;
  if (sprite.definition->sources.size() == 1) sprite.loops = other->loops;
  sprite.frames.insert(sprite.frames.end(), other->frames.begin(), other->frames.end());
  sprite.ms.insert(sprite.ms.end(), other->ms.begin(), other->ms.end());
  return true;
}

const Sprite* Sprites::lookUp(std::string_view name) const {
  const auto found = byName_.find(text::composed(toUtf32(name)));
  return found == byName_.end() ? nullptr : &sprites_[found->second];
}

const Sprite* Sprites::find(const Written& name, Diagnostics& diagnostics) const {
  if (const Sprite* sprite = lookUp(name.text)) return sprite->frames.empty() ? nullptr : sprite;
  // Comparing every unknown name with every known one would be quadratic in a hostile file.
  constexpr size_t mostComparisons = 200'000;
  std::string nearest;
  if (diagnostics.errorCount() * sprites_.size() < mostComparisons) {
    std::vector<std::string> names;
    for (const Sprite& sprite : sprites_) names.push_back(sprite.name.text);
    names.insert(names.end(), project_.libraryNames.begin(), project_.libraryNames.end());
    nearest = suggestNearest(name.text, names);
  }
  diagnostics.error(
      name.location, "unknown glyph " + quote(name.text),
      nearest.empty() ? "define it under 'glyphs'; a field has a width, as {name:5}" : nearest);
  return nullptr;
}

}  // namespace glyphc::compile
