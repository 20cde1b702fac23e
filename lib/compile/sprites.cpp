#include "compile/sprites.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "compile/fitting.h"
#include "compile/motion.h"
#include "core/limits.h"
#include "core/strings.h"
#include "core/suggest.h"
#include "text/unicode.h"

namespace glyphc::compile {

Sprites::Sprites(const Project& project, Diagnostics& diagnostics) : project_(project) {
  for (const GlyphDef& glyph : project.glyphs) {
    const auto [first, isNew] =
        byName_.emplace(text::composedName(glyph.name.text), sprites_.size());
    if (isNew) {
      sprites_.push_back({glyph.name, &glyph});
      continue;
    }
    diagnostics.error(glyph.name.location,
                      fmt::format("{} is also defined on line {}", quote(glyph.name.text),
                                  sprites_[first->second].name.location.line()),
                      "rename one of them");
  }
  countPixels(project, allowance_, diagnostics);
  resolveAll(diagnostics);
}

// Sprites that are made from others get those others' fitted frames, so all are resolved again.
void Sprites::fit(const Progress& progress, Diagnostics& diagnostics) {
  if (isOverLimit()) return;
  for (Sprite& sprite : sprites_) sprite = {sprite.name, sprite.definition};
  const size_t allFrames = std::exchange(allowance_, {}).fittedFrames();
  // The allowance already counts the frames of the sprite in hand.
  fitting_ = [&](size_t done, size_t total) {
    if (progress) progress(allowance_.fittedFrames() - total + done, allFrames);
  };
  resolveAll(diagnostics);
  fitting_ = nullptr;
  if (progress) progress(allFrames, allFrames);
}

void Sprites::resolveAll(Diagnostics& diagnostics) {
  states_.assign(sprites_.size(), State::waiting);
  for (size_t i = 0; i < sprites_.size() && !diagnostics.isFull() && !isOverLimit(); ++i) {
    resolve(i, 0, diagnostics);
  }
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
  const bool isWhole = gatherFrames(sprite, depth, diagnostics);
  states_[index] = State::done;
  if (!isWhole || !applyMotion(sprite, allowance_, diagnostics)) return;
  const size_t framesToFit = mayBeFitted(sprite, project_.target) ? sprite.frames.size() : 0;
  if (!allowance_.takeFitting(sprite.name, framesToFit, diagnostics)) return;
  sprite.wrongDots.assign(sprite.frames.size(), 0);
  if (fitting_ && !fitSprite(sprite, project_.target, fitting_, diagnostics)) return;
  applyPlay(sprite);
  const size_t cellsEach = sprite.frames.front().cells.size();
  if (!allowance_.takeCells(sprite.name, sprite.frames.size(), cellsEach, diagnostics)) return;
  sprites_[index] = std::move(sprite);
}

// Goes on after a faulty source, so that all are reported.
bool Sprites::gatherFrames(Sprite& sprite, int depth, Diagnostics& diagnostics) {
  bool isWhole = !sprite.definition->sources.empty();
  size_t largest = 0;
  for (const PictureSource& source : sprite.definition->sources) {
    isWhole = addFrames(source, sprite, depth, diagnostics) && isWhole;
    if (!sprite.frames.empty()) largest = std::max(largest, sprite.frames.back().cells.size());
    if (isOverLimit() ||
        !allowance_.admits(sprite.name, sprite.frames.size(), largest, diagnostics))
      return false;
  }
  return isWhole;
}

bool Sprites::addImage(const ImageSource& image, Sprite& sprite, Diagnostics& diagnostics) {
  const auto& converted =
      images_.of(image, *sprite.definition, project_.target.display, diagnostics);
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

bool Sprites::addFrames(const PictureSource& source, Sprite& sprite, int depth,
                        Diagnostics& diagnostics) {
  if (const auto* image = std::get_if<ImageSource>(&source)) {
    return addImage(*image, sprite, diagnostics);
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
  const auto found = byName_.find(text::composedName(name));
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
