#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "base/utf8.h"
#include "builtin/rom_table.h"
#include "pixels.h"
#include "preview/draw/raster.h"
#include "preview/rom_map/rom_map.h"
#include "support/catch.h"
#include "support/process.h"
#include "support/project.h"

namespace glyphc::test {
namespace {

nlohmann::json dataInPage(const std::string& page) {
  const std::string opening = "type=\"application/json\">";
  const size_t start = page.find(opening) + opening.size();
  return nlohmann::json::parse(page.substr(start, page.find("</script", start) - start));
}

}  // namespace

TEST_CASE("a chart has a column for each upper four bits, and the ROM's dots") {
  const preview::Drawing chart = preview::chartDrawing(*builtin::builtInRom("jp"), {}, 4);
  const Image image = decodedPicture(toPng(chart, {})).frames.front();
  // The panels start at the space, 0x20.
  const preview::Panel& capitalA = chart.panels.at(0x21);
  CHECK(chart.panels.at(0x22).x == capitalA.x);
  CHECK(chart.panels.at(0x22).y > capitalA.y);
  CHECK(chart.panels.at(0x31).x > capitalA.x);
  CHECK(chart.panels.at(0x31).y == capitalA.y);
  std::string art;
  for (size_t i = 0; i < 35; ++i) {
    art += rgbAt(image, capitalA.dot(i).x, capitalA.dot(i).y) == Look().lit ? '#' : '.';
  }
  CHECK(art == replaceAll(".###. #...# #...# #...# ##### #...# #...#", " ", ""));
}

TEST_CASE("the page's table agrees with what the runtime sends") {
  const std::string rom = GENERATE("jp", "ru");
  const TempDir folder;
  REQUIRE(runGlyphc({"rom", rom, "-o", folder / "map.html"}).status == 0);
  const nlohmann::json mappings = dataInPage(folder.read("map.html"))["mappings"];
  CHECK(!mappings.contains("漢"));
  for (const char32_t character : std::u32string(U"A\\°żЖガ“…€")) {
    const nlohmann::json& mapping = mappings.at(toUtf8(character));
    const Rendering result = encode(toUtf8(character), rom);
    const Frame& frame = result.frames.front();
    nlohmann::json cells;
    for (const uint8_t code : frame.rows.front()) {
      if (code >= firstRomCode) cells.push_back(code);
      if (code >= firstRomCode) continue;
      cells.push_back(std::vector(frame.cgram[code].begin(), frame.cgram[code].begin() + 8));
    }
    CAPTURE(rom, toUtf8(character));
    CHECK(mapping[2] == cells);
    CHECK(mapping[0] == (!result.substitutions.empty() ? "replaced"
                         : frame.slotsUsed > 0         ? "slot"
                                                       : "rom"));
  }
}

TEST_CASE("the page calls the letters of other scripts spelled, and not missing") {
  const TempDir folder;
  REQUIRE(runGlyphc({"rom", "jp", "-o", folder / "map.html"}).status == 0);
  const std::string spelled = dataInPage(folder.read("map.html"))["spelled"];
  for (const char* letter : {"밤", "क"}) CHECK_THAT(spelled, ContainsSubstring(letter));
  // These are in the ROM, in a slot, and only for a project that lists Chinese.
  for (const char* other : {"A", "ż", "漢"}) CHECK_THAT(spelled, !ContainsSubstring(other));
}

TEST_CASE("a user's ROM keeps its words as text in a page and a chart") {
  const std::string words = "</script><!--<b>\"@DATA@\" & co";
  const TempDir folder;
  const RunOptions here{.cwd = folder.path()};
  runGlyphc({"rom", "jp", "-o", "my.rom"}, here);
  const std::string table =
      replaceAll(folder.read("my.rom"), builtin::builtInRom("jp")->description, words);
  folder.write("my.rom", replaceAll(table, "yen sign", words));
  for (const char* name : {"map.html", "map.svg"}) {
    REQUIRE(runGlyphc({"rom", "my.rom", "-o", name}, here).status == 0);
    CHECK_THAT(replaceAll(folder.read(name), "<!-- glyphc", ""),
               !ContainsSubstring("<b>") && !ContainsSubstring("<!--"));
  }
  const nlohmann::json data = dataInPage(folder.read("map.html"));
  CHECK(data["description"] == words);
  CHECK_THAT(data["entries"][0x5C]["note"].get<std::string>(), ContainsSubstring(words));
  CHECK_THAT(folder.read("map.html"), !ContainsSubstring("rom_map."));
}

TEST_CASE("the telling codes look different on every ROM, and the sketch prints them") {
  const preview::Roms roms = builtin::builtInRoms();
  const std::vector<uint8_t> codes = preview::tellingCodes(roms, 4);
  REQUIRE(codes.size() <= 8);  // the narrowest display
  std::set<std::vector<Pattern>> seen;
  for (const builtin::RomPtr& rom : roms) {
    std::vector<Pattern> shown;
    shown.reserve(codes.size());
    for (const uint8_t code : codes) shown.push_back(rom->pattern(code, shortCell));
    seen.insert(shown);
  }
  // st7032 and us2066-c have the same characters throughout, and so have a02 and pt6314-002.
  CHECK(seen.size() == roms.size() - 2);
  std::string escapes;
  for (const uint8_t code : codes) escapes += "\\x" + toHex(code);
  const TempDir folder;
  REQUIRE(runGlyphc({"rom", "--identify", "-o", folder / "a.ino"}).status == 0);
  CHECK_THAT(folder.read("a.ino"), ContainsSubstring("lcd.print(\"" + escapes + "\");"));
}

TEST_CASE("rom looks up, compares and checks languages") {
  using Words = std::vector<std::string>;
  const auto [words, status, text] = GENERATE(table<Words, int, std::string>({
      {{"rom", "--find", "°"}, 0, "0xB2"},
      {{"rom", "jp", "--find", "u+30ac"}, 0, "0xB6 0xDE"},
      {{"rom", "jp", "--find", "\\"}, 0, "slot"},
      {{"rom", "jp", "--find", "漢"}, 0, "missing"},
      {{"rom", "jp", "--find", "밤"}, 0, "spelled"},
      {{"rom", "jp", "--find", "ہ"}, 0, "0x48"},
      {{"rom", "jp", "--language", "zh"}, 0, "spelled"},
      {{"rom", "--find", "0x5c"}, 0, "¥"},
      {{"rom", "--find", "0x0A"}, 0, "slot 2"},
      {{"rom", "jp", "--compare", "et"}, 0, "° DF/B2"},
      {{"rom", "jp", "--compare", "A00"}, 0, "240 of 240"},
      {{"rom", "jp", "--language", "German"}, 0, "jp: in ROM (3)\n  ä ö ü\njp: need a slot"},
      {{"rom", "--find", "0x100"}, 2, "0x100"},
      {{"rom", "--language", "Polsh"}, 2, "'Polish'"},
      {{"rom", "--compare", "et"}, 2, "--compare"},
      {{"rom", "-o", "x.png"}, 2, "ROM"},
      {{"rom", "none.rom"}, 1, "none.rom"},
  }));
  const RunResult result = runGlyphc(words);
  CHECK(result.status == status);
  CHECK_THAT(status == 0 ? result.out : result.err, ContainsSubstring(text));
}

}  // namespace glyphc::test
