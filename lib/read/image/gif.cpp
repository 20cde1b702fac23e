// GIF, through giflib, composed as browsers show it.
#include <gif_lib.h>

#include <algorithm>
#include <cstring>

#include "base/limits.h"
#include "read/image/decoders.h"

namespace glyphc::read::imaging {
namespace {

constexpr GraphicsControlBlock noControl{DISPOSAL_UNSPECIFIED, false, 0, NO_TRANSPARENT_COLOR};

// Steps through the frames of a file.
class GifReader {
 public:
  explicit GifReader(std::string_view bytes) : rest_(bytes), gif_(DGifOpen(this, feed, nullptr)) {
    require(gif_ != nullptr);
  }
  GifReader(const GifReader&) = delete;
  GifReader& operator=(const GifReader&) = delete;
  ~GifReader() { DGifCloseFile(gif_, nullptr); }

  const GifFileType& file() const { return *gif_; }
  const GraphicsControlBlock& control() const { return control_; }
  int plays() const { return plays_; }  // 0 is for ever
  bool lacksEnd() const { return lacksEnd_; }

  // Follow each `true` with skipPixels() or takePixels().
  bool nextFrame() {
    control_ = noControl;
    lacksEnd_ = rest_.empty() && gif_->ImageCount > 0;
    if (lacksEnd_) return false;
    while (true) {
      // Some writers leave zeros between blocks.
      while (rest_.starts_with('\0')) rest_.remove_prefix(1);
      GifRecordType type = UNDEFINED_RECORD_TYPE;
      require(DGifGetRecordType(gif_, &type));
      if (type == TERMINATE_RECORD_TYPE) return false;
      if (type == IMAGE_DESC_RECORD_TYPE) break;
      readExtension();
    }
    require(DGifGetImageDesc(gif_));
    return true;
  }

  void skipPixels() {
    int codeSize = 0;
    GifByteType* block = nullptr;
    require(DGifGetCode(gif_, &codeSize, &block));
    while (block != nullptr) require(DGifGetCodeNext(gif_, &block));
  }

  Image takePixels() {
    Image part = clearImage(gif_->Image.Width, gif_->Image.Height);
    const auto readRows = [&](int first, int step) {
      for (int y = first; y < part.height; y += step) readRow(&part.pixels[y * part.width]);
    };
    if (gif_->Image.Interlace) {
      readRows(0, 8);
      for (const int step : {8, 4, 2}) readRows(step / 2, step);
    } else {
      readRows(0, 1);
    }
    return part;
  }

 private:
  static int feed(GifFileType* gif, GifByteType* out, int wanted) {
    auto& self = *static_cast<GifReader*>(gif->UserData);
    if (static_cast<size_t>(wanted) > self.rest_.size()) {
      self.ranOut_ = true;
      return 0;
    }
    std::memcpy(out, self.rest_.data(), wanted);
    self.rest_.remove_prefix(wanted);
    return wanted;
  }

  void require(int status) const {
    if (ranOut_) refuseTruncated("GIF");
    if (status == GIF_ERROR) refuseDamaged("GIF", "its data cannot be decoded");
  }

  void readExtension() {
    int code = 0;
    GifByteType* block = nullptr;  // a length, then the data
    require(DGifGetExtension(gif_, &code, &block));
    if (block == nullptr) return;
    if (code == GRAPHICS_EXT_FUNC_CODE) require(DGifExtensionToGCB(block[0], block + 1, &control_));
    if (code == APPLICATION_EXT_FUNC_CODE) {
      const std::string_view name(reinterpret_cast<const char*>(block + 1), block[0]);
      if (name == "NETSCAPE2.0" || name == "ANIMEXTS1.0") {
        require(DGifGetExtensionNext(gif_, &block));
        const int repeats =
            block != nullptr && block[0] >= 3 && block[1] == 1 ? block[2] + 256 * block[3] : 0;
        plays_ = repeats == 0 ? 0 : repeats + 1;
      }
    }
    while (block != nullptr) require(DGifGetExtensionNext(gif_, &block));
  }

  void readRow(Pixel* row) {
    const ColorMapObject* palette = gif_->Image.ColorMap ? gif_->Image.ColorMap : gif_->SColorMap;
    if (palette == nullptr) refuseDamaged("GIF", "it has no palette");
    std::vector<GifPixelType> indexes(gif_->Image.Width);
    require(DGifGetLine(gif_, indexes.data(), gif_->Image.Width));
    for (const int index : indexes) {
      if (index != control_.TransparentColor) {
        if (index >= palette->ColorCount) refuseDamaged("GIF", "a colour is not in its palette");
        const GifColorType& colour = palette->Colors[index];
        *row = {colour.Red, colour.Green, colour.Blue, 255};
      }
      ++row;
    }
  }

  std::string_view rest_;
  bool ranOut_ = false;
  GifFileType* gif_;
  GraphicsControlBlock control_ = noControl;
  int plays_ = 1;
  bool lacksEnd_ = false;
};

Disposal gifDisposal(int mode) {
  if (mode == DISPOSE_BACKGROUND) return Disposal::clear;
  // Some early writers set the wrong bit for "restore", which gives 4.
  return mode == DISPOSE_PREVIOUS || mode == 4 ? Disposal::restore : Disposal::keep;
}

// Walks the whole file without decoding it, so that a refusal is quick and allocates nothing.
// Gives the empty canvas.
Image surveyGif(std::string_view bytes, Budget& budget) {
  GifReader gif(bytes);
  int width = gif.file().SWidth;
  int height = gif.file().SHeight;
  size_t frames = 0;
  while (gif.nextFrame()) {
    const GifImageDesc& part = gif.file().Image;
    if (++frames == 1) {  // browsers make room for the first frame, and cut later ones
      width = std::max(width, part.Left + part.Width);
      height = std::max(height, part.Top + part.Height);
    }
    if (part.Width == 0 || part.Height == 0) refuseDamaged("GIF", "a frame has no pixels");
    checkSize(width, height);
    checkSize(part.Width, part.Height);
    limits::frames.check(frames, {});
    reservePixels(std::max(width * height, part.Width * part.Height), budget);
    gif.skipPixels();
  }
  if (frames == 0) refuseDamaged("GIF", "it has no frames");
  return clearImage(width, height);
}

}  // namespace

Clip decodeGif(std::string_view bytes, Budget& budget) {
  Image canvas = surveyGif(bytes, budget);
  GifReader gif(bytes);
  Clip clip;
  while (gif.nextFrame()) {
    const Patch place{gif.file().Image.Left, gif.file().Image.Top, true,
                      gifDisposal(gif.control().DisposalMode)};
    clip.frames.push_back(paintFrame(canvas, gif.takePixels(), place));
    clip.ms.push_back(gif.control().DelayTime <= 1 ? unhurriedMs : gif.control().DelayTime * 10);
  }
  if (clip.frames.size() == 1) clip.ms = {0};
  if (clip.frames.size() > 1) clip.plays = gif.plays();
  clip.lacksEnd = gif.lacksEnd();
  return clip;
}

}  // namespace glyphc::read::imaging
