#include "import/import.h"

#include <fmt/core.h>

#include <random>

#include "base/strings.h"
#include "emit/formats.h"
#include "support/art.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/project.h"

namespace glyphc::test {
namespace {

struct Import {
  importer::Imported found;
  std::string messages;
  std::string findings;  // each as topic:line
  std::string yaml;
  bool failed = false;

  std::string names() const {
    std::vector<std::string> all;
    all.reserve(found.glyphs.size());
    for (const auto& glyph : found.glyphs) all.push_back(glyph.name.text);
    return join(all, " ");
  }
};

// Also checks that whatever is imported builds, and to the same dots.
Import imported(const std::string& text, const std::string& name = "<stdin>") {
  Diagnostics diagnostics;
  Import result{importer::importGlyphs({importer::importSource(name, text)}, diagnostics)};
  result.messages = describe(diagnostics);
  for (const Diagnostic& each : diagnostics.sorted()) {
    result.findings += fmt::format("{}{}:{}", result.findings.empty() ? "" : " ",
                                   nameOf(each.topic), each.location.line());
  }
  result.failed = diagnostics.hasErrors();
  if (result.failed) return result;
  const importer::Imported& found = result.found;
  result.yaml = emit::projectYaml(found.display, importer::definitionsOf(found), found.sets);
  const Build built = build(result.yaml);
  INFO(text << "\n" << result.yaml << built.messages);
  REQUIRE(built.errors == 0);
  emit::writeCpp(*built.compiled, diagnostics);
  CHECK_FALSE(diagnostics.hasErrors());
  for (const auto& glyph : found.glyphs) CHECK(built.frame(glyph.name.text).dots == glyph.picture);
  return result;
}

Picture importCell(std::string_view art, int cellHeight = shortCell) {
  return {{1, 1}, cellHeight, {patternFromArt(art)}};
}

const Picture importedFlag = importCell("#.... ###.. ####. ###.. #.... #.... #....");
const Picture importedHeart = importCell("..... .#.#. ##### ##### .###. ..#..");

// <F> and <H> stand for the rows of the flag and the heart.
std::string withRows(const std::string& text) {
  return replaceAll(replaceAll(text, "<F>", "16, 28, 30, 28, 16, 16, 16, 0"), "<H>",
                    "0, 10, 31, 31, 14, 4, 0, 0");
}

TEST_CASE("import reads a named array in each language's spellings") {
  const std::string text = withRows(GENERATE(
      "uint8_t flag[8] = {B10000, 0b11100, 0x1E, 034, 16u, 0x10UL, 0b1'0000, 0};",
      "const byte flag[] PROGMEM = {(byte)16, byte(28), static_cast<uint8_t>(30), 28, 16, 16, 16};",
      "static const char __attribute__((aligned(4))) flag[8] __attribute__((unused)) = {<F>};",
      "constexpr std::array<std::uint8_t, 8> flag{{<F>}};", "uint8_t flag[]{<F>,};",
      "#define POLE 0x10\nbyte flag[ROWS] = {POLE, 28, 30, '\\x1c', POLE, POLE, POLE, 0};",
      "byte flag[8] = {\n\u00A0 0x10,\n\u00A0 0x1C, 30, 28, 16, 16, 16,\u00A00\u00A0};",
      "byte flag[] = {16,\n#if 0\n31,\n#else\n28,\n#endif\n30, 28, 16, 16, 16, 0};",
      "#define flag {<F>}\n",
      "byte[] flag = {1 << 4, 16 | 12, 31 - 1, 4 * (3 + 4), 16, 16, 16, 0};",
      "byte flag[] = {16, 28,\n#define WIDE 30\nWIDE, 28, 16, 16, 16, 0};",
      "int flag[] = {<F>}; void f() { lcd.createChar(1, (byte*)flag); }",
      "char flag[] = \"\\x10\\x1c\\x1e\" \"\\034\\x10\\x10\\x10\";",
      "uint8_t flag[40] = {255,0,0,0,0, 255,255,255,0,0, 255,255,255,255,0, 255,255,255,0,0,\n"
      "255,0,0,0,0, 255,0,0,0,0, 255,0,0,0,0, 0,0,0,0,0};",
      "bool flag[7][5] = {{1,0,0,0,0},{1,1,1,0,0},{1,1,1,1,0},{1,1,1,0,0},{1,0,0,0,0},{1,0,0,0,0},"
      "{1,0,0,0,0}};",
      "flag = (<F>)", "import x\nflag: list[int] = [<F>]  # a {1, 2} flag", "flag = bytes((<F>))",
      "self.flag = bytearray([<F>])", "flag = b'\\x10\\x1c\\x1e\\x1c\\x10\\x10\\x10\\0'",
      "flag = bytes.fromhex('10 1c 1e 1c 10 10 10 00')", "ICONS = {'flag': [<F>]}",
      "icons = [('flag', (<F>))]",
      "flag = ['#....', '###..', '####.', '###..', '#....', '#....', '#....', '.....']",
      "pub const flag: [u8; 8] = [0b1_0000, 28u8, 0x1E_u8, 0o34, 16 as u8, 16, 16, 0];",
      "static flag: &'static [u8] = &[<F>];", "let mut flag = vec![<F>];", "<F> // flag",
      "# flag\n0x10\n0x1C\n0x1E\n0x1C\n0x10\n0x10\n0x10\n0x00\n",
      "user_characters:\n- position: 3 # flag\n  data: [<F>]\nkey: !secret key\n"));
  const Import result = imported(text);
  INFO(text << "\n" << result.messages);
  REQUIRE(result.names() == "flag");
  CHECK(result.found.glyphs[0].picture == importedFlag);
}

TEST_CASE("import reads pasted numbers and dots") {
  const std::string text = withRows(GENERATE(
      "<F>", "{<F>}", "[<F>]", "(<F>)", "10 1C 1E 1C 10 10 10 00\n", "101c1e1c10101000",
      "16 28 30 28 16 16 16 00", "10000\n11100\n11110\n11100\n10000\n10000\n10000\n",
      "  B10000,\n  B11100,\n  B11110,\n  B11100,\n  B10000,\n  B10000,\n  B10000,\n  B00000\n",
      "#....\n###..\n####.\n###..\n#....\n#....\n#....\n",
      "printf '\\033[LG0101c1e1c10101000;\\033[Lx0y1;'", "\x1B[2J\x1B[LG7101c1e1c10101000;\xDF"));
  const Import result = imported(text);
  INFO(text << "\n" << result.messages);
  REQUIRE(result.found.glyphs.size() == 1);
  CHECK(result.found.glyphs[0].picture == importedFlag);
}

TEST_CASE("import names the glyphs of a table by its comments") {
  const std::string text = withRows(
      GENERATE("byte icons[][8] = {  // all icons\n {<F>}, // 0: flag\n {<H>}  // 1: heart\n};",
               "byte icons[2][8] = {\n // flag\n {<F>},\n // heart\n {<H>},\n};",
               "byte icons[2][8] = { /* flag */ {<F>}, /* heart */ {<H>} };",
               "byte icons[2][8] = {\n { // flag\n <F>},\n { // heart\n <H>},\n};",
               "byte icons[] = {\n <F>, // flag\n <H> // heart\n};",
               "byte icons[] = {\n // flag\n <F>,\n // heart\n <H>};",
               "byte icons[][8] = {[flag] = {<F>}, [heart] = {<H>}};",
               "Icon icons[] = {{\"flag\", {<F>}}, {\"heart\", {<H>}}};",
               "icons = [\n bytearray([<F>]),  # flag\n bytearray([<H>]),  # heart\n]",
               "icons = dict(flag=(<F>), heart=(<H>))", "<F> # flag\n<H> # heart\n"));
  const Import result = imported(text);
  INFO(text << "\n" << result.messages);
  REQUIRE(result.names() == "flag heart");
  CHECK(result.found.glyphs[0].picture == importedFlag);
  CHECK(result.found.glyphs[1].picture == importedHeart);
}

TEST_CASE("import leaves out what is not a glyph, and says why") {
  const Import result = imported(withRows(R"(
    // byte old[8] = {<H>};
    #if 0
    #ifdef X
    #endif
    byte off[8] = {<H>};
    #else
    byte flag[8] = {<F>};
    #endif
    const byte ledPins[] = {2, 4, 5, 7, 8, 9, 12, 13};
    const byte outputs[] = {2, 3, 4, 5, 6, 7, 8, 9};
    int steps[] = {3, 1, 4, 1, 5, 9, 2, 6};
    byte lengths[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    byte font[][8] = {{0,0,0,0,0,0,0,0}, {0x3C,0x66,0x66,0x7E,0x66,0x66,0x66,0}};
    byte shifted[] = {n << 4, 0, 0, 0, 0, 0, 0, 0};
    LiquidCrystal lcd(12, 11, 10, 5, 4, 3, 2, 1);
    const char* help = "byte quoted[8] = {<H>};";
  )"),
                                 "sketch.ino");
  CHECK(result.names() == "flag");
  CHECK(result.findings ==
        "import-skipped:3 import-skipped:10 import-skipped:11 import-skipped:12 "
        "import-skipped:13 import-skipped:14 import-skipped:15");
}

TEST_CASE("finding nothing to import is an error") {
  const std::string text = GENERATE("", "1 2 3", "0 0 32 0 0 0 0 0", "a = [0] * 7 + [31]",
                                    "int main() { return 0; }", "{\"cgram\": [");
  CHECK(imported(text).failed);
}

TEST_CASE("createChar calls become sets, and a reused slot starts another") {
  const Import result = imported(withRows(R"(
    enum { HEART = 5 };
    byte flag[8] = {<F>}, heart[8] = {<H>};
    byte bars[2][8] = {{<H>}, {<F>}};
    void setup() { lcd.begin(20, 4); lcd.createChar(8, flag); lcd.createChar(HEART, heart); }
    void other() { for (int i = 0; i < 2; i++) lcd.createChar(i, bars[i]); }
  )"));
  CHECK_THAT(result.yaml, StartsWith("display: {size: 20x4, rom: jp}\n"));
  CHECK_THAT(result.yaml, EndsWith("sets:\n  slots:\n    - flag: 0\n    - heart: 5\n"
                                   "  slots_2:\n    - bars_0: 0\n    - bars_1: 1\n"));
}

TEST_CASE("a loaded array may be short, or an entry of a dict") {
  CHECK(imported("byte blank[8] = {0}; void f() { lcd.createChar(2, blank); }").names() == "blank");
  const Import keyed = imported(withRows("d = {'a': [<F>], 4: [<H>]}\nlcd.create_char(3, d['a'])"));
  CHECK_THAT(keyed.yaml, EndsWith("  slots:\n    - a: 3\n"));
}

TEST_CASE("import reads 5x10 glyphs, but not among 5x8 ones") {
  const std::string tall = "byte tall[] = {0x10, 0, 0, 0, 0, 0, 0, 0, 0x01, 0x03, 0};\n";
  CHECK(imported(tall).found.glyphs.at(0).picture ==
        importCell("#.... ..... ..... ..... ..... ..... ..... ..... ....# ...##", tallCell));
  const Import mixed = imported(tall + withRows("byte flag[] = {<F>};"));
  CHECK(mixed.names() == "flag");
  CHECK(mixed.findings == "import-skipped:1");
}

TEST_CASE("imported names stay distinct as identifiers") {
  const Import result = imported(withRows(
      "d = {'a-b': [<F>], 'a_b': [<H>], 'ż': [<F>], 'ź': [<H>], 'null': [<F>], '#: x': [<H>]}"));
  CHECK(result.names() == "a-b a_b_2 ż ź_2 null #: x");
}

TEST_CASE("marker comments put patterns back together") {
  const Import result = imported(withRows(R"(
    // glyphc: display 20x2 rom=jp
    // glyphc: glyph "two \"words\"" 3x1 cells=1,FF
    // glyphc: cells=0
    byte a[8] = {<F>}; byte b[8] = {<H>};
    /* glyphc: animation "beat" 1x1 ms=100,300 once */
    byte c[2][8] = {{<F>}, {<H>}};
    // glyphc: glyph "short" 2x1
    byte d[8] = {<F>};
    // glyphc: skip
    byte table[8] = {<H>};
  )"));
  REQUIRE(result.names() == "two \"words\" d");
  CHECK(result.found.glyphs[0].picture.cells ==
        std::vector{importedHeart.cells[0], solidPattern(shortCell), importedFlag.cells[0]});
  CHECK(result.found.animations.at(0).frames == std::vector{importedFlag, importedHeart});
  CHECK_THAT(result.yaml, ContainsSubstring("  beat:\n    ms: [100, 300]\n    play: once\n"));
  CHECK(result.findings == "import-guess:8");
}

TEST_CASE("our own outputs import back to the same dots") {
  const auto write = GENERATE(emit::writeCpp, emit::writeHex, emit::writeJson);
  const bool tall = GENERATE(false, true);
  const Build original = build(withRows(fmt::format(
      R"(display: {}
glyphs:
  wifi-off: [<F>]
  HIGH: [<H>]
  wide: {{cells: 3x1, dots: [1, 2, 3, 4, 5, 6, 7, 9, {}, 9, 7, 6, 5, 4, 3, 2, 1{}]}}
animations:
  beat: {{frames: [HIGH, wifi-off, HIGH], ms: [300, 400, 500]}}
  walk: {{glyph: HIGH, move: right, cells: 2x1}}
sets:
  main: [HIGH, wide]
)",
      tall ? "{size: 16x1, font: 5x10}" : "20x4",
      tall ? "1, 1, <H>, 1, 1" : "31, 31, 31, 31, 31, 31, 31, 31", tall ? ", 3, 3" : "")));
  Diagnostics ignored;
  REQUIRE(original.errors == 0);
  const Import result = imported(write(*original.compiled, ignored));
  INFO(result.messages << result.yaml);
  REQUIRE(result.names() == "wifi-off HIGH wide");
  CHECK_THAT(result.yaml, EndsWith("  main:\n    - HIGH: 0\n    - wide: 1\n"));
  const Build again = build(result.yaml);
  for (const char* name : {"wifi-off", "HIGH", "wide", "beat", "walk"}) {
    const auto& frames = original.item(name).result.frames;
    REQUIRE(again.item(name).result.frames.size() == frames.size());
    for (size_t i = 0; i < frames.size(); ++i) {
      CHECK(again.item(name).result.frames[i].dots == frames[i].dots);
      CHECK(again.item(name).result.frames[i].ms == frames[i].ms);
    }
  }
}

TEST_CASE("a 40x4 comes back as a 40x4") {
  Diagnostics diagnostics;
  const Build original = build(withRows("display: 40x4\nglyphs: {flag: [<F>]}"));
  const std::string text =
      GENERATE(as<std::string>(), "", "// glyphc: display 40x4\nbyte a[] = {<F>};",
               "byte a[] = {<F>};\nvoid f() { lcd.begin(40, 4); }");
  const Import result =
      imported(text.empty() ? emit::writeCpp(*original.compiled, diagnostics) : withRows(text));
  CHECK(result.found.display.size == Size{40, 4});
}

TEST_CASE("a times sign in a number is an error at its place") {
  const Import result = imported("// 0×10\nbyte a[] = {0×10, 0, 0, 0, 0, 0, 0, 0};");
  CHECK(result.failed);
  CHECK(result.findings == "input:2");
}

TEST_CASE("the reference configurations import") {
  SKIP_WITHOUT_SHARED();
  const auto config = [](const std::string& name) {
    return imported(readFile(sharedPath("corpus/configs") / name), name);
  };
  CHECK(config("esphome-pcf8574-minimal.yaml").found.glyphs.at(0).picture ==
        importCell("..... .#.#. ..... ..#.. ..#.. #...# .###."));
  CHECK(config("esphome-now-playing.yaml").names() == "slot0 slot1");
  const Import weather = config("esphome-weather-icons.yaml");
  CHECK(weather.found.glyphs.size() == 60);
  CHECK(weather.found.sets.size() == 15);
  CHECK(config("klipper-display.cfg").names() ==
        "fan1 fan2 extruder bed bed_heat1 bed_heat2 fan feedrate clock degrees usb sd");
  CHECK(config("klipper-sample-glyphs.cfg").found.glyphs.size() == 9);
}

TEST_CASE("Klipper's 16x16 icons become 4x2 cells") {
  std::string text = "[display_glyph frame]  # a comment\ndata:\n";
  for (int row = 0; row < 16; ++row) text += "  *..............*\n";
  const Import result = imported(text + "[display_glyph bad]\nhd44780_data:\n  *....\n");
  REQUIRE(result.names() == "frame");
  CHECK_THAT(toArt(result.found.glyphs[0].picture), EndsWith("..#.. ..... ..... ..#..\n"));
  CHECK(result.findings == "import-guess:1 import-skipped:19");
}

TEST_CASE("a damaged file imports to a project that builds, or is refused") {
  Diagnostics ignored;
  const Build project =
      build(withRows("glyphs: {a: [<F>], b: [<H>]}\nanimations: {c: [a, b]}\n"
                     "sets: {d: [a, b]}"));
  const std::vector<std::string> samples{
      withRows("// glyphc: animation \"x\" 1x1 ms=5 cells=0,FF\nbyte a[][8] = {{<F>}, {<H>}};\n"
               "// glyphc: skip\n#if 1\nvoid f() { lcd.createChar(1, a[1]); }\n#endif"),
      withRows("a = {'x': bytes([<F>]), 'y': (<H>)}\nlcd.create_char(7, a['y'])"),
      withRows("icon:\n- position: 1\n  data: [<F>]\n- {position: 2, data: [<H>]}\n"),
      emit::writeHex(*project.compiled, ignored), emit::writeJson(*project.compiled, ignored)};
  std::mt19937 random(7);
  int accepted = 0;
  for (size_t round = 0; round < 100; ++round) {
    std::string text = samples[round % samples.size()];
    text[random() % text.size()] = "0189,{}[]()\"#\n -"[random() % 16];
    accepted += imported(text).failed ? 0 : 1;
  }
  CHECK(accepted > 30);
  CHECK(imported(std::string(100'000, '[') + std::string(100'000, ']')).failed);
}

}  // namespace
TEST_CASE("import follows the lines of a flat table of seven-row glyphs") {
  std::string table = "const byte font[] = {\n";
  for (int i = 0; i < 8; ++i) table += fmt::format("16, 28, 30, 28, 16, 16, 16, // flag{}\n", i);
  const Import result = imported(table + "};");
  REQUIRE(result.found.glyphs.size() == 8);
  CHECK(result.found.glyphs.back().name.text == "flag7");
  CHECK(result.found.glyphs.back().picture == importedFlag);
}

TEST_CASE("import says so where it could shift or drop rows, or lose a slot") {
  const auto [text, findings] = GENERATE(table<std::string, std::string>({
      {"byte a[8] = {\n#ifdef BOLD\n31,\n#else\n4,\n#endif\n4, 4, 4, 4, 4, 4};",
       "import-skipped:1 input:0"},
      {"byte a[8] = {_____, _X_X_, XXXXX, XXXXX, _XXX_, __X__, _____, _____};",
       "import-skipped:1 input:0"},
      {"4,14,14,14,31,,4,0", "import-skipped:1 input:0"},
      {",14,14,14,31,0,4,1", "import-skipped:1 input:0"},
      {"4\t\t14\t14\t31\t0\t4\t1", "import-skipped:1 input:0"},
      {",,<F>", ""},
      {"a = bytes.fromhex('10 1c 1e 1c 10 10 10 0')", "import-skipped:1 input:0"},
      {"printf '\\033[LG0101c1;'", "import-skipped:1 input:0"},
      {"byte a[8] = {<F>};\nvoid f() { a[2] = level; }\nvoid g() { lcd.createChar(1, a); }", ""},
      {"int pins[] = {A0, A1, A2, A3, A4, A5, A6, A7}; byte a[] = {<F>};", ""},
      {"byte a[][8] = {\n#ifdef X\n{<F>},\n#else\n{<H>},\n#endif\n{<F>}};\nlcd.createChar(1, "
       "a[1]);",
       "import-skipped:8"},
      {"1,2\n3,4\n5,6\n7,8\n9,10\n11,12\n13,14\n15,16\n", "import-guess:1"},
      {"byte a[8] = {<F>};\nlcd.createChar(first + 1, a);", "import-skipped:2"},
      {"byte a[8] = {<F>};\nlcd.createChar(0, a);\na[2] = level;\nlcd.createChar(1, a);",
       "import-skipped:3"},
  }));
  CAPTURE(text);
  CHECK(imported(withRows(text)).findings == findings);
}

}  // namespace glyphc::test
