// Imports our own `json` output: a project, one result, or a result on each line.
#include <climits>
#include <cmath>
#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "import/readers.h"

namespace glyphc::importer {
namespace {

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
