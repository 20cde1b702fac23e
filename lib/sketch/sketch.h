// Writes an Arduino sketch that shows a project on a display.
#pragma once

#include <string>
#include <vector>

#include "compile/compiled.h"

namespace glyphc::sketch {

// A way to reach the display. Its code has {lcd}, {space}, {size} and {font} to fill in.
struct Wiring {
  std::string name;
  std::string label;
  std::string includes;
  std::string declaration;        // after comments on the wires
  std::string start;              // lines of setup()
  std::string tallFont;           // the argument that chooses 5x10 dots
  std::string classes;            // that its library declares, with spaces between them
  std::string devices = "{lcd}";  // that a Screen is made from
};

// The default first.
const std::vector<Wiring>& wirings();
// Throws Refusal if there is none.
const Wiring& wiringNamed(const std::string& name);

// It includes the `cpp` format as "ui.h". `projectFile` is the project's path from the sketch.
// `screen` is the index of the one that it shows; with none, it shows the other items.
std::string sketchFor(const compile::Compiled& compiled, const Wiring& wanted,
                      const std::string& projectFile, Diagnostics& diagnostics, size_t screen = 0);

}  // namespace glyphc::sketch
