#include "compile/fitting.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/strings.h"
#include "picture/fit.h"

namespace glyphc::compile {
namespace {

bool hasImage(const GlyphDef& definition) {
  return std::ranges::any_of(definition.sources, [](const PictureSource& source) {
    return std::holds_alternative<ImageSource>(source);
  });
}

// Drawn dots may be meant for upload(), which can also use the slots that a Screen leaves alone.
int slotsOf(const GlyphDef& definition, const Target& target) {
  const int most = target.display.slotCount();
  return std::min(definition.options.fit.slots.value_or(hasImage(definition) ? target.slots : most),
                  most);
}

}  // namespace

bool mayBeFitted(const Sprite& sprite, const Target& target) {
  const GlyphDef& definition = *sprite.definition;
  const FitOptions& wanted = definition.options.fit;
  return !wanted.exact && (wanted.slots || hasImage(definition)) &&
         sprite.frames.front().size.cells() > slotsOf(definition, target);
}

bool fitSprite(Sprite& sprite, const Target& target, const Progress& progress,
               Diagnostics& diagnostics) {
  const FitOptions& wanted = sprite.definition->options.fit;
  const int slots = slotsOf(*sprite.definition, target);
  if (sprite.frames.front().size.cells() <= slots) return true;

  const RomIndex index(*target.rom, target.display.cellHeight);
  int needed = 0;
  for (const Picture& frame : sprite.frames)
    needed = std::max(needed, picture::slotsNeeded(frame, index));
  if (needed <= slots) return true;
  if (!mayBeFitted(sprite, target)) {
    diagnostics.error(
        sprite.name.location,
        fmt::format("{} needs {}, one for each different cell, but has only {}",
                    quote(sprite.name.text), counted(needed, "slot"), slots),
        wanted.exact
            ? "use fewer cells, or leave out 'exact'"
            : fmt::format("use fewer different cells, or add 'slots: {}' for the nearest fit",
                          slots));
    return false;
  }
  picture::Fit fitted = picture::fit(sprite.frames, *target.rom, slots, wanted.palette, progress);
  sprite.frames = std::move(fitted.frames);
  sprite.wrongDots = std::move(fitted.wrongDots);
  return true;
}

}  // namespace glyphc::compile
