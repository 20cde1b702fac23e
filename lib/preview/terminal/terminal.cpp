#include "preview/terminal/terminal.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/strings.h"
#include "preview/preview_item.h"

namespace glyphc::preview {
namespace {

constexpr size_t mostFramesOfOne = 64;  // in the strip of an item that is shown by itself

// Left to right, then on below.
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
