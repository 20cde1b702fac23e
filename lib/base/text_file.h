// Turns a file's bytes into text, and text into a file's bytes.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "base/diagnostic.h"

namespace glyphc {

// Converts text from one character set to another. This is the one place that calls iconv.
struct Converted {
  std::string text;
  bool complete = true;  // else the text ends where a byte is not of the character set
};

// Nothing if the system does not know a character set.
std::optional<Converted> convertText(std::string_view bytes, std::string_view charset,
                                     const char* to = "UTF-8");

inline bool isKnownCharset(std::string_view name) { return convertText("", name).has_value(); }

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

// `text` has LF line ends, and `old` any mix. The lines before the first change and after the last
// keep theirs, and those between end like the first line of `old`.
std::string withLineEndsOf(std::string_view old, std::string_view text);

}  // namespace glyphc
