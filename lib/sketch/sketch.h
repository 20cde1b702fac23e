// The starter projects, and Arduino sketches that show a project on a display.
#pragma once

#include <string>
#include <vector>

#include "base/embedded.h"
#include "compile/compiled.h"

namespace glyphc::sketch {

// The files of starter/, compiled in.
EmbeddedFiles embeddedFiles();

// A way to reach the display. sketchFor() fills in the {lcd}, {space}, {size} and {font} of its
// code.
struct Wiring {
  std::string name;
  std::string label;
  std::string includes;
  std::string declaration;                               // with comments on how to wire it
  std::string start = "  {lcd}.begin({size}{font});\n";  // lines of setup()
  std::string tallFont = "true";                         // the argument that chooses 5x10 dots
  std::string classes;            // the names that its library takes, with spaces between them
  std::string devices = "{lcd}";  // the arguments of the Screen's constructor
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
