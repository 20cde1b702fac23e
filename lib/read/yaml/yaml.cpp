#include "read/yaml/yaml.h"

#include <fmt/core.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/mark.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <map>
#include <sstream>
#include <utility>

#include "base/limits.h"
#include "base/strings.h"
#include "read/yaml/cursor.h"

namespace glyphc::read {
namespace {

constexpr size_t bytesPerValue = 16;  // an alias of a long text weighs as much as many values

Location placeOf(const YAML::Mark& mark, const SourcePtr& source) {
  return {source, std::min<size_t>(std::max(mark.pos, 0), source->text().size())};
}

size_t indentOf(std::string_view line) { return line.find_first_not_of(" \t"); }

// The parser's own message rarely names the mistake.
Diagnostic explainSyntaxError(const Location& location, const std::string& parserMessage) {
  const std::string_view line = location.source->line(location.line());
  if (const size_t tab = line.find('\t'); tab < indentOf(line) && !trim(line).empty()) {
    return {Severity::error, Location::of(location.source, line.substr(tab)),
            "YAML does not allow a tab in indentation", "indent with spaces"};
  }
  return {Severity::error, location, "this is not valid YAML: " + parserMessage,
          "here and just above, put text that starts with a sign or holds ': ' in quotes, write "
          "' |' after a key that has rows below it, and indent evenly with plain spaces"};
}

// yaml-cpp lets a quote run over following keys, or to the end of the file.
void refuseUnclosedQuote(const Node& quoted) {
  const Source& source = *quoted.location.source;
  const size_t close = closingQuote(source.text(), quoted.location.offset);
  bool closed = close != std::string_view::npos;
  for (int line = quoted.location.line() + 1; closed && line <= source.lineAt(close); ++line) {
    closed = trim(source.line(line)).empty() ||
             static_cast<int>(indentOf(source.line(line))) >= quoted.owner.column();
  }
  if (closed) return;
  throw Refusal(
      {Severity::error, quoted.location, "this quote is never closed", "add the closing quote"});
}

// "!Alarm now" is the text "now" with a tag. Those of YAML's own types, and of the languages that
// write catalogs, are in order.
void reportStrayTag(std::string_view tag, const Node& scalar, Diagnostics& diagnostics) {
  if (tag.empty() || isListed(tag, "!!str !!int !!float !!bool !!null !!timestamp")) return;
  if (tag.starts_with("!<") || tag.starts_with("!ruby/") || tag.starts_with("!php/")) return;
  if (tag == "!" && scalar.style != Node::Style::plain) return;  // as Ruby writes its catalogs
  diagnostics.error(Location::of(scalar.location.source, tag),
                    "YAML reads " + quote(tag) + " as a tag, not as text",
                    "put the text in quotes");
}

class TreeBuilder : public YAML::EventHandler {
 public:
  TreeBuilder(SourcePtr source, YamlOwner owner, Diagnostics& diagnostics)
      : source_(std::move(source)),
        isOurs_(owner == YamlOwner::glyphc),
        diagnostics_(diagnostics),
        cursor_(source_->text()) {}

  NodePtr root() const { return root_; }

  void OnDocumentStart(const YAML::Mark& /*mark*/) override {}
  void OnDocumentEnd() override {
    // "&Save as" is the text "as" with an anchor.
    for (const auto& [number, anchor] : unusedAnchors_) {
      diagnostics_.warning(Topic::swallowedText, Location::of(source_, anchor),
                           "YAML reads " + quote(anchor) + " as an anchor, not as text",
                           "put the text in quotes, or remove the anchor, which nothing repeats");
    }
  }

  // yaml-cpp reports "null" and "~" as no value, but they may be a glyph's name or a text.
  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    Open scalar = begin(Node::Kind::empty, mark, anchor);
    Node& node = *scalar.node;
    node.text = cursor_.passNull(!open_.empty() && open_.back().node->isMap() && !open_.back().key);
    if (!node.text.empty()) node.kind = Node::Kind::scalar;
    if (node.isEmpty()) node.location.offset = scalar.span.start;
    finish(scalar);
  }

