// The user's choices for turning pixels into dots, and dots into slots.
#pragma once

#include <optional>

#include "core/picture.h"

namespace glyphc {

enum class Ink { automatic, dark, light };

// Which ROM codes may stand in for a cell that gets no slot.
enum class Palette { automatic, all, shapes };

struct FitOptions {
  std::optional<int> slots;  // by default, all that a Screen manages
  bool exact = false;        // a picture that needs more is an error
  Palette palette = Palette::automatic;
};

// What is left unset is detected.
struct ImageOptions {
  std::optional<Size> cells;
  Ink ink = Ink::automatic;
  FitOptions fit;
};

}  // namespace glyphc
