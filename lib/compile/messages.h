// Runs every message of the catalogs through the runtime, and prepares it for the device.
#pragma once

#include "compile/catalogs.h"
#include "compile/compiled.h"

namespace glyphc::compile {

// Reports each message that breaks its limits, needs too many slots or is substituted.
CompiledMessages compileMessages(const MessageTable& table, const Context& context, bool strict,
                                 Diagnostics& diagnostics);

}  // namespace glyphc::compile
