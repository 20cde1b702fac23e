#include <iconv.h>

#include <array>
#include <cerrno>

#include "base/strings.h"
#include "base/text_file.h"

namespace glyphc {

std::optional<Converted> convertText(std::string_view bytes, std::string_view charset,
                                     const char* to) {
  std::string name = upperAscii(charset);
  // To iconv, an empty name is the locale's, and a slash starts options that drop characters.
  if (name.empty() || name.find('/') != std::string::npos) return std::nullopt;
  // Strict Shift JIS would turn every backslash into a yen sign.
  if (name == "SHIFT_JIS" || name == "SHIFT-JIS" || name == "SJIS") name = "CP932";
  iconv_t converter = iconv_open(to, name.c_str());
  if (converter == reinterpret_cast<iconv_t>(-1)) return std::nullopt;

  Converted result;
  std::string input(bytes);
  char* next = input.data();
  size_t left = input.size();
  for (bool flushed = false; !flushed;) {
    // Some character sets hold a letter back, in case an accent follows.
    flushed = left == 0 || !result.complete;
    std::array<char, 4096> piece{};
    char* out = piece.data();
    size_t room = piece.size();
    const size_t status = iconv(converter, flushed ? nullptr : &next, &left, &out, &room);
    if (status == static_cast<size_t>(-1) && errno != E2BIG) result.complete = false;
    result.text.append(piece.data(), out);
  }
  iconv_close(converter);
  return result;
}

}  // namespace glyphc
