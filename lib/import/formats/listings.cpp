// Imports our own `hex` and `json` outputs, which list the slots and codes of each frame.
#include <algorithm>
#include <nlohmann/json.hpp>
#include "base/strings.h"
#include "import/collector.h"

namespace glyphc::importer {
namespace {

// False unless the rows are those of one cell.
bool addSlot(std::map<int, Pattern>& slots, int slot, const std::vector<int>& rows,
             Collector& collector) {
  const CellRun run = cellsFromValues(rows, false);
  if (run.cellHeight == tallCell) collector.setTall();
  if (run.cells.size() == 1) slots[slot] = run.cells[0];
  return run.cells.size() == 1;
}

// The number of a line such as "slot 0: 04 0E".
std::optional<int> slotOfHexLine(std::string_view line) {
  const bool isSlot = line.size() > 6 && line.starts_with("slot ") && line[6] == ':';
  return isSlot ? parseDigits(line.substr(5, 1), 8) : std::nullopt;
}

struct ListedItem {
  LocatedText name;
  std::vector<CodedFrame> frames;
  Motion motion;
};

// A comment starts an item, or gives its number of plays or the time of its next frame.
void readHexComment(std::string_view text, const Location& place, std::vector<ListedItem>& items) {
  const std::vector<std::string_view> words = splitWords(text);
  const auto number = words.size() == 2 ? parseDigits(words[0]) : std::nullopt;
  if (number && words[1] == "ms") {
    items.back().frames.emplace_back();
    items.back().motion.ms.push_back(*number);
  } else if (number && isListed(words[1], "play plays")) {
    items.back().motion.play = Play{*number};
  } else if (!text.starts_with("glyphc:")) {
    items.push_back({{std::string(text), place}});
  }
}

void readHexLine(std::string_view line, std::vector<ListedItem>& items, Collector& collector) {
  if (line.starts_with('#')) return readHexComment(trim(line.substr(1)), collector.at(line), items);
  const auto slot = slotOfHexLine(line);
  // Results without names, as from `encode --each-line`, follow one another directly.
  if (slot && !items.back().frames.empty() && !items.back().frames.back().rows.empty())
    items.emplace_back();
  ListedItem& item = items.back();
  if (item.frames.empty()) item.frames.emplace_back();
  if (!item.name.location.source) item.name.location = collector.at(line);
  const auto bytes = hexPairs(slot ? line.substr(line.find(':') + 1) : line);
  if (bytes && !slot) return item.frames.back().rows.push_back(*bytes);
  if (bytes && addSlot(item.frames.back().slots, *slot, *bytes, collector)) return;
  collector.skip(collector.at(line), "this line", "it is neither a slot's rows nor a row of codes",
                 Severity::warning);
}

// Its objects are sorted, which keeps a look-up quick. readDocument() notes the file's order.
using OutputJson = nlohmann::json;

std::map<int, Pattern> slotsOf(const OutputJson& holder, Collector& collector) {
  std::map<int, Pattern> slots;
  int slot = 0;
  for (const OutputJson& rows : holder.at("cgram"))
    addSlot(slots, slot++, rows.get<std::vector<int>>(), collector);
  return slots;
}

void readResult(const LocatedText& name, const OutputJson& result, bool moves,
                Collector& collector) {
  collector.setRom({result.at("rom").get<std::string>(), {collector.source()}});
  std::vector<CodedFrame> frames;
  Motion motion{.play = Play{result.value("plays", 0)}};
  for (const OutputJson& frame : result.at("frames")) {
    frames.push_back(
        {slotsOf(frame, collector), frame.at("rows").get<std::vector<std::vector<int>>>()});
    motion.ms.push_back(frame.at("ms").get<int>());
  }
  collector.addCoded(name, frames, moves ? std::optional(motion) : std::nullopt);
}

// Throws nlohmann's exceptions for a missing key or a value of the wrong type.
void readDocument(std::string_view text, Collector& collector) {
  const Location place = collector.at(text);
  std::map<std::string, std::vector<std::string>> names;  // of each section, in order
  std::string section;
  const auto noteItem = [&](int depth, OutputJson::parse_event_t event, OutputJson& item) {
    if (event == OutputJson::parse_event_t::key && depth == 1) section = item.get<std::string>();
    if (event == OutputJson::parse_event_t::key && depth == 2) names[section].push_back(item);
    // get<int>() would silently cut any other number, but it refuses null.
    if (item.is_number_float() || (item.is_number() && item != item.get<int>())) item = nullptr;
    return true;
  };
  const OutputJson root = OutputJson::parse(text, noteItem);
  if (root.contains("frames"))
    return readResult({"", place}, root, root.at("frames").size() > 1, collector);
  // Any slot may show that the cells are 5x10, which must be known before a code is read.
  for (const char* kind : {"glyphs", "animations", "screens"}) {
    for (const std::string& name : names[kind])
      slotsOf(root.at(kind).at(name).at("frames").at(0), collector);
  }
  for (const std::string kind : {"glyphs", "animations"}) {
    for (const std::string& name : names[kind])
      readResult({name, place}, root.at(kind).at(name), kind == "animations", collector);
  }
  for (const std::string& name : names["screens"]) {
    const OutputJson& rows = root.at("screens").at(name).at("frames").at(0).at("rows");
    collector.setSize({static_cast<int>(rows.at(0).size()), static_cast<int>(rows.size())});
    collector.skip({collector.source()}, "the screen " + quote(name), "its text is encoded");
  }
  for (const std::string& name : names["sets"]) {
    auto slots = slotsOf(root.at("sets").at(name), collector);
    // Unused slots are written as blank ones.
    std::erase_if(slots, [](const auto& slot) { return slot.second == Pattern{}; });
    collector.addSet({name, place}, slots);
  }
}

}  // namespace

bool importHexOutput(Collector& collector) {
  const std::vector<std::string_view> lines = splitLines(collector.source()->text());
  const auto isSlot = [](std::string_view line) { return slotOfHexLine(trim(line)).has_value(); };
  if (std::none_of(lines.begin(), lines.end(), isSlot)) return false;
  std::vector<ListedItem> items(1);  // held back until the cell height is known
  for (const std::string_view line : lines) {
    if (!trim(line).empty()) readHexLine(trim(line), items, collector);
  }
  for (const auto& [name, frames, motion] : items) {
    if (frames.size() == 1 && frames[0].rows.empty()) {
      collector.addSet({name.text.empty() ? "slots" : name.text, name.location}, frames[0].slots);
    } else if (!frames.empty()) {
      collector.addCoded(name, frames, frames.size() > 1 ? std::optional(motion) : std::nullopt);
    }
  }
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
      readDocument(document, collector);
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
