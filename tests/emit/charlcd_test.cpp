#include "emit/config_samples.h"
#include "support/catch.h"

namespace glyphc::test::config {
namespace {

// What the Linux driver does with a stream. It starts with the cursor on.
Module afterCharlcd(std::string_view stream, Size size, const std::string& rom = "jp") {
  Module module(size, rom);
  bool cursor = true;
  bool blink = true;
  int column = 0;
  int row = 0;
  for (size_t at = 0; at < stream.size(); ++at) {
    const std::string_view rest = stream.substr(at);
    if (rest[0] != '\033') {
      REQUIRE(std::string_view("\b\t\n\f\r").find(rest[0]) == std::string_view::npos);
      module.write(column++, row, {static_cast<uint8_t>(rest[0])});
    } else if (rest.starts_with("\033[LG")) {
      REQUIRE(rest.find(';') == 21);
      module.define(rest[4] - '0', fromHex(rest.substr(5, 16)));
      at += 21;
    } else if (rest.starts_with("\033[Lx")) {
      column = std::stoi(std::string(rest.substr(4)));
      row = std::stoi(std::string(rest.substr(rest.find('y') + 1)));
      at += rest.find(';');
    } else {
      const std::string_view name = rest.substr(1, 3);
      REQUIRE((name == "[2J" || name == "[Lc" || name == "[Lb"));
      if (name == "[2J") module.lcd().command(0x01);
      cursor = cursor && name != "[Lc";
      blink = blink && name != "[Lb";
      at += 3;
    }
  }
  module.lcd().command(0x0C | (cursor ? 2 : 0) | (blink ? 1 : 0));
  return module;
}

}  // namespace

TEST_CASE("a charlcd stream shows the first screen, and names what it leaves out") {
  const RunResult result = exported(crowdedProject(), "charlcd");
  CHECK(afterCharlcd(result.out, {20, 4}).shown({20, 4}) ==
        build(crowdedProject()).frame("home").dots);
  CHECK_THAT(result.err, ContainsSubstring("warning") && ContainsSubstring("'type'"));
}

TEST_CASE("without a screen, a charlcd stream only defines slots, where a set puts them") {
  const RunResult result =
      exported("glyphs: {bell: [4, 14, 14, 14, 31, 0, 4, 0]}\nsets: {s: [bell: 3]}", "charlcd");
  CHECK(result.out == "\033[LG3040e0e0e1f000400;");
  CHECK_THAT(result.err, ContainsSubstring("'bell'") && ContainsSubstring(" 03"));
}

TEST_CASE("charlcd shows the ROM code of its escape through a slot, or says that it cannot") {
  const std::string yaml = "display: {size: 16x2, rom: et}\nscreens: {a: 'x{0x1B}y";
  CHECK(afterCharlcd(exported(yaml + "'}", "charlcd").out, {16, 2}, "et").shown({3, 1}) ==
        romDots("et", {'x', 0x1B, 'y'}));
  const RunResult full = exported(yaml + "ąćęłńśźż'}", "charlcd");
  CHECK(full.status == 1);
  CHECK_THAT(full.err, ContainsSubstring("0x1B"));
}

TEST_CASE("charlcd writes the right half of a split row on the second line") {
  const std::string stream = exported("display: 16x1\nscreens: {a: 12345678ab}", "charlcd").out;
  CHECK(afterCharlcd(stream, {8, 2}).lcd().code(1, 1) == 'b');
}

TEST_CASE("encode and image write charlcd streams") {
  CHECK(afterCharlcd(runGlyphc({"encode", "21°C", "-f", "charlcd"}).out, {16, 2}).shown({4, 1}) ==
        romDots("jp", {'2', '1', 0xDF, 'C'}));
  const TempDir folder;
  const auto frames = writeWalk(folder);
  const RunResult result =
      runGlyphc({"image", folder / "walk.gif", "--cells", "2x1", "-f", "charlcd"});
  CHECK(afterCharlcd(result.out, {16, 2}).shown({2, 1}) == frames[0]);
  CHECK_THAT(result.err, ContainsSubstring("walk.gif: warning") && ContainsSubstring("frame"));
}

}  // namespace glyphc::test::config
