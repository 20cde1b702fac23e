// The pictures that a project's names stand for.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "compile/allowance.h"
#include "compile/image_frames.h"
#include "compile/options.h"
#include "core/project.h"

namespace glyphc::compile {

struct Sprite {
  Written name;
  const GlyphDef* definition = nullptr;
  std::vector<Picture> frames;  // none if its definition has an error
  std::vector<int> ms;          // for each frame; 0 for a glyph
  std::vector<int> wrongDots;   // for each frame
  bool loops = true;
  std::string decision;  // how its picture file was read

  bool isAnimation() const {
    const auto& motion = definition->motion;
    return motion && (motion->move || !definition->stillIfOneFrame || frames.size() != 1);
  }
};

class Sprites {
 public:
  // Gives the dots as they are drawn or read, however many slots they need. The project must
  // outlive this.
  Sprites(const Project& project, Diagnostics& diagnostics);

  // Then some have no frames, and there is no use in going on.
  bool isOverLimit() const { return allowance_.isExceeded(); }
  // Brings each within its slots. This is slow, so check every limit first.
  void fit(const Progress& progress, Diagnostics& diagnostics);

  const std::vector<Sprite>& all() const { return sprites_; }
  const Sprite* lookUp(std::string_view name) const;
  // Null if it is unknown, which is reported, or faulty, which already was.
  const Sprite* find(const Written& name, Diagnostics& diagnostics) const;

 private:
  enum class State { waiting, inProgress, done };

  void resolveAll(Diagnostics& diagnostics);
  void resolve(size_t index, int depth, Diagnostics& diagnostics);
  bool gatherFrames(Sprite& sprite, int depth, Diagnostics& diagnostics);
  bool addFrames(const PictureSource& source, Sprite& sprite, int depth, Diagnostics& diagnostics);
  bool addImage(const ImageSource& image, Sprite& sprite, Diagnostics& diagnostics);

  const Project& project_;
  std::vector<Sprite> sprites_;
  std::vector<State> states_;
  std::map<std::string, size_t> byName_;  // composed
  ImageFrames images_;
  Allowance allowance_;
  Progress fitting_;  // set while fit() runs
};

}  // namespace glyphc::compile
