// Turns the bytes of a text file, however an editor saved them, into UTF-8 with LF line ends.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "base/diagnostic.h"

namespace glyphc {

// Takes UTF-8, or UTF-16 with a byte order mark, and any line ends. Other bytes pass through
// unchanged.
std::string normalizeText(std::string_view bytes);

// The same, but text that is not UTF-8 or holds a zero byte is an error, and gives null.
SourcePtr decodeText(std::string name, std::string_view bytes, Diagnostics& diagnostics,
                     const char* fix = "save the file as UTF-8");

// The fix for a catalog or source that is not UTF-8.
inline constexpr const char* charsetFix =
    "save the file as UTF-8, or name its code page, as in --charset CP1252 or a catalog's "
    "'charset: CP1252'";

// The bytes of a file in the character set that the user names, as UTF-8. They stay as they are if
// the name is empty or a byte order mark declares their encoding. Nothing after an error.
std::optional<std::string> fromCharset(const std::string& name, std::string_view bytes,
                                       const LocatedText& charset, Diagnostics& diagnostics);

// The reverse: the text with the byte order mark, encoding and line ends that `old` has.
std::string encodeLike(std::string_view old, const std::string& text);

// Whether glyphc wrote the file. Its first `generatedMarkBytes` are enough to tell.
constexpr size_t generatedMarkBytes = 64;
bool hasGeneratedMark(std::string_view bytes);

}  // namespace glyphc
