// JPEG. We check that the file is whole and turn it upright; libjpeg decodes the pixels.
#include <fmt/core.h>

#include <utility>

#include "core/limits.h"
#include "read/image_formats.h"

namespace glyphc::read::imaging {
namespace {

constexpr uint8_t baselineFrame = 0xC0;
constexpr uint8_t progressiveFrame = 0xC2;
constexpr uint8_t huffmanTables = 0xC4;
constexpr uint8_t lastFrameKind = 0xCF;
constexpr uint8_t firstRestart = 0xD0;
constexpr uint8_t lastRestart = 0xD7;
constexpr uint8_t endOfImage = 0xD9;
constexpr uint8_t startOfScan = 0xDA;
constexpr uint8_t exifSegment = 0xE1;
constexpr int upright = 1;

// Skips coded pixels, in which FF is followed by 00 or a restart marker.
uint8_t nextMarker(ByteReader& file) {
  while (true) {
    file.take(file.rest().find('\xFF'));
    uint8_t marker = file.byte();
    while (marker == 0xFF) marker = file.byte();
    if (marker != 0 && (marker < firstRestart || marker > lastRestart)) return marker;
  }
}

// Editors often leave broken EXIF data in a sound picture, so that counts as upright.
int exifOrientation(std::string_view tiff) {
  constexpr uint32_t orientationTag = 0x0112;
  constexpr size_t entryBytes = 12;
  const auto field = [&](size_t offset, int bytes) -> size_t {
    if (offset + bytes > tiff.size()) return 0;
    ByteReader reader(tiff.substr(offset), "JPEG");
    return tiff.starts_with("MM") ? reader.bigEndian(bytes) : reader.littleEndian(bytes);
  };
  const size_t directory = field(4, 4);
  for (size_t i = 0; i < field(directory, 2); ++i) {
    const size_t entry = directory + 2 + i * entryBytes;
    if (field(entry, 2) != orientationTag) continue;
    const bool isLong = field(entry + 2, 2) == 4;
    const size_t value = field(entry + 8, isLong ? 4 : 2);
    return value >= 1 && value <= 8 ? value : upright;
  }
  return upright;
}

// Returns the number of 8x8 blocks in a channel at full resolution.
size_t checkJpegFrame(uint8_t marker, std::string_view segment, size_t heldPixels) {
  ByteReader fields(segment, "JPEG");
  if (marker > progressiveFrame) refuseUnread("a lossless or arithmetic-coded JPEG");
  if (fields.byte() != 8) refuseUnread("a JPEG with more than 8 bits a channel");
  const uint32_t height = fields.bigEndian(2);
  const uint32_t width = fields.bigEndian(2);
  checkSize(width, height);
  checkRoom(size_t{width} * height, heldPixels);
  return size_t{width / 8} * (height / 8);
}

// Walks to the end of the picture, and returns its orientation.
int surveyJpeg(std::string_view bytes, size_t heldPixels) {
  constexpr std::string_view exif("Exif\0\0", 6);
  ByteReader file(bytes.substr(2), "JPEG");
  int orientation = upright;
  size_t blocks = 0;
  size_t scans = 0;
  for (uint8_t marker = nextMarker(file); marker != endOfImage; marker = nextMarker(file)) {
    // libjpeg steps over one of these, and would then read segments that this walk has skipped.
    if (marker < baselineFrame) refuseDamaged("JPEG", "it has an unknown segment");
    const size_t length = file.bigEndian(2);
    if (length < 2) refuseDamaged("JPEG", "a segment has no length");
    const std::string_view segment = file.take(length - 2);
    if (marker >= baselineFrame && marker <= lastFrameKind && marker != huffmanTables) {
      blocks = checkJpegFrame(marker, segment, heldPixels);
    } else if (marker == exifSegment && segment.starts_with(exif) && orientation == upright) {
      orientation = exifOrientation(segment.substr(exif.size()));
    } else if (marker == startOfScan && ++scans > limits::jpegScans) {
      throw Refusal{fmt::format("this JPEG is over the limit of {} scans", limits::jpegScans),
                    "save it as PNG"};
    }
  }
  // Every block takes at least a bit.
  if (scans == 0 || (bytes.size() - file.rest().size()) * 8 < blocks) refuseTruncated("JPEG");
  return orientation;
}

Image turnUpright(const Image& stored, int orientation) {
  const bool transposed = orientation >= 5;
  const bool fromRight = orientation == 2 || orientation == 3 || orientation >= 7;
  const bool fromBottom =
      orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
  Image image{stored.width, stored.height, {}};
  if (transposed) std::swap(image.width, image.height);
  image.pixels.reserve(stored.pixels.size());
  for (int y = 0; y < image.height; ++y) {
    for (int x = 0; x < image.width; ++x) {
      const int across = transposed ? y : x;
      const int down = transposed ? x : y;
      image.pixels.push_back(stored.at(fromRight ? stored.width - 1 - across : across,
                                       fromBottom ? stored.height - 1 - down : down));
    }
  }
  return image;
}

}  // namespace

Image decodeJpeg(std::string_view bytes, size_t heldPixels) {
  const int orientation = surveyJpeg(bytes, heldPixels);
  Image stored = decodeJpegPixels(bytes);
  if (orientation == upright) return stored;
  return turnUpright(stored, orientation);
}

}  // namespace glyphc::read::imaging
