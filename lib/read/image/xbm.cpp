// X bitmaps: C source with a width, a height and an array whose lowest bit is the leftmost pixel.
#include <fmt/core.h>

#include <algorithm>

#include "base/diagnostic.h"
#include "base/strings.h"
#include "read/image/decoders.h"

namespace glyphc::read::imaging {
namespace {

bool isXbmWordCharacter(char c) {
  return (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

// The next word, number or sign. Comments, commas and brackets only separate them.
std::string_view takeXbmToken(ByteReader& text) {
  while (true) {
    const std::string_view rest = text.rest();
    const char first = text.byte();
    if (isXbmWordCharacter(first)) {
      const size_t length =
          std::find_if_not(rest.begin(), rest.end(), isXbmWordCharacter) - rest.begin();
      text.take(length - 1);
      return rest.substr(0, length);
    }
    if (first == '/' && (rest.starts_with("/*") || rest.starts_with("//"))) {
      const std::string_view end = text.byte() == '*' ? "*/" : "\n";
      text.take(text.rest().find(end));
      text.take(end.size());
    } else if (first > ' ' && first != ',' && first != '(' && first != ')') {
      return rest.substr(0, 1);
    }
  }
}

}  // namespace

Image decodeXbm(std::string_view bytes) {
  ByteReader text(bytes, "XBM");
  std::optional<int> width;
  std::optional<int> height;
  int wordBits = 8;  // X10 files hold shorts
  std::string name;
  for (std::string_view token; (token = takeXbmToken(text)) != "{"; name = lowerAscii(token)) {
    if (token == "short" || token == "uint16_t") wordBits = 16;
    if (const auto number = parseNumber(token, Notation::code)) {
      if (name.ends_with("width")) width = number->value;
      if (name.ends_with("height")) height = number->value;
    }
  }
  if (!width || !height) {
    throw Refusal{"this XBM does not give its size",
                  "start it with '#define NAME_width N' and '#define NAME_height N'"};
  }
  checkSize(*width, *height);

  const size_t rowWords = (*width + wordBits - 1) / wordBits;
  std::vector<uint16_t> words;
  for (std::string_view token; (token = takeXbmToken(text)) != "}";) {
    const int word = parseNumber(token, Notation::code).value_or(Number{-1}).value;
    if (word >> wordBits != 0) {
      refuseDamaged("XBM", fmt::format("{} is not a number of {} bits", quote(token), wordBits));
    }
    words.push_back(word);
  }
  if (words.size() != rowWords * *height) {
    throw Refusal{fmt::format("this XBM has {}, but {}x{} pixels need {}",
                              counted(words.size(), "number"), *width, *height, rowWords * *height),
                  "check its width and height"};
  }
  Image image = clearImage(*width, *height);
  for (size_t at = 0; at < image.pixels.size(); ++at) {
    const int x = at % *width;
    const bool isSet = (words[at / *width * rowWords + x / wordBits] >> x % wordBits & 1) != 0;
    image.pixels[at] = isSet ? blackPixel : whitePixel;
  }
  return image;
}

}  // namespace glyphc::read::imaging
