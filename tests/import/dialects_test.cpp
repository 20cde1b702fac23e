// Glyphs as real firmware keeps them: in other languages, other packings and several files.
#include "base/strings.h"
#include "builtin/rom_table.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/paths.h"
#include "support/process.h"
#include "support/project.h"

namespace glyphc::test {
namespace {

constexpr Pattern cupRows{0x0A, 0x00, 0x1E, 0x13, 0x13, 0x1E, 0x0C, 0x00};
constexpr Pattern flagRows{0x1E, 0x1F, 0x1E, 0x10, 0x10, 0x10, 0x10, 0x00};
constexpr Pattern keyRows{0x0E, 0x0A, 0x0E, 0x04, 0x04, 0x06, 0x04, 0x06};
constexpr Pattern leafRows{0x03, 0x0F, 0x1D, 0x1B, 0x16, 0x0C, 0x10, 0x00};

using NamedRows = std::vector<std::pair<std::string, Pattern>>;

NamedRows glyphsIn(const RunResult& result) {
  INFO(result.err);
  REQUIRE(result.status == 0);
  const Build built = build(result.out);
  REQUIRE(built.errors == 0);
  NamedRows glyphs;
  for (const compile::CompiledItem& glyph : built.compiled->glyphs) {
    glyphs.emplace_back(glyph.name.text, glyph.result.frames[0].dots.cells[0]);
  }
  return glyphs;
}

RunResult importInputs(std::vector<std::string> names) {
  names.insert(names.begin(), "import");
  return runGlyphc(names, {.cwd = sourcePath("tests/inputs")});
}

// <C> and <K> stand for the rows of the cup and the key.
RunResult importText(const std::string& name, const std::string& text,
                     std::vector<std::string> flags = {}) {
  const TempDir folder;
  const std::string rows = replaceAll(replaceAll(text, "<C>", "10, 0, 30, 19, 19, 30, 12, 0"),
                                      "<K>", "14, 10, 14, 4, 4, 6, 4, 6");
  flags.insert(flags.begin(), {"import", folder.write(name, rows)});
  return runGlyphc(flags);
}

Pattern romRows(char letter) { return builtin::builtInRom("jp")->pattern(letter, shortCell); }

NamedRows lettersNamed(const std::string& table, std::string_view letters) {
  NamedRows glyphs;
  for (const char letter : letters)
    glyphs.emplace_back(table + "_" + std::to_string(glyphs.size()), romRows(letter));
  return glyphs;
}

// A table of the glyphs, in the layout that docs/importing.md describes under that name.
std::string packed(const NamedRows& glyphs, const std::string& layout) {
  const auto has = [&](const char* word) { return layout.find(word) != layout.npos; };
  std::string text = "byte t[] = {\n";
  for (const auto& [name, rows] : glyphs) {
    std::vector<int> bytes(has("columns") ? 5 : 8);
    for (int y = 0; y < 8; ++y) {
      for (int column = 0; column < 5; ++column) {
        if ((rows[y] & 0x10 >> column) == 0) continue;
        const int x = has("mirrored") ? 4 - column : column;
        if (has("rows")) bytes[y] |= (has("bit7") ? 0x80 : 0x10) >> x;
        if (has("columns")) bytes[x] |= has("bit7") ? 0x80 >> y : has("bit6") ? 0x40 >> y : 1 << y;
      }
    }
    for (const int byte : bytes) text += "0x" + toHex(byte) + ", ";
    text += "\n";
  }
  return text + "};\n";
}

}  // namespace

TEST_CASE("the reference inputs give their glyphs") {
  const auto [files, glyphs, says] = GENERATE(table<std::string, NamedRows, std::string>({
      {"assembly.s", {{"flag_glyph", flagRows}}, ""},
      {"bascom.bas", {{"cup", cupRows}}, "- cup: 0"},
      {"high-bits.go", {{"cup", cupRows}, {"key", keyRows}}, "high-bits.go:2:2: note"},
      {"left-aligned.h", {{"font_0", keyRows}, {"font_1", cupRows}}, "--layout rows-bit7"},
      {"column-font.c", {{"flag", flagRows}, {"leaf", leafRows}, {"cup", cupRows}}, ""},
      {"if-in-array.cpp", {{"icon_0", keyRows}, {"icon_1", cupRows}}, ""},
      {"name-guess.c", {{"cgram_lut", cupRows}}, ""},
      {"names-lost.js", {{"cup", cupRows}, {"leaf", leafRows}}, ""},
      {"letters-unbound.py", {{"ř", leafRows}, {"ů", cupRows}}, "char: ů"},
      {"row-macros.c row-macros.h", {{"flag", flagRows}}, ""},
      {"included-glyphs.ino included-glyphs.h", {{"leaf", leafRows}}, "- leaf: 2"},
      {"big-font-table.ino",
       {{"seg_0", {31, 31}}, {"seg_1", {0, 0, 0, 0, 0, 0, 31, 31}}},
       "big_fonts"},
      {"makecode.ts", {{"glyph", keyRows}}, ""},
      {"smartie.txt", {{"glyph", flagRows}}, ""},
  }));
  CAPTURE(files);
  const std::vector<std::string_view> names = splitWords(files);
  const RunResult result = importInputs({names.begin(), names.end()});
  CHECK(glyphsIn(result) == glyphs);
  CHECK_THAT(result.out + result.err, ContainsSubstring(says));
}

TEST_CASE("the reference inputs that cannot be read say why") {
  CHECK_THAT(importInputs({"row-macros.c"}).err,
             ContainsSubstring("'flag'") && ContainsSubstring("'R_XXXX_'"));
  CHECK_THAT(importInputs({"included-glyphs.ino"}).err,
             ContainsSubstring("error") && ContainsSubstring("'leaf'") &&
                 ContainsSubstring("'included-glyphs.h'"));
  CHECK_THAT(importInputs({"editor-file.lcd"}).err,
             ContainsSubstring("error") && ContainsSubstring("paste"));
}

TEST_CASE("the reported files give their glyphs and slots") {
  const auto [file, glyphs, slots] = GENERATE(table<std::string, NamedRows, std::string>({
      {"bit-order.h",
       {{"É", {0x02, 0x04, 0x1F, 0x10, 0x1E, 0x10, 0x1F}},
        {"Ł", {0x08, 0x08, 0x0A, 0x0C, 0x18, 0x08, 0x0F}},
        {"Ç", {0x0E, 0x11, 0x10, 0x10, 0x11, 0x0E, 0x04, 0x0C}},
        {"F_0x0046", romRows('F')},
        {"L_0x004C", romRows('L')},
        {"P_0x0050", romRows('P')},
        {"J_0x004A", romRows('J')},
        {"extra_0x0037", romRows('7')}},
       ""},
      {"flat-columns.c", lettersNamed("font", "EFGJLPR7"), ""},
      {"call-rows.cs", {{"glyph", cupRows}, {"glyph_2", keyRows}}, "- glyph: 2\n    - glyph_2: 5"},
      {"row-by-row.cpp", {{"rows", flagRows}, {"rows_2", leafRows}}, "- rows: 0\n    - rows_2: 1"},
      {"key-names.js", {{"F", romRows('F')}, {"J", romRows('J')}, {"7", romRows('7')}}, ""},
  }));
  const RunResult result = runGlyphc({"import", sourcePath("tests/reported/" + file)});
  CHECK(glyphsIn(result) == glyphs);
  CHECK_THAT(result.out, ContainsSubstring(slots));
}

TEST_CASE("letters settle the layout, and icons are right with --layout") {
  const std::string layout = GENERATE(
      "rows", "rows-mirrored", "rows-bit7", "rows-bit7-mirrored", "columns", "columns-mirrored",
      "columns-bit6", "columns-bit6-mirrored", "columns-bit7", "columns-bit7-mirrored");
  CAPTURE(layout);
  const NamedRows letters = lettersNamed("t", "AFGJKQ247");
  const RunResult unaided = importText("a.h", packed(letters, layout));
  // People mirror letters on purpose.
  if (layout == "rows-mirrored") {
    CHECK(unaided.status == 1);
  } else {
    CHECK(glyphsIn(unaided) == letters);
  }
  const NamedRows icons{{"t_0", flagRows}, {"t_1", leafRows}, {"t_2", cupRows}};
  CHECK(glyphsIn(importText("a.h", packed(icons, layout), {"--layout", layout})) == icons);
}

TEST_CASE("import stops and shows the candidates where the dots do not settle the layout") {
  const std::string table = packed({{"", flagRows}, {"", keyRows}, {"", cupRows}}, "columns-bit7");
  const RunResult result = importText("a.h", "\n" + table);
  CHECK(result.status == 1);
  CHECK(result.out.empty());
  CHECK_THAT(result.err, ContainsSubstring("a.h:2:6: error") && ContainsSubstring("--layout") &&
                             ContainsSubstring("columns-bit7 ") && ContainsSubstring("#####"));
  CHECK(glyphsIn(importText("a.h", "byte key[] = {<K>};\n// glyphc: skip\n" + table)) ==
        NamedRows{{"key", keyRows}});
}

TEST_CASE("mirrored digits among named icons stay as they are") {
  std::string text = "byte a[] = {<K>}, b[] = {<C>}, c[] = {<K>}, d[] = {<C>};\n";
  text += packed({{"", romRows('2')}}, "rows-mirrored") +
          packed({{"", romRows('4')}}, "rows-mirrored") +
          packed({{"", romRows('7')}}, "rows-mirrored");
  CHECK(glyphsIn(importText("a.h", text)).back().second ==
        Pattern{0x1F, 0x10, 0x08, 0x04, 0x02, 0x02, 0x02});
}

TEST_CASE("import finds rows in any call or run of assignments, and keeps keys") {
  const auto [file, text, glyphs] = GENERATE(table<std::string, std::string, NamedRows>({
      {"a.c", "void f() { define(&lcd, 3, <K>); // key\n}", {{"key", keyRows}}},
      {"a.py", "add('key', 0x0E, 10, 14, 4, 4, 6, 4, 6)", {{"key", keyRows}}},
      {"a.c", "void f() { put(2, B01010, 0, 30, 19, 19, 30, 12); /* cup */\n}", {{"cup", cupRows}}},
      {"a.py",
       "self.k[1] = 10\nself.k[0] = 14\nself.k[2] = 14\nself.k[3] = 4\nself.k[4] = 4\n"
       "self.k[5] = 6\nself.k[6] = 4\nself.k[7] = 6\n",
       {{"k", keyRows}}},
      {"a.c",
       "byte k[] = {<K>};\nvoid f() { k[0] = 31; createChar(1, k); }",
       {{"k", keyRows}, {"k_2", {31, 10, 14, 4, 4, 6, 4, 6}}}},
      {"a.py", "t = {0x41: [<K>], 66: bytes([<C>])}", {{"t_0x41", keyRows}, {"t_66", cupRows}}},
      {"a.c", "Glyph t[] = {{'k', {<K>}}, {'c', {<C>}}};", {{"k", keyRows}, {"c", cupRows}}},
      {"a.php", "$t = ['k' => [<K>], 'c' => [<C>]];\n", {{"k", keyRows}, {"c", cupRows}}},
  }));
  CAPTURE(text);
  CHECK(glyphsIn(importText(file, text)) == glyphs);
}

TEST_CASE("a name that is loaded but not defined is named, with the file that would have it") {
  const auto [file, text, missing] = GENERATE(table<std::string, std::string, std::string>({
      {"a.ino",
       "#include <Wire.h>\n#include \"art.h\"\nvoid f() { lcd.createChar(i, (byte*)leaf[i]); }",
       "'art.h'"},
      {"a.cpp", "#include <art.h>\nextern byte leaf[8];\nvoid f() { lcd.createChar(0, leaf); }",
       "'art.h'"},
      {"a.py", "import time\nfrom art import cup, leaf\nlcd.create_char(0, leaf)", "'art.py'"},
      {"a.py", "import time\nimport art\nlcd.create_char(0, art.leaf)", "'art.py'"},
      {"a.js", "import {leaf} from './art.js';\n\nlcd.createChar(0, leaf);", "'./art.js'"},
  }));
  CHECK_THAT(importText(file, text).err, ContainsSubstring(file + ":3:") &&
                                             ContainsSubstring("'leaf'") &&
                                             ContainsSubstring(missing));
}

TEST_CASE("import resolves names and row macros across a folder") {
  const TempDir folder;
  folder.write(
      "a.ino",
      "#include \"z.h\"\nbyte pole[] = {_X___, _XXX_, _X___, _X___, _X___, _X___, _X___, _X___};\n"
      "void setup() { lcd.createChar(SLOT, cup); }\n");
  folder.write("y.h", "#define _X___ 8\n#define SLOT 3\n// glyphc: skip\n#if 0\n");
  folder.write(
      "z.h",
      "#define _X___ 0x08\n#define _XXX_ 14\nbyte cup[] = {10, 0, 30, 19, 19, 30, 12, 0};\n");
  const RunResult result = runGlyphc({"import", folder.path()});
  CHECK(glyphsIn(result) == NamedRows{{"cup", cupRows}, {"pole", {8, 14, 8, 8, 8, 8, 8, 8}}});
  CHECK_THAT(result.out, ContainsSubstring("- cup: 3"));
}

TEST_CASE("import follows an offset into a table") {
  const auto [table, call] = GENERATE(Catch::Generators::table<std::string, std::string>({
      {"t[] = {<C>, <K>}", "createChar(1, t + 8)"},
      {"t[] = {<C>, <K>}", "createChar(1, &t[1 * 8])"},
      {"t[] = {<C>, <K>}", "createChar(i, t + i * 8)"},
      {"t[2][8] = {{<C>}, {<K>}}", "createChar(1, t[1])"},
      {"t[2][8] = {<C>, <K>}", "createChar(1, t[1])"},
      {"t[2][8]; t[1][0] = 14; t[1][1] = 10; t[1][2] = 14; t[1][3] = 4; t[1][4] = 4; "
       "t[1][5] = 6; t[1][6] = 4; t[1][7] = 6",
       "createChar(1, t[1])"},
      {"t[2][8] = {{<C>}, {<K>}}", "createChar(1, (byte*)t + 8)"},
  }));
  CAPTURE(table, call);
  CHECK_THAT(importText("a.ino", "byte " + table + ";\nvoid f() { lcd." + call + "; }").out,
             ContainsSubstring("- t_1: 1"));
}

TEST_CASE("import finds the name that an array goes by") {
  CHECK(glyphsIn(importText("a.cpp", "void f() { upArrow = new uint8_t[8]{<K>}; }")) ==
        NamedRows{{"upArrow", keyRows}});
  CHECK(glyphsIn(importText("a.c", "char font[][8] = {[0x41] = {<K>}, [0x45] = {<C>}};")) ==
        NamedRows{{"font_0x41", keyRows}, {"font_0x45", cupRows}});
  CHECK(glyphsIn(importText("a.ino",
                            "byte cells[32][8] = {0};\nbyte key[] = {<K>};\nvoid f() { "
                            "lcd.createChar(i, cells[i]); }")) == NamedRows{{"key", keyRows}});
}

TEST_CASE("import reads the data lines of other assemblers") {
  CHECK(
      glyphsIn(importText(
          "a.asm",
          "KEY\tDB 0Eh,0Ah,0Eh,04h ; top\n\tDB 4,6,4,6\ncup: .db $0A,0,$1E,$13,$13,$1E,$0C,0\n")) ==
      NamedRows{{"KEY", keyRows}, {"cup", cupRows}});
}

TEST_CASE("--take imports an array that would be skipped") {
  const std::string code = "byte ledPins[] = {<K>};";
  CHECK_THAT(importText("a.ino", code).err, ContainsSubstring("--take ledPins"));
  CHECK(glyphsIn(importText("a.ino", code, {"--take", "ledPins"})) ==
        NamedRows{{"ledPins", keyRows}});
  CHECK_THAT(importText("a.ino", code, {"--take", "pins"}).err,
             ContainsSubstring("error") && ContainsSubstring("'pins'"));
}

TEST_CASE("addresses, segments and text are not taken for packed glyphs") {
  const std::string other =
      GENERATE("{0x80, 0x81, 0x84, 0x85, 0x88, 0x89, 0x8C, 0x8D}",
               "{0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F}",
               "{'h', 'e', 'l', 'l', 'o', 'a', 'b', 'c'}", "{0xE7, 0xD3, 0xF0, 0x35, 0x77}",
               "{0x00, 0x08, 0x10, 0x18, 0x20, 0x28, 0x30, 0x38}");
  CHECK(
      glyphsIn(importText("a.ino", "byte key[] = {<K>};\nbyte other[] = " + other + ";")).size() ==
      1);
}

}  // namespace glyphc::test
