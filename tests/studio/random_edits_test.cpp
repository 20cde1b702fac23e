// Random edits of projects in random styles.
#include <fmt/core.h>

#include <map>
#include <random>

#include "base/strings.h"
#include "studio/studio_client.h"
#include "support/catch.h"

namespace glyphc::test {
namespace {

using nlohmann::json;

// Writes glyphs g0 to g2, animations a0 and a1, and the screen s0. Comments are "# c0." and so on.
class RandomProject {
 public:
  explicit RandomProject(std::mt19937& random)
      : random_(random), step_(random() % 2 == 0 ? "  " : "    ") {
    section("glyphs", {"g0", "g1", "g2"}, &RandomProject::glyph);
    section("animations", {"a0", "a1"}, &RandomProject::animation);
    section("screens", {"s0"}, &RandomProject::screen);
    if (pick(2) == 0) text.pop_back();
  }

  std::string text;
  std::map<std::string, std::string> entries;  // as they are typed
  int comments = 0;

 private:
  // `margin` is that of the key or dash. An empty one stands for the inside of brackets.
  using Writer = std::string (RandomProject::*)(const std::string& margin);

  size_t pick(size_t count) { return random_() % count; }
  std::string comment() { return pick(2) == 0 ? "" : fmt::format("  # c{}.", comments++); }
  std::string ownLine(const std::string& margin) {
    return pick(4) > 0 ? "" : fmt::format("\n{}# c{}.", margin, comments++);
  }
  std::string anchor() { return pick(4) > 0 ? "" : fmt::format(" &n{}", anchors_++); }

  void section(const char* key, const std::vector<std::string>& names, Writer write) {
    const bool inBrackets = pick(5) == 0;
    text += key + std::string(inBrackets ? ": {" : ":") + comment();
    for (const std::string& name : names) {
      text += ownLine(step_) + "\n" + step_;
      entries[name] = name + ":" + (this->*write)(inBrackets ? "" : step_);
      text += entries[name];
      if (inBrackets) text += "," + comment();
    }
    text += inBrackets ? "\n}\n" : "\n";
  }

  std::string list(const std::string& margin, size_t count, Writer write) {
    const bool hasDashes = !margin.empty() && pick(2) == 0;
    const std::string inner = margin + (hasDashes && pick(3) == 0 ? "" : step_);
    std::string items = hasDashes ? comment() : " [";
    for (size_t i = 0; i < count; ++i) {
      if (hasDashes) items += ownLine(inner) + "\n" + inner + "-";
      items += (this->*write)(hasDashes ? inner : "");
      if (hasDashes || i + 1 == count) continue;
      items += "," + (pick(2) == 0 ? "" : comment() + "\n          ");
    }
    return hasDashes ? items : items + "]" + end(margin);
  }

  std::string end(const std::string& margin) { return margin.empty() ? "" : comment(); }
  std::string row() { return rowArt(pick(32)); }
  std::string number(const std::string& margin) {
    const size_t value = pick(32);
    const std::string word = fmt::format(
        fmt::runtime(std::array{" {}", " 0x{:02x}", " B{:05b}", " 0b{:05b}"}[pick(4)]), value);
    return word + end(margin);
  }
  std::string quotedRow(const std::string& margin) {
    const std::string art = row();
    return " '" + art + "'" + end(margin);
  }

  std::string drawing(const std::string& margin) {
    std::string typed = anchor();
    const size_t rows = 2 + pick(7);
    // A list below a dash is indented further.
    const std::string inner = margin.empty() ? "" : margin + " ";
    const size_t style = pick(margin.empty() ? 2 : 4);
    if (style == 0) return typed + list(inner, rows, &RandomProject::number);
    if (style == 1) return typed + list(inner, rows, &RandomProject::quotedRow);
    // After "- &name |", yaml-cpp wants the lines indented further than the anchor.
    const std::string rowMargin = margin + step_ + (typed.empty() ? "" : " ");
    typed += " |" + comment();
    for (size_t y = 0; y < rows; ++y) {
      typed += ownLine(rowMargin) + "\n" + rowMargin;
      typed += style == 2 ? row() : replaceAll(row(), "#", "X");
      typed += comment();
    }
    return typed;
  }

  std::string mapping(const std::string& margin, const std::string& key, Writer write,
                      const std::string& other) {
    if (margin.empty() || pick(3) == 0) {
      const std::string value = (this->*write)("");
      return " {" + key + ":" + value + ", " + other + "}" + end(margin);
    }
    const std::string inner = margin + step_;
    std::string typed = comment() + "\n" + inner + key + ":";
    typed += (this->*write)(inner);
    typed += ownLine(inner) + "\n" + inner + other;
    return typed + comment();
  }

  std::string glyph(const std::string& margin) {
    if (pick(2) == 0) return drawing(margin);
    const std::string name = anchor();
    return name + mapping(margin, "dots", &RandomProject::drawing, "tags: 'a #b'");
  }

