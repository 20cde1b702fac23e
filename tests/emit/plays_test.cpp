#include <nlohmann/json.hpp>

#include "code_scenes.h"
#include "read/image/image_file.h"
#include "support/catch.h"
#include "support/image_files.h"
#include "support/process.h"

namespace glyphc::test {
namespace {

const std::string playsThrice =
    "animations:\n  blink: {frames: [[1], [2]], ms: [100, 200], play: 3}\nscreens: {home: "
    "'{blink}'}\n";
// The frame in the middle of each 100 ms: three passes, and then the last frame for good.
const std::string framesOfThreePlays = "011011011111111";

}  // namespace

TEST_CASE("play: 3 plays three times in C++, C, Python and Rust") {
  const CodeProject project(playsThrice);
  const auto output = [&](const std::string& file, const std::string& code,
                          const std::string& command) {
    project.folder.write(file, code);
    return runChecked({"sh", "-c", command}, {.cwd = project.folder.path()});
  };
  const auto program = [](const std::string& include, const std::string& frame) {
    return "#include <stdio.h>\n#include \"" + include +
           "\"\nint main(void) {\n"
           "  for (unsigned ms = 50; ms < 1500; ms += 100) printf(\"%d\", (int)(" +
           frame + "));\n}\n";
  };
  project.write("cpp", "ui.h");
  const std::string compile = "c++ -I" + sourcePath("lib/runtime").string() + " a.cpp && ./a.out";
  CHECK(output("a.cpp", program("ui.h", "ui::animations::blink.at(ms).frame"), compile) ==
        framesOfThreePlays);
  CHECK(output("a.cpp", program("ui.h", "ui::animations::blink.finished(ms)"), compile) ==
        "000000000111111");
  project.write("c", "plain.h");
  CHECK(output("a.c", program("plain.h", "uiFrameAt(&ui_animation_blink, ms)"),
               "cc a.c && ./a.out") == framesOfThreePlays);
  project.write("python", "ui.py");
  CHECK(output("a.py",
               "import ui\nfor ms in range(50, 1500, 100): "
               "print(ui.ANIMATIONS['blink'].frame_at(ms), end='')\n",
               "python3 a.py") == framesOfThreePlays);
  project.write("rust", "ui.rs");
  CHECK(output("a.rs",
               "mod ui;\nfn main() { for ms in (50..1500).step_by(100) {\n"
               "  print!(\"{}\", ui::animations::BLINK.at(ms).slots[0][0] - 1); } }\n",
               "rustc -Awarnings a.rs && ./a") == framesOfThreePlays);
}

TEST_CASE("play: 3 is in JSON, screens and previews, and comes back through import") {
  const CodeProject project(playsThrice);
  project.write("json", "ui.json");
  const auto json = nlohmann::json::parse(project.folder.read("ui.json"));
  CHECK(json["animations"]["blink"]["plays"] == 3);
  CHECK(json["screens"]["home"]["frames"].size() == 6);
  for (const auto& [format, file] : std::map<std::string, std::string>{{"json", "a.json"},
                                                                       {"cpp", "a.h"},
                                                                       {"c", "b.h"},
                                                                       {"python", "a.py"},
                                                                       {"rust", "a.rs"},
                                                                       {"arduino", "a.ino"}}) {
    project.write(format, file);
    CHECK_THAT(runGlyphc({"import", project.folder / file}).out, ContainsSubstring("play: 3\n"));
  }
  runGlyphc({"preview", "-", "blink", "-o", project.folder / "blink.gif"}, {playsThrice});
  Diagnostics diagnostics;
  const auto preview = read::decodeClip(project.folder.read("blink.gif"), {}, diagnostics);
  REQUIRE(preview);
  CHECK(preview->plays == 1);
  CHECK(preview->ms == std::vector{100, 200, 100, 200, 100, 200});
}

TEST_CASE("a GIF's own count of repeats is honoured") {
  const Image dark{5, 8, std::vector<Pixel>(40, {0, 0, 0, 255})};
  const Image light{5, 8, std::vector<Pixel>(40, {255, 255, 255, 255})};
  std::string gif = encodeGif({{dark, light}, {100, 100}});
  // The count follows the extension's name and two bytes, and leaves out the first play.
  gif.at(gif.find("NETSCAPE2.0") + 13) = 2;
  const TempDir folder;
  const RunResult result = runGlyphc({"image", folder.write("a.gif", gif), "--format", "json"});
  CHECK(nlohmann::json::parse(result.out)["plays"] == 3);
}

}  // namespace glyphc::test
