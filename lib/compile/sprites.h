// The pictures that a project's names stand for.
#pragma once

#include <map>
#include <string>
#include <vector>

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
  // The project must outlive this.
  Sprites(const Project& project, const Options& options, Diagnostics& diagnostics);

  const std::vector<Sprite>& all() const { return sprites_; }
  const Sprite* lookUp(std::string_view name) const;
  // Null if it is unknown, which is reported, or faulty, which already was.
  const Sprite* find(const Written& name, Diagnostics& diagnostics) const;

 private:
  enum class State { waiting, inProgress, done };

  void resolve(size_t index, int depth, Diagnostics& diagnostics);
  bool addFrames(const PictureSource& source, Sprite& sprite, int depth, Diagnostics& diagnostics);

  const Project& project_;
  const Options& options_;
  std::vector<Sprite> sprites_;
  std::vector<State> states_;
  std::map<std::u32string, size_t> byName_;  // composed, so that both ways to type "é" match
  size_t cells_ = 0;                         // of all frames so far
};

}  // namespace glyphc::compile
