#include "studio/edits/yaml_lists.h"

#include <algorithm>

#include "base/strings.h"
#include "studio/edits/yaml_spans.h"

namespace glyphc::studio {
namespace {

// An item as it is typed.
struct TypedItem {
  std::string lead;  // the white space and comments before it, and any dash
  std::string value;
  std::string trail;  // in brackets, the comment after it on its line
};

struct TypedList {
  size_t start = 0;
  size_t end = 0;
  std::vector<TypedItem> items;
};

YamlValue wholeList(const std::vector<ListItem>& items) {
  std::vector<std::string> flows;
  flows.reserve(items.size());
  for (const ListItem& item : items) flows.push_back(item.value.flow);
  YamlValue list{"[" + join(flows, ", ") + "]"};
  if (std::ranges::none_of(items, [](const ListItem& item) { return bool(item.value.block); }))
    return list;
  list.block = [=](int indent) {
    std::string lines;
    for (const ListItem& item : items)
      lines += "\n" + std::string(indent, ' ') + "-" + item.value.inBlock(indent + 2);
    return lines;
  };
  return list;
}

TypedList typedBlockList(const read::Entry& entry) {
  const Location& first = entry.value->location;
  const Source& source = *first.source;
  const size_t dash = first.column() - 1;
  const auto isBetween = [&](std::string_view line) {
    return trim(line).empty() || (trim(line).starts_with('#') && line.find('#') <= dash);
  };
  int number = first.line();
  while (number > 1 && isBetween(source.line(number - 1))) --number;
  TypedList list{source.lineStart(number) - 1, blockEnd(entry), {}};
  std::string between;
  for (; number <= source.lineAt(list.end); ++number) {
    const std::string line(source.line(number));
    between += "\n" + line;
    if (isBetween(line)) continue;
    if (line.find_first_not_of(' ') == dash) {
      const size_t lead = between.size() - line.size() + dash + 1;
      list.items.push_back({between.substr(0, lead), between.substr(lead), ""});
    } else if (!list.items.empty()) {
      list.items.back().value += between;
    }
    between.clear();
  }
  list.end -= between.size();
  return list;
}

TypedList typedFlowList(const read::Node& node) {
  const std::string& text = node.location.source->text();
  TypedList list{node.location.offset + 1, node.location.offset + 1, {}};
  while (list.items.size() < node.items.size()) {
    const size_t start = nextToken(text, list.end);
    const size_t end = flowEnd(text, start);
    TypedItem item{text.substr(list.end, start - list.end), text.substr(start, end - start), ""};
    const size_t comma = text.find_first_not_of(' ', end);
    list.end = comma != std::string::npos && text[comma] == ',' ? comma + 1 : end;
    if (const size_t next = text.find_first_not_of(' ', list.end);
        next != std::string::npos && text[next] == '#') {
      item.trail = text.substr(list.end, text.find('\n', next) - list.end);
      list.end += item.trail.size();
    }
    if (item.value.empty()) break;
    list.items.push_back(std::move(item));
  }
  return list;
}

std::string propertiesOf(const std::string& value) {
  return value.substr(0, afterProperties(value, 0));
}

std::string blockItems(const std::vector<TypedItem>& typed, const std::vector<ListItem>& items,
                       int dash) {
  const std::string margin = "\n" + std::string(dash, ' ');
  std::string lines;
  for (const ListItem& item : items) {
    TypedItem now = item.old ? typed[*item.old] : TypedItem{margin + "-", "", ""};
    if (!item.isUnchanged) {
      std::string drawn = propertiesOf(now.value) + item.value.inBlock(dash + 2);
      for (const std::string_view comment : commentsIn(now.value)) {
        if (static_cast<size_t>(comment.data() - now.value.data()) < now.value.find('\n')) {
          drawn.insert(std::min(drawn.find('\n'), drawn.size()), "  " + std::string(comment));
        } else {
          now.lead.insert(now.lead.rfind('\n'), margin + std::string(comment));
        }
      }
      now.value = drawn;
    }
    lines += now.lead + now.value;
  }
  return lines;
}

// `rest` is what follows the last item, up to and with the closing bracket.
std::string flowItems(const std::vector<TypedItem>& typed, const std::vector<ListItem>& items,
                      std::string_view rest, const std::string& newLine) {
  std::string text;
  bool inComment = false;
  for (size_t i = 0; i < items.size(); ++i) {
    const ListItem& item = items[i];
    TypedItem now = item.old ? typed[*item.old] : TypedItem();
    if (now.lead.find('#') == std::string::npos) {
      // White space stays in its place, so that the list keeps its shape.
      const std::string& usual = typed[std::min(i, typed.size() - 1)].lead;
      now.lead = usual.substr(usual.find('\n') == std::string::npos ? 0 : usual.rfind('\n'));
      if (i >= typed.size() && now.lead.empty()) now.lead = " ";
    }
    if (inComment && !now.lead.starts_with('\n')) text += newLine;
    if (!item.isUnchanged) now.value = trim(propertiesOf(now.value) + " " + item.value.flow);
    text += now.lead + now.value + (i + 1 < items.size() ? "," : "") + now.trail;
    inComment = !now.trail.empty();
  }
  return text + (inComment && !rest.starts_with('\n') ? newLine : "");
}

}  // namespace

void setItems(YamlEditor& editor, const KeyPath& path, const std::vector<ListItem>& items) {
  const read::Node* node = editor.ownValue(path);
  if (node == nullptr || node->items.empty() || items.empty())
    return editor.set(path, wholeList(items));
  const bool inBrackets = node->style == read::Node::Style::flow;
  const TypedList typed = inBrackets ? typedFlowList(*node) : typedBlockList(*editor.entryAt(path));
  if (typed.items.size() != node->items.size()) return editor.set(path, wholeList(items));
  if (!inBrackets) {
    return editor.replace(typed.start, typed.end,
                          blockItems(typed.items, items, node->location.column() - 1));
  }
  const std::string_view text = editor.text();
  const size_t end = flowEnd(text, node->location.offset);
  const auto isNewArt = [](const ListItem& item) { return !item.isUnchanged && item.value.block; };
  if (std::ranges::any_of(items, isNewArt) && text.find('\n', typed.start) >= end) {
    // Art is easier to read in a block than on this one line.
    std::vector<ListItem> spelled = items;
    for (ListItem& item : spelled) {
      if (item.isUnchanged) item.value = {typed.items[*item.old].value};
    }
    return editor.set(path, wholeList(spelled));
  }
  const std::string newLine = "\n" + std::string(node->owner.column() + 1, ' ');
  editor.replace(typed.start, typed.end,
                 flowItems(typed.items, items, text.substr(typed.end, end - typed.end), newLine));
}

}  // namespace glyphc::studio
