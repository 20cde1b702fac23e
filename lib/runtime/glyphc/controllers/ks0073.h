// The KS0073, which gives each of four rows a line of its own.
#pragma once

#include "solomon.h"

namespace glyphc {

template <class Glass = Module<20, 4>>
struct Ks0073 : SlowOscillator {
  // What the compiler and the buses know of it.
  static constexpr Chip chip() {
    return {"ks0073", Chip::parallel, 4, 0x20, 40, true, false, "us2066-a"};
  }

  // Chooses two lines or four.
  template <class Wires>
  static void start(Wires wires) {
    const uint8_t extendedSet = 0x04;
    wires.command(wires.function() | extendedSet);
    wires.command(detail::setLines | (Glass::rows > 2 ? detail::fourLines : 0));
    wires.command(wires.function());
  }
};

}  // namespace glyphc
