// The former name of replacing.h.
#pragma once

#include "commands/common/replacing.h"
