// The Python module's Screen, against the C++ runtime's.
#include <fmt/core.h>

#include <random>

#include "base/utf8.h"
#include "compile/pictures/pictures.h"
#include "compile/render/renderer.h"
#include "emit/code_scenes.h"
#include "emit/python_runs.h"
#include "examples/expected_dots.h"
#include "support/catch.h"

namespace glyphc::test {
namespace {

const char* const screenProject = R"(display: 20x4
languages: [ru, pl, he, ja]
widgets: [hbar, vbar, sparkline, big2]
library: [bell, spinner]
screens:
  home: "Щука {spinner} {value:>5}"
)";

std::vector<std::string> scenesOf(const CodeProject& project, const std::string& python,
                                  const std::string& calls) {
  return replayScenes(project, runWithModule(project, {python, codePath("screen.py")}, calls));
}

// Makes the call in C++, and returns it in Python.
std::string randomScreenCall(std::mt19937& random, const CodeProject& project,
                             compile::Renderer& runtime) {
  const compile::Compiled& compiled = *project.built.compiled;
  const std::array words{"Щука",   "ёж жук", "Привет мир", "Łódź", "żęć", "שלום",
                         "ガイド", "12 ab",  "  ",         "фыва", "☃"};
  const int column = random() % 21;
  const int row = random() % 4;
  const unsigned kind = random() % 24;
  runtime.canvas().setCursor(column, row);
  const std::string start = fmt::format("s.set_cursor({}, {}); s.", column, row);
  if (kind == 0) {
    runtime.canvas().clear();
    return start + "clear()";
  }
  if (kind == 1) {
    runtime.put(project.built.item("bell").frames[0], {1, 1});
    return start + "print(ui.GLYPHS['bell'])";
  }
  if (kind == 2) {
    const compile::BigText big =
        compile::bigTextOf(compiled.widgets.back(), "2.k☃", *compiled.encoding);
    runtime.put(big.cells, big.size);
    return start + "print(ui.WIDGETS['big2']('2.k☃'))";
  }
  if (kind == 3) {
    runtime.canvas().setCursor(0, 0);
    runtime.put(project.built.item("home").frames[0], {20, 4});
    runtime.canvas().fill(compiled.screens[0].fields[0].field, "ёж");
    return "home = ui.SCREENS['home']; s.print(home); s.fill(home, 'value', 'ёж')";
  }
  const char* word = words[random() % words.size()];
  runtime.canvas().print(word);
  return start + fmt::format("print('{}')", word);
}

}  // namespace

TEST_CASE("a Screen in Python shows what the runtime's does, and sends nothing twice") {
  const CodeProject project(screenProject);
  project.write("python", "ui.py");
  compile::Renderer runtime(*project.built.compiled->encoding, {20, 4});
  std::mt19937 random(16);
  std::string calls;
  std::vector<std::string> expected;
  for (int round = 0; round < 300; ++round) {
    calls += randomScreenCall(random, project, runtime) + "; s.flush(); print('look')\n";
    expected.push_back(toArt(runtime.flush().dots));
  }
  for (const std::string& python : pythonInterpreters()) {
    const std::vector<std::string> shown = scenesOf(project, python, calls);
    for (size_t i = 0; i < expected.size(); ++i) REQUIRE(shown.at(i) == expected[i]);
    const std::string again = runWithModule(
        project, {python, codePath("screen.py")},
        "s.print('żó 1'); s.flush(); print('-')\ns.clear(); s.print('żó 2'); s.flush(); s.flush()");
    CHECK(again.substr(again.find('-')) == "-\nc 83\nd 32\nc 84\n");
  }
}

TEST_CASE("Python's bars and sparkline fill the dots that their values stand for") {
  const CodeProject project(screenProject);
  project.write("python", "ui.py");
  Picture expected = Picture::blank({20, 4});
  expected.cell(0, 0) = solidPattern(shortCell);
  expected.cell(1, 0) = {24, 24, 24, 24, 24, 24, 24, 24};
  expected.cell(2, 1) = {0, 0, 0, 0, 31, 31, 31, 31};
  expected.cell(3, 0) = {0, 0, 0, 0, 0, 0, 0, 31};
  expected.cell(4, 0) = solidPattern(shortCell);
  const auto shown =
      scenesOf(project, "python3",
               "w = ui.WIDGETS; s.print(w['hbar'](0.7, 1, 2)); s.print(w['vbar'](1, 4, 2))\n"
               "s.print(w['sparkline']([0, 9], 0, 9)); s.flush(); print('look')");
  CHECK(shown.at(0) == toArt(expected));
}

TEST_CASE("a Display in Python spoils no text that is still shown") {
  const CodeProject project(screenProject);
  project.write("python", "ui.py");
  Picture expected = textDots({20, 4}, {"Łódź", "żęć"});
  expected.cell(0, 2) = libraryDots("bell").cell(0, 0);
  for (const std::string& python : pythonInterpreters()) {
    const auto shown = scenesOf(project, python,
                                "d.text('ĄĆĘŃ', 0, 0); d.text('Łódź', 0, 0); d.text('żęć', 0, 1)\n"
                                "d.show(ui.GLYPHS['bell'], 0, 2); print('look')");
    CHECK(shown.at(0) == toArt(expected));
  }
}

}  // namespace glyphc::test
