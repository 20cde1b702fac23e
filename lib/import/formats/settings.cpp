// Imports the glyphs in the settings of ESPHome and Klipper, and in the escapes of Linux's charlcd.
#include <fmt/core.h>
#include <algorithm>
#include <set>
#include "base/strings.h"
#include "import/code/tables.h"
#include "read/yaml/yaml.h"

namespace glyphc::importer {
namespace {

// From a comment on the entry's first line or its `data` line, or else alone on the line above.
std::string esphomeName(const read::Node& entry, const read::Node& data) {
  constexpr size_t longestLine = 200;
  const Source& source = *entry.location.source;
  const int first = entry.location.line();
  for (const int number : {first, data.owner.line(), first - 1}) {
    if (number < 1 || source.line(number).size() > longestLine) continue;
    const std::string_view line = trim(source.line(number));
    const size_t comment = line.find('#');
    if (comment == line.npos || (number < first && comment > 0)) continue;
    std::string name = nameFromComment(line.substr(comment));
    if (!name.empty()) return name;
  }
  return {};
}

CellRun esphomeRows(const read::Node& data) {
  std::vector<int> values;
  for (const read::NodePtr& item : data.items) {
    const auto number = parseNumber(item->text, Notation::code);
    if (!number) return {.problem = quote(item->text) + " is not a number"};
    values.push_back(number->value);
  }
  if (values.size() <= shortCell) return cellsFromValues(values, false);
  return {.problem = fmt::format("it has {} rows, not 8", values.size())};
}

// `key` is that of the list that holds the entry. Any but ESPHome's own is the user's name for it.
void importEsphomeEntry(const read::Node& entry, const std::string& key, Collector& collector) {
  const read::Node& data = *entry.find("data");
  const auto position = parseNumber(entry.find("position")->text);
  const bool ownKey = key.empty() || key == "user_characters";
  std::string name = esphomeName(entry, data);
  if (name.empty()) {
    name = (ownKey ? "slot" : key + "_") + (position ? std::to_string(position->value) : "");
  }
  const CellRun run = esphomeRows(data);
  if (!run.problem.empty()) {
    return collector.skip(entry.location, quote(name), run.problem, Severity::warning);
  }
  const Location place = collector.isMarked(data.location) ? data.location : entry.location;
  const Collector::Id id = collector.addCell({name, place}, run.cells[0], shortCell);
  if (position) collector.pin(ownKey ? "slots" : key, id, position->value);
}

void importEsphomeLambda(const read::Node& lambda, Collector& collector) {
  const std::vector<std::string_view> lines = read::linesBelow(lambda.owner);
  if (lines.empty()) return;
  Program code(Dialect::c);
  code.add(collector.source(), {lines.front().data(), lines.back().data() + lines.back().size()});
  importProgram(code, collector);
}

struct KlipperGlyph {
  LocatedText name;
  std::map<std::string, std::vector<std::string_view>> options;  // the lines of each value
};

std::vector<KlipperGlyph> klipperGlyphs(const Collector& collector) {
  constexpr std::string_view heading = "[display_glyph ";
  std::vector<KlipperGlyph> glyphs;
  bool inGlyph = false;
  std::vector<std::string_view>* value = nullptr;
  for (const std::string_view whole : splitLines(collector.source()->text())) {
    std::string_view line = trim(whole.substr(0, whole.find_first_of("#;")));
    if (line.starts_with('[') && line.ends_with(']')) {
      value = nullptr;
      inGlyph = line.starts_with(heading);
      if (!inGlyph) continue;
      const std::string_view name =
          trim(line.substr(heading.size(), line.size() - heading.size() - 1));
      glyphs.push_back({{std::string(name), collector.at(line)}});
      continue;
    }
    if (const size_t colon = line.find_first_of(":="); inGlyph && colon != line.npos) {
      value = &glyphs.back().options[lowerAscii(trim(line.substr(0, colon)))];
      value->clear();
      line = trim(line.substr(colon + 1));
    }
    if (value != nullptr && !line.empty()) value->push_back(line);
  }
  return glyphs;
}

// Dots of exactly this width and height, in the middle of as many cells as they need.
std::optional<Picture> klipperPicture(const std::vector<std::string_view>& rows, int width,
                                      int height) {
  if (static_cast<int>(rows.size()) != height) return std::nullopt;
  Picture picture = Picture::blank({(width + cellWidth - 1) / cellWidth, height / shortCell});
  const int left = (picture.width() - width) / 2;
  for (int y = 0; y < height; ++y) {
    const std::string_view row = rows[y];
    if (static_cast<int>(row.size()) != width || row.find_first_not_of(".*01") != row.npos) {
      return std::nullopt;
    }
    for (int x = 0; x < width; ++x) picture.setDot(left + x, y, row[x] == '*' || row[x] == '1');
  }
  return picture;
}

// `taken` are the slots of the glyphs before it.
void importKlipperGlyph(KlipperGlyph& glyph, std::set<int>& taken, Collector& collector) {
  constexpr int iconSide = 16;
  const std::string& name = glyph.name.text;
  const Location& place = glyph.name.location;
  const bool isCell = glyph.options.contains("hd44780_data");
  const auto& rows = glyph.options[isCell ? "hd44780_data" : "data"];
  const auto picture = isCell ? klipperPicture(rows, cellWidth, shortCell)
                              : klipperPicture(rows, iconSide, iconSide);
  if (!picture) {
    return collector.skip(place, quote(name),
                          isCell ? "its hd44780_data is not 8 rows of 5 '.' or '*'"
                                 : "it has no hd44780_data, and no data of 16x16 dots",
                          Severity::warning);
  }
  const bool marked = isCell && collector.isMarked(collector.at(rows[0]));
  const auto id = collector.addPicture({name, marked ? collector.at(rows[0]) : place}, *picture);
  const auto note = [&](const std::string& what) {
    collector.report(Severity::note, place, quote(name) + what);
  };
  if (!isCell) return note(" is 16x16 dots, for a graphic display; it becomes 4x2 cells");
  const auto& written = glyph.options["hd44780_slot"];
  const auto slot = written.empty() ? std::nullopt : parseDigits(written[0]);
  if (!slot) return;
  if (taken.insert(*slot).second) return collector.pin("slots", id, *slot);
  if (!marked)
    note(fmt::format(" shares slot {} with an earlier glyph, so it is in no set", *slot));
}

}  // namespace

void importEsphome(Collector& collector) {
  // A repeated key elsewhere in the file is ESPHome's business.
  Diagnostics problems;
  const read::NodePtr root =
      read::parseYaml(collector.source(), problems, read::YamlOwner::another);
  for (const Diagnostic& problem : problems.sorted()) {
    collector.report(root ? Severity::warning : Severity::error, problem.location, problem.message,
                     root ? Topic::importGuess : problem.topic, problem.fix);
  }
  if (!root) return;
  std::vector<std::pair<const read::Node*, std::string>> waiting{{root.get(), ""}};
  std::set<const read::Node*> seen;  // an alias repeats a node
  while (!waiting.empty()) {
    const auto [node, key] = std::move(waiting.back());
    waiting.pop_back();
    if (!seen.insert(node).second) continue;
    if (node->find("position") != nullptr && node->find("data") != nullptr) {
      importEsphomeEntry(*node, key, collector);
      continue;
    }
    if (key == "lambda" && node->style == read::Node::Style::literal)
      importEsphomeLambda(*node, collector);
    if (key == "dimensions") collector.setSize(parseSize(node->text).value_or(Size()));
    for (auto item = node->items.rbegin(); item != node->items.rend(); ++item) {
      waiting.emplace_back(item->get(), key);
    }
    for (auto entry = node->entries.rbegin(); entry != node->entries.rend(); ++entry) {
      constexpr size_t longestKey = 100;
      waiting.emplace_back(entry->value.get(), entry->key->text.substr(0, longestKey));
    }
  }
}

bool importKlipper(Collector& collector) {
  std::vector<KlipperGlyph> glyphs = klipperGlyphs(collector);
  std::set<std::string> withCell;
  for (const KlipperGlyph& glyph : glyphs) {
    if (glyph.options.contains("hd44780_data")) withCell.insert(glyph.name.text);
  }
  std::set<int> taken;
  for (KlipperGlyph& glyph : glyphs) {
    if (glyph.options.contains("hd44780_data") || !withCell.contains(glyph.name.text)) {
      importKlipperGlyph(glyph, taken, collector);
    } else {
      collector.skip(glyph.name.location, "the 16x16 form of " + quote(glyph.name.text),
                     "the file also has it for a character display");
    }
  }
  if (!withCell.empty()) collector.setSize({20, 4});  // the only character display that it drives
  return !glyphs.empty();
}

bool importCharlcd(Collector& collector) {
  constexpr std::string_view start = "[LG";
  constexpr size_t longest = 2 + 2 * shortCell;  // the slot, the rows and a semicolon
  const std::string_view text = collector.source()->text();
  std::set<std::pair<int, Pattern>> seen;
  bool found = false;
  for (size_t at = text.find(start); at != text.npos; at = text.find(start, at + 1)) {
    const std::string_view rest = text.substr(at + start.size(), longest);
    const auto slot = parseDigits(rest.substr(0, 1), 8);
    if (!slot) continue;
    found = true;
    const Location place{collector.source(), at};
    const size_t end = rest.find(';');
    const auto rows = end == rest.npos ? std::nullopt : hexPairs(rest.substr(1, end - 1));
    if (!rows) {
      collector.skip(place, "this escape", "it needs up to 8 pairs of hexadecimal digits and a ';'",
                     Severity::warning);
      continue;
    }
    Pattern pattern{};
    std::ranges::transform(*rows, pattern.begin(), [](int row) { return row & fullRow; });
    if (!seen.emplace(*slot, pattern).second) continue;
    const LocatedText name{"slot" + std::to_string(*slot), place};
    collector.pin("slots", collector.addCell(name, pattern, shortCell), *slot);
  }
  return found;
}

}  // namespace glyphc::importer
