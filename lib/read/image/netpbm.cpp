// PBM, PGM and PPM, plain (P1 to P3) and raw (P4 to P6).
#include <array>

#include "read/image/decoders.h"

namespace glyphc::read::imaging {
namespace {

class NetpbmReader {
 public:
  explicit NetpbmReader(std::string_view bytes)
      : kind_((bytes[1] - '1') % 3),
        raw_(bytes[1] >= '4'),
        at_(bytes.data() + 2),
        end_(bytes.data() + bytes.size()) {}

  Image decode() {
    const int64_t width = number();
    const int64_t height = number();
    checkSize(width, height);
    if (kind_ != bitmap) maxval_ = number();
    if (maxval_ < 1 || maxval_ > 65535) refuseDamaged(format(), "its maximum is not 1 to 65535");
    const size_t samples = width * height * (kind_ == pixmap ? 3 : 1);
    if (raw_) {
      startRaw(kind_ == bitmap ? (width + 7) / 8 * height : samples * (maxval_ > 255 ? 2 : 1));
    } else if (left() < samples) {
      refuseTruncated(format());
    }

    Image image{static_cast<int>(width), static_cast<int>(height), {}};
    image.pixels.reserve(width * height);
    for (int y = 0; y < height; ++y) {
      for (int x = 0; x < width; ++x) {
        if (kind_ == bitmap) {
          image.pixels.push_back(takeBit(x, width) ? blackPixel : whitePixel);
        } else if (kind_ == greymap) {
          const uint8_t grey = takeLevel();
          image.pixels.push_back({grey, grey, grey, 255});
        } else {
          image.pixels.push_back({takeLevel(), takeLevel(), takeLevel(), 255});
        }
      }
    }
    skipSpace();
    if (left() > 0) refuseDamaged(format(), "it has more pixels than the size in its header");
    return image;
  }

 private:
  enum Kind { bitmap, greymap, pixmap };

  std::string_view format() const { return std::array{"PBM", "PGM", "PPM"}[kind_]; }
  size_t left() const { return end_ - at_; }

  void skipComment() {
    while (at_ < end_ && *at_ != '\n' && *at_ != '\r') ++at_;
  }

  void skipSpace() {
    while (at_ < end_) {
      if (*at_ == '#') {
        skipComment();
      } else if (*at_ == ' ' || (*at_ >= '\t' && *at_ <= '\r')) {
        ++at_;
      } else {
        return;
      }
    }
  }

  int64_t number(int mostDigits = 12) {
    skipSpace();
    if (at_ == end_) refuseTruncated(format());
    const char* const start = at_;
    int64_t value = 0;
    while (at_ < end_ && at_ - start < mostDigits && *at_ >= '0' && *at_ <= '9') {
      value = value * 10 + (*at_++ - '0');
    }
    if (at_ == start) refuseDamaged(format(), "something else stands where a number belongs");
    return value;
  }

  // One white space ends the header. CRLF counts as one only if the file's length says so.
  void startRaw(size_t bytes) {
    if (at_ < end_ && *at_ == '#') skipComment();
    if (left() > bytes + 1 && at_[0] == '\r' && at_[1] == '\n') ++at_;
    if (left() <= bytes) refuseTruncated(format());
    ++at_;
  }

  bool takeBit(int x, int width) {
    if (!raw_) {
      const int64_t digit = number(1);
      if (digit > 1) refuseDamaged(format(), "a pixel is neither 0 nor 1");
      return digit == 1;
    }
    const bool set = (*at_ & (0x80 >> (x % 8))) != 0;
    if (x % 8 == 7 || x == width - 1) ++at_;
    return set;
  }

  uint8_t takeLevel() {
    int64_t level = raw_ ? static_cast<uint8_t>(*at_++) : number();
    if (raw_ && maxval_ > 255) level = level << 8 | static_cast<uint8_t>(*at_++);
    if (level > maxval_) refuseDamaged(format(), "a pixel is over the maximum in its header");
    return maxval_ == 255 ? level : (level * 255 + maxval_ / 2) / maxval_;
  }

  int kind_;
  bool raw_;
  const char* at_;
  const char* end_;
  int64_t maxval_ = 1;
};

}  // namespace

Image decodeNetpbm(std::string_view bytes) { return NetpbmReader(bytes).decode(); }

}  // namespace glyphc::read::imaging
