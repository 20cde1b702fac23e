#include <fmt/core.h>

#include "base/strings.h"
#include "emit/config_samples.h"
#include "support/catch.h"

namespace glyphc::test::config {
namespace {

constexpr std::string_view rustShow = R"(
  macro_rules! show {
      ($picture:expr) => {
          for rows in $picture.slots { print!("s"); for b in rows { print!("{:02X}", b) } println!() }
          for row in $picture.rows { print!("r"); for b in *row { print!("{:02X}", b) } println!() }
          println!(".");
      };
  }
)";

// Builds the folder's modules as a no_std library, and runs `body` against it. Each show!() in it
// gives a picture of `size`.
std::vector<Picture> runRust(const TempDir& folder, const std::vector<std::string>& modules,
                             const std::string& body, Size size, int cellHeight = shortCell) {
  // Most of a private module is unused, which must not draw a warning either.
  std::string library = "#![no_std]\nmod unused { include!(\"" + modules[0] + ".rs\"); }\n";
  for (const std::string& name : modules) library += "pub mod " + name + ";\n";
  folder.write("lcd.rs", library);
  folder.write("main.rs", std::string(rustShow) + "use lcd::*;\nfn main() {\n" + body + "\n}\n");
  const RunOptions here{.cwd = folder.path()};
  runChecked({"rustc", "--edition=2021", "-Dwarnings", "--crate-type=lib", "lcd.rs"}, here);
  runChecked({"rustc", "--edition=2021", "--extern", "lcd=liblcd.rlib", "main.rs"}, here);
  std::vector<Picture> pictures;
  Module module(size, "jp", cellHeight);
  int slot = 0;
  int row = 0;
  const std::string out = runChecked({folder / "main"});
  for (const std::string_view line : splitLines(out)) {
    if (line[0] == 's') module.define(slot++, fromHex(line.substr(1)));
    if (line[0] == 'r') module.write(0, row++, fromHex(line.substr(1)));
    if (line[0] != '.') continue;
    pictures.push_back(module.shown(size));
    module.lcd().command(0x01);
    slot = row = 0;
  }
  return pictures;
}

// The picture at the top left of an otherwise blank display.
Picture onBlank(const Picture& picture, Size size) {
  Picture whole = Picture::blank(size, picture.cellHeight);
  for (int i = 0; i < picture.size.cells(); ++i) {
    whole.cell(i % picture.size.columns, i / picture.size.columns) = picture.cells[i];
  }
  return whole;
}

}  // namespace

TEST_CASE("Rust constants from build, image and encode are no_std and show the right dots") {
  const TempDir folder;
  const std::string yaml = crowdedProject() + "  fn: 'T {type:>5}'\n";
  folder.write("ui.rs", exported(yaml, "rust").out);
  const auto walk = writeWalk(folder);
  const RunOptions here{.cwd = folder.path()};
  runChecked(
      {glyphcPath(), "image", "walk.gif", "--cells", "2x1", "--play", "once", "-o", "walk.rs"},
      here);
  runChecked({glyphcPath(), "encode", "21°C", "-o", "line.rs"}, here);
  const auto shown = runRust(folder, {"ui", "walk", "line"}, R"(
      show!(ui::Picture { slots: &[ui::glyphs::BELL], rows: &[&[0]] });
      show!(ui::glyphs::LOGO);
      show!(ui::screens::MATCH);
      show!(ui::screens::MOVING.at(500));
      show!(ui::animations::RING.at(1499));
      show!(ui::animations::RING.at(1500));
      show!(walk::animations::WALK.at(1000));
      let text: &[u8] = line::text::TEXT.rows[0];
      assert_eq!(text, [b'2', b'1', 0xDF, b'C']);
      assert_eq!(ui::sets::STATUS, [(0, ui::glyphs::BELL), (5, ui::glyphs::BOX)]);
      assert_eq!(ui::codes::status::BOX, 5);
      assert_eq!(ui::codes::type_::LOGO[0][1], 0xFF);
      let field = ui::fields::fn_::TYPE;
      assert_eq!((field.column, field.width, field.align), (2, 5, ui::Align::Right));)",
                             {20, 4});
  const Build project = build(yaml);
  const std::vector expected{bellDots(),
                             project.frame("logo").dots,
                             project.frame("match").dots,
                             project.item("moving").result.frames.at(1).dots,
                             project.frame("box").dots,
                             bellDots(),
                             walk[1]};
  REQUIRE(shown.size() == expected.size());
  for (size_t i = 0; i < shown.size(); ++i) CHECK(shown[i] == onBlank(expected[i], {20, 4}));
}

TEST_CASE("Rust messages are encoded in each language and plural form") {
  const TempDir folder;
  std::filesystem::copy(sourcePath("examples/languages/po/pl.po"), folder.path());
  folder.write("odd.po",
               "msgid \"\"\nmsgstr \"Language: pt_BR\\nPlural-Forms: nplurals=3; "
               "plural=(n>1)+!(n-5)*(n/2<3 ? n!=0 : 0);\\n\"\n"
               "msgid \"self\"\nmsgstr \"one two three four five six\"\n");
  folder.write("ui.yaml", "display: 20x4\ncatalogs: [pl.po, odd.po]\n");
  const RunResult result = runGlyphc({"build", "ui.yaml", "-o", "ui.rs"}, {.cwd = folder.path()});
  REQUIRE_THAT(result.err, ContainsSubstring("pl.po:") && ContainsSubstring("%d"));
  const auto shown = runRust(folder, {"ui"}, R"(
      use ui::{messages::*, Language::*};
      show!(MSG_GREETING.get(Pl));
      show!(MSG_GREETING.get(PtBr));
      show!(MSG_DAYS_LEFT.count(Pl, 22));
      assert_eq!([0, 1, 2, 5, 12, 22, 112].map(|n| Pl.plural_form(n)), [2, 0, 1, 2, 2, 1, 2]);
      assert_eq!([0, 1, 2, 5, 6].map(|n| PtBr.plural_form(n)), [0, 0, 1, 2, 1]);
      assert_eq!(MSG_DAYS_LEFT.count(PtBr, 0).rows, [b"%d days left"]);
      assert_eq!(SELF.get(PtBr).rows, [&b"one two three four"[..], b"five six"]);)",
                             {20, 4});
  const std::array texts{"Dzień dobry", "Good day", "Zostały %d dni"};
  for (size_t i = 0; i < texts.size(); ++i) {
    CHECK(shown.at(i) == onBlank(encode(texts[i], "jp").frames[0].dots, {20, 4}));
  }
}

TEST_CASE("Rust patterns have ten rows for the 5x10 font") {
  const TempDir folder;
  const std::string yaml =
      "display: {size: 8x1, font: 5x10}\nscreens: {home: '{a}{b}x'}\n"
      "glyphs: {a: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], b: [31, 0, 0, 0, 0, 0, 0, 0, 0, 31]}";
  folder.write("ui.rs", exported(yaml, "rust").out);
  CHECK(runRust(folder, {"ui"}, "show!(ui::screens::HOME);", {8, 1}, tallCell).at(0) ==
        build(yaml).frame("home").dots);
}

}  // namespace glyphc::test::config
