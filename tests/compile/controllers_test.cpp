#include "emit/formats.h"
#include "emit/json.h"
#include "support/catch.h"
#include "support/project.h"

namespace glyphc::test {

TEST_CASE("a screen of a 40x4 has the slots of both controllers, also in JSON") {
  const Build result = build("display: 40x4\nscreens: {home: [ąćęł, ńśźż, čďěň, řšťž]}");
  CHECK(result.messages.empty());
  const emit::Json frame = emit::toJson(result.item("home").result)["frames"][0];
  CHECK((frame["cgram"].size() == 8 && frame["second_cgram"].size() == 8));
  CHECK(frame["cgram"] != frame["second_cgram"]);
  CHECK_THAT(build("display: 27x4\nscreens: {home: [a, b, ąćęłńśźż, č]}").messages,
             ContainsSubstring("9 slots"));
}

TEST_CASE("a drawing of four rows has eight slots in each half of a 40x4") {
  std::string rows;
  for (int cell = 1; cell <= 16; ++cell) rows += std::to_string(cell) + ", 21, 0, 0, 0, 0, 0, 0, ";
  const std::string rest =
      "\nglyphs: {big: {cells: 4x4, dots: [" + rows + "]}}\nscreens: {home: '{big}'}";
  CHECK(build("display: 40x4" + rest).frame("home").dots.cell(3, 3) == Pattern{16, 21});
  CHECK(build("display: 20x4" + rest).errors > 0);
}

TEST_CASE("a ROM brings its controller, and a controller refuses what it lacks") {
  CHECK(isChip(build("display: {size: 20x4, rom: us2066-b}").compiled->display().chip, "us2066"));
  CHECK(build("display: {controller: ST7032i}").compiled->display().rom == "st7032");
  CHECK_THAT(build("display: {preset: WEH001602, rom: jp}").messages,
             ContainsSubstring("ws0010-jp"));
  CHECK_THAT(build("display: {controller: st7036, size: 20x3}").messages,
             ContainsSubstring("16x3"));
}

TEST_CASE("the build names the ROM page that suits the text best") {
  CHECK_THAT(build("display: WEH001602\nlanguages: [ru]").messages,
             ContainsSubstring("'rom: ws0010-ru'"));
}

TEST_CASE("an export refuses a module that it cannot drive") {
  const auto takers = [](const std::string& display) {
    std::string names;
    const Build result = build("display: " + display + "\nscreens: {home: Hi}");
    for (const emit::Format& format : emit::formats()) {
      Diagnostics diagnostics;
      format.write(*result.compiled, diagnostics);
      if (describe(diagnostics).find("cannot drive") == std::string::npos)
        names += std::string(format.name) + " ";
    }
    return names;
  };
  CHECK(takers("40x4") == "cpp json ");
  CHECK(takers("DOGM163") == "cpp rust hex json ");
  CHECK(takers("Grove-LCD") == "cpp rust c python hex json ");
  CHECK_THAT(takers("generic-vfd-20x2"), ContainsSubstring(" c ") && !ContainsSubstring("zephyr"));
  CHECK_THAT(takers("WEH001602"), ContainsSubstring("c-zephyr"));
}

TEST_CASE("ESPHome updates often enough for an animation") {
  Diagnostics diagnostics;
  const Build result = build("animations: {a: {frames: [[1], [2]], ms: 500}}");
  CHECK_THAT(emit::writeEsphome(*result.compiled, diagnostics),
             ContainsSubstring("\nupdate_interval: 250ms\n"));
}

}  // namespace glyphc::test
