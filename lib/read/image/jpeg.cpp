// JPEG, through libjpeg. Unlike stb_image, it tells when coded pixels make no sense.
#include <algorithm>
#include <array>
#include <csetjmp>
#include <cstdio>
#include <utility>
// After <cstdio>, which it needs.
#include <jpeglib.h>
// After jpeglib.h, which it needs.
#include <jerror.h>

#include "read/image/decoders.h"

namespace glyphc::read::imaging {
namespace {

constexpr int upright = 1;

// How the camera was held, from 1 to 8. `tiff` is what follows the name of an EXIF segment.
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

class JpegDecoder {
 public:
  explicit JpegDecoder(std::string_view bytes) : bytes_(bytes) {
    info_.err = jpeg_std_error(&errors_);
    info_.client_data = this;
    errors_.error_exit = leave;
    errors_.emit_message = onMessage;
  }
  ~JpegDecoder() { jpeg_destroy_decompress(&info_); }
  JpegDecoder(const JpegDecoder&) = delete;
  JpegDecoder& operator=(const JpegDecoder&) = delete;

  // An exception must not pass through C, so a failure jumps back here. Nothing that it jumps over
  // may have a destructor.
  Image decode(Budget& budget) {
    if (setjmp(escape_) != 0) refuse();
    jpeg_create_decompress(&info_);
    info_.progress = &progress_;
    jpeg_mem_src(&info_, reinterpret_cast<const unsigned char*>(bytes_.data()), bytes_.size());
    jpeg_save_markers(&info_, exifSegment, 0xFFFF);
    jpeg_read_header(&info_, TRUE);
    if (info_.arith_code != FALSE) refuseUnread(rareCoding);
    checkSize(info_.image_width, info_.image_height);
    reservePixels(size_t{info_.image_width} * info_.image_height, budget);
    const int turn = orientation();
    info_.out_color_space = info_.num_components == inkChannels ? JCS_CMYK : JCS_RGB;
    jpeg_start_decompress(&info_);
    readRows();
    jpeg_finish_decompress(&info_);
    return turn == upright ? std::move(image_) : turnUpright(image_, turn);
  }

 private:
  static constexpr int inkChannels = 4;
  static constexpr int mostScans = 100;  // encoders write about ten, and each visits every pixel
  static constexpr int exifSegment = JPEG_APP0 + 1;
  static constexpr const char* rareCoding = "a lossless, 12-bit or arithmetic-coded JPEG";

  [[noreturn]] void refuse() const {
    const int code = errors_.msg_code;
    if (info_.image_width > 0 || code == JERR_EMPTY_IMAGE)
      checkSize(info_.image_width, info_.image_height);
    if (info_.input_scan_number > mostScans) refuseUnread("a JPEG of over 100 scans");
    if (code == JERR_SOF_UNSUPPORTED || code == JERR_BAD_PRECISION) refuseUnread(rareCoding);
    if (code == JWRN_JPEG_EOF || code == JERR_NO_IMAGE) refuseTruncated("JPEG");
    refuseDamaged("JPEG", "its pixels cannot be decoded");
  }

  int orientation() const {
    constexpr std::string_view exif("Exif\0\0", 6);
    int turn = upright;
    for (auto* marker = info_.marker_list; marker != nullptr && turn == upright;
         marker = marker->next) {
      const std::string_view segment(reinterpret_cast<const char*>(marker->data),
                                     marker->data_length);
      if (segment.starts_with(exif)) turn = exifOrientation(segment.substr(exif.size()));
    }
    return turn;
  }

  static JpegDecoder& of(j_common_ptr info) {
    return *static_cast<JpegDecoder*>(info->client_data);
  }
  [[noreturn]] static void leave(j_common_ptr info) { std::longjmp(of(info).escape_, 1); }

  static void onProgress(j_common_ptr info) {
    if (of(info).info_.input_scan_number > mostScans) leave(info);
  }

  static void onMessage(j_common_ptr info, int level) {
    if (level < 0 && of(info).warnsOfDamage()) leave(info);
  }

  // JPEG has no checksum, so these warnings find a missing or repeated stretch, but often not a few
  // changed bytes. libjpeg's other warnings are about odd headers of sound pictures.
  bool warnsOfDamage() const {
    constexpr std::array damage{JWRN_BOGUS_PROGRESSION, JWRN_HIT_MARKER, JWRN_HUFF_BAD_CODE,
                                JWRN_JPEG_EOF, JWRN_MUST_RESYNC};
    if (errors_.msg_code == JWRN_EXTRANEOUS_DATA) return !skippedPadding();
    return std::ranges::count(damage, errors_.msg_code) > 0;
  }

  // Coded pixels that are left over mean that the decoder lost its place. Some cameras do pad them,
  // with a few bytes or with zeros.
  bool skippedPadding() const {
    constexpr size_t fewBytes = 4;
    constexpr size_t markerBytes = 2;
    const std::string_view read = bytes_.substr(0, bytes_.size() - info_.src->bytes_in_buffer);
    const size_t skipped = errors_.msg_parm.i[0];
    if (info_.input_scan_number == 0 || skipped <= fewBytes) return true;
    // The position is that of the marker, or just past it.
    const std::string_view tail = read.substr(read.size() - std::min(read.size(), skipped));
    return std::ranges::count(tail, '\0') + markerBytes >= skipped;
  }

  void readRows() {
    image_ = clearImage(info_.output_width, info_.output_height);
    const int channels = info_.output_components;
    row_.resize(static_cast<size_t>(image_.width) * channels);
    for (Pixel* out = image_.pixels.data(); info_.output_scanline < info_.output_height;) {
      JSAMPROW in = row_.data();
      jpeg_read_scanlines(&info_, &in, 1);
      for (int x = 0; x < image_.width; ++x, in += channels) {
        *out++ = channels == inkChannels ? fromInks(in) : Pixel{in[0], in[1], in[2], 255};
      }
    }
  }

  // Adobe's programs store inks inverted.
  Pixel fromInks(const JSAMPLE* inks) const {
    const auto light = [&](int i) { return info_.saw_Adobe_marker ? inks[i] : 255 - inks[i]; };
    const auto channel = [&](int i) { return static_cast<uint8_t>(light(i) * light(3) / 255); };
    return {channel(0), channel(1), channel(2), 255};
  }

  std::string_view bytes_;
  jpeg_decompress_struct info_{};
  jpeg_error_mgr errors_{};
  jpeg_progress_mgr progress_{onProgress};
  std::jmp_buf escape_{};
  Image image_;
  std::vector<JSAMPLE> row_;
};

}  // namespace

Image decodeJpeg(std::string_view bytes, Budget& budget) {
  return JpegDecoder(bytes).decode(budget);
}

}  // namespace glyphc::read::imaging
