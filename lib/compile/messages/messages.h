// Chooses, fills in and stores the messages of a project's catalogs.
#pragma once

#include <functional>
#include <limits>
#include <string>
#include <vector>

#include "compile/compiled.h"
#include "compile/pictures/pictures.h"
#include "model/catalog.h"

namespace glyphc::compile {

// A width at which text breaks only at its own line ends.
constexpr int unwrapped = std::numeric_limits<int>::max();

// The text with each placeholder filled to its least width.
std::string withLeastValues(const std::string& text);

// What format() makes of it. `samples` has values by their numbers, from "1"; `count` stands for
// other whole numbers.
std::string withSampleValues(const std::string& text, const Samples& samples, uint32_t count);

// Starts a finding about a message: "'Open' in pl: ".
std::string openingFor(const std::string& key, const std::string& language);

// Reports placeholders that would take other arguments than the original's do. A plural form may
// leave some out, as "one file" does.
void checkPlaceholders(const LocatedText& translation, const std::string& original, bool isPlural,
                       const std::string& opening, Diagnostics& diagnostics);

// The same for catalogs that are checked without a project. The English one holds the originals,
// or else the first does.
void comparePlaceholders(const std::vector<Catalog>& catalogs, Diagnostics& diagnostics);

// By key, msgid, label or generated name. More than one if the name is ambiguous.
std::vector<const MessageRow*> messagesNamed(const MessageTable& table, const std::string& name);
// The same, but anything other than one is an error, and gives null.
const MessageRow* findMessage(const MessageTable& table, const LocatedText& name,
                              Diagnostics& diagnostics);
// Whether the piece of a screen is a message. Its @ may be left out, unless a glyph has that name.
bool isMessage(const Piece& piece, const MessageTable& table, const ResolvedItems& items);

// The first language's, if this one lacks it.
const Translation& translationIn(const MessageRow& row, size_t language);

// Reports and gives the substitutions in a text, for a library that does not plan its slots. The
// text is in display order, and `opening` starts each finding.
using TextCheck = std::function<Rendering(const LocatedText& text, const std::string& opening)>;

// Reports each message that breaks its limits, needs too many slots or is substituted.
CompiledMessages compileMessages(const MessageTable& table, const Encoding& encoding, bool strict,
                                 Diagnostics& diagnostics, const TextCheck& ownCheck = {});

// Reports each literal that needs too many slots, even with the display to itself.
void checkLiteralSlots(const std::vector<LocatedText>& literals, const Encoding& encoding,
                       bool strict, Diagnostics& diagnostics);

// Adds the notes on messages that print() would clip.
void reportClipped(const CompiledMessages& messages, Diagnostics& diagnostics);

// Gives every text a frame, for formats that carry no encoder: wrapped at the display's width, with
// just the slots and rows of codes that it needs. The frame is empty after an error.
void renderMessages(Compiled& compiled, Diagnostics& diagnostics);

// Shows a message as firmware would, on a whole display for each plural form. If it has r=2 or
// more, or is in a screen, it is wrapped, with a frame for each page. Otherwise it is shown as
// print() shows it. `samples` has values by their numbers, from "1". What is cut is reported to
// `cuts`.
std::vector<CompiledItem> sampledMessage(const Compiled& compiled, const CompiledMessage& message,
                                         size_t language, const Samples& samples,
                                         Diagnostics& cuts);

}  // namespace glyphc::compile
