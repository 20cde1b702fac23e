// What a definition gives the editor to draw on: its frames before they are fitted.
#pragma once

#include "model/project.h"

namespace glyphc::studio {

struct Drawing {
  std::vector<Picture> frames;  // without the way back of ping-pong
  std::vector<int> ms;
  Play play = Play::loop;
};

// The project's or the library's, or null.
const ItemDef* definitionNamed(const Project& project, const std::string& name);

// It has no frames if the definition has an error.
Drawing drawingOf(const ItemDef& definition, const Project& project);

// The slots that it is fitted to, by itself or through what it names. Nothing if it is not fitted.
std::optional<int> fittedSlots(const ItemDef& definition, const Project& project);

}  // namespace glyphc::studio
