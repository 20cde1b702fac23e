// Reads single values and lists from a YAML tree, and reports those of the wrong kind.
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

void reportExpected(const std::string& expected, const Node& node, Diagnostics& diagnostics,
                    const std::string& fix = {}) {
  diagnostics.error(node.location, "expected " + expected + ", but found " + describeNode(node),
                    fix);
}

}  // namespace

bool Values::hasKeys(const Node& node, const std::vector<std::string>& known) {
  if (!node.isMap()) {
    reportExpected("keys and values", node, diagnostics,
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
    reportExpected("names", *node, diagnostics,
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
  reportExpected("text", *node, diagnostics, "put the text in quotes");
  return std::nullopt;
}

std::vector<LocatedText> Values::texts(const Node* node) {
  std::vector<LocatedText> all;
  for (const Node* item : items(node)) {
    if (auto one = text(item)) all.push_back(std::move(*one));
  }
  return all;
}

std::optional<int> Values::integer(const Node* node, int least, int most) {
  if (node == nullptr) return std::nullopt;
  const auto number = parseNumber(trim(node->text));
  if (number && number->value >= least && number->value <= most) return number->value;
  reportExpected(fmt::format("a whole number from {} to {}", least, most), *node, diagnostics);
  return std::nullopt;
}

std::optional<bool> Values::boolean(const Node* node) {
  if (node == nullptr) return std::nullopt;
  const auto value = parseBoolean(trim(node->text));
  if (!value) reportExpected("true or false", *node, diagnostics);
  return value;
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
