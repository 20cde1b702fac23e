// Runs every message of the catalogs through the runtime, and prepares it for the device.
#pragma once

#include "compile/compiled.h"
#include "compile/messages/catalogs.h"
#include "compile/options.h"

namespace glyphc::compile {

// Reports each message that breaks its limits, needs too many slots or is substituted.
CompiledMessages compileMessages(const MessageTable& table, const Encoding& encoding, bool strict,
                                 Diagnostics& diagnostics);

// Reports each literal that needs too many slots, even with the display to itself.
void checkLiteralSlots(const std::vector<LocatedText>& literals, const Encoding& encoding,
                       bool strict, Diagnostics& diagnostics);

// The notes on messages that print() would clip. Previews wrap a message, so they leave these out.
void reportClipped(const CompiledMessages& messages, Diagnostics& diagnostics);

// Gives every text a frame, for formats that carry no encoder: wrapped at the display's width, with
// just the slots and rows of codes that it needs. The frame is empty after an error.
void renderMessages(Compiled& compiled, Diagnostics& diagnostics);

// As firmware would show it: the whole display for each plural form, with a frame for each page.
// `samples` has the values by their numbers, from "1".
std::vector<CompiledItem> sampledMessage(const Compiled& compiled, const CompiledMessage& message,
                                         size_t language, const Samples& samples);

}  // namespace glyphc::compile
