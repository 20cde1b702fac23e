// The decoders behind image_file.h, and what they share. All of them throw Refusal.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "base/budget.h"
#include "model/image.h"

namespace glyphc::read::imaging {

constexpr Pixel blackPixel{0, 0, 0, 255};
constexpr Pixel whitePixel{255, 255, 255, 255};
// What browsers give a frame that asks for no time.
constexpr int unhurriedMs = 100;

// These need much memory to work in, so they call reservePixels() before they start.
Clip decodePng(std::string_view bytes, Budget& budget);
Clip decodeGif(std::string_view bytes, Budget& budget);
Image decodeJpeg(std::string_view bytes, Budget& budget);

Image decodeBmp(std::string_view bytes);
Image decodeNetpbm(std::string_view bytes);
Image decodeXbm(std::string_view bytes);
// The pixels of a PNG whose structure and size have been checked.
Image decodePngPixels(std::string_view bytes);

[[noreturn]] void refuseDamaged(std::string_view format, std::string_view why);
[[noreturn]] void refuseTruncated(std::string_view format);
// `what` completes "this is".
[[noreturn]] void refuseUnread(std::string_view what);

// Call these before allocating.
void checkSize(int64_t width, int64_t height);
void reservePixels(size_t pixels, Budget& budget);

// Takes fields from the front of a file, which counts as truncated if they run out.
class ByteReader {
 public:
  ByteReader(std::string_view bytes, std::string_view format) : rest_(bytes), format_(format) {}

  std::string_view rest() const { return rest_; }
  std::string_view take(size_t count);
  uint8_t byte() { return take(1)[0]; }
  uint32_t bigEndian(int bytes);
  uint32_t littleEndian(int bytes);

 private:
  std::string_view rest_;
  std::string_view format_;
};

// Where a frame paints, and what becomes of that area before the next one.
enum class Disposal { keep, clear, restore };  // numbered as in APNG

struct Patch {
  int left = 0;
  int top = 0;
  bool blends = true;  // or else its transparent pixels replace what is there
  Disposal disposal = Disposal::keep;
};

// Makes a whole frame from a partial one of a GIF or APNG, and leaves in `canvas` what the next is
// painted on. Whatever lies outside the canvas is cut off.
Image paintFrame(Image& canvas, const Image& part, const Patch& place);

// All transparent.
Image clearImage(int width, int height);
// One frame, without a time.
Clip stillClip(Image image);

}  // namespace glyphc::read::imaging
