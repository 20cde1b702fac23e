// The Python module's Screen and Display, where C++ has nothing to compare them with.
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
  plain: "{a:5} {b:5}"
)";

std::vector<std::string> scenesOf(const CodeProject& project, const std::string& python,
                                  const std::string& calls) {
  return replayScenes(project, runWithModule(project, {python, codePath("screen.py")}, calls));
}

}  // namespace

TEST_CASE("a Screen in Python sends nothing twice") {
  const CodeProject project(screenProject);
  project.write("python", "ui.py");
  for (const std::string& python : pythonInterpreters()) {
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

TEST_CASE("Python draws again on each library, whatever that remembers") {
  const CodeProject project(screenProject);
  project.write("python", "ui.py");
  std::string calls = "import lcds\n";
  for (const std::string library : {"Rplcd", "PythonLcd", "CharacterLcd"}) {
    calls += "s = ui.Screen(lcds." + library + R"((20, 4)); s.print('Łódź'); s.flush()
lcds.command(0x01); lcds.define(0, [21] * 8); s.invalidate(); s.flush(); print('look')
lcds.command(0x08); lcds.command(0x18); lcds.command(0x20); s.recover(); print('look')
)";
  }
  for (const std::string& python : pythonInterpreters()) {
    CHECK(scenesOf(project, python, calls) == std::vector(6, toArt(textDots({20, 4}, {"Łódź"}))));
  }
}

TEST_CASE("Python prints bytes as UTF-8, and real numbers with two decimals") {
  const CodeProject project(screenProject);
  project.write("python", "ui.py");
  const std::string calls = R"(s.print('Łódź\n'.encode()); s.print(bytearray(b'a\xC5b\xFF'))
s.fill(ui.Field(0, 2, 5), 21.456789); s.fill(ui.Field(6, 2, 5), -0.04, decimals=1)
s.set_cursor(0, 3); s.print(ui.WIDGETS['vbar'](1, 1, 0)); s.print('x'); s.flush(); print('look')
d.clear(); d.screen(ui.SCREENS['plain'], {'a': 21.456789, 'b': 'żó'.encode()}); print('look'))";
  for (const std::string& python : pythonInterpreters()) {
    const auto shown = scenesOf(project, python, calls);
    CHECK(shown.at(0) == toArt(textDots({20, 4}, {"Łódź", "a?b?", "21.46 0.0", " x"})));
    CHECK(shown.at(1) == toArt(textDots({20, 4}, {"21.46 żó"})));
  }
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
