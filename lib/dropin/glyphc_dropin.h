// The parts of the one-line library that no sketch names. You may use it without any notice.
#pragma once

#include "glyphc/detail/hide_macros.h"
// The parts stand between these two.
#include "letters.h"
// This comes last.
#include "glyphc/detail/restore_macros.h"
