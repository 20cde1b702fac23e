// How a picture file was turned into dots.
#pragma once

#include <string>
#include <vector>

#include "base/diagnostic.h"
#include "model/image.h"

namespace glyphc {

struct Setting {
  std::string option;
  std::string value;
};

// A guess that may be wrong. The message names the option that settles it by its key.
struct PictureWarning {
  Topic topic = Topic::input;
  std::string message;
};

struct Decision {
  enum class Method { dotForDot, scaled };

  Method method = Method::scaled;
  Size pixels;                    // of the source
  std::vector<Setting> settings;  // that would give the same dots
  size_t emptyTiles = 0;          // that were left out
  std::vector<Size> bestCells;    // best first, if they were asked for
  std::vector<Ink> readings;      // of a colour picture, best first, if one was chosen
};

// One line.
std::string describe(const Decision& decision);

// Advice names options as keys: 'cells: 3x2', 'ink: dark'. This gives --cells 3x2 --ink dark.
std::string asFlags(std::string advice, const std::vector<std::string>& keys);

}  // namespace glyphc