  std::string frame(const std::string& margin) {
    if (pick(3) > 0) return drawing(margin);
    return (pick(2) == 0 ? " heart" : " dot.pbm") + end(margin);
  }
  std::string frames(const std::string& margin) { return list(margin, 3, &RandomProject::frame); }
  std::string animation(const std::string& margin) {
    if (pick(3) == 0) return frames(margin);
    return mapping(margin, "frames", &RandomProject::frames,
                   pick(2) == 0 ? "ms: 50" : "ms: [10, 20, 30]");
  }

  std::string line(const std::string& margin) { return " \"#{bell} \\u00B0\"" + end(margin); }
  std::string screen(const std::string& margin) {
    if (margin.empty() || pick(2) == 0) return list(margin, 2, &RandomProject::line);
    return pick(2) == 0 ? line(margin) : " |" + comment() + "\n" + margin + step_ + "a # b";
  }

  std::mt19937& random_;
  std::string step_;
  int anchors_ = 0;
};

// For each item, the edit that would make it what it is.
using ItemEdits = std::map<std::string, json>;

ItemEdits itemEditsOf(StudioClient& studio, const std::string& text) {
  const json view = studio.compile(text);
  REQUIRE_THAT(StudioClient::findings(view), Catch::Equals(""));
  ItemEdits items;
  for (const char* section : {"glyphs", "animations", "screens"}) {
    for (const json& item : view[section]) {
      if (item.value("origin", "") != "library") items[item["name"]] = StudioClient::editOf(item);
    }
  }
  return items;
}

void alter(json& edit, std::mt19937& random) {
  if (edit["op"] == "screen") {
    edit["source"] = std::array{"  a: b\n#1", "&x [y]", "'\n\"{heart}"}[random() % 3];
    return;
  }
  const size_t kind = random() % 7;
  const size_t index = edit.contains("frames") ? random() % edit["frames"].size() : 0;
  json& frame = edit.contains("frames") ? edit["frames"][index] : edit;
  if (kind == 0 && edit["op"] == "glyph" && frame["dots"][0].get<std::string>().size() < 10) {
    for (json& row : frame["dots"]) row = row.get<std::string>() + "#...#";
  } else if (kind <= 1 || edit["op"] == "glyph") {
    const size_t x = random() % 5;
    StudioClient::toggle(frame["dots"], x, random() % 8);
  } else if (kind == 2) {
    frame["ms"] = 1 + random() % 500;
  } else if (kind == 3) {
    edit["frames"].push_back(json(frame));
  } else if (kind == 4) {
    std::swap(frame, edit["frames"][0]);
  } else if (kind == 5 && edit["frames"].size() > 1) {
    edit["frames"].erase(index);
  } else {
    edit["play"] = "once";
  }
}

// Gives an edit of the item, and changes `items` as that should.
json randomEdit(const std::string& name, ItemEdits& items, std::mt19937& random) {
  const size_t kind = random() % 10;
  if (kind > 2) {
    alter(items[name], random);
    return items[name];
  }
  const std::string to = name + "_" + std::to_string(random());
  json edit{{"op", std::array{"duplicate", "rename", "remove"}[kind]},
            {"section", items[name]["op"].get<std::string>() + "s"},
            {"name", name},
            {"to", to}};
  if (edit["op"] != "remove") (items[to] = items[name])["name"] = to;
  if (edit["op"] != "duplicate") items.erase(name);
  return edit;
}

}  // namespace

TEST_CASE("an edit reads back as it was asked, and leaves every comment and every other item") {
  const int seed = GENERATE(range(0, 20));
  std::mt19937 random(seed);
  RandomProject project(random);
  StudioClient studio{{{"dot.pbm", "P1 5 8 1" + std::string(39, '0')}}};
  std::string text = project.text;
  INFO("seed " << seed << "\n" << text);
  ItemEdits items = itemEditsOf(studio, text);
  for (int step = 0; step < 5; ++step) {
    const std::string name =
        std::next(items.begin(), static_cast<int>(random() % items.size()))->first;
    const json edit = randomEdit(name, items, random);
    const std::string after = studio.edit(text, edit);
    INFO(text << "\nafter " << edit << " is\n" << after);
    REQUIRE(itemEditsOf(studio, after) == items);
    project.entries.erase(name);
    for (const auto& other : project.entries) REQUIRE_THAT(after, ContainsSubstring(other.second));
    // Only an item that is removed takes its comments with it.
    for (int i = 0; i < project.comments && edit["op"] != "remove"; ++i) {
      const std::string comment = fmt::format("# c{}.", i);
      if (text.find(comment) != std::string::npos) REQUIRE_THAT(after, ContainsSubstring(comment));
    }
    text = after;
  }
}

}  // namespace glyphc::test
