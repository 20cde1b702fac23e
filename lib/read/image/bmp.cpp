// BMP. stb reads neither run-length files nor unusual headers, and does not notice a short file.
#include <algorithm>
#include <array>
#include <bit>

#include "read/image/decoders.h"

namespace glyphc::read::imaging {
namespace {

enum class BmpCoding : uint32_t { plain = 0, runs8 = 1, runs4 = 2, masks = 3, alphaMasks = 6 };
constexpr size_t fileHeaderBytes = 14;
constexpr size_t os2HeaderBytes = 12;
constexpr size_t windowsHeaderBytes = 40;
constexpr size_t alphaHeaderBytes = 56;

struct Bmp {
  int width = 0;
  int height = 0;
  bool topDown = false;
  int depth = 0;
  BmpCoding coding = BmpCoding::plain;
  std::array<uint32_t, 4> masks{};  // red, green, blue, alpha
  std::vector<Pixel> palette;
  std::string_view data;

  size_t rowStart(size_t y) const { return (topDown ? y : height - 1 - y) * width; }
  Pixel colour(size_t index) const {
    if (index >= palette.size()) refuseDamaged("BMP", "a colour is not in its palette");
    return palette[index];
  }
};

void checkBmpCoding(const Bmp& bmp) {
  const int depth = bmp.depth;
  const bool masked = bmp.coding == BmpCoding::masks || bmp.coding == BmpCoding::alphaMasks;
  const bool plainDepth = depth == 24 || (depth <= 32 && std::has_single_bit<unsigned>(depth));
  const bool known = (bmp.coding == BmpCoding::plain && plainDepth) ||
                     (bmp.coding == BmpCoding::runs8 && depth == 8) ||
                     (bmp.coding == BmpCoding::runs4 && depth == 4) ||
                     (masked && (depth == 16 || depth == 32));
  if (!known) refuseUnread("a BMP with an unusual depth or compression");
}

// `fields` starts after the first 40 bytes of the header, which masks follow or continue.
void readBmpMasks(ByteReader fields, size_t headerBytes, Bmp& bmp) {
  if (bmp.coding == BmpCoding::plain) {
    bmp.masks = {0xFF0000, 0xFF00, 0xFF, bmp.depth == 32 ? 0xFF000000 : 0};
    if (bmp.depth == 16) bmp.masks = {0x7C00, 0x03E0, 0x001F, 0};
    return;
  }
  const bool hasAlpha = bmp.coding == BmpCoding::alphaMasks || headerBytes >= alphaHeaderBytes;
  for (int i = 0; i < (hasAlpha ? 4 : 3); ++i) bmp.masks[i] = fields.littleEndian(4);
}

Bmp parseBmp(std::string_view bytes) {
  ByteReader fields(bytes, "BMP");
  fields.take(10);  // includes the file's size, which writers get wrong
  const size_t dataStart = fields.littleEndian(4);
  const size_t headerBytes = fields.littleEndian(4);
  const bool os2 = headerBytes == os2HeaderBytes;
  if (!os2 && headerBytes < windowsHeaderBytes) refuseUnread("a BMP with an unusual header");
  const int64_t width = static_cast<int32_t>(fields.littleEndian(os2 ? 2 : 4));
  const int64_t height = static_cast<int32_t>(fields.littleEndian(os2 ? 2 : 4));
  checkSize(width, height < 0 ? -height : height);
  Bmp bmp{static_cast<int>(width), static_cast<int>(height < 0 ? -height : height), height < 0};
  fields.take(2);
  bmp.depth = fields.littleEndian(2);
  if (!os2) {
    bmp.coding = static_cast<BmpCoding>(fields.littleEndian(4));
    fields.take(20);
  }
  checkBmpCoding(bmp);
  const size_t headerEnd = fileHeaderBytes + headerBytes;
  if (dataStart < headerEnd) refuseDamaged("BMP", "its pixels start inside its header");
  if (dataStart > bytes.size()) refuseTruncated("BMP");
  bmp.data = bytes.substr(dataStart);
  if (bmp.depth > 8) {
    readBmpMasks(fields, headerBytes, bmp);
    return bmp;
  }
  const size_t entryBytes = os2 ? 3 : 4;
  for (size_t at = headerEnd; at + entryBytes <= dataStart && bmp.palette.size() < 256;
       at += entryBytes) {
    const auto* entry = reinterpret_cast<const uint8_t*>(&bytes[at]);
    bmp.palette.push_back({entry[2], entry[1], entry[0], 255});
  }
  return bmp;
}

uint8_t maskedChannel(uint32_t value, uint32_t mask) {
  if (mask == 0) return 0;
  const int shift = std::countr_zero(mask);
  const uint64_t level = (value & mask) >> shift;
  const uint64_t most = mask >> shift;
  return most == 255 ? level : (level * 255 + most / 2) / most;
}

Pixel bmpPixel(const Bmp& bmp, const uint8_t* row, int x) {
  const int bit = x * bmp.depth;
  const uint8_t* at = row + bit / 8;
  if (bmp.depth <= 8) return bmp.colour(*at >> (8 - bmp.depth - bit % 8) & ((1 << bmp.depth) - 1));
  if (bmp.depth == 24) return {at[2], at[1], at[0], 255};
  uint32_t value = 0;
  for (int i = 0; i < bmp.depth / 8; ++i) value |= uint32_t{at[i]} << (8 * i);
  return {maskedChannel(value, bmp.masks[0]), maskedChannel(value, bmp.masks[1]),
          maskedChannel(value, bmp.masks[2]), maskedChannel(value, bmp.masks[3])};
}

Image decodeBmpRows(const Bmp& bmp) {
  const size_t rowBytes = (bmp.width * bmp.depth + 7) / 8;
  const size_t stride = (rowBytes + 3) / 4 * 4;
  // Some writers do not pad the last row.
  if (bmp.data.size() < stride * (bmp.height - 1) + rowBytes) refuseTruncated("BMP");
  Image image = clearImage(bmp.width, bmp.height);
  for (int y = 0; y < bmp.height; ++y) {
    const auto* row = reinterpret_cast<const uint8_t*>(&bmp.data[y * stride]);
    for (int x = 0; x < bmp.width; ++x) image.pixels[bmp.rowStart(y) + x] = bmpPixel(bmp, row, x);
  }
  // Most writers of 32-bit files leave the fourth byte at zero, and mean opaque.
  const auto isClear = [](Pixel pixel) { return pixel.alpha == 0; };
  if (std::all_of(image.pixels.begin(), image.pixels.end(), isClear)) {
    for (Pixel& pixel : image.pixels) pixel.alpha = 255;
  }
  return image;
}

// Pixels that the runs step over stay transparent.
Image decodeBmpRuns(const Bmp& bmp) {
  enum Escape { endOfRow, endOfPicture, move };
  Image image = clearImage(bmp.width, bmp.height);
  ByteReader runs(bmp.data, "BMP");
  int64_t x = 0;
  int64_t y = 0;
  const auto put = [&](uint8_t packed, int position) {
    constexpr int rowPadding = 8;  // which some writers encode too
    if (y >= bmp.height || x >= bmp.width + rowPadding) refuseDamaged("BMP", "a run is too long");
    const int index = bmp.depth == 8 ? packed : packed >> (position % 2 == 0 ? 4 : 0) & 15;
    if (x < bmp.width) image.pixels[bmp.rowStart(y) + x] = bmp.colour(index);
    ++x;
  };
  while (y < bmp.height) {
    const int count = runs.byte();
    const int value = runs.byte();
    if (count > 0) {
      for (int i = 0; i < count; ++i) put(value, i);
    } else if (value == endOfRow) {
      x = 0;
      ++y;
    } else if (value == endOfPicture) {
      break;
    } else if (value == move) {
      x += runs.byte();
      y += runs.byte();
    } else {
      const std::string_view literal = runs.take((value * bmp.depth + 15) / 16 * 2);
      for (int i = 0; i < value; ++i) put(literal[i * bmp.depth / 8], i);
    }
  }
  return image;
}

}  // namespace

Image decodeBmp(std::string_view bytes) {
  const Bmp bmp = parseBmp(bytes);
  const bool hasRuns = bmp.coding == BmpCoding::runs8 || bmp.coding == BmpCoding::runs4;
  return hasRuns ? decodeBmpRuns(bmp) : decodeBmpRows(bmp);
}

}  // namespace glyphc::read::imaging
