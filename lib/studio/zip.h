// Writes a zip file.
#pragma once

#include <map>
#include <string>

namespace glyphc::studio {

// The bytes of each file, by its path in UTF-8 with '/' between folders.
using NamedFiles = std::map<std::string, std::string>;

// The same files always give the same bytes. Throws Refusal if they are too many or too large.
std::string zipOf(const NamedFiles& files);

}  // namespace glyphc::studio
