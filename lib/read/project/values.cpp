#include <fmt/core.h>

#include <algorithm>

#include "base/strings.h"
#include "read/project/project_file.h"

namespace glyphc::read {
namespace {

std::string describeNode(const Node& node) {
  if (node.isScalar()) return quote(node.text);
  if (node.isEmpty()) return "nothing";
  return node.isList() ? "a list" : "a mapping";
}

}  // namespace

bool Values::hasKeys(const Node& node, const std::vector<std::string>& known) {
  if (!node.isMap()) {
    diagnostics.error(node.location, "expected keys and values, but found " + describeNode(node),
                      "write 'key: value', with a space; the keys are " + join(known, ", "));
    return false;
  }
  for (const Entry& entry : node.entries) {
    if (diagnostics.isFull()) break;
    const std::string& key = entry.key->text;
    if (std::find(known.begin(), known.end(), key) != known.end()) continue;
    const size_t colon = key.find(':');
    const std::string fix =
        colon == std::string::npos ? suggest(key, known) : "put a space after ':'";
    diagnostics.error(entry.key->location, "unknown key " + quote(key), fix);
  }
  return true;
}

std::span<const Entry> Values::entries(const Node* node) {
  if (node == nullptr || node->isEmpty()) return {};
  if (!node->isMap()) {
    diagnostics.error(node->location, "expected names, but found " + describeNode(*node),
                      "write one 'name: definition' per line, indented, without dashes");
  }
  return node->entries;
}

std::vector<const Node*> Values::items(const Node* node) {
  if (node == nullptr || node->isEmpty()) return {};
  if (!node->isList()) return {node};
  std::vector<const Node*> all;
  all.reserve(node->items.size());
  for (const NodePtr& item : node->items) all.push_back(item.get());
  return all;
}

std::optional<LocatedText> Values::text(const Node* node) {
  if (node == nullptr || diagnostics.isFull()) return std::nullopt;
  if (node->isScalar()) return written(*node);
  diagnostics.error(node->location, "expected text, but found " + describeNode(*node),
                    "put the text in quotes");
  return std::nullopt;
}

template <class Parse>
auto Values::parsed(const Node* node, const std::string& expected, Parse parse) {
  decltype(parse(std::string_view())) value;
  if (node == nullptr) return value;
  if (node->isScalar()) value = parse(trim(node->text));
  if (!value) {
    diagnostics.error(node->location,
                      fmt::format("expected {}, but found {}", expected, describeNode(*node)));
  }
  return value;
}

std::optional<int> Values::integer(const Node* node, int least, int most) {
  return parsed(node, fmt::format("a whole number from {} to {}", least, most),
                [&](std::string_view word) -> std::optional<int> {
                  const auto number = parseNumber(word);
                  if (!number || number->value < least || number->value > most) return std::nullopt;
                  return number->value;
                });
}

std::optional<bool> Values::boolean(const Node* node) {
  return parsed(node, "true or false", parseBoolean);
}

std::optional<size_t> Values::choice(const Node* node, const std::vector<std::string>& words) {
  const auto typed = text(node);
  if (!typed) return std::nullopt;
  const auto found = std::find(words.begin(), words.end(), lowerAscii(trim(typed->text)));
  if (found != words.end()) return found - words.begin();
  diagnostics.error(node->location, "unknown value " + quote(typed->text),
                    suggest(typed->text, words));
  return std::nullopt;
}

std::optional<Path> Values::path(const Node* node) {
  const auto typed = text(node);
  if (!typed) return std::nullopt;
  // A project written on Windows builds everywhere.
  return files.asStored((folder_ / toPath(replaceAll(typed->text, "\\", "/"))).lexically_normal());
}

}  // namespace glyphc::read
