// A checksum on the last line of an output, which shows that nobody has edited it.
#pragma once

#include <string>
#include <string_view>

namespace glyphc {

// Eight hexadecimal digits, by FNV-1a, which unlike std::hash is the same on every host.
std::string fingerprint(std::string_view text);

// A seal is a sentence that ends a file and holds the checksum of all that comes before it.
std::string sealFor(std::string_view before);
// The text, and then its seal as a comment line.
std::string sealed(std::string text, std::string_view opening, std::string_view closing = {});

enum class Seal { none, intact, broken };
// Other line ends or another encoding, as from Git or an editor, do not break a seal.
Seal sealOf(std::string_view bytes);

}  // namespace glyphc
