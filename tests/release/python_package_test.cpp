// The wheel and the zip for MicroPython, used as the manual says.
#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "docs/manual.h"
#include "emit/python_runs.h"
#include "examples/expected_dots.h"
#include "release/consumer.h"
#include "support/art.h"

namespace glyphc::test {
namespace {

// The stand-in as RPLCD. Its sleep() looks at the display, and ends the program's loop.
const char* const rplcdStandIn = R"(import time, lcds
clock = [0.0]
def sleep(seconds):
    print("look")
    clock[0] += 0.35
    if clock[0] > 3:
        raise SystemExit
time.sleep, time.monotonic = sleep, lambda: clock[0] * 1.001
def CharLCD(expander, address, cols=20, rows=4):
    return lcds.Rplcd(cols, rows)
)";

}  // namespace

TEST_CASE("the wheel installs into a new environment, and runs the manual's examples") {
  const CodeProject project("display: {size: 20x4, rom: any}");
  const TempDir& folder = project.folder;
  const RunOptions here{.cwd = folder.path()};
  runChecked({"python3", "-m", "venv", "new"}, here);
  runChecked({"new/bin/pip", "install", "--isolated", "--no-index", "--disable-pip-version-check",
              buildPath("glyphc-" GLYPHC_VERSION "-py3-none-any.whl")},
             here);
  std::filesystem::create_directory(folder / "RPLCD");
  folder.write("RPLCD/i2c.py", rplcdStandIn);
  std::filesystem::copy(codePath("lcds.py"), folder.path());
  const auto scenes = [&](const std::string& code) {
    return replayScenes(project, runChecked({"new/bin/python", "-Werror", "-c", code}, here));
  };
  const std::vector<ManualSample> examples = samplesOf(sourcePath("docs/python.md"));
  REQUIRE(examples.size() == 3);
  const std::vector<std::string> shown = scenes(examples[0].code + examples[1].code);
  // Four letters of Москва have the shapes of Latin ones.
  CHECK(shown.at(0) == toArt(textDots({20, 4}, {"Łódź, Mocквa, seoul:"}, "any")));
  CHECK(shown.at(5) == toArt(textDots({20, 4}, {"dź, Mocквa, seoul: a"}, "any")));
  CHECK(scenes("import glyphc, lcds\nscreen = glyphc.Screen(lcds.Rplcd(20, 4))\n" +
               examples[2].code + "print('look')")
            .at(0) != toArt(Picture::blank({20, 4})));

  // pip does not check a wheel's hashes, but other installers do.
  CHECK_NOTHROW(runChecked({"new/bin/python", "-c", R"(import base64, hashlib, sys, zipfile
wheel = zipfile.ZipFile(sys.argv[1])
record = wheel.read(wheel.namelist()[-1]).decode().split()
for name, line in zip(wheel.namelist()[:-1], record):
    data = wheel.read(name)
    digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")
    assert line == "%s,sha256=%s,%d" % (name, digest, len(data)), line
assert len(record) == len(wheel.namelist())
)",
                            buildPath("glyphc-" GLYPHC_VERSION "-py3-none-any.whl")},
                           here));
}

TEST_CASE("the package refuses what it cannot show, and takes its size from the lcd") {
  const CodeProject project("display: {size: 16x1, wiring: split}");
  runChecked({"cmake", "-E", "tar", "xf", buildPath("glyphc-micropython.zip")},
             {.cwd = project.folder.path()});
  const auto attempt = [&](const std::string& code) {
    return runWithModule(
        project, {"python3", "-c", "import glyphc, lcds; lcd = lcds.PythonLcd(8, 2); " + code});
  };
  CHECK_THROWS_WITH(attempt("glyphc.Screen(lcd, rom='a00x')"), ContainsSubstring("any, jp"));
  CHECK_THROWS_WITH(attempt("glyphc.Screen(lcd).print(glyphc.icon('bel'))"),
                    ContainsSubstring("no icon 'bel'"));
  CHECK_THROWS_WITH(attempt("glyphc.Screen(lcd).print(glyphc.dots([1, 2]))"),
                    ContainsSubstring("8 rows"));
  const std::string traffic = attempt(
      "s = glyphc.Screen(lcd, 'jp', split=True); s.print('Łódź Kaliska 21°C'); s.flush(); "
      "print('look')");
  CHECK(replayScenes(project, traffic).at(0) == toArt(textDots({16, 1}, {"Łódź Kaliska 21°"})));
}

TEST_CASE("the third release's Python program is unedited, and shows what it did") {
  const auto released = sourcePath("tests/compat/v3/packages");
  CHECK(run({"sha256sum", "--check", "--quiet", "SHA256SUMS"}, {.cwd = released}).status == 0);
  const CodeProject project("display: 20x4");
  runChecked({"cmake", "-E", "tar", "xf", buildPath("glyphc-micropython.zip")},
             {.cwd = project.folder.path()});
  const std::string traffic =
      runWithModule(project, {"python3", "-c", readFile(released / "every_call.py")});
  CHECK(replayScenes(project, traffic).at(0) ==
        toArt(textDots({20, 4}, {"Łódź1.3        21.46", "two", "seoul BeiJing", "4"})));
}

TEST_CASE("on MicroPython the package fits its heap, and loads only the scripts that it meets") {
  const CodeProject project("display: 20x4");
  const RunOptions here{.cwd = project.folder.path()};
  runChecked({"cmake", "-E", "tar", "xf", buildPath("glyphc-micropython.zip")}, here);
  const auto files = std::filesystem::directory_iterator(project.folder / "glyphc");
  const auto urls = nlohmann::json::parse(project.folder.read("package.json")).at("urls");
  CHECK(std::ssize(urls) == std::distance(begin(files), end(files)));
  for (const auto& url : urls) CHECK(exists(project.folder / url.at(1).get<std::string>()));
  if (pythonInterpreters().size() == 1) return;

  const auto scroll = [&](const std::string& heap, std::vector<std::string> scripts) {
    scripts.insert(scripts.begin(),
                   {"micropython", "-X", "heapsize=" + heap, codePath("memory.py")});
    return runWithModule(project, scripts);
  };
  CHECK_THAT(scroll("1m", {"latin"}), ContainsSubstring("glyphc.plan") &&
                                          !ContainsSubstring("ordering") &&
                                          !ContainsSubstring("spelling"));
  const std::vector<std::string> all{"latin", "cyrillic", "arabic", "korean"};
  CHECK(std::stoi(scroll("1m", all)) <= 8 * 1024);
  CHECK_NOTHROW(scroll("100k", all));
  runChecked({"sh", "-ec", "for f in glyphc/*.py; do mpy-cross $f; rm $f; done"}, here);
  CHECK_NOTHROW(scroll("48k", {"latin"}));
}

}  // namespace glyphc::test
