#include <map>

#include "base/strings.h"
#include "emit/config_samples.h"
#include "support/catch.h"

namespace glyphc::test::config {
namespace {

// Reads a config and draws it by Klipper's rules, for the part of Jinja that the format uses.
class Klipper {
 public:
  explicit Klipper(const std::string& config) {
    std::string section;
    std::string option;
    for (std::string_view line : splitLines(config)) {
      line = line.substr(0, std::min(line.find('#'), line.find(" ;")));
      if (trim(line).empty()) continue;
      if (line[0] == '[') {
        section = line.substr(1, line.find(']') - 1);
        REQUIRE(!sections_.contains(section));
        continue;
      }
      if (line[0] != ' ') {
        option = line.substr(0, line.find(':'));
        line.remove_prefix(option.size() + 1);
      }
      sections_[section][option] += trim(line);
    }
  }

  int slot(const std::string& glyph) const {
    return std::stoi(sections_.at("display_glyph " + glyph).at("hd44780_slot"));
  }

  std::string text(const std::string& section) const { return sections_.at(section).at("text"); }

  Picture show(const std::vector<std::string>& rows, Size size, int ms = 0) const {
    Module module({20, 4});
    for (size_t row = 0; row < rows.size(); ++row) {
      module.write(0, static_cast<int>(row), codesOf(rendered(rows[row], ms), module));
    }
    return module.shown(size);
  }

  Picture showGroup(const std::string& group, Size size, int ms = 0) const {
    std::vector<std::string> rows(4);
    for (const auto& [name, options] : sections_) {
      if (!name.starts_with("display_data " + group + " ")) continue;
      REQUIRE(options.at("position").ends_with(", 0"));
      rows.at(std::stoi(options.at("position"))) = options.at("text");
    }
    return show(rows, size, ms);
  }

 private:
  static std::string rendered(std::string_view text, int ms) {
    std::string out;
    bool active = true;
    while (!text.empty()) {
      std::string piece(1, text[0]);
      size_t length = 1;
      if (text.starts_with("{%")) {
        length = text.find("%}") + 2;
        const auto words = splitWords(text.substr(0, length));
        const auto number = [&](size_t i) { return parseDigits(words.at(i)).value(); };
        if (words[1] == "set") ms %= number(words.size() - 2);
        active = words[1] != "if" || (number(2) <= ms && ms < number(6));
        piece.clear();
      } else if (text[0] == '{') {
        REQUIRE(text[1] == '"');
        length = text.find('"', 2) + 2;
        REQUIRE(text.at(length - 1) == '}');
        piece.clear();
        for (size_t i = 2; i < length - 2; i += text[i] == '\\' ? 4 : 1) {
          piece += text[i] == '\\' ? static_cast<char>(fromHex(text.substr(i + 2, 2))[0]) : text[i];
        }
      }
      if (active) out += piece;
      text.remove_prefix(length);
    }
    return out;
  }

  std::vector<uint8_t> codesOf(const std::string& text, Module& module) const {
    std::vector<uint8_t> codes;
    for (size_t at = 0; at < text.size(); ++at) {
      REQUIRE(static_cast<uint8_t>(text[at]) < 0x80);
      codes.push_back(text[at]);
      if (text[at] != '~') continue;
      const std::string name = text.substr(at + 1, text.find('~', at + 1) - at - 1);
      at += name.size() + 1;
      if (name == "right_arrow" && !sections_.contains("display_glyph " + name)) continue;
      const std::string dots = sections_.at("display_glyph " + name).at("hd44780_data");
      REQUIRE(dots.size() == 40);
      std::vector<uint8_t> rows(shortCell);
      for (size_t i = 0; i < dots.size(); ++i) rows[i / 5] = rows[i / 5] * 2 + (dots[i] == '*');
      module.define(slot(name), rows);
      codes.back() = slot(name);
    }
    return codes;
  }

  std::map<std::string, std::map<std::string, std::string>> sections_;
};

}  // namespace

TEST_CASE("Klipper shows every screen and frame, whatever the names and text") {
  const Klipper klipper(exported(crowdedProject(), "klipper").out);
  const Build project = build(crowdedProject());
  for (const std::string name : {"home", "match", "moving"}) {
    int ms = 0;
    for (const Frame& frame : project.item(name).result.frames) {
      CHECK(klipper.showGroup(name, {20, 4}, ms) == frame.dots);
      ms += frame.ms;
    }
  }
  CHECK(klipper.show({"~bell~"}, {1, 1}) == bellDots());
  CHECK(klipper.show({"~logo_1~"}, {1, 1}) == project.frame("logo_1").dots);
  CHECK(klipper.show({klipper.text("display_template logo_row0"),
                      klipper.text("display_template logo_row1")},
                     {2, 2}) == project.frame("logo").dots);
  CHECK(klipper.show({klipper.text("display_template ring")}, {1, 1}, 1499) ==
        project.frame("box").dots);
}

TEST_CASE("a Klipper glyph takes the free slot, its stock namesake's, or the one in its set") {
  const RunResult one = exported("glyphs: {a: [1]}", "klipper");
  CHECK(Klipper(one.out).slot("a") == 7);
  CHECK(one.err.empty());

  const RunResult more =
      exported("glyphs: {a: [1], b: [2], fan: [3], c: [4]}\nsets: {s: [c: 6]}", "klipper");
  const Klipper klipper(more.out);
  CHECK(klipper.slot("fan") == 2);
  CHECK(klipper.slot("c") == 6);
  CHECK(klipper.slot("b") == 5);
  CHECK_THAT(more.err, ContainsSubstring("ui.yaml:1:26: warning: 'fan'"));
  CHECK_THAT(more.err,
             ContainsSubstring("ui.yaml:1:18: warning: 'b'") && ContainsSubstring("degrees"));
}

TEST_CASE("ROM codes that Klipper cannot write become glyphs, while there are slots") {
  CHECK(Klipper(runGlyphc({"encode", "21°C→", "-f", "klipper"}).out).showGroup("text", {5, 1}) ==
        romDots("jp", {'2', '1', 0xDF, 'C', 0x7E}));
  const RunResult result = runGlyphc({"encode", "アイウエオカキクケ", "-f", "klipper"});
  CHECK(result.status == 1);
  CHECK_THAT(result.err, ContainsSubstring("<text>:1:1: error") && ContainsSubstring(" 9 "));
}

TEST_CASE("image writes a Klipper group, and warns of timing that Klipper cannot keep") {
  const TempDir folder;
  const auto frames = writeWalk(folder);
  const RunResult result = runGlyphc({"image", folder / "walk.gif", "--cells", "2x1", "--ms", "100",
                                      "--play", "once", "-f", "klipper"});
  CHECK(Klipper(result.out).showGroup("walk", {2, 1}, 99) == frames[0]);
  CHECK(Klipper(result.out).showGroup("walk", {2, 1}, 100) == frames[1]);
  CHECK_THAT(result.err, ContainsSubstring("500 ms") && ContainsSubstring("loops"));
}

}  // namespace glyphc::test::config
