#include "emit/code_scenes.h"

#include <fmt/core.h>

#include <random>

#include "base/strings.h"
#include "base/utf8.h"
#include "compile/render/renderer.h"
#include "sim/lcd.h"
#include "support/catch.h"
#include "support/process.h"

namespace glyphc::test {
namespace {

// Words of one script each, so that lines reach every step from exact to transliterated.
std::string randomWords(std::mt19937& random, bool withDamage) {
  const std::vector<std::u32string> scripts{U"абвгдеёжзийклмнопрстуфхцчшщъыьэюяЖЩЮЯБД",
                                            U"αβγδεζηθλμξπσφψωάέΩΔ",
                                            U"אבגדהוזחטכלמנסעפצקרשת",
                                            U"ガがパアイウキャッー",
                                            U"ąćęłńóśźżŁÓäöüßéàÉŘřữȘ",
                                            U"aeozF19\\~{|}°µ€█→…“\t\u0301\u0328\u200B\u00A0🔔😀中"};
  const std::vector<std::string> damage{"\xC3", "\x80",         "\xC0\xAF",        "\xED\xA0\x80",
                                        "\xFF", "\xE0\x80\xAF", "\xF4\x90\x80\x80"};
  std::string text;
  for (unsigned words = random() % 6; words > 0; --words) {
    const std::u32string& script = scripts[random() % scripts.size()];
    for (unsigned n = 1 + random() % 9; n > 0; --n)
      text += toUtf8(script[random() % script.size()]);
    if (withDamage && random() % 8 == 0) text += damage[random() % damage.size()];
    text.append(random() % 4, ' ');
  }
  return text;
}

}  // namespace

CodeProject::CodeProject(const std::string& yaml) : built(build(yaml)) {
  if (built.errors > 0) throw std::runtime_error(built.messages);
  folder.write("ui.yaml", yaml);
}

std::string CodeProject::write(const std::string& format, const std::string& file) const {
  std::filesystem::create_directories((folder / file).parent_path());
  const RunResult result =
      runGlyphc({"build", "ui.yaml", "--format", format, "-o", file}, {.cwd = folder.path()});
  if (result.status != 0) throw std::runtime_error(result.err);
  return result.err;
}

std::string codePath(const std::string& file) { return sourcePath("tests/emit/code") / file; }

std::vector<std::string> awkwardDisplays() {
  return {"16x4", "{size: 16x1, wiring: split}", "{size: 20x1, font: 5x10}"};
}

std::string scenesProject(const std::string& display) {
  const std::string yaml = replaceAll(readFile(codePath("ui.yaml")), "20x4", display);
  const bool oneRow = display.find("x1,") != std::string::npos;
  return oneRow ? replaceAll(yaml, R"(\nsecond\nthird\nfourth ~)", "") : yaml;
}

std::vector<std::string> expectedScenes(const CodeProject& project) {
  std::vector<std::string> scenes;
  for (const char* name : {"home", "filled", "placed", "loaded", "words"}) {
    scenes.push_back(toArt(project.built.frame(name).dots));
  }
  return scenes;
}

std::vector<std::string> replayScenes(const CodeProject& project, const std::string& traffic) {
  sim::Lcd lcd(project.display(), *project.built.compiled->encoding->target.rom);
  lcd.begin();
  std::vector<std::string> scenes;
  for (const std::string_view line : splitLines(traffic)) {
    if (line == "look") {
      scenes.push_back(toArt(lcd.dots()));
    } else {
      const int byte = parseDigits(line.substr(2), 16).value();
      line.front() == 'c' ? void(lcd.command(byte)) : lcd.data(byte);
    }
  }
  return scenes;
}

std::string hostileCodeProject() {
  std::string glyphs;
  int row = 0;
  for (const char* name : {"degrees", "bit", "class", "None", "1st", "wifi-off", "größe", "EOF",
                           "שלום", "a*/b", "q\"\\", "t?\?/", "%s<script>", "prefix", "end\\"}) {
    glyphs += fmt::format("  '{}': [{}, 21]\n", name, ++row);
  }
  return "glyphs:\n" + glyphs +
         "animations:\n  'for*/': {frames: [bit, class], ms: [10, 20], play: once}\n"
         "sets:\n  'if\\': [class, 'end\\']\n"
         "screens:\n  'int': '*/ \"\\ ?\?/%s{{ {def:2}'\n  'none\\': ''\n";
}

std::vector<std::string> encoderProjects() {
  return {"languages: [ru, el, he, ja, pl]\nglyphs:\n  bell: {dots: [4, 14, 31], char: 🔔}\n",
          "display: {rom: ru}\nlanguages: [uk]\n", "display: {rom: et}\nlanguages: [pl]\n"};
}

EncoderTrial encoderTrial(const CodeProject& project, int lines, bool withDamage) {
  std::mt19937 random(44780);
  EncoderTrial trial;
  while (lines-- > 0) {
    const int width = 1 + random() % 40;
    const int firstSlot = random() % 2 == 0 ? 0 : random() % 9;
    const std::string text = randomWords(random, withDamage);
    trial.input += fmt::format("{} {} {}\n", width, firstSlot, text);
    compile::Renderer renderer(*project.built.compiled->encoding, {width, 1},
                               detail::maxSlots - firstSlot);
    renderer.canvas().print(text.c_str());
    const Frame frame = renderer.flush();
    std::string& cells = trial.expected.emplace_back();
    for (const uint8_t code : frame.rows.front()) {
      for (int y = 0; code < firstRomCode && y < shortCell; ++y)
        cells += toHex(frame.cgram[code][y]);
      cells += code < firstRomCode ? " " : toHex(code) + " ";
    }
  }
  return trial;
}

void checkEncoderAnswers(const EncoderTrial& trial, const std::string& answers) {
  const auto asked = splitLines(trial.input);
  const auto lines = splitLines(answers);
  REQUIRE(lines.size() == trial.expected.size());
  for (size_t i = 0; i < lines.size(); ++i) {
    INFO(asked[i]);
    REQUIRE(std::string(lines[i]) == trial.expected[i]);
  }
}

}  // namespace glyphc::test
