// Keeps eight rows of five dots in five bytes.
//
// Byte n holds row n in its low five bits. Its three high bits are the dots of column n in rows 5,
// 6 and 7. A 5x10 pattern is two such blocks.
#pragma once

#include "../far.h"

namespace glyphc {
namespace detail {

const uint8_t allDots = 0x1F;  // of a row
const uint8_t blockRows = 8;
const uint8_t blockBytes = 5;

constexpr uint8_t blocksOf(bool tall) { return tall ? 2 : 1; }
constexpr uint8_t packedBytes(bool tall) { return tall ? 2 * blockBytes : blockBytes; }

// Lets code that reads flash read RAM.
struct InRam {
  const uint8_t* next;
};
inline uint8_t takeFlash(InRam& bytes) { return *bytes.next++; }

template <class Bytes>
void unpackBlock(Bytes packed, uint8_t* rows) {
  uint8_t fifth = 0;
  uint8_t sixth = 0;
  uint8_t seventh = 0;
  for (uint8_t left = blockBytes; left > 0; --left) {
    const uint8_t byte = takeFlash(packed);
    fifth += fifth;
    sixth += sixth;
    seventh += seventh;
    if (byte & 0x80) fifth |= 1;
    if (byte & 0x40) sixth |= 1;
    if (byte & 0x20) seventh |= 1;
    *rows++ = byte & allDots;
  }
  *rows++ = fifth;
  *rows++ = sixth;
  *rows = seventh;
}

// `rows` has room for whole blocks.
template <class Bytes>
void unpackRows(Bytes packed, uint8_t* rows, bool tall) {
  unpackBlock(packed, rows);
  if (!tall) return;
  for (uint8_t i = 0; i < blockBytes; ++i) takeFlash(packed);
  unpackBlock(packed, rows + blockRows);
}

// Sets row `y` of a packed pattern.
inline void packRow(uint8_t* packed, uint8_t y, uint8_t dots) {
  if (y >= blockRows) packed += blockBytes;
  y %= blockRows;
  if (y < blockBytes) {
    packed[y] = static_cast<uint8_t>((packed[y] & ~allDots) | (dots & allDots));
    return;
  }
  const uint8_t bit = y == 5 ? 0x80 : y == 6 ? 0x40 : 0x20;
  for (uint8_t* byte = packed + blockBytes; byte != packed; dots >>= 1) {
    *--byte |= bit;
    if (!(dots & 1)) *byte ^= bit;
  }
}

}  // namespace detail
}  // namespace glyphc
