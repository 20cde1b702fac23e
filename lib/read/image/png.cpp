// PNG and APNG. We check the chunks, and hand each frame to stb as a plain PNG of its own.
#include <zlib.h>

#include <algorithm>

#include "base/limits.h"
#include "read/image/decoders.h"

namespace glyphc::read::imaging {
namespace {

constexpr std::string_view pngSignature = "\x89PNG\r\n\x1A\n";
constexpr size_t pngPaletteBytes = 768;

struct PngFrame {
  uint32_t width = 0;
  uint32_t height = 0;
  Patch place;
  int ms = 0;
  std::vector<std::string_view> data;
};

struct Png {
  PngFrame still;             // the IDAT chunks, which need not be part of the animation
  std::string_view encoding;  // IHDR after the size: depth, colour type and methods
  std::string_view palette;
  std::string_view transparency;
  bool animated = false;
  uint32_t frameCount = 0;
  uint32_t plays = 0;
  uint32_t sequence = 0;  // the number that the next fcTL or fdAT must carry
  std::vector<PngFrame> frames;
};

struct PngChunk {
  std::string_view type;
  std::string_view data;
};

PngChunk takeChunk(ByteReader& file) {
  const size_t length = file.bigEndian(4);
  const std::string_view chunk = file.take(4 + length);
  if (file.bigEndian(4) != crc32(0, reinterpret_cast<const Bytef*>(chunk.data()), chunk.size())) {
    refuseDamaged("PNG", "a checksum is wrong");
  }
  return {chunk.substr(0, 4), chunk.substr(4)};
}

PngFrame readFrameControl(ByteReader fields, const PngFrame& whole) {
  PngFrame frame{fields.bigEndian(4), fields.bigEndian(4)};
  const uint64_t left = fields.bigEndian(4);
  const uint64_t top = fields.bigEndian(4);
  if (left + frame.width > whole.width || top + frame.height > whole.height) {
    refuseDamaged("PNG", "a frame lies outside the picture");
  }
  const uint32_t numerator = fields.bigEndian(2);
  uint32_t denominator = fields.bigEndian(2);
  if (denominator == 0) denominator = 100;
  frame.ms = (numerator * 1000 + denominator / 2) / denominator;
  if (frame.ms == 0) frame.ms = unhurriedMs;
  const uint8_t dispose = fields.byte();
  const uint8_t blend = fields.byte();
  if (dispose > 2 || blend > 1) refuseDamaged("PNG", "a frame has an unknown way of painting");
  frame.place = {static_cast<int>(left), static_cast<int>(top), blend == 1,
                 static_cast<Disposal>(dispose)};
  return frame;
}

void readFrameChunk(const PngChunk& chunk, Png& png) {
  ByteReader fields(chunk.data, "PNG");
  if (fields.bigEndian(4) != png.sequence++) refuseDamaged("PNG", "its frames are out of order");
  if (chunk.type == "fcTL") {
    if (png.frames.size() == png.frameCount) refuseDamaged("PNG", "it has too many frames");
    png.frames.push_back(readFrameControl(fields, png.still));
  } else {
    if (png.frames.empty()) refuseDamaged("PNG", "its frames are out of order");
    png.frames.back().data.push_back(fields.rest());
  }
}

void readChunk(const PngChunk& chunk, Png& png) {
  if (chunk.type == "IDAT") {
    png.still.data.push_back(chunk.data);
    if (!png.frames.empty()) png.frames.back().data.push_back(chunk.data);
  } else if (chunk.type == "PLTE") {
    png.palette = chunk.data;
  } else if (chunk.type == "tRNS") {
    png.transparency = chunk.data;
  } else if (chunk.type == "acTL" && !png.animated) {
    ByteReader fields(chunk.data, "PNG");
    png.animated = true;
    png.frameCount = fields.bigEndian(4);
    png.plays = fields.bigEndian(4);
    limits::frames.check(png.frameCount, {});
  } else if (png.animated && (chunk.type == "fcTL" || chunk.type == "fdAT")) {
    readFrameChunk(chunk, png);
  } else if ((chunk.type[0] & 0x20) == 0) {  // a capital marks a chunk that cannot be skipped
    refuseDamaged("PNG", "it has an unknown or repeated chunk");
  }
}

Png parsePng(std::string_view bytes) {
  ByteReader file(bytes, "PNG");
  if (file.take(pngSignature.size()) != pngSignature) {
    throw Refusal{"this PNG is damaged: its line ends were converted as if it were text",
                  "copy it again as a binary file; in Git, add '*.png binary' to .gitattributes"};
  }
  const PngChunk header = takeChunk(file);
  if (header.type != "IHDR" || header.data.size() != 13) refuseDamaged("PNG", "it has no header");
  ByteReader fields(header.data, "PNG");
  Png png{.still = {fields.bigEndian(4), fields.bigEndian(4)}, .encoding = fields.rest()};
  checkSize(png.still.width, png.still.height);
  for (PngChunk chunk = takeChunk(file); chunk.type != "IEND"; chunk = takeChunk(file)) {
    readChunk(chunk, png);
  }
  if (png.animated && (png.frames.empty() || png.frames.size() != png.frameCount)) {
    refuseDamaged("PNG", "frames are missing");
  }
  return png;
}

void appendBigEndian(std::string& bytes, uint32_t value) {
  for (int shift = 24; shift >= 0; shift -= 8) bytes += static_cast<char>(value >> shift);
}

void appendChunk(std::string& bytes, const char* type, const std::vector<std::string_view>& data) {
  size_t length = 0;
  for (const std::string_view piece : data) length += piece.size();
  bytes.reserve(bytes.size() + length + 32);  // with room for IEND, so that pixels are copied once
  appendBigEndian(bytes, length);
  bytes += type;
  for (const std::string_view piece : data) bytes += piece;
  appendBigEndian(bytes, 0);  // stb does not look at the CRC
}

Image decodePngFrame(const Png& png, const PngFrame& frame) {
  // stb would copy from a null pointer.
  if (std::ranges::all_of(frame.data, &std::string_view::empty))
    refuseDamaged("PNG", "its pixels are missing");
  std::string size;
  appendBigEndian(size, frame.width);
  appendBigEndian(size, frame.height);
  std::string plain(pngSignature);
  appendChunk(plain, "IHDR", {size, png.encoding});
  if (!png.palette.empty()) {
    // An index past the palette is black in browsers, and uninitialised memory in stb.
    const std::string black(pngPaletteBytes - std::min(png.palette.size(), pngPaletteBytes), '\0');
    appendChunk(plain, "PLTE", {png.palette, black});
  }
  const bool hasAlphaChannel = (png.encoding[1] & 4) != 0;
  if (!png.transparency.empty() && !hasAlphaChannel) appendChunk(plain, "tRNS", {png.transparency});
  appendChunk(plain, "IDAT", frame.data);
  appendChunk(plain, "IEND", {});
  return decodePngPixels(plain);
}

}  // namespace

Clip decodePng(std::string_view bytes, Budget& budget) {
  const Png png = parsePng(bytes);
  reservePixels((png.animated ? png.frames.size() : 1) * png.still.width * png.still.height,
                budget);
  if (!png.animated) return stillClip(decodePngFrame(png, png.still));
  Clip clip{.plays = static_cast<int>(std::min<uint32_t>(png.plays, INT16_MAX))};
  Image canvas = clearImage(png.still.width, png.still.height);
  for (const PngFrame& frame : png.frames) {
    clip.frames.push_back(paintFrame(canvas, decodePngFrame(png, frame), frame.place));
    clip.ms.push_back(frame.ms);
  }
  return clip;
}

}  // namespace glyphc::read::imaging
