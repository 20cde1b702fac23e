#include <yaml-cpp/yaml.h>

#include "builtin/rom_table.h"
#include "studio/studio_client.h"
#include "support/arduino_builder.h"
#include "support/art.h"
#include "support/avr_run.h"
#include "support/catch.h"
#include "support/paths.h"
#include "support/shell.h"

namespace glyphc::test {
namespace {

using nlohmann::json;

void unpack(const json& reply, const Shell& shell) {
  INFO(reply.value("findings", json()).dump());
  REQUIRE(reply.at("data").is_string());
  const std::vector<unsigned char> zip = YAML::DecodeBase64(reply["data"]);
  shell.write("got.zip", std::string(zip.begin(), zip.end()));
  REQUIRE(shell.sh("LC_ALL=C.UTF-8 unzip -q got.zip && rm got.zip").status == 0);
}

// What the sketch in the folder shows at those times, in ms since power-on.
std::vector<Checkpoint> watchSketch(const Path& folder, const Display& display, bool onI2c,
                                    const std::vector<int>& times) {
  const builtin::RomPtr rom = builtin::builtInRom("jp");
  sim::Lcd lcd(display, *rom);
  AvrOptions options;
  if (onI2c) options.backpack = sim::backpacks::common;
  const AvrRun run = runFirmware(buildProbedSketch(folder, times), lcd, options);
  CHECK(run.violations.empty());
  return run.checkpoints;
}

}  // namespace

TEST_CASE("a link holds the files that the project uses, and of its sources only the characters") {
  StudioClient studio{{{"p/art/dot.pbm", dotPbm},
                       {"p/main.ino", R"(auto a = "żó hunter2 ż"; auto b = inverse("x");)"},
                       {"p/secrets.h", "#define PASSWORD hunter2"}},
                      toPath("p/ui.yaml")};
  const std::string keys = "glyphs: {dot: art/dot.pbm}  # not secrets.h\ncharacters: €\n";
  const json linked = studio.post("link", {{"text", keys + "sources: main.ino\n"}});
  CHECK(linked.at("files") == json::array({StudioClient::file("art/dot.pbm", dotPbm)}));
  const YAML::Node project = YAML::Load(linked.at("text").get<std::string>());
  CHECK(project["characters"].as<std::vector<std::string>>() ==
        std::vector<std::string>{"€", "óż"});
  CHECK(project["runtime_glyphs"].as<bool>());
  CHECK_FALSE(project["sources"].IsDefined());

  for (const char* broken : {"sources: main.ino\ndisplay: [", "sources: main.ino\nglyphs: 5",
                             "glyphs: 5  # secrets.h"}) {
    INFO(broken);
    CHECK(studio.post("link", {{"text", broken}}).value("files", json::array()).empty());
  }
}

TEST_CASE("a zip and a sketch hold only what the project uses, and a sketch no sources") {
  StudioClient studio{{{"p/art/dot.pbm", dotPbm},
                       {"p/art/photo.pbm", dotPbm},
                       {"p/firmware/main.ino", "#include \"secrets.h\"\nauto a = \"ż hunter2\";"},
                       {"p/firmware/secrets.h", "#define PASSWORD hunter2"}},
                      toPath("p/ui.yaml")};
  const std::string text =
      "# art/photo.pbm\nglyphs: {dot: art/dot.pbm}  # firmware/secrets.h\n"
      "sources: firmware/main.ino\n";
  const std::string listing = "find . -type f | LC_ALL=C sort | xargs";
  for (const char* error : {"", "screens: ["}) {
    const Shell shell;
    unpack(studio.post("archive", {{"text", text + error}}), shell);
    CHECK(shell.sh(listing).out == "./art/dot.pbm ./firmware/main.ino ./ui.yaml\n");
  }
  CHECK(studio.post("link", {{"text", text}}).at("files").size() == 1);

  const Shell shell;
  unpack(studio.post("sketch", {{"text", text}}), shell);
  CHECK(shell.sh("cd ui_sketch && " + listing).out ==
        "./art/dot.pbm ./glyphc.h ./ui.h ./ui.yaml ./ui_sketch.ino\n");
  CHECK(shell.sh("grep -r hunter2 .").status == 1);
  CHECK(YAML::Load(shell.read("ui_sketch/ui.yaml"))["characters"][0].as<std::string>() == "ż");
  CHECK(studio.post("sketch", {{"text", "sources: gone.ino"}}).at("status") == 422);
}

TEST_CASE("a downloaded sketch builds as it is, and plays the chosen screen") {
  const auto [wiring, name, folder, keys, display] =
      GENERATE(table<std::string, std::string, std::string, std::string, Display>({
          {"parallel", "lcd.yaml", "lcd_sketch", "display: 16x1\nsources: [main.ino, src]",
           Display{.size = {16, 1}, .split = true}},
          {"i2c", "2 Größen.yaml", "2_Grossen_sketch",
           "display: {size: 20x1, font: 5x10}\ncatalogs: src/en.cpp",
           Display{.size = {20, 1}, .cellHeight = tallCell}},
      }));
  const std::string text = keys + R"(
glyphs: {dot: art/dot.pbm}
animations: {blink: {frames: [[9], [5]], ms: 500}}
screens: {first: Hello, "HIGH": '{blink} {class:2}     {dot}'}
)";
  StudioClient studio{{{"p/art/dot.pbm", dotPbm},
                       {"p/main.ino", "void setup() {}"},
                       {"p/src/en.cpp", "#error not for this sketch\n#define OK \"Fine\""}},
                      toPath("p/" + name)};
  const Shell shell;
  unpack(studio.post("sketch", {{"text", text}, {"wiring", wiring}, {"screen", "HIGH"}}), shell);
  REQUIRE(shell.names() == std::set{folder});
  const auto rebuilt = shell.sh(
      "cd * && cp ui.h old && eval \"$(sed -n 's|^//   glyphc|glyphc|p' *.ino)\" && cmp ui.h old");
  CHECK(rebuilt.status == 0);
  const auto seen = watchSketch(shell / folder, display, wiring == "i2c", {400, 800});
  CHECK(seen.at(0).dots.cell(0, 0) == patternFromArt(".#..#"));
  CHECK(seen.at(1).dots.cell(0, 0) == patternFromArt("..#.#"));
  CHECK(seen.at(1).dots.cell(9, 0) == patternFromArt("#...."));
}

