// Keeps the frames of a project within the limits, as they are made.
#pragma once

#include "core/diagnostic.h"

namespace glyphc::compile {

// Each check reports a failure at `name`.
class Allowance {
 public:
  // Whether one more glyph or animation of this size would be within the limits.
  bool admits(const Written& name, size_t frames, size_t cellsEach, Diagnostics& diagnostics);

  // These also count what they admit.
  bool takeCells(const Written& name, size_t frames, size_t cellsEach, Diagnostics& diagnostics);
  bool takeFitting(const Written& name, size_t frames, Diagnostics& diagnostics);
  bool takePixels(const Written& name, size_t pixels, Diagnostics& diagnostics);

  size_t fittedFrames() const { return fittedFrames_; }
  bool isExceeded() const { return isExceeded_; }

 private:
  bool refuse(const Written& name, const std::string& limit, const std::string& fix,
              Diagnostics& diagnostics);

  size_t cells_ = 0;
  size_t fittedFrames_ = 0;
  size_t pixels_ = 0;
  bool isExceeded_ = false;
};

}  // namespace glyphc::compile
