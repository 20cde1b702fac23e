#include "emit/code_scenes.h"
#include "support/catch.h"
#include "support/process.h"

namespace glyphc::test {

TEST_CASE("c, arduino and python import back to the same names, dots and times") {
  const auto [format, file] = GENERATE(table<std::string, std::string>(
      {{"c", "ui.h"}, {"c-zephyr", "ui.h"}, {"arduino", "ui.ino"}, {"python", "ui.py"}}));
  const std::string display = GENERATE("", "16x4", "{size: 20x1, font: 5x10}");
  if (format == "c-zephyr" && display.find("5x10") != std::string::npos) return;
  INFO(format << " " << display);
  const CodeProject project(display.empty() ? hostileCodeProject() : scenesProject(display));
  project.write(format, file);
  const Build back = build(runChecked({glyphcPath(), "import", project.folder / file}));
  const compile::Compiled& source = *project.built.compiled;
  for (const auto* items : {&source.glyphs, &source.animations}) {
    for (const compile::CompiledItem& item : *items) {
      const compile::CompiledItem& imported = back.item(item.name.text);
      CHECK(imported.plays == item.plays);
      REQUIRE(imported.result.frames.size() == item.result.frames.size());
      for (size_t i = 0; i < item.result.frames.size(); ++i) {
        CHECK(imported.result.frames[i].dots == item.result.frames[i].dots);
        CHECK(imported.result.frames[i].ms == item.result.frames[i].ms);
      }
    }
  }
}

}  // namespace glyphc::test
