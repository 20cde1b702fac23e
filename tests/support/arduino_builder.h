// Builds a sketch for an Uno or a Mega as the Arduino IDE does, with arduino-builder.
#pragma once

#include <filesystem>

#include "support/avr_build.h"

namespace glyphc::test {

enum class Warnings { refused, allowed };

// `folder` holds a sketch of the same name. Throws, with the compiler's messages, if the build
// fails or warns about a file of the sketch. `libraries` is a folder of installed libraries.
Firmware buildSketch(const std::filesystem::path& folder,
                     const std::filesystem::path& libraries = {}, const AvrChip& chip = atmega328p,
                     Warnings warnings = Warnings::refused);

// The same, after adding a probe to the folder. The rig then has a checkpoint at each of the times,
// in ms since power-on.
Firmware buildProbedSketch(const std::filesystem::path& folder, const std::vector<int>& times,
                           const std::filesystem::path& libraries = {},
                           const AvrChip& chip = atmega328p);

}  // namespace glyphc::test
