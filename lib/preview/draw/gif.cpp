// Writes animated GIFs, each frame holding only the rectangle that changed.
#include <gif_lib.h>

#include <algorithm>
#include <array>
#include <memory>
#include <new>
#include <set>

#include "base/limits.h"
#include "base/ownership.h"
#include "preview/draw/raster.h"

namespace glyphc::preview {
namespace {

constexpr int msPerTick = 10;
constexpr int fewestTicks = 2;  // browsers slow anything shorter down to 100 ms
constexpr int mostTicks = 0xFFFF;
constexpr int paletteBits = 6;

class GifWriter {
 public:
  GifWriter(const Raster& raster, bool loops) : file_(EGifOpen(&bytes_, append, nullptr), close) {
    require(file_ ? GIF_OK : GIF_ERROR);
    std::array<GifColorType, 1 << paletteBits> entries{};
    for (size_t i = 0; i < raster.palette.size(); ++i) {
      const auto channel = [&](int shift) { return GifByteType(raster.palette[i] >> shift); };
      entries.at(i) = {channel(16), channel(8), channel(0)};
    }
    const ColorMapObject map{entries.size(), paletteBits, false, entries.data()};
    EGifSetGifVersion(file_.get(), true);
    require(EGifPutScreenDesc(file_.get(), raster.width, raster.height, 8, 0, &map));
    if (!loops) return;
    require(EGifPutExtensionLeader(file_.get(), APPLICATION_EXT_FUNC_CODE));
    require(EGifPutExtensionBlock(file_.get(), 11, "NETSCAPE2.0"));
    require(EGifPutExtensionBlock(file_.get(), 3, "\1\0\0"));
    require(EGifPutExtensionTrailer(file_.get()));
  }

  void put(Raster& raster, Rect part, int ticks) {
    const GraphicsControlBlock control{DISPOSE_DO_NOT, false, ticks, NO_TRANSPARENT_COLOR};
    std::array<GifByteType, 4> packed{};
    EGifGCBToExtension(&control, packed.data());
    require(EGifPutExtension(file_.get(), GRAPHICS_EXT_FUNC_CODE, packed.size(), packed.data()));
    require(EGifPutImageDesc(file_.get(), part.x, part.y, part.width, part.height, false, nullptr));
    for (int y = part.y; y < part.y + part.height; ++y)
      require(EGifPutLine(file_.get(), raster.row(y) + part.x, part.width));
  }

  std::string finish() {
    file_.reset();
    // The seal is a comment block before the trailer.
    bytes_.pop_back();
    bytes_ += {'!', char(COMMENT_EXT_FUNC_CODE), char(sealFor("").size())};
    return bytes_ + sealFor(bytes_) + '\0' + ';';
  }

 private:
  static int append(GifFileType* file, const GifByteType* data, int size) {
    static_cast<std::string*>(file->UserData)->append(reinterpret_cast<const char*>(data), size);
    return size;
  }
  static void close(GifFileType* file) { EGifCloseFile(file, nullptr); }
  // Writing to memory fails in no other way.
  static void require(int status) {
    if (status == GIF_ERROR) throw std::bad_alloc();
  }

  std::string bytes_;
  std::unique_ptr<GifFileType, void (*)(GifFileType*)> file_;
};

Rect around(Rect a, Rect b) {
  if (a.width == 0) return b;
  const int x = std::min(a.x, b.x);
  const int y = std::min(a.y, b.y);
  return {x, y, std::max(a.x + a.width, b.x + b.width) - x,
          std::max(a.y + a.height, b.y + b.height) - y};
}

// When any panel changes, from 0, and last when all have played once.
std::vector<int64_t> momentsOf(const Drawing& drawing) {
  // An estimate, so that a GIF that would be too large is refused before it is drawn.
  constexpr uint64_t pixelsPerByte = 64;
  constexpr uint64_t bytesAroundFrame = 32;
  Rect moving;
  int64_t end = 0;
  for (const Panel& panel : drawing.panels) {
    if (panel.timeline.steps.size() > 1) moving = around(moving, panel.bounds());
    end = std::max(end, panel.timeline.duration());
  }
  const uint64_t frameBytes =
      uint64_t{1} * moving.width * moving.height / pixelsPerByte + bytesAroundFrame;
  std::set<int64_t> moments{0, end};
  for (const Panel& panel : drawing.panels) {
    const DotTimeline& timeline = panel.timeline;
    if (timeline.steps.size() == 1) continue;
    int64_t start = 0;
    do {
      for (const DotLevels& step : timeline.steps) moments.insert(std::min(start + step.end, end));
      forDrawing(limits::fileBytes)
          .check((moments.size() - 1) * frameBytes, {}, "this GIF would be");
      start += timeline.duration();
    } while (timeline.loops && start > 0 && start < end);
  }
  return {moments.begin(), moments.end()};
}

int64_t ticksIn(int64_t ms) { return (ms + msPerTick / 2) / msPerTick; }

// Returns the rectangle that changed.
Rect repaint(const Drawing& drawing, int64_t fromMs, int64_t toMs, Raster& raster) {
  Rect changed;
  for (const Panel& panel : drawing.panels) {
    const std::vector<uint8_t>& before = panel.timeline.at(fromMs).levels;
    const std::vector<uint8_t>& after = panel.timeline.at(toMs).levels;
    if (&before == &after) continue;
    for (size_t i = 0; i < after.size(); ++i) {
      if (before[i] == after[i]) continue;
      raster.fill(panel.dot(i), after[i]);
      changed = around(changed, panel.dot(i));
    }
  }
  return changed.width > 0 ? changed : Rect{0, 0, 1, 1};
}

}  // namespace

std::string toGif(const Drawing& drawing, const Font& font, const Progress& progress) {
  constexpr int longestSide = 0xFFFF;
  if (std::max(drawing.width, drawing.height) > longestSide) {
    throw Refusal("a GIF holds at most " + std::to_string(longestSide) + " pixels a side");
  }
  Raster raster(drawing, font);
  const bool loops = std::ranges::any_of(drawing.panels, [](const Panel& p) {
    return p.timeline.loops && p.timeline.steps.size() > 1;
  });
  GifWriter writer(raster, loops);
  const Rect whole{0, 0, raster.width, raster.height};
  const std::vector<int64_t> moments = momentsOf(drawing);
  if (moments.size() == 1) writer.put(raster, whole, 0);
  int64_t ticksWritten = 0;
  int64_t shownMs = 0;
  for (size_t i = 1; i < moments.size(); ++i) {
    // Rounding the running total keeps the speed true; a frame that is too brief is left out.
    const int64_t ticks = ticksIn(moments[i]) - ticksWritten;
    const int64_t ticksLeft = ticksIn(moments.back()) - ticksIn(moments[i]);
    if (std::min(ticks, ticksLeft) < fewestTicks && i + 1 < moments.size()) continue;
    const Rect changed = repaint(drawing, shownMs, moments[i - 1], raster);
    writer.put(raster, ticksWritten == 0 ? whole : changed,
               static_cast<int>(std::clamp<int64_t>(ticks, fewestTicks, mostTicks)));
    ticksWritten += ticks;
    shownMs = moments[i - 1];
    if (progress) progress(i + 1, moments.size());
  }
  return writer.finish();
}

}  // namespace glyphc::preview
