// Makes a catalog of the strings in a JSON or YAML file.
#include <algorithm>
#include <nlohmann/json.hpp>
#include <sstream>

#include "base/limits.h"
#include "read/catalog/catalog_file.h"
#include "read/yaml/yaml.h"
#include "text/printf.h"

namespace glyphc::read {
namespace {

// Numbers, booleans and null become empty nodes.
class JsonTreeBuilder : public nlohmann::json_sax<nlohmann::json> {
 public:
  JsonTreeBuilder(SourcePtr source, Diagnostics& diagnostics)
      : source_(std::move(source)), diagnostics_(diagnostics), stream_(source_->text()) {}

  // Null after a syntax error.
  NodePtr parse() {
    const bool valid =
        nlohmann::json::sax_parse(stream_, this, nlohmann::json::input_format_t::json,
                                  /*strict=*/true, /*ignore_comments=*/true);
    return valid ? root_ : nullptr;
  }

  bool null() override { return add({}); }
  bool boolean(bool /*value*/) override { return add({}); }
  bool number_integer(number_integer_t /*value*/) override { return add({}); }
  bool number_unsigned(number_unsigned_t /*value*/) override { return add({}); }
  bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return add({}); }
  bool binary(binary_t& /*value*/) override { return add({}); }
  bool string(string_t& text) override { return add(scalar(text)); }
  bool start_object(size_t /*count*/) override { return open(Node::Kind::map); }
  bool start_array(size_t /*count*/) override { return open(Node::Kind::list); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }

  // A repeated key is reported where it repeats a message.
  bool key(string_t& text) override {
    open_.back().entries.push_back({std::make_shared<const Node>(scalar(text))});
    return true;
  }

  bool parse_error(size_t position, const std::string& /*token*/,
                   const nlohmann::json::exception& error) override {
    // The library's text gives its own place first, and may end with half a character.
    std::string why = error.what();
    if (const size_t dash = why.find(" - "); dash != std::string::npos) why.erase(0, dash + 3);
    why = why.substr(0, why.find("; last read"));
    diagnostics_.error(
        {source_, std::min(position - 1, source_->text().size())}, "this is not valid JSON: " + why,
        "look for a missing quote or bracket before this, or a missing or stray comma");
    return false;
  }

 private:
  // The parser reports a string or bracket as soon as it has read its last character.
  size_t lastRead() {
    return static_cast<size_t>(stream_.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in)) - 1;
  }

  Node scalar(const std::string& text) {
    const std::string& all = source_->text();
    size_t start = lastRead();
    do {
      start = all.rfind('"', start - 1);
    } while (start > 0 && all[start - 1] == '\\');
    return {.kind = Node::Kind::scalar,
            .style = Node::Style::quoted,
            .location = {source_, start},
            .text = text};
  }

  bool add(Node node) {
    limits::values.check(++nodes_, {source_, lastRead()}, "the file is");
    const auto added = std::make_shared<const Node>(std::move(node));
    if (open_.empty()) {
      root_ = added;
    } else if (open_.back().isList()) {
      open_.back().items.push_back(added);
    } else {
      open_.back().entries.back().value = added;
    }
    return true;
  }

  bool open(Node::Kind kind) {
    limits::nesting.check(open_.size() + 1, {source_, lastRead()}, "nesting is");
    open_.push_back({.kind = kind, .location = {source_, lastRead()}});
    return true;
  }

  bool close() {
    Node node = std::move(open_.back());
    open_.pop_back();
    return add(std::move(node));
  }

  SourcePtr source_;
  Diagnostics& diagnostics_;
  std::istringstream stream_;
  std::vector<Node> open_;
  NodePtr root_;
  size_t nodes_ = 0;
};

// Sets the catalog's language, and gives the node that names it.
const Node* takeLanguageKey(const Node& root, Catalog& catalog) {
  for (const std::string_view key : {"languageCode", "language"}) {
    const Node* node = root.find(key);
    if (!node || !node->isScalar()) continue;
    // A menu may well have an item called "language".
    const bool mayBeMessage = key == "language";
    catalog.language = mayBeMessage ? knownLanguageTag(node->text) : languageTag(node->text);
    if (!mayBeMessage || !catalog.language.empty()) return node;
  }
  return nullptr;
}

struct LeafCollector {
  Catalog& catalog;
  Comments& comments;
  Diagnostics& diagnostics;
  const Node* languageNode = nullptr;
  UniqueKeys keys;
  size_t keyBytes = 0;

  // A group's limits hold for all that is in it, so `message` comes with those so far.
  void collect(const Node& node, const std::string& path, const Location& location,
               Message message) {
    // The name of a group is repeated in every key below it.
    limits::fileBytes.check(keyBytes += path.size(), location, "with its keys joined, this is");
    warnOfSwallowedText(node, diagnostics);
    if (const int line = location.line(); line > 0) {
      const bool isOneValue = node.isScalar() && node.style != Node::Style::literal;
      comments.readLimitsAt(line, isOneValue ? std::max(line, node.location.line()) : line, message,
                            diagnostics);
    }
    const char* fix = "rename one of them; nested keys are joined with '.'";
    if (node.isScalar() && &node != languageNode && keys.add(path, location, fix, diagnostics)) {
      warnOfEscapes(node, diagnostics);
      message.key = path;
      message.location = location;
      if (!node.text.empty()) message.forms.push_back(written(node));
      message.isFormat = looksLikeFormat(node.text);
      return catalog.messages.push_back(std::move(message));
    }
    const std::string prefix = path.empty() ? "" : path + ".";
    for (size_t index = 0; index < node.items.size(); ++index) {
      collect(*node.items[index], prefix + std::to_string(index), node.items[index]->location,
              message);
    }
    for (const Entry& entry : node.entries)
      collect(*entry.value, prefix + entry.key->text, entry.key->location, message);
  }
};

std::vector<Catalog> catalogOfTree(const NodePtr& root, const SourcePtr& source, Comments comments,
                                   Diagnostics& diagnostics) {
  if (!root) return {};
  if (!root->isMap() && !root->isList()) {
    diagnostics.error({source}, "this catalog has no keys with messages",
                      R"(write each message under a key, like "greeting": "Hello")");
    return {};
  }
  Catalog catalog{.file = {source}};
  LeafCollector collector{catalog, comments, diagnostics};
  const Node* messages = root.get();
  // A language's code may be the one key above all messages, as in Rails.
  if (root->entries.size() == 1 && root->entries[0].value->isMap()) {
    catalog.language = knownLanguageTag(root->entries[0].key->text);
    if (!catalog.language.empty()) messages = root->entries[0].value.get();
  } else if (root->isMap()) {
    collector.languageNode = takeLanguageKey(*root, catalog);
  }
  collector.collect(*messages, "", catalog.file, {});
  return {std::move(catalog)};
}

}  // namespace

std::vector<Catalog> parseJsonCatalog(const SourcePtr& source, Diagnostics& diagnostics) {
  return catalogOfTree(JsonTreeBuilder(source, diagnostics).parse(), source,
                       Comments::ofCode(source), diagnostics);
}

std::vector<Catalog> parseYamlCatalog(const SourcePtr& source, Diagnostics& diagnostics) {
  return catalogOfTree(parseYaml(source, diagnostics), source, Comments::ofYaml(source),
                       diagnostics);
}

}  // namespace glyphc::read
