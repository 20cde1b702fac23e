#include "read/presets.h"

#include "core/strings.h"
#include "read/text_file.h"
#include "read/yaml.h"

namespace glyphc::read {
namespace {

// The file is ours, so anything missing or malformed is a bug, and throws.
const Node& presetValue(const Node& preset, std::string_view key) {
  const Node* value = preset.find(key);
  if (value == nullptr) throw std::logic_error("a display preset lacks " + std::string(key));
  return *value;
}

Display presetFrom(const std::string& name, const Node& node) {
  const auto whole = [&](std::string_view key, size_t index) {
    return parseInteger(presetValue(node, key).items.at(index)->text).value();
  };
  const auto lengths = [&](std::string_view key) {
    const auto& pair = presetValue(node, key).items;
    return Millimetres{parseDecimal(pair.at(0)->text).value(),
                       parseDecimal(pair.at(1)->text).value()};
  };
  return {
      .name = name,
      .description = presetValue(node, "description").text,
      .size = parseSize(presetValue(node, "size").text).value(),
      .rom = presetValue(node, "rom").text,
      .look = {static_cast<uint32_t>(whole("colors", 0)), static_cast<uint32_t>(whole("colors", 1)),
               lengths("dot"), lengths("dot_pitch"), lengths("cell_pitch"),
               parseInteger(presetValue(node, "response_ms").text).value()},
      .timing = {whole("bus_ns", 0), whole("bus_ns", 1), whole("bus_ns", 2), whole("bus_ns", 3),
                 whole("reset_us", 0), whole("reset_us", 1), whole("reset_us", 2)},
  };
}

}  // namespace

const std::vector<Display>& presets() {
  static const std::vector<Display> all = [] {
    Diagnostics diagnostics;
    const NodePtr root = parseYaml(embeddedText("fonts/displays.yaml"), diagnostics);
    requireClean(diagnostics);
    std::vector<Display> displays;
    for (const Entry& entry : root->entries) {
      displays.push_back(presetFrom(entry.key->text, *entry.value));
    }
    return displays;
  }();
  return all;
}

}  // namespace glyphc::read
