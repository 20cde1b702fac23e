// Imports the user_characters of an ESPHome configuration, and the arrays in its lambdas.
#include <fmt/core.h>

#include <set>

#include "base/strings.h"
#include "import/code/tables.h"
#include "import/names.h"
#include "import/readers.h"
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
  if (values.size() > shortCell) {
    return {.problem = fmt::format("it has {} rows, not 8", values.size())};
  }
  return cellsFromValues(values, false);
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
  const char* const end = lines.back().data() + lines.back().size();
  Program code(Dialect::c);
  code.add(collector.source(), {lines.front().data(), end});
  importProgram(code, collector);
}

}  // namespace

void importEsphome(Collector& collector) {
  // A repeated key elsewhere in the file is ESPHome's business.
  Diagnostics problems;
  const read::NodePtr root =
      read::parseYaml(collector.source(), problems, read::YamlOwner::another);
  for (const Diagnostic& problem : problems.sorted()) {
    if (root) collector.report(Severity::warning, problem.location, problem.message);
    if (!root) collector.diagnostics().add(problem);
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

}  // namespace glyphc::importer