  void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                const std::string& value) override {
    Open scalar = begin(Node::Kind::scalar, mark, anchor, tag);
    Node& node = *scalar.node;
    node.text = value;
    node.style = cursor_.passScalar(value);
    if (node.style == Node::Style::quoted) refuseUnclosedQuote(node);
    if (isOurs_) reportStrayTag(scalar.tag, node, diagnostics_);
    finish(scalar);
  }

  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const Location place = placeOf(mark, source_);
    const auto found = anchors_.find(anchor);
    if (found == anchors_.end())
      throw Refusal({Severity::error, place, "this alias is inside the node that it repeats"});
    unusedAnchors_.erase(anchor);
    count(found->second.weight, place);
    Span span = passLead(mark);
    span.alias = cursor_.passWord('*');
    span.end = endOf(span);
    attach(found->second.node, span);
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value style) override {
    open(begin(Node::Kind::list, mark, anchor, tag), style);
  }
  void OnSequenceEnd() override { close(); }

  void OnMapStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value style) override {
    open(begin(Node::Kind::map, mark, anchor, tag), style);
  }
  void OnMapEnd() override { close(); }

 private:
  // A node that is being read.
  struct Open {
    std::shared_ptr<Node> node;
    Span span;
    YAML::anchor_t anchor = 0;
    std::string_view tag;
    size_t typedStart = 0;
    size_t valuesBefore = 0;
    bool hasBrackets = false;  // the mapping in "[a: 1]" has none
    NodePtr key;
    size_t keyStart = 0;
    std::map<std::string, Location> keys;
    std::vector<NodePtr> merged;
  };

  struct Anchored {
    NodePtr node;
    size_t weight = 0;
  };

  // Whether the next node follows a colon or a dash outside brackets.
  bool isInBlock() const {
    if (open_.empty() || open_.back().node->style == Node::Style::flow) return false;
    return open_.back().key || open_.back().node->isList();
  }

  // Passes the colon, dash or comma before a node.
  Span passLead(const YAML::Mark& mark) {
    if (open_.empty()) {
      cursor_.moveTo(placeOf(mark, source_).offset);
    } else if (open_.back().key) {
      cursor_.passSign(':');
      return {open_.back().keyStart, cursor_.offset()};
    } else if (isInBlock()) {
      const size_t dash = cursor_.next();
      cursor_.moveTo(dash + 1);
      return {dash, cursor_.offset()};
    } else {
      cursor_.passSign(',');
      cursor_.moveTo(cursor_.next());
      const std::string_view lead = std::string_view(source_->text()).substr(cursor_.offset(), 2);
      if (lead == "? " || lead == "?\n") cursor_.passSign('?');
      cursor_.moveTo(cursor_.next());
    }
    return {cursor_.offset(), cursor_.offset()};
  }

  size_t endOf(const Span& span) const {
    if (!isInBlock()) return cursor_.offset();
    return cursor_.endOfLines(Location{source_, span.start}.column() - 1);
  }

  Location ownerOf(const Span& span) const {
    if (open_.empty()) return {source_};
    const bool isInBrackets = open_.back().node->style == Node::Style::flow && !open_.back().key;
    return isInBrackets ? open_.back().node->owner : Location{source_, span.start};
  }

  Open begin(Node::Kind kind, const YAML::Mark& mark, YAML::anchor_t anchor,
             const std::string& tag = "?") {
    Open next{std::make_shared<Node>(), passLead(mark), anchor};
    next.typedStart = cursor_.offset();
    next.valuesBefore = values_;
    if (kind == Node::Kind::scalar) cursor_.moveTo(placeOf(mark, source_).offset);
    // A tag and an anchor come in either order. The tag "?" stands for none.
    if (tag != "?") next.tag = cursor_.passWord('!');
    if (anchor != 0) next.span.anchor = cursor_.passWord('&');
    if (tag != "?" && next.tag.empty()) next.tag = cursor_.passWord('!');
    if (anchor != 0 || !next.tag.empty()) next.typedStart = cursor_.offset();
    *next.node = {.kind = kind, .location = {source_, cursor_.next()}, .owner = ownerOf(next.span)};
    count(1, next.node->location);
    return next;
  }

  void count(size_t values, const Location& location) {
    values_ += values;
    limits::values.check(values_, location, "the file is");
  }

  void open(Open next, YAML::EmitterStyle::value style) {
    limits::nesting.check(open_.size() + 1, next.node->location, "nesting is");
    if (style == YAML::EmitterStyle::Flow) {
      next.node->style = Node::Style::flow;
      next.hasBrackets = cursor_.passSign(next.node->isList() ? '[' : '{');
    }
    open_.push_back(std::move(next));
  }

  void close() {
    Open done = std::move(open_.back());
    open_.pop_back();
    for (const NodePtr& merged : done.merged) {
      for (const Entry& entry : merged->entries) {
        if (done.keys.emplace(entry.key->text, Location()).second)
          done.node->entries.push_back(entry);
      }
    }
    if (done.hasBrackets) {
      cursor_.passSign(',');
      cursor_.passSign(done.node->isList() ? ']' : '}');
    }
    finish(done);
  }

  void finish(Open& done) {
    Node& node = *done.node;
    node.end = cursor_.offset();
    done.span.end = std::max(endOf(done.span), done.typedStart);
    node.typed =
        std::string_view(source_->text()).substr(done.typedStart, done.span.end - done.typedStart);
    if (done.anchor != 0) {
      anchors_[done.anchor] = {done.node,
                               values_ - done.valuesBefore + node.typed.size() / bytesPerValue};
      const bool isText = node.style == Node::Style::plain && !node.isList() && !node.isMap();
      if (isOurs_ && isText && !done.span.anchor.empty())
        unusedAnchors_[done.anchor] = done.span.anchor;
    }
    attach(done.node, done.span);
  }

  void attach(const NodePtr& node, const Span& span) {
    if (open_.empty()) {
      root_ = node;
    } else if (Open& parent = open_.back(); parent.node->isList()) {
      parent.node->items.push_back(node);
      parent.node->parts.push_back({nullptr, node, span});
    } else if (parent.key) {
      addEntry(parent, {std::exchange(parent.key, nullptr), node, span});
    } else if (node->isScalar()) {
      parent.key = node;
      parent.keyStart = span.start;
    } else {
      throw Refusal(explainSyntaxError(node->location, "a key must be a name"));
    }
  }

  void addEntry(Open& map, const Entry& entry) {
    const Node& key = *entry.key;
    map.node->parts.push_back(entry);
    if (key.text == "<<" && key.style == Node::Style::plain) {
      const auto merged = entry.value->isList() ? entry.value->items : std::vector{entry.value};
      map.merged.insert(map.merged.end(), merged.begin(), merged.end());
      if (std::ranges::all_of(merged, &Node::isMap)) return;
      return diagnostics_.error(key.location, "'<<' merges mappings, and this is not one",
                                "give it an alias of a mapping, or quote '<<' if it is a name");
    }
    const auto [first, isNew] = map.keys.emplace(key.text, key.location);
    if (isNew) return map.node->entries.push_back(entry);
    diagnostics_.error(key.location,
                       fmt::format("{} is repeated; it is first on line {}", quote(key.text),
                                   first->second.line()),
                       "rename one of them, or merge the two");
  }

  SourcePtr source_;
  bool isOurs_;
  Diagnostics& diagnostics_;
  Cursor cursor_;
  std::vector<Open> open_;
  std::map<YAML::anchor_t, Anchored> anchors_;
  std::map<YAML::anchor_t, std::string_view> unusedAnchors_;  // of unquoted text
  size_t values_ = 0;
  NodePtr root_;
};

