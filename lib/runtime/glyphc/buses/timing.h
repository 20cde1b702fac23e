// The times that an HD44780 needs, taken from the slowest of the datasheets.
#pragma once

#include "../flash.h"

namespace glyphc {

namespace detail {

namespace timing {

const uint32_t addressSetupNs = 60;
const uint32_t enableHighNs = 500;  // also covers data set-up, and the delay of data that is read
const uint32_t enableLowNs = 700;   // the rest of a cycle of 1200
const uint8_t powerOnMs = 50;       // 40, counted from a supply level that the processor cannot see
const uint8_t wakeMs = 5;           // 4.1

}  // namespace timing

// It waits in steps of 1 ms, since a Delay may need its argument to be a constant.
template <class Delay>
GLYPHC_NOINLINE void delayMilliseconds(Delay& delay, uint8_t ms) {
  for (; ms > 0; --ms) delay.delayNanoseconds(1000000);
}

}  // namespace detail

// The Delay of Arduino and of bare AVR chips (board.h). Elsewhere, supply your own.
struct BoardDelay;

}  // namespace glyphc
