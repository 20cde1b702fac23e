// Brings back the macros that hide_macros.h has hidden.
#pragma once

#include "hide_macros.h"

#define GLYPHC_POP_MACRO(name) GLYPHC_PRAGMA(pop_macro(name))
GLYPHC_LIKELY_MACROS(GLYPHC_POP_MACRO)
