// The former place of messageNames().
#pragma once

#include "emit/common/names.h"