TEST_CASE("with no screen, a sketch shows the glyphs and animations in turns") {
  const std::string text = R"(
display: {size: 16x2, slots: 1}
glyphs: {"a */ \\\n#error": [9]}
animations: {class: [[5], [5]]}
)";
  const Shell shell;
  unpack(StudioClient().post("sketch", {{"text", text}, {"wiring", "parallel"}}), shell);
  const auto seen = watchSketch(shell / "ui_sketch", {}, false, {300, 3100});
  CHECK(seen.at(0).dots.cell(0, 0) == patternFromArt(".#..#"));
  CHECK(seen.at(1).dots.cell(0, 0) == patternFromArt("..#.#"));
}

TEST_CASE("there is no sketch after errors") {
  const std::string text = GENERATE("glyphs: {a: gone.png}", "[", "namespace: hd44780");
  const json reply = StudioClient().post("sketch", {{"text", text}, {"wiring", "hd44780"}});
  CHECK(reply.at("data").is_null());
  CHECK_FALSE(StudioClient::findings(reply).empty());
}

TEST_CASE("an archive holds the project and what it reads, whatever its errors") {
  const std::string error = GENERATE("", "trim: maybe\n", "screens: [\n");
  StudioClient studio{{{"p/ui.yaml", "\xEF\xBB\xBF# old\r\n"},
                       {"p/art/é1.pbm", dotPbm},
                       {"p/unused.pbm", dotPbm},
                       {"outside.pbm", dotPbm}},
                      "p/ui.yaml"};
  const json reply =
      studio.post("archive", {{"text", "glyphs: {a: art/é*.pbm, b: ../outside.pbm}\n" + error}});
  CHECK(reply.at("files") == 2);
  const Shell shell;
  unpack(reply, shell);
  CHECK(shell.names() == std::set<std::string>{"art", "ui.yaml"});
  CHECK(shell.read("art/é1.pbm") == dotPbm);
  CHECK_THAT(shell.read("ui.yaml"), StartsWith("\xEF\xBB\xBFglyphs") && EndsWith("\r\n"));
}

}  // namespace glyphc::test
