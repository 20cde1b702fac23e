// The most that glyphc accepts. Each is far above real use, and bounds time and memory.
#pragma once

#include <cstddef>

namespace glyphc::limits {

constexpr size_t mebibyte = size_t{1024} * 1024;

constexpr size_t fileBytes = 64 * mebibyte;
constexpr size_t yamlBytes = 4 * mebibyte;
constexpr size_t yamlDepth = 32;
constexpr size_t yamlNodes = 500'000;  // with aliases expanded
constexpr int imageSide = 16'384;
constexpr size_t imagePixels = 25'000'000;  // a 24-megapixel photo; half at 16 bits a channel
constexpr size_t framePixels = 8'300'000;   // in one frame of several; 3840x2160 fits
constexpr size_t clipPixels = 50'000'000;   // over all frames
constexpr size_t jpegScans = 100;  // each is a pass over the picture; writers use about ten
constexpr int pictureSide = 255;   // cells; the runtime stores a side in a byte
constexpr int pictureCells = 4'096;
constexpr int lineCells = 5'000;
constexpr size_t frames = 10'000;
constexpr int frameMs = 400'000;  // times `frames`, fits 32 bits
constexpr size_t symbols = 60'000;
constexpr size_t nameBytes = 200;

}  // namespace glyphc::limits
