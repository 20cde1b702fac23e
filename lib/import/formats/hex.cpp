// Imports our own `hex` output.
#include <algorithm>

#include "base/strings.h"
#include "import/readers.h"

namespace glyphc::importer {
namespace {

std::optional<std::vector<int>> hexBytesOf(std::string_view text) {
  std::vector<int> bytes;
  for (const std::string_view word : splitWords(text)) {
    const auto byte = word.size() == 2 ? parseDigits(word, 16) : std::nullopt;
    if (!byte) return std::nullopt;
    bytes.push_back(*byte);
  }
  return bytes;
}

// The number of a line such as "slot 0: 04 0E".
std::optional<int> slotOfHexLine(std::string_view line) {
  const bool isSlot = line.size() > 6 && line.starts_with("slot ") && line[6] == ':';
  return isSlot ? parseDigits(line.substr(5, 1), 8) : std::nullopt;
}

class HexImporter {
 public:
  explicit HexImporter(Collector& collector) : collector_(collector) {}

  void readLine(std::string_view line) {
    if (line.starts_with('#')) return readComment(trim(line.substr(1)), collector_.at(line));
    const auto slot = slotOfHexLine(line);
    // Results without names, as from `encode --each-line`, follow one another directly.
    if (slot && !frames_.empty() && !frames_.back().rows.empty()) endItem();
    if (frames_.empty()) frames_.emplace_back();
    if (!name_.location.source) name_.location = collector_.at(line);
    const auto bytes = hexBytesOf(slot ? line.substr(line.find(':') + 1) : line);
    if (bytes && !slot) return frames_.back().rows.push_back(*bytes);
    const CellRun run = cellsFromValues(bytes.value_or(std::vector<int>()), false);
    if (!slot || run.cells.size() != 1) {
      return collector_.skip(collector_.at(line), "this line",
                             "it is neither a slot's rows nor a row of codes", Severity::warning);
    }
    if (run.cellHeight == tallCell) collector_.setTall();
    frames_.back().slots[*slot] = run.cells[0];
  }

  void finish() {
    endItem();
    for (const Item& item : items_) {
      if (item.frames.size() == 1 && item.frames[0].rows.empty()) {
        collector_.addSet({item.name.text.empty() ? "slots" : item.name.text, item.name.location},
                          item.frames[0].slots);
      } else {
        const bool moves = item.frames.size() > 1;
        collector_.addCoded(item.name, item.frames,
                            moves ? std::optional(item.motion) : std::nullopt);
      }
    }
  }

 private:
  struct Item {
    LocatedText name;
    std::vector<CodedFrame> frames;
    Motion motion;
  };

  void readComment(std::string_view text, const Location& place) {
    const auto ms =
        text.ends_with(" ms") ? parseDigits(text.substr(0, text.size() - 3)) : std::nullopt;
    if (ms) {
      frames_.emplace_back();
      motion_.ms.push_back(*ms);
    } else if (!text.starts_with("glyphc:")) {
      endItem();
      name_ = {std::string(text), place};
    }
  }

  void endItem() {
    if (!frames_.empty()) items_.push_back({name_, std::move(frames_), motion_});
    name_ = {};
    frames_.clear();
    motion_ = {};
  }

  Collector& collector_;
  std::vector<Item> items_;  // held back until the cell height is known
  LocatedText name_;
  std::vector<CodedFrame> frames_;
  Motion motion_;
};

}  // namespace

bool importHexOutput(Collector& collector) {
  const std::vector<std::string_view> lines = splitLines(collector.source()->text());
  const auto isSlot = [](std::string_view line) { return slotOfHexLine(trim(line)).has_value(); };
  if (std::none_of(lines.begin(), lines.end(), isSlot)) return false;
  HexImporter importer(collector);
  for (const std::string_view line : lines) {
    if (!trim(line).empty()) importer.readLine(trim(line));
  }
  importer.finish();
  return true;
}

}  // namespace glyphc::importer
