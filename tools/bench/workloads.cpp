#include "bench/workloads.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <random>

#include "support/image_files.h"
#include "support/paths.h"

namespace glyphc::bench {
namespace {

Image imageOf(const Picture& picture) {
  Image image{picture.width(), picture.height(), {}};
  for (int y = 0; y < image.height; ++y) {
    for (int x = 0; x < image.width; ++x) {
      image.pixels.push_back(picture.dot(x, y) ? Pixel{0, 0, 0, 255} : Pixel{255, 255, 255, 255});
    }
  }
  return image;
}

}  // namespace

std::string pngOf(const Picture& picture) { return test::encodePng(imageOf(picture)); }

std::string gifOf(Picture (*frame)(int), int frames) {
  Clip clip{.ms = std::vector(frames, 200)};
  for (int i = 0; i < frames; ++i) clip.frames.push_back(imageOf(frame(i)));
  return test::encodeGif(clip);
}

std::string landscapePng(int width, int height) {
  std::mt19937 random(1);
  Image image{width, height, std::vector<Pixel>(static_cast<size_t>(width) * height)};
  for (int x = 0; x < width; ++x) {
    const double across = static_cast<double>(x) / height;
    const double ridge = 0.6 + 0.15 * std::sin(across * 7) + 0.08 * std::sin(across * 17);
    for (int y = 0; y < height; ++y) {
      const double down = static_cast<double>(y) / height;
      const bool dark = down > ridge || std::hypot(across - 1.3, down - 0.22) < 0.15;
      const int grain = random() % 16 == 0 ? 2 : 0;
      const auto tone = static_cast<uint8_t>((dark ? 20 : 190) + 30 * down + 10 * across + grain);
      image.pixels[static_cast<size_t>(y) * width + x] = {tone, tone,
                                                          static_cast<uint8_t>(tone + 12), 255};
    }
  }
  return test::encodePng(image);
}

std::string projectYaml(int glyphs) {
  std::mt19937 random(1);
  std::string yaml = "display: 20x4\nlanguages: [pl, de, cs]\nglyphs:\n";
  for (int glyph = 0; glyph < glyphs; ++glyph) {
    yaml += fmt::format("  icon{}: |\n", glyph);
    for (int row = 0; row < shortCell; ++row) yaml += "    " + rowArt(random() & fullRow) + "\n";
  }
  return yaml + "screens:\n  home: |\n    {icon0} Zażółć 21°C\n    {icon1} Grüße\n";
}

std::string catalogPo(int messages) {
  constexpr std::array words{"błąd", "dysza", "głośność", "stół",  "wyłącz", "prędkość",
                             "menu", "włóż",  "pamięć",   "karta", "źródło", "kończę"};
  std::mt19937 random(1);
  std::string po =
      "msgid \"\"\nmsgstr \"\"\n\"Language: pl\\n\"\n"
      "\"Content-Type: text/plain; charset=UTF-8\\n\"\n";
  for (int message = 0; message < messages; ++message) {
    const int rows = message % 4 == 0 ? 4 : 1;
    std::string text = words[random() % words.size()];
    for (int word = 1; word < 2 * rows; ++word) {
      text += std::string(" ") + words[random() % words.size()];
    }
    po += fmt::format("\n#. MSG_{0} c={1} r={2}\nmsgid \"Message {0}\"\nmsgstr \"{3}\"\n", message,
                      rows == 1 ? 16 : 20, rows, text);
  }
  return po;
}

std::vector<std::filesystem::path> corpusFiles(const std::string& folder) {
  const std::filesystem::path path = test::sharedPath("corpus") / folder;
  if (!std::filesystem::is_directory(path)) return {};
  std::vector<std::filesystem::path> files(std::filesystem::directory_iterator(path), {});
  std::sort(files.begin(), files.end());
  return files;
}

}  // namespace glyphc::bench
