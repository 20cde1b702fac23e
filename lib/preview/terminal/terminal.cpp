#include "preview/terminal/terminal.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <map>

#include "base/strings.h"
#include "base/utf8.h"
#include "preview/draw/drawing.h"

namespace glyphc::preview {
namespace {

constexpr int frameColumns = 4;
constexpr int spacedCell = cellWidth + 1;  // dots, with the gap
constexpr std::array cubeSteps{0, 95, 135, 175, 215, 255};

// The nearest of xterm's 6x6x6 cube.
int indexedColour(Colour colour) {
  int index = 0;
  for (const int shift : {16, 8, 0}) {
    const int value = static_cast<int>(colour >> shift & 0xFF);
    const auto nearer = [&](int a, int b) { return std::abs(a - value) < std::abs(b - value); };
    index = index * 6 +
            (std::min_element(cubeSteps.begin(), cubeSteps.end(), nearer) - cubeSteps.begin());
  }
  return 16 + index;
}

// From a backlight that is itself in the cube, unlit dots cannot round to another hue.
Look indexedLook(Look look) {
  const int index = indexedColour(look.background) - 16;
  look.background =
      cubeSteps.at(index / 36) << 16 | cubeSteps.at(index / 6 % 6) << 8 | cubeSteps.at(index % 6);
  return look;
}

// One column of a line.
struct Spot {
  std::string text = " ";
  Colour front = 0;
  std::optional<Colour> back;  // else the backlight
};

// Names a colour only where it changes.
std::string lineOf(const std::vector<Spot>& spots, Colours colours, Colour backlight) {
  constexpr int frontCode = 38;
  constexpr int backCode = 48;
  std::string line;
  std::map<int, Colour> current;
  const auto choose = [&](int code, Colour colour) {
    if (colours == Colours::none || (current.contains(code) && current[code] == colour)) return;
    current[code] = colour;
    line += colours == Colours::indexed ? fmt::format("\033[{};5;{}m", code, indexedColour(colour))
                                        : fmt::format("\033[{};2;{};{};{}m", code, colour >> 16,
                                                      colour >> 8 & 0xFF, colour & 0xFF);
  };
  for (const Spot& spot : spots) {
    if (spot.text != " ") choose(frontCode, spot.front);
    choose(backCode, spot.back.value_or(backlight));
    line += spot.text;
  }
  return colours == Colours::none ? line : line + "\033[0m";
}

// The spot whose top left dot is (x, y) of a cell. `level` is -1 where the glass has no dot.
template <class Level>
Spot spotAt(int x, int y, Level level, bool braille, bool plain, const Look& look) {
  constexpr char32_t emptyBraille = 0x2800;
  constexpr std::array bitOfDot{0, 3, 1, 4, 2, 5, 6, 7};
  const auto lit = [&](int right, int down) {
    return level(x + right, y + down) > fullLevel / 2 ? 1U : 0U;
  };
  if (braille) {
    char32_t bits = 0;
    for (int i = 0; i < 8; ++i) bits |= lit(i % 2, i / 2) << bitOfDot.at(i);
    return {bits == 0 ? " " : toUtf8(emptyBraille + bits), look.lit};
  }
  if (plain) return {halfBlocks.at(lit(0, 0) + 2 * lit(0, 1))};
  if (level(x, y) < 0) return {};
  const Colour top = dotColour(look, level(x, y));
  const Colour bottom = dotColour(look, level(x, y + 1));
  return {top == bottom ? " " : "▀", top, bottom};
}

constexpr size_t mostFramesOfOne = 64;  // in the strip of an item that is shown by itself

Block shotBlock(const PreviewItem& item, const DotLevels& step, const TerminalStyle& style) {
  return dotsBlock(item.timeline, step, item.result.frames[step.frame].substituted, style);
}

// Among other items, a strip keeps to one row.
Block stripBlock(const PreviewItem& item, const TerminalStyle& style, bool alone) {
  const int step = shotBlock(item, item.timeline.steps.front(), style).columns + 1;
  std::vector<Block> blocks;
  for (const size_t frame :
       sampleFrames(item, alone ? mostFramesOfOne : (style.columns + 1) / step)) {
    Block block = shotBlock(item, item.timeline.still(frame).steps.front(), style);
    const std::string number = fmt::format("{}", frame + 1);
    const std::string timed = fmt::format("{}: {} ms", number, item.result.frames[frame].ms);
    block.lines.push_back(
        padded(columnsOf(timed) <= block.columns ? timed : number, block.columns));
    blocks.push_back(std::move(block));
  }
  return flowed(blocks, style.columns, 1, false);
}

Block cardBlock(const PreviewItem& item, const TerminalStyle& style, std::optional<int64_t> ms,
                bool alone) {
  const Block dots = ms || !item.moves() ? shotBlock(item, item.timeline.at(ms.value_or(0)), style)
                                         : stripBlock(item, style, alone);
  std::vector<std::string> facts = factsOf(item);
  const std::string name = printable(item.caption());
  Block card{{}, std::max(dots.columns, columnsOf(name))};
  for (const std::string& fact : facts) card.columns = std::max(card.columns, columnsOf(fact));
  card.columns = alone ? style.columns : std::min(card.columns, style.columns);
  if (alone) facts.insert(facts.begin(), toString(item.timeline.size) + " cells");

  const auto write = [&](const std::vector<std::string>& pieces, const std::string& emphasis) {
    for (const std::string& line : wrapped(pieces, ", ", card.columns)) {
      const bool plain = style.colours == Colours::none || emphasis.empty();
      card.lines.push_back((plain ? line : emphasis + line + "\033[0m") +
                           std::string(card.columns - columnsOf(line), ' '));
    }
  };
  write({name}, "\033[1m");
  for (const std::string& line : dots.lines) {
    card.lines.push_back(line + std::string(std::max(0, card.columns - dots.columns), ' '));
  }
  write(facts, "");
  std::vector<std::string> changes = changesOf(item);
  if (!changes.empty()) changes.front().insert(0, "marked: ");
  write(changes, "\033[33m");
  return card;
}

}  // namespace

Block dotsBlock(const DotTimeline& timeline, const DotLevels& step, const std::vector<bool>& marked,
                const TerminalStyle& style) {
  const int columns = timeline.size.columns;
  const int rows = timeline.size.rows;
  const Look look = style.colours == Colours::indexed ? indexedLook(style.look) : style.look;
  const bool plain = style.colours == Colours::none;
  const bool braille = style.dense || columns * spacedCell - 1 + frameColumns > style.columns;
  const int across = braille ? 2 : 1;  // dots to a spot, which holds twice as many down
  const int perCell = spacedCell / across;
  const int lastGap = braille ? 0 : 1;
  const int cells =
      std::max(1, std::min(columns, (style.columns - frameColumns + lastGap) / perCell));
  Block block{{}, cells * perCell - lastGap + frameColumns};
  // In colour the backlight is the frame.
  const auto add = [&](std::vector<Spot> spots, const char* left, const char* right) {
    if (plain) spots.front().text = left;
    if (plain) spots.back().text = right;
    block.lines.push_back(lineOf(spots, style.colours, look.background));
  };
  const std::vector<Spot> rule(block.columns, {plain ? "─" : " "});
  for (int first = 0; first < columns; first += cells) {
    add(rule, "┌", "┐");
    for (int row = 0; row < rows; ++row) {
      // The last line is the space below the row, which holds its marks.
      const int dotLines = (timeline.cellHeight + 2 * across - 1) / (2 * across);
      std::vector lines(dotLines + 1, std::vector<Spot>(block.columns));
      bool hasGap = row + 1 < rows || !plain;
      for (int column = first; column < std::min(first + cells, columns); ++column) {
        const auto level = [&](int x, int y) {
          if (x >= cellWidth || y >= timeline.cellHeight) return -1;
          return int{step.levels[(row * timeline.cellHeight + y) * timeline.width() +
                                 column * cellWidth + x]};
        };
        const bool isMarked = !marked.empty() && marked[row * columns + column];
        hasGap = hasGap || isMarked;
        for (int x = 0; x < perCell; ++x) {
          const int at = frameColumns / 2 + (column - first) * perCell + x;
          for (int y = 0; y < dotLines; ++y) {
            lines[y][at] = spotAt(x * across, y * 2 * across, level, braille, plain, look);
          }
          if (isMarked && x + 1 < perCell) lines.back()[at] = {plain ? "^" : "▀", colours::mark};
        }
      }
      if (!hasGap) lines.pop_back();
      for (const std::vector<Spot>& line : lines) add(line, "│", "│");
    }
    if (plain) add(rule, "└", "┘");
  }
  return block;
}

Block flowed(const std::vector<Block>& blocks, int columns, int gap, bool spaced) {
  Block all;
  size_t top = 0;
  int left = 0;
  for (const Block& block : blocks) {
    if (left > 0 && left + gap + block.columns > columns) {
      if (spaced) all.lines.emplace_back();
      top = all.lines.size();
      left = 0;
    }
    const int lead = left > 0 ? gap : 0;
    all.lines.resize(std::max(all.lines.size(), top + block.lines.size()), std::string(left, ' '));
    for (size_t i = 0; top + i < all.lines.size(); ++i) {
      all.lines[top + i] +=
          std::string(lead, ' ') +
          (i < block.lines.size() ? block.lines[i] : std::string(block.columns, ' '));
    }
    left += lead + block.columns;
    all.columns = std::max(all.columns, left);
  }
  return all;
}

std::vector<std::string> terminalPage(const std::vector<PreviewItem>& items,
                                      const TerminalStyle& style, std::optional<int64_t> ms) {
  std::vector<Block> cards;
  cards.reserve(items.size());
  for (const PreviewItem& item : items) {
    cards.push_back(cardBlock(item, style, ms, items.size() == 1));
  }
  std::vector<std::string> lines = flowed(cards, style.columns, 2, true).lines;
  for (std::string& line : lines) line.resize(trimEnd(line).size());
  return lines;
}

std::string pageText(const std::vector<PreviewItem>& items, const TerminalStyle& style) {
  return join(terminalPage(items, style), "\n") + "\n";
}

}  // namespace glyphc::preview