NodePtr parseOnlyDocument(const SourcePtr& source, YamlOwner owner, Diagnostics& diagnostics) {
  std::istringstream stream(source->text());
  YAML::Parser parser(stream);
  TreeBuilder first(source, owner, diagnostics);
  if (!parser.HandleNextDocument(first)) {
    return std::make_shared<Node>(Node{.location = {source, 0}});
  }
  // One look only: a stray comma makes yaml-cpp yield empty documents without end.
  TreeBuilder second(source, owner, diagnostics);
  if (!parser.HandleNextDocument(second)) return first.root();
  const Location start = second.root()->location;
  if (second.root()->isEmpty() && trim(source->text().substr(start.offset)).empty()) {
    return first.root();
  }
  diagnostics.error(start, "this is outside the file's one YAML document",
                    "remove the '---' or stray character before it");
  return nullptr;
}

}  // namespace

const Node* Node::find(std::string_view key) const {
  for (const Entry& entry : entries) {
    if (entry.key->text == key) return entry.value.get();
  }
  return nullptr;
}

LocatedText written(const Node& scalar) {
  return {scalar.text, scalar.location.plus(scalar.style == Node::Style::quoted ? 1 : 0)};
}

NodePtr parseYaml(const SourcePtr& source, Diagnostics& diagnostics, YamlOwner owner) {
  const std::string& text = source->text();
  try {
    limits::textBytes.check(text.size(), {source}, "the file is");
    // yaml-cpp holds every token of a list in brackets before it reports the first.
    const auto leadsValue = [](char byte) {
      return byte == ',' || byte == ':' || byte == '[' || byte == '{';
    };
    limits::values.check(std::ranges::count_if(text, leadsValue), {source}, "the file is");
    return parseOnlyDocument(source, owner, diagnostics);
  } catch (const Refusal& refusal) {
    diagnostics.add(refusal.diagnostic);
  } catch (const YAML::Exception& error) {
    diagnostics.add(explainSyntaxError(placeOf(error.mark, source), error.msg));
  }
  return nullptr;
}

std::vector<std::string_view> linesBelow(const Location& owner) {
  std::vector<std::string_view> lines;
  if (!owner.hasLine()) return lines;
  const size_t ownIndent = owner.column() - 1;
  const bool ownerIsDash = owner.source->text().compare(owner.offset, 2, "- ") == 0;
  for (int number = owner.line() + 1; number <= owner.source->lineCount(); ++number) {
    const std::string_view line = owner.source->line(number);
    const size_t indent = indentOf(line);
    const bool isItem = indent == ownIndent && !ownerIsDash && line.substr(indent, 2) == "- ";
    const bool isComment = indent != std::string_view::npos && line[indent] == '#';
    if (indent <= ownIndent && !isItem && !isComment) break;
    lines.push_back(line);
  }
  return lines;
}

}  // namespace glyphc::read
