#include "read/project/image_keys.h"

#include <algorithm>
#include <cmath>

#include "base/strings.h"
#include "read/project/project_file.h"

namespace glyphc::read {
namespace {

using Expected = std::optional<std::string>;

constexpr int longestLength = 32'767;  // in pixels, so that an area fits an int

template <class Target, class Value>
Expected store(Target& target, const std::optional<Value>& value, const char* expected) {
  if (!value) return expected;
  target = *value;
  return std::nullopt;
}

// `names` are in the order of the enumeration.
template <class Value, class Target>
Expected choose(Target& target, std::string_view text, const std::vector<std::string>& names) {
  const auto found = std::ranges::find(names, lowerAscii(trim(text)));
  if (found == names.end()) return "one of " + join(names, ", ");
  target = static_cast<Value>(found - names.begin());
  return std::nullopt;
}

// Makes the `apply` of a key that sets one member.
template <class Member, class Parse>
auto into(Member member, Parse parse, const char* expected) {
  return [=](std::string_view text, auto& to) { return store(to.*member, parse(text), expected); };
}

// Lengths in pixels, with "x", commas or spaces between them. Empty if any is not one.
std::vector<double> pixelLengths(std::string_view text) {
  std::string spaced = lowerAscii(text);
  for (const char* separator : {"×", "x", ","}) spaced = replaceAll(spaced, separator, " ");
  std::vector<double> lengths;
  for (const std::string_view word : splitWords(spaced)) {
    const auto length = parseDecimal(word);
    if (!length || !(*length >= 0 && *length <= longestLength)) return {};
    lengths.push_back(*length);
  }
  return lengths;
}

// One number stands for both.
std::optional<Point> parsePixelPair(std::string_view text) {
  const std::vector<double> lengths = pixelLengths(text);
  if (lengths.empty() || lengths.size() > 2) return std::nullopt;
  return Point{lengths.front(), lengths.back()};
}

std::optional<Point> parsePitch(std::string_view text) {
  const auto pitch = parsePixelPair(text);
  return pitch && pitch->x >= 1 && pitch->y >= 1 ? pitch : std::nullopt;
}

// "X,Y,WxH", or ImageMagick's "WxH+X+Y".
std::optional<Box> parseCrop(std::string_view text) {
  std::vector<double> n = pixelLengths(replaceAll(std::string(text), "+", " "));
  const auto whole = [](double length) { return length == std::floor(length); };
  if (n.size() != 4 || !std::all_of(n.begin(), n.end(), whole)) return std::nullopt;
  if (text.find('+') != std::string_view::npos) std::rotate(n.begin(), n.begin() + 2, n.end());
  const Box box{static_cast<int>(n[0]), static_cast<int>(n[1]), static_cast<int>(n[2]),
                static_cast<int>(n[3])};
  return box.empty() ? std::nullopt : std::optional(box);
}

std::optional<int> parseBetween(std::string_view text, int least, int most) {
  const auto number = parseDigits(trim(text));
  return number && *number >= least && *number <= most ? number : std::nullopt;
}

std::optional<Pick> parsePick(std::string_view text) {
  const size_t dash = text.find('-');
  const auto first = parseDigits(trim(text.substr(0, dash)));
  const auto last =
      dash == std::string_view::npos ? first : parseDigits(trim(text.substr(dash + 1)));
  if (!first || !last || *first < 1 || *last < *first) return std::nullopt;
  return Pick{*first, *last};
}

std::optional<Size> parseWholePixels(std::string_view text) {
  const auto pair = parsePixelPair(text);
  if (!pair || pair->x != std::floor(pair->x) || pair->y != std::floor(pair->y))
    return std::nullopt;
  return Size{static_cast<int>(pair->x), static_cast<int>(pair->y)};
}

Expected applyCells(std::string_view text, ImageOptions& options) {
  options.bestCells = lowerAscii(trim(text)) == "best";
  if (options.bestCells) return std::nullopt;
  return store(options.cells, parseSize(text), "columns and rows, such as 3x2, or best");
}

Expected applyThreshold(std::string_view text, ImageOptions& options) {
  if (text.ends_with('%')) text.remove_suffix(1);
  return store(options.threshold, parseBetween(text, 1, 99), "a percentage from 1 to 99");
}

Expected applyTile(std::string_view text, ImageOptions& options) {
  const auto side = parseBetween(text, 1, longestLength);
  return store(options.tile, side ? std::optional(Size{*side, *side}) : parseSize(text),
               "a width and height in pixels, such as 16x16");
}

Expected applyMs(std::string_view text, Motion& motion) {
  const std::string times = replaceAll(std::string(text), ",", " ");
  for (const std::string_view time : splitWords(times)) {
    const auto ms = parseBetween(time, 1, longestFrameMs);
    if (!ms) return "times from 1 to " + std::to_string(longestFrameMs);
    motion.ms.push_back(*ms);
  }
  return std::nullopt;
}

}  // namespace

const std::vector<MotionKey>& motionKeys() {
  static const std::vector<MotionKey> keys = {
      {"ms", "MS", "The time of every frame, or of each, separated by commas", applyMs},
      {"play", "loop|once|ping-pong|N", "What follows the last frame, or how often it plays",
       into(&Motion::play, parsePlay, playValues)},
      {"move", join(moveNames(), "|"), "Move the picture dot by dot through its cells",
       [](auto text, auto& to) { return choose<Direction>(to.move, text, moveNames()); }},
  };
  return keys;
}

const std::vector<ImageKey>& imageKeys() {
  static const std::vector<ImageKey> keys = {
      {"cells", "CxR|best", "Size of the result in cells", applyCells, true},
      {"stretch", "", "Fill the cells, whatever the picture's shape",
       into(&ImageOptions::stretch, parseBoolean, "true or false")},
      {"ink", "parts|mark|dark|light|auto", "Which pixels become lit dots",
       [](auto text, auto& to) {
         return choose<Ink>(to.ink, text, {"auto", "dark", "light", "parts", "mark"});
       }},
      {"crop", "X,Y,WxH", "Use only this part of the image, in pixels",
       into(&ImageOptions::crop, parseCrop, "left, top and size in pixels, such as 8,0,64x32")},
      {"threshold", "PERCENT", "Ink that a dot needs to be lit; lower is bolder", applyThreshold},
      {"dither", "none|ordered|diffuse|auto", "Show greys as patterns of dots",
       [](auto text, auto& to) {
         return choose<Dither>(to.dither, text, {"auto", "none", "ordered", "diffuse"});
       }},
      {"mode", "dots|scale|auto", "Read the image dot for dot, or resize it",
       [](auto text, auto& to) {
         return choose<Mode>(to.mode, text, {"auto", "dots", "scale"});
       }},
      {"pitch", "X[xY]", "Pixels from one dot to the next",
       into(&ImageOptions::pitch, parsePitch,
            "at least 1 pixel for each dot, such as 8 or 3.2x3.7")},
      {"gap", "X[xY]", "Extra pixels between cells",
       into(&ImageOptions::gap, parsePixelPair, "pixels between cells, such as 1 or 1x0")},
      {"origin", "X,Y", "Top left corner of the first dot, in pixels",
       into(&ImageOptions::origin, parsePixelPair, "left and top in pixels, such as 8,12")},
      {"tile", "WxH", "Cut a sprite sheet into tiles of this many pixels", applyTile},
      {"sheet", "CxR", "Cut a sprite sheet into this many tiles",
       into(&ImageOptions::sheet, parseSize, "tiles across and down, such as 8x1")},
      {"margin", "X[xY]", "Pixels around the tiles of a sheet",
       into(&ImageOptions::margin, parseWholePixels, "whole pixels, such as 1 or 2x1")},
      {"spacing", "X[xY]", "Pixels between the tiles of a sheet",
       into(&ImageOptions::spacing, parseWholePixels, "whole pixels, such as 1 or 2x1")},
      {"pick", "N[-M]", "Use only these tiles or frames, counted from 1",
       into(&ImageOptions::pick, parsePick, "a number from 1, or a range such as 3-10")},
      {"slots", "N", "Use at most this many slots, to leave room for text",
       [](auto text, auto& to) {
         return store(to.fit.slots, parseBetween(text, 0, 8), "a number from 0 to 8");
       },
       true},
      {"exact", "", "Fail rather than show a wrong dot",
       [](auto text, auto& to) { return store(to.fit.exact, parseBoolean(text), "true or false"); },
       true},
      {"palette", "all|shapes|auto", "ROM characters that may stand in for a cell",
       [](auto text, auto& to) {
         return choose<Palette>(to.fit.palette, text, {"auto", "all", "shapes"});
       },
       true},
  };
  return keys;
}

}  // namespace glyphc::read
