#include "support/catch.h"
#include "support/files.h"
#include "support/process.h"

namespace glyphc::test {
namespace {

TEST_CASE("import reads standard input and writes a tidy project") {
  const RunResult result = runGlyphc({"import", "--rom", "et"}, {.input = "0 10 31 31 14 4 0 0\n"});
  CHECK(result.status == 0);
  CHECK(result.out ==
        "display: {size: 16x2, rom: et}\n\nglyphs:\n  glyph: |\n"
        "    .....\n    .#.#.\n    #####\n    #####\n    .###.\n    ..#..\n    .....\n    .....\n");
}

TEST_CASE("import takes a sketch in a legacy code page, and never overwrites a file") {
  const TempDir dir;
  dir.write("a.ino", "// c\x9Cur\r\nbyte heart[8] = {0, 10, 31, 31, 14, 4, 0, 0};\r\n");
  CHECK(runGlyphc({"import", "a.ino", "-o", "ui.yaml"}, {.cwd = dir.path()}).status == 0);
  CHECK_THAT(dir.read("ui.yaml"), ContainsSubstring("  heart: |\n"));
  dir.write("ui.yaml", "mine");
  const RunResult again = runGlyphc({"import", "a.ino", "-o", "ui.yaml"}, {.cwd = dir.path()});
  CHECK(again.status == 1);
  CHECK_THAT(again.err, ContainsSubstring("'ui.yaml'"));
  CHECK(dir.read("ui.yaml") == "mine");
}

TEST_CASE("--charset reads the names in a legacy code page, from a file or standard input") {
  const TempDir dir;
  const std::string code = "G = {'\xE6': [21, 21, 14, 21, 21, 0, 0, 0]}\n";
  dir.write("a.py", code);
  const std::string file = GENERATE("a.py", "-");
  const RunResult result =
      runGlyphc({"import", file, "--charset", "CP1251"}, {.input = code, .cwd = dir.path()});
  CHECK_THAT(result.out, ContainsSubstring("char: ж"));
}

TEST_CASE("import writes nothing when it finds nothing") {
  const RunResult result = runGlyphc({"import", "-"}, {.input = "int pins[] = {2, 3};"});
  CHECK(result.status == 1);
  CHECK(result.out.empty());
  CHECK_THAT(result.err, ContainsSubstring("<stdin>:1:5: note"));
}

}  // namespace
}  // namespace glyphc::test
