// Sketches define macros such as `rs` above their includes. This hides the likely ones from the
// runtime, and restore_macros.h brings them back.
#pragma once

// clang-format off
#define GLYPHC_LIKELY_MACROS(apply) \
  apply("rs") apply("rw") apply("e") apply("enable") apply("d0") \
  apply("d1") apply("d2") apply("d3") apply("d4") apply("d5") \
  apply("d6") apply("d7") apply("latch") apply("clock") apply("pin") \
  apply("address") apply("rows") apply("columns") apply("width") apply("height") \
  apply("contrast") apply("brightness") apply("red") apply("green") apply("blue") \
  apply("light") apply("up") apply("down") apply("left") apply("right") \
  apply("select") apply("on") apply("off") apply("LCD")
// clang-format on
#define GLYPHC_PRAGMA(words) _Pragma(#words)
#define GLYPHC_PUSH_MACRO(name) GLYPHC_PRAGMA(push_macro(name))
GLYPHC_LIKELY_MACROS(GLYPHC_PUSH_MACRO)
#undef rs
#undef rw
#undef e
#undef enable
#undef d0
#undef d1
#undef d2
#undef d3
#undef d4
#undef d5
#undef d6
#undef d7
#undef latch
#undef clock
#undef pin
#undef address
#undef rows
#undef columns
#undef width
#undef height
#undef contrast
#undef brightness
#undef red
#undef green
#undef blue
#undef light
#undef up
#undef down
#undef left
#undef right
#undef select
#undef on
#undef off
#undef LCD
