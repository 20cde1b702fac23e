// The pictures that a project's names stand for.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/project.h"

namespace glyphc::compile {

struct Sprite {
  Written name;
  std::vector<Picture> frames;  // none if its definition has an error
  const GlyphDef* definition = nullptr;
};

class Sprites {
 public:
  // The project must outlive this.
  Sprites(const Project& project, Diagnostics& diagnostics);

  const std::vector<Sprite>& all() const { return sprites_; }
  const Sprite* lookUp(std::string_view name) const;
  // Null if it is unknown, which is reported, or faulty, which already was.
  const Sprite* find(const Written& name, Diagnostics& diagnostics) const;

 private:
  void add(Sprite sprite, Diagnostics& diagnostics);

  std::vector<Sprite> sprites_;
  std::map<std::u32string, size_t> byName_;  // composed, so that both ways to type "é" match
};

}  // namespace glyphc::compile
