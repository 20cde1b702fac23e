// What the printf placeholders of a message mean for its width, order and safety.
#pragma once

#include <string>
#include <vector>

#include "compile/options.h"
#include "model/catalog.h"

namespace glyphc::compile {

// The text with each placeholder filled to its least width.
std::string withLeastValues(const std::string& text);

// What format() makes of it. `samples` has values by their numbers, from "1"; `count` stands for
// other whole numbers.
std::string withSampleValues(const std::string& text, const Samples& samples, uint32_t count);

// Reports placeholders that would take other arguments than the original's do. A plural form may
// leave some out, as "one file" does.
void checkPlaceholders(const LocatedText& translation, const std::string& original, bool isPlural,
                       Diagnostics& diagnostics);

// The same for catalogs that no project joins: a key's original is in English, or else the first.
void comparePlaceholders(const std::vector<Catalog>& catalogs, Diagnostics& diagnostics);

}  // namespace glyphc::compile
