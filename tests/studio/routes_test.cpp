#include <map>

#include "studio/studio_client.h"
#include "support/catch.h"
#include "support/image_files.h"
#include "support/shell.h"

namespace glyphc::test {
namespace {

using nlohmann::json;

// One cell, with one dark pixel in its top row.
Image cellWithPixel(int x) {
  Image image{5, 8, std::vector<Pixel>(40, {255, 255, 255, 255})};
  image.pixels[x] = {0, 0, 0, 255};
  return image;
}

std::string cellsOf(const json& result) {
  return result["size"]["columns"].dump() + "x" + result["size"]["rows"].dump();
}

}  // namespace

TEST_CASE("a request that is meant for another project does nothing") {
  StudioClient studio{.project = "a/../b/ui.yaml"};
  CHECK(studio.get("meta")["id"] == "/b/ui.yaml");
  CHECK(studio.get("project")["id"] == "/b/ui.yaml");
  json save{{"text", "trim: true\n"}, {"version", ""}, {"project", "/a/ui.yaml"}};
  CHECK(studio.post("save", save)["status"] == 412);
  CHECK(studio.get("project")["exists"] == false);
  save["project"] = "/b/ui.yaml";
  studio.post("save", save);
  CHECK(studio.get("project")["text"] == "trim: true\n");
}

TEST_CASE("the sample builds with no warning, and shows its first glyph") {
  StudioClient studio;
  const json meta = studio.get("meta");
  const json view = studio.compile(meta["sample"]);
  CHECK_THAT(StudioClient::findings(view) + StudioClient::findings(view, "warning"),
             Catch::Equals(""));
  CHECK(view["glyphs"][0]["size"] == json{{"columns", 1}, {"rows", 1}});
  CHECK_THAT(view["screens"][0]["source"], StartsWith("{heart}"));
  CHECK(view["screens"][0]["substitutions"].empty());
  CHECK(meta["formatInfo"].size() == meta["formats"].size());
}

TEST_CASE("the library is searched however a name is spelled") {
  const auto [words, name] = GENERATE(table<std::string, std::string>(
      {{"wi-fi", "wifi"}, {"battery-full", "battery_full"}, {"Battery Full", "battery_full"}}));
  const json names = StudioClient().post("search", {{"words", words}})["names"];
  CHECK(std::count(names.begin(), names.end(), name) == 1);
  CHECK(names.size() < 10);
}

TEST_CASE("a library animation says that it plays once") {
  json unlocking;
  for (const json& entry : StudioClient().get("library")) {
    if (entry["name"] == "unlocking") unlocking = entry;
  }
  CHECK(unlocking["play"] == "once");
  CHECK(unlocking["plays"] == 1);
  CHECK(unlocking["sourceFrames"][0]["ms"] == 400);
}

TEST_CASE("live text reports the errors of its project") {
  const auto [text, expected] = GENERATE(table<std::string, std::string>({
      {"glyphs: {a: {dots: ['#...# #..##', '.#... ..#..'], slots: 1, exact: true}}", "2 slots"},
      {"glyphs: {a: gone.png}", "gone.png"},
      {"glyphs: {a: [1]\n", "\n"},
      {"glyphs: {a: [1]}\ndisplay: {rom: gone.rom}", "gone.rom"},
      {"glyphs: {a: [1]}\nfonts: gone.bdf", "gone.bdf"},
      {"glyphs: {a: [1]}", ""},
  }));
  const std::string errors =
      StudioClient::findings(StudioClient().post("live", {{"text", text}, {"source", "{a}"}}));
  CHECK(errors.empty() == expected.empty());
  CHECK_THAT(errors, ContainsSubstring(expected));
}

TEST_CASE("the Live LCD shows one build on another ROM") {
  const auto topOfFirstCell = [](const std::string& rom, const std::string& on) {
    const json request{
        {"text", "display: {size: 1x1, rom: " + rom + "}"}, {"source", "█"}, {"on", on}};
    return StudioClient().post("live", request)["result"]["frames"][0]["dots"][1];
  };
  CHECK(topOfFirstCell("jp", "") == "#####");
  CHECK(topOfFirstCell("jp", "a02") == ".#.#.");  // its FF is a y with a diaeresis
  CHECK(topOfFirstCell("any", "a02") == "#####");
}

TEST_CASE("a picture shows in the project as it did in the Image view") {
  const std::string once = encodeGif(5, 8, {{cellWithPixel(0)}, {cellWithPixel(4)}}, false);
  const json gif = StudioClient::file("once.gif", once);
  const json left = StudioClient::file("l.png", encodePng(cellWithPixel(0)));
  const json right = StudioClient::file("r.png", encodePng(cellWithPixel(4)));
  using Files = std::vector<json>;
  const auto [files, options, section, frames,
              loops] = GENERATE_COPY(table<Files, json, std::string, size_t, bool>({
      {Files{left}, json{{"ms", "90"}, {"crop", "0,0,5x8"}}, "glyphs", 1, true},
      {Files{gif}, json::object(), "animations", 2, false},
      {Files{gif}, json{{"pick", "1"}}, "glyphs", 1, true},
      {Files{left, right, left}, json{{"ms", "1, 2,3"}, {"play", "once"}}, "animations", 3, false},
      {Files{left}, json{{"move", "right"}, {"play", "once"}, {"cells", "2x1"}}, "animations", 6,
       false},
      {Files{left}, json{{"move", "right"}, {"cells", "2x1"}}, "animations", 10, true},
  }));
  StudioClient studio;
  json image = studio.post("image", {{"text", ""}, {"files", files}, {"options", options}});
  REQUIRE(image["section"] == section);
  CHECK(image["result"]["frames"].size() == frames);
  CHECK(image["result"]["plays"] == (loops ? 0 : 1));
  json edit{{"op", "picture"}, {"section", section}, {"name", "p"}, {"options", options}};
  edit["options"]["cells"] = cellsOf(image["result"]);
  for (const json& file : files) edit["files"].push_back(studio.post("attach", file)["path"]);
  const std::string text = studio.edit("", edit);
  INFO(text);
  json item = studio.compile(text)[section][0];
  CHECK(item["origin"] == "image");
  CHECK(item["frames"] == image["result"]["frames"]);
  CHECK(item["plays"] == (loops ? 0 : 1));
  CHECK_THAT(studio.edit(text, edit), StartsWith("refused: ") && ContainsSubstring("'p'"));
}

TEST_CASE("the Image view has each reading of a colour picture, at the size that it shows") {
  json request = StudioClient::file("badge.png", readFile(sourcePath("tests/reported/badge.png")));
  request.update({{"text", ""}, {"options", {{"cells", "best"}}}, {"candidates", true}});
  json image = StudioClient().post("image", request);
  REQUIRE(image["readings"].size() == 3);
  CHECK(image["readings"][0]["ink"] == "parts");
  CHECK(image["readings"][0]["frames"] == image["result"]["frames"]);
  CHECK(image["readings"][1]["frames"] != image["result"]["frames"]);
  CHECK(image["candidates"][0]["size"] == image["result"]["size"]);
}

TEST_CASE("each candidate is what its size gives, though the first frame is smaller") {
  Image dot{16, 16, std::vector<Pixel>(256, {255, 255, 255, 255})};
  Image cross = dot;
  for (size_t i = 0; i < 16; ++i) cross.pixels[i * 17] = cross.pixels[15 + i * 15] = {0, 0, 0, 255};
  dot.pixels[0] = dot.pixels[17] = {0, 0, 0, 255};
  json request = StudioClient::file("a.gif", encodeGif(16, 16, {{dot}, {cross}}, true));
  request.update({{"text", ""}, {"candidates", true}});
  StudioClient studio;
  json image = studio.post("image", request);
  REQUIRE(image["candidates"].size() > 1);
  CHECK(image["candidates"][0] == image["result"]);
  CHECK(image["result"]["size"]["rows"] == 2);
  for (const json& candidate : image["candidates"]) {
    request["options"]["cells"] = cellsOf(candidate);
    CHECK(studio.post("image", request)["result"] == candidate);
  }
}

TEST_CASE("the Image view warns of a picture that is larger than the display") {
  json request = StudioClient::file("a.pbm", dotPbm);
  request["text"] = "display: 8x2";
  request["options"] = {{"cells", "9x1"}};
  CHECK_THAT(StudioClient::findings(StudioClient().post("image", request), "warning"),
             ContainsSubstring("8x2"));
}

TEST_CASE("an attached picture gets a safe name, and replaces nothing") {
  const auto [given, path] = GENERATE(table<std::string, std::string>({
      {"../../up.pbm", "up.pbm"},
      {"C:\\art\\Größe 2.png", "Größe_2.pbm"},
      {"a*%d?.pbm", "a_d.pbm"},
      {"NUL.pbm", "NUL_.pbm"},
      {"..", "picture.pbm"},
      {"ui.yaml", "ui.pbm"},
      {"taken.pbm", "taken-2.pbm"},
  }));
  StudioClient studio{{{"p/Taken.pbm", "mine"}}, "p/ui.yaml"};
  for (int again = 0; again < 2; ++again)
    CHECK(studio.post("attach", StudioClient::file(given, dotPbm))["path"] == path);
  CHECK(studio.files.list("p").size() == 2);
  CHECK(studio.files.read("p/Taken.pbm", 99).bytes == "mine");
  CHECK(studio.compile("glyphs: {a: " + path + "}")["glyphs"][0]["origin"] == "image");
  CHECK(studio.post("attach", StudioClient::file("a.png", "#!/bin/sh"))["status"] == 422);
}

TEST_CASE("a module has only its own ROMs") {
  std::map<std::string, json> roms;
  json meta = StudioClient().get("meta");
  for (const json& preset : meta["presets"]) roms[preset["name"]] = preset["roms"];
  CHECK(roms["CFAH1604B-TMI-ET"] == json{"et"});
  CHECK(roms["NHD-0216CW"] == json{"us2066-a", "us2066-b", "us2066-c"});
  CHECK(roms["generic-40x4"] == json{"jp", "et", "a02", "ru", "he"});
  // The page takes those before `any` for the HD44780's.
  CHECK(meta["roms"][roms["generic-40x4"].size()]["name"] == "any");
}

TEST_CASE("a module brings its ROM and controller, but leaves the project's own table") {
  const json edit{{"op", "display"}, {"display", "generic-40x4"}, {"moduleRom", "ru"}};
  CHECK(StudioClient().edit("display: {controller: st7032, slots: 6}\n", edit) ==
        "display: {slots: 6, preset: generic-40x4, rom: ru}\n");
  CHECK(StudioClient().edit("display: {rom: my.rom}\n", edit) ==
        "display: {rom: my.rom, preset: generic-40x4}\n");
}

TEST_CASE("pasted code gives its animations") {
  const std::string format = GENERATE("cpp", "json");
  const std::string play = GENERATE("once", "3", "loop");
  StudioClient studio;
  const json code =
      studio.post("export", {{"format", format},
                             {"text",
                              "glyphs: {a: [9]}\nanimations: {x: {frames: [a, [5]], ms: [70, 80], "
                              "play: " +
                                  play + "}}"}})["code"];
  json animation = studio.post("import", {{"code", code}})["animations"][0];
  CHECK(animation["play"] == play);
  CHECK(animation["frames"][1]["ms"] == 80);
  CHECK(animation["frames"][1]["dots"][0] == "..#.#");
}

TEST_CASE("the code comes with the line to add for the project's text") {
  StudioClient studio;
  const auto lineOf = [&](const std::string& text) -> json {
    return studio.post("export", {{"format", "cpp"}, {"text", text}}).at("addedLine");
  };
  CHECK(lineOf("screens: {home: Hi}").is_null());
  CHECK(lineOf("display: {size: 16x2, rom: et}\nscreens: {home: Łódź}").at("code") ==
        "#define GLYPHC_ROM_ET\n#include <glyphc_pl.h>\n");
  CHECK(lineOf("languages: de\nscreens: {home: Łódź}").at("header") == "glyphc_latin.h");
  studio.files.write("a.ino", "#include <LiquidCrystal.h>\nauto text = \"Hi\";");
  CHECK(lineOf("sources: a.ino\nscreens: {home: Łódź}").is_null());
}

TEST_CASE("pasted code is read in the layout that is chosen") {
  StudioClient studio;
  const std::string code = "byte font5x8[] = {0xFF, 0xA0, 0xA0, 0xC0, 0x01};";
  const auto pasted = [&](const char* layout) {
    return studio.post("import", {{"code", code}, {"layout", layout}});
  };
  CHECK_THAT(StudioClient::findings(pasted("")), ContainsSubstring("'font5x8'"));
  CHECK(pasted("columns-bit7")["glyphs"][0]["dots"] ==
        json{"####.", "#..#.", "###..", "#....", "#....", "#....", "#....", "#...#"});
  CHECK_THAT(StudioClient::findings(pasted("diagonal")), ContainsSubstring("'diagonal'"));
  CHECK(studio.get("meta")["layouts"][0] == "rows");
}

TEST_CASE("the ROM view shows the project's own table") {
  StudioClient studio;
  const Shell shell;
  shell.sh("glyphc rom et -o my.rom");
  studio.files.write("jp.rom", shell.read("my.rom"));
  json own = studio.post("rom", {{"text", "display: {rom: jp.rom}"}});
  CHECK(own["codes"] == studio.get("rom/et")["codes"]);
}

}  // namespace glyphc::test
