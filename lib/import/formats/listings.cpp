// Imports our own `hex` and `json` outputs, which list the slots and codes of each frame.
#include <algorithm>
#include <climits>
#include <cmath>
#include <nlohmann/json.hpp>
#include "base/strings.h"
#include "import/collector.h"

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

// Its objects are sorted, which keeps a look-up quick. ResultReader restores the file's order.
using OutputJson = nlohmann::json;

bool fitsInt(const OutputJson& number) {
  return number.is_number_integer() && std::abs(number.get<double>()) <= INT_MAX;
}

class ResultReader {
 public:
  explicit ResultReader(Collector& collector) : collector_(collector) {}

  // Throws nlohmann's exceptions for a missing key or a value of the wrong type.
  void read(std::string_view text) {
    place_ = collector_.at(text);
    std::map<std::string, std::vector<std::string>> names;  // of each section, in order
    std::string section;
    const auto noteItem = [&](int depth, OutputJson::parse_event_t event, OutputJson& item) {
      if (event == OutputJson::parse_event_t::key && depth == 1) section = item.get<std::string>();
      if (event == OutputJson::parse_event_t::key && depth == 2) names[section].push_back(item);
      if (item.is_number() && !fitsInt(item)) item = nullptr;  // else get<int>() would cut it
      return true;
    };
    const OutputJson root = OutputJson::parse(text, noteItem);
    if (root.contains("frames")) return readResult("", root, root.at("frames").size() > 1);
    for (const char* kind : {"glyphs", "animations", "screens"}) {
      for (const std::string& name : names[kind]) learnDisplay(root.at(kind).at(name), kind);
    }
    for (const std::string& name : names["glyphs"])
      readResult(name, root.at("glyphs").at(name), false);
    for (const std::string& name : names["animations"]) {
      readResult(name, root.at("animations").at(name), true);
    }
    for (const std::string& name : names["screens"]) {
      collector_.skip({collector_.source()}, "the screen " + quote(name), "its text is encoded");
    }
    for (const std::string& name : names["sets"]) {
      auto slots = slotsOf(root.at("sets").at(name));
      // Unused slots are written as blank ones.
      std::erase_if(slots, [](const auto& slot) { return slot.second == Pattern{}; });
      collector_.addSet({name, place_}, slots);
    }
  }

 private:
  void learnDisplay(const OutputJson& result, std::string_view kind) {
    const OutputJson& frame = result.at("frames").at(0);
    slotsOf(frame);
    const OutputJson& rows = frame.at("rows");
    if (kind != "screens") return;
    collector_.setSize({static_cast<int>(rows.at(0).size()), static_cast<int>(rows.size())});
  }

  std::map<int, Pattern> slotsOf(const OutputJson& holder) {
    std::map<int, Pattern> slots;
    int slot = 0;
    for (const OutputJson& rows : holder.at("cgram")) {
      const CellRun run = cellsFromValues(rows.get<std::vector<int>>(), false);
      if (run.cells.size() == 1) slots[slot] = run.cells[0];
      if (run.cellHeight == tallCell) collector_.setTall();
      ++slot;
    }
    return slots;
  }

  void readResult(const std::string& name, const OutputJson& result, bool moves) {
    collector_.setRom({result.at("rom").get<std::string>(), {collector_.source()}});
    std::vector<CodedFrame> frames;
    Motion motion;
    for (const OutputJson& frame : result.at("frames")) {
      frames.push_back({slotsOf(frame), frame.at("rows").get<std::vector<std::vector<int>>>()});
      motion.ms.push_back(frame.at("ms").get<int>());
    }
    collector_.addCoded({name, place_}, frames, moves ? std::optional(motion) : std::nullopt);
  }

  Collector& collector_;
  Location place_;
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

bool importJsonOutput(Collector& collector) {
  const std::string_view text = trim(collector.source()->text());
  if (!text.starts_with('{') || text.find("\"cgram\"") == text.npos) return false;
  const std::vector<std::string_view> lines = splitLines(text);
  const bool eachLine = trim(lines.front()).ends_with('}');
  for (const std::string_view document : eachLine ? lines : std::vector{text}) {
    if (trim(document).empty()) continue;
    try {
      ResultReader(collector).read(document);
    } catch (const OutputJson::exception& error) {
      const auto* syntax = dynamic_cast<const OutputJson::parse_error*>(&error);
      const size_t offset = syntax != nullptr ? std::min(syntax->byte, document.size()) - 1 : 0;
      collector.diagnostics().error(collector.at(document).plus(offset),
                                    "this is not JSON as glyphc writes it",
                                    "it may be cut short or edited; generate it again");
      break;
    }
  }
  return true;
}

}  // namespace glyphc::importer
