#include "compile/fitting.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/strings.h"
#include "picture/fit.h"

namespace glyphc::compile {

bool fitSprite(Sprite& sprite, const Target& target, const Options& options,
               Diagnostics& diagnostics) {
  const GlyphDef& definition = *sprite.definition;
  const FitOptions& wanted = definition.options.fit;
  const auto isImage = [](const PictureSource& source) {
    return std::holds_alternative<ImageSource>(source);
  };
  const bool hasImage = std::any_of(definition.sources.begin(), definition.sources.end(), isImage);
  // Drawn dots may be meant for upload(), which can also use the slots that a Screen leaves alone.
  const int most = target.display.slotCount();
  const int slots = std::min(wanted.slots.value_or(hasImage ? target.slots : most), most);
  sprite.wrongDots.assign(sprite.frames.size(), 0);
  if (!options.fit || sprite.frames.front().size.cells() <= slots) return true;

  const RomIndex index(*target.rom, target.display.cellHeight);
  int needed = 0;
  for (const Picture& frame : sprite.frames)
    needed = std::max(needed, picture::slotsNeeded(frame, index));
  if (needed <= slots) return true;
  if (wanted.exact || !(hasImage || wanted.slots)) {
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
  picture::Fit fitted =
      picture::fit(sprite.frames, *target.rom, slots, wanted.palette, options.progress);
  sprite.frames = std::move(fitted.frames);
  sprite.wrongDots = std::move(fitted.wrongDots);
  return true;
}

}  // namespace glyphc::compile
