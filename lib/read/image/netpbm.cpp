// PBM, PGM and PPM, plain (P1 to P3) and raw (P4 to P6).
#include <algorithm>

#include "read/image/decoders.h"

namespace glyphc::read::imaging {
namespace {

constexpr std::string_view netpbm = "PBM, PGM or PPM";

void skipNetpbmComment(ByteReader& file) {
  const std::string_view rest = file.rest();
  if (rest.starts_with('#')) file.take(std::min(rest.find_first_of("\r\n"), rest.size()));
}

void skipNetpbmSpace(ByteReader& file) {
  for (skipNetpbmComment(file); file.rest().substr(0, 1).find_first_of(" \t\n\v\f\r") == 0;
       skipNetpbmComment(file))
    file.take(1);
}

int64_t takeNetpbmNumber(ByteReader& file, int mostDigits = 12) {
  skipNetpbmSpace(file);
  if (file.rest().empty()) refuseTruncated(netpbm);
  const auto isAtDigit = [&] {
    return !file.rest().empty() && file.rest()[0] >= '0' && file.rest()[0] <= '9';
  };
  if (!isAtDigit()) refuseDamaged(netpbm, "something else stands where a number belongs");
  int64_t value = 0;
  while (mostDigits-- > 0 && isAtDigit()) value = value * 10 + (file.byte() - '0');
  return value;
}

}  // namespace

Image decodeNetpbm(std::string_view bytes) {
  const bool isRaw = bytes[1] >= '4';
  const bool isBitmap = bytes[1] == '1' || bytes[1] == '4';
  const int channels = bytes[1] == '3' || bytes[1] == '6' ? 3 : 1;
  ByteReader file(bytes.substr(2), netpbm);
  const int64_t width = takeNetpbmNumber(file);
  const int64_t height = takeNetpbmNumber(file);
  checkSize(width, height);
  const int64_t most = isBitmap ? 1 : takeNetpbmNumber(file);
  if (most < 1 || most > 65535) refuseDamaged(netpbm, "its maximum is not 1 to 65535");
  const int levelBytes = most > 255 ? 2 : 1;
  if (isRaw) {
    // One white space ends the header. CRLF counts as one only if the file's length says so.
    const size_t size = height * (isBitmap ? (width + 7) / 8 : width * channels * levelBytes);
    skipNetpbmComment(file);
    file.take(file.rest().size() > size + 1 && file.rest().starts_with("\r\n") ? 2 : 1);
  }
  const auto takeLevel = [&] {
    const int64_t level =
        isRaw ? file.bigEndian(levelBytes) : takeNetpbmNumber(file, isBitmap ? 1 : 12);
    if (level > most) refuseDamaged(netpbm, "a pixel is over the maximum in its header");
    return static_cast<uint8_t>((level * 255 + most / 2) / most);
  };
  Image image{static_cast<int>(width), static_cast<int>(height), {}};
  image.pixels.reserve(width * height);
  uint8_t bits = 0;
  for (int64_t at = 0; at < width * height; ++at) {
    if (isBitmap && isRaw) {
      bits = at % width % 8 == 0 ? file.byte() : bits << 1;
      image.pixels.push_back(bits >= 0x80 ? blackPixel : whitePixel);
    } else if (channels == 3) {
      image.pixels.push_back({takeLevel(), takeLevel(), takeLevel(), 255});
    } else {
      const uint8_t grey = isBitmap ? 255 - takeLevel() : takeLevel();
      image.pixels.push_back({grey, grey, grey, 255});
    }
  }
  skipNetpbmSpace(file);
  if (!file.rest().empty()) refuseDamaged(netpbm, "it has more pixels than the size in its header");
  return image;
}

}  // namespace glyphc::read::imaging
