#include <nlohmann/json.hpp>

#include "base/memory_files.h"
#include "studio/routes.h"
#include "support/catch.h"
#include "support/project.h"

namespace glyphc::test {
namespace {

using nlohmann::json;

// The new text, or the reason for refusing.
std::string edited(const std::string& text, const json& edit) {
  const std::string body = json{{"text", text}, {"edit", edit}}.dump();
  const MemoryFiles none;
  const json reply = json::parse(studio::answer({"ui.yaml", none}, "edit", &body).json);
  return reply.value("text", reply.value("error", ""));
}

json glyphEdit(const std::string& name) {
  return {{"op", "glyph"},
          {"name", name},
          {"dots", {"#...#", ".###.", ".....", ".....", ".....", ".....", ".....", "....."}}};
}

std::string blockAt(const std::string& indent) {
  std::string rows = indent + "#...#\n" + indent + ".###.\n";
  for (int i = 0; i < 6; ++i) rows += indent + ".....\n";
  return rows;
}

}  // namespace

TEST_CASE("redrawing a glyph changes only its dots") {
  const auto file = [](const std::string& a, const std::string& b) {
    return "# top\nglyphs:   # icons\n\n    a: |  # first\n      " + a + "  # rim\n      " + b +
           "\n\n    # second\n    b: [1]\ndisplay: 16x2\n";
  };
  CHECK(edited(file("..#..", "#####"), glyphEdit("a")) == file("#...#", ".###."));
  CHECK(edited("glyphs:\n  a: [1, 2]  # why\n  b: [3]", glyphEdit("a")) ==
        "glyphs:\n  a: [17, 14]  # why\n  b: [3]");
}

TEST_CASE("a new glyph goes after the last, with its indentation") {
  CHECK(edited("glyphs:\n    a: [1]\n\n# end\ndisplay: 8x2\n", glyphEdit("n")) ==
        "glyphs:\n    a: [1]\n    n: |\n" + blockAt("      ") + "\n# end\ndisplay: 8x2\n");
  CHECK(edited("display: 8x2", glyphEdit("n")) ==
        "display: 8x2\n\nglyphs:\n  n: |\n" + blockAt("    "));
}

TEST_CASE("a glyph can be set in any layout, and its neighbours stay") {
  const std::string text = GENERATE(
      "glyphs: {b: [3]}", "{glyphs: {a: ['.....'], b: [3],}}",
      "glyphs:\n  a: {image: x.png, ink: dark, char: é}\n  b: [3]",
      "glyphs:\n  a:\n    cells: 2x1\n    dots: [\n      1, # one\n      2\n    ]\n  b: [3]",
      "glyphs:\n  b: &x [3]\n  a: *x\n", "glyphs:\n  a:\n  - 1\n  - 2\n  b: [3]\n",
      "glyphs:\n  'a': >\n    *****\n  b: [3]\n");
  const std::string after = edited(text, glyphEdit("a"));
  INFO(after);
  const Build result = build(after);
  CHECK(result.frame("a").cgram == std::vector<Pattern>{{17, 14}});
  CHECK(result.frame("b").cgram == std::vector<Pattern>{{3}});
  for (const char* kept : {"char: é", "# one"}) {
    CHECK((after.find(kept) == std::string::npos) == (text.find(kept) == std::string::npos));
  }
}

TEST_CASE("hostile names and text stay text") {
  const std::string name =
      GENERATE("a: b", "#x", "<script>", "\"'", "- x", "a\nglyphs: 1", "*a", "~");
  const std::string after =
      edited(edited("", glyphEdit(name)),
             {{"op", "screen"}, {"name", name + "s"}, {"source", "  a: # b\n#1"}});
  const Build result = build(after);
  CHECK(result.frame(name).cgram == std::vector<Pattern>{{17, 14}});
  CHECK(result.frame(name + "s").rows[0][5] == '#');
  CHECK(result.frame(name + "s").rows[1][0] == '#');
}

TEST_CASE("an animation keeps the names of frames that are unchanged") {
  const json frames{{{"ms", 100}, {"dots", glyphEdit("")["dots"]}},
                    {{"ms", 300}, {"dots", {"#####"}}}};
  const std::string after =
      edited("glyphs: {a: [17, 14]}\nanimations:\n  x:\n    frames: [a, a]\n",
             {{"op", "animation"}, {"name", "x"}, {"frames", frames}, {"play", "once"}});
  CHECK_THAT(after, ContainsSubstring("    frames:\n      - a\n      - |\n        #####\n") &&
                        EndsWith("    ms: [100, 300]\n    play: once\n"));
}

TEST_CASE("renaming follows a name to its uses, and removing leaves the rest") {
  const auto file = [](const std::string& name) {
    return "glyphs: {" + name + ": [1], b: [2]}\nsets: {s: [b, " + name +
           "]}\nscreens:\n  t: |\n    a {" + name + "}{" + name + "}\n";
  };
  CHECK(
      edited(file("a"), {{"op", "rename"}, {"section", "glyphs"}, {"name", "a"}, {"to", "new"}}) ==
      file("new"));
  CHECK_THAT(
      edited(file("a"), {{"op", "rename"}, {"section", "glyphs"}, {"name", "a"}, {"to", "b"}}),
      StartsWith("there is already"));
  CHECK(edited("glyphs: {é: [1]}\nscreens: {t: '{e\u0301}{é}'}",
               {{"op", "rename"}, {"section", "glyphs"}, {"name", "é"}, {"to", "b"}}) ==
        "glyphs: {b: [1]}\nscreens: {t: '{b}{b}'}");
  const json remove{{"op", "remove"}, {"section", "glyphs"}, {"name", "a"}};
  CHECK(edited("glyphs: {a: [1], b: [2]}", remove) == "glyphs: {b: [2]}");
  CHECK(edited("glyphs:\n  a: |\n    #####\n  # b\n  b: [2]\n", remove) ==
        "glyphs:\n  # b\n  b: [2]\n");
  CHECK_THAT(edited("glyphs:\n  a: &x [1]\n  b: *x\n", remove),
             StartsWith("this change must be made in the YAML"));
}

TEST_CASE("changing the display keeps its other keys") {
  const json edit{{"op", "display"}, {"display", "20x4"}, {"rom", "et"}};
  CHECK(edited("display: {preset: generic-12x2, slots: 6}  # mine\n", edit) ==
        "display: {slots: 6, size: 20x4, rom: et}  # mine\n");
  CHECK(edited("display: 8x2\n", edit) == "display: {size: 20x4, rom: et}\n");
}

}  // namespace glyphc::test
