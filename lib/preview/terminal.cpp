#include "preview/terminal.h"

#include <array>

#include "core/strings.h"
#include "core/utf8.h"

namespace glyphc::preview {
namespace {

std::string halfBlocks(const Picture& picture, int y) {
  constexpr std::array blocks{" ", "▀", "▄", "█"};
  std::string line;
  for (int x = 0; x < picture.width(); ++x) {
    if (x > 0 && x % cellWidth == 0) line += ' ';
    line += blocks.at((picture.dot(x, y) ? 1 : 0) + (picture.dot(x, y + 1) ? 2 : 0));
  }
  return line;
}

}  // namespace

std::string terminalDots(const Picture& picture) {
  const int width = std::max(picture.size.columns * (cellWidth + 1) - 1, 0);
  const std::string rule = replaceAll(std::string(width + 2, '-'), "-", "─");
  std::string out = "┌" + rule + "┐\n";
  for (int y = 0; y < picture.height(); y += 2) {
    if (y > 0 && y % picture.cellHeight == 0) out += "│ " + std::string(width, ' ') + " │\n";
    out += "│ " + halfBlocks(picture, y) + " │\n";
  }
  return out + "└" + rule + "┘\n";
}

std::string terminalResult(const Result& result) {
  constexpr size_t lineWidth = 100;
  std::vector<std::string> lines;
  for (const Frame& frame : result.frames) {
    const std::string drawn = terminalDots(frame.dots);
    const auto own = splitLines(drawn);
    if (!lines.empty() && toUtf32(lines.front()).size() + toUtf32(own.front()).size() > lineWidth)
      break;
    lines.resize(own.size());
    for (size_t i = 0; i < own.size(); ++i) lines[i] += own[i];
  }
  return summaryOf(result) + "\n" + join(lines, "\n") + "\n";
}

std::string terminalChart(const Rom& rom) {
  constexpr int perRow = 16;
  std::string out = rom.name + ": " + rom.description + "\n";
  for (int first = firstRomCode; first < codeCount; first += perRow) {
    Picture strip = Picture::blank({perRow, 1}, tallCell);
    std::string codes;
    std::string meanings;
    for (int code = first; code < first + perRow; ++code) {
      const RomEntry& entry = rom.entries[code];
      strip.cell(code - first, 0) = entry.pattern;
      codes += toHex(code) + "    ";
      if (!entry.characters.empty())
        meanings += toHex(code) + " " + toUtf8(entry.characters) + "  ";
    }
    if (strip == Picture::blank(strip.size, tallCell)) continue;
    out += "\n" + std::string(trimEnd(codes)) + "\n";
    for (int y = 0; y < tallCell; y += 2) out += std::string(trimEnd(halfBlocks(strip, y))) + "\n";
    out += std::string(trimEnd(meanings)) + "\n";
  }
  return out;
}

}  // namespace glyphc::preview
