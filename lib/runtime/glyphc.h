// The glyphc runtime: shows UTF-8 text and pictures on an HD44780-style display.
// C++11, with no heap, exceptions or standard library. You may use it without any notice.
#pragma once

#include "glyphc/detail/hide_macros.h"
// The parts stand between these two.
#include "glyphc/bitmap.h"
#include "glyphc/buses/avr_twi.h"
#include "glyphc/buses/board.h"
#include "glyphc/buses/i2c.h"
#include "glyphc/buses/linux_i2c.h"
#include "glyphc/buses/rgb_backlight.h"
#include "glyphc/buses/shield.h"
#include "glyphc/controllers/aip31068.h"
#include "glyphc/controllers/ks0073.h"
#include "glyphc/controllers/pt6314.h"
#include "glyphc/controllers/ws0010.h"
#include "glyphc/dual_screen.h"
#include "glyphc/encoder.h"
#include "glyphc/format.h"
#include "glyphc/inverse.h"
#include "glyphc/lcd.h"
#include "glyphc/marquee.h"
#include "glyphc/message.h"
#include "glyphc/screen.h"
#include "glyphc/upload.h"
#include "glyphc/version.h"
#include "glyphc/widgets.h"
// This comes last.
#include "glyphc/detail/restore_macros.h"
