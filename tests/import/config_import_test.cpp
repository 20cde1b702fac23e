#include <map>

#include "emit/config_samples.h"
#include "support/catch.h"

namespace glyphc::test::config {
namespace {

Build importedAgain(const std::string& yaml, const std::string& format, const std::string& file) {
  const TempDir folder;
  const RunResult result = runGlyphc({"import", folder.write(file, exported(yaml, format).out)});
  INFO(result.err);
  REQUIRE(result.status == 0);
  return build(result.out);
}

void checkSameFrames(const compile::CompiledItem& item, const Build& imported) {
  INFO(item.name.text);
  const std::vector<Frame>& frames = imported.item(item.name.text).result.frames;
  REQUIRE(frames.size() == item.result.frames.size());
  for (size_t i = 0; i < frames.size(); ++i) {
    CHECK(frames[i].dots == item.result.frames[i].dots);
    CHECK(frames[i].ms == item.result.frames[i].ms);
  }
}

}  // namespace

TEST_CASE("glyphs and animations import back with their names, dots and times") {
  const std::string format = GENERATE("rust", "esphome", "klipper", "json");
  const std::map<std::string, std::string> files{
      {"rust", "ui.rs"}, {"esphome", "lcd.yaml"}, {"klipper", "ui.cfg"}, {"json", "ui.json"}};
  for (const std::string& yaml : {smallProject(), crowdedProject()}) {
    INFO(format);
    const Build project = build(yaml);
    const Build imported = importedAgain(yaml, format, files.at(format));
    for (const compile::CompiledItem& item : project.compiled->glyphs)
      checkSameFrames(item, imported);
    for (const compile::CompiledItem& item : project.compiled->animations)
      checkSameFrames(item, imported);
  }
}

TEST_CASE("an animation imports back with its number of plays") {
  const std::string format = GENERATE("json", "hex", "cpp", "rust", "esphome", "klipper");
  const int plays = GENERATE(1, 3);
  CAPTURE(format, plays);
  const std::string yaml =
      "animations: {x: {frames: [[9], [5]], play: " + std::to_string(plays) + "}}";
  // A name that says nothing of the format, as when the text is pasted.
  CHECK(importedAgain(yaml, format, "pasted").item("x").plays == plays);
}

TEST_CASE("one JSON result or hex listing keeps the number of plays that it states") {
  const std::string text = GENERATE(
      R"({"rom": "jp", "plays": 3, "frames": [{"ms": 70, "cgram": [], "rows": [[65]]},
                                              {"ms": 80, "cgram": [], "rows": [[66]]}]})",
      "# 3 plays\n# 70 ms\nslot 0: 09 00 00 00 00 00 00 00\n00\n# 80 ms\n41\n");
  CHECK(build(runGlyphc({"import"}, {.input = text}).out).item("glyph").plays == 3);
}

// Their names are in comments, which change awkward ones.
TEST_CASE("a C++ header and a hex listing import back to the same dots") {
  const std::string format = GENERATE("cpp", "hex");
  const Build project = build(crowdedProject());
  const Build imported =
      importedAgain(crowdedProject(), format, format == "cpp" ? "ui.h" : "ui.hex");
  for (const char* name : {"bell", "box", "logo", "solid", "wifi-off", "ring", "slide"}) {
    checkSameFrames(project.item(name), imported);
  }
}

TEST_CASE("the slots of a charlcd stream import back to the same dots") {
  const Build imported = importedAgain(smallProject(), "charlcd", "ui.lcd");
  CHECK(imported.frame("slot0").dots == bellDots());
  CHECK(imported.frame("slot1").dots == build(smallProject()).frame("box").dots);
}

}  // namespace glyphc::test::config
