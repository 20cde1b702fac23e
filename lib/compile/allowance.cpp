#include "compile/allowance.h"

#include <fmt/core.h>

#include "core/limits.h"

namespace glyphc::compile {

bool Allowance::admits(const Written& name, size_t frames, size_t cellsEach,
                       Diagnostics& diagnostics) {
  return (frames <= limits::frames && cells_ + frames * cellsEach <= limits::projectCells) ||
         refuse(name,
                fmt::format("{} frames, or of {} cells in all frames of a project", limits::frames,
                            limits::projectCells),
                "use fewer frames or cells", diagnostics);
}

bool Allowance::takeCells(const Written& name, size_t frames, size_t cellsEach,
                          Diagnostics& diagnostics) {
  if (!admits(name, frames, cellsEach, diagnostics)) return false;
  cells_ += frames * cellsEach;
  return true;
}

bool Allowance::takeFitting(const Written& name, size_t frames, Diagnostics& diagnostics) {
  fittedFrames_ += frames;
  return fittedFrames_ <= limits::fittedFrames ||
         refuse(name, fmt::format("{} frames to fit in a project", limits::fittedFrames),
                "choose frames with pick, or use no more cells than there are slots", diagnostics);
}

bool Allowance::takePixels(const Written& name, size_t pixels, Diagnostics& diagnostics) {
  pixels_ += pixels;
  return pixels_ <= limits::convertedPixels ||
         refuse(name,
                fmt::format("{} pixels to convert, counting each use of a picture",
                            limits::convertedPixels),
                "give each glyph its own part with crop, or with tile and pick", diagnostics);
}

bool Allowance::refuse(const Written& name, const std::string& limit, const std::string& fix,
                       Diagnostics& diagnostics) {
  diagnostics.error(name.location, "this is over the limit of " + limit, fix);
  isExceeded_ = true;
  return false;
}

}  // namespace glyphc::compile
