// NewLiquidCrystal's name for the base of its classes, which helper libraries take a pointer to.
#ifndef _LCD_H_  // NOLINT: helper libraries test for this name
#define _LCD_H_  // NOLINT

#include "glyphc_dropin.h"

#define BACKLIGHT_OFF 0
#define BACKLIGHT_ON 255

typedef glyphc::dropin::Display LCD;       // NOLINT(readability-identifier-naming)
using namespace glyphc::dropin::polarity;  // NOLINT: sketches write POSITIVE

#endif
