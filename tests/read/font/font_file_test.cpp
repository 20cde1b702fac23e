#include "read/font/font_file.h"

#include <fmt/core.h>

#include "base/strings.h"
#include "platform/disk_files.h"
#include "support/art.h"
#include "support/catch.h"
#include "support/files.h"

namespace glyphc::test {
namespace {

constexpr const char* artOfH = "#...# #...# #...# ##### #...# #...# #...#";

struct LoadedFont {
  Font font;
  std::string messages;
};

LoadedFont loadFont(std::string_view bytes, const read::FontOptions& options = {},
                    const char* name = "font") {
  const TempDir folder;
  read::Inputs files(platform::disk());
  Diagnostics diagnostics;
  const auto font = read::readFont(folder.write(name, bytes), {}, options, files, diagnostics);
  CHECK(font.has_value() != diagnostics.hasErrors());
  LoadedFont loaded{font.value_or(Font{})};
  loaded.messages = describe(diagnostics);
  return loaded;
}

std::string bdfGlyph(int code, const std::string& box, const std::string& rows) {
  return fmt::format(
      "STARTCHAR c\nENCODING {}\nSWIDTH 500 0\nDWIDTH 6 0\nBBX {}\nBITMAP\n{}\nENDCHAR\n", code,
      box, replaceAll(rows, " ", "\n"));
}

std::string bdfFont(const std::string& registry, const std::string& encoding,
                    const std::vector<std::string>& glyphs) {
  return fmt::format(
      "STARTFONT 2.1\nFONT test\nSIZE 8 75 75\nFONTBOUNDINGBOX 6 9 0 -2\nSTARTPROPERTIES 2\n"
      "CHARSET_REGISTRY \"{}\"\nCHARSET_ENCODING \"{}\"\nENDPROPERTIES\nCHARS {}\n{}ENDFONT\n",
      registry, encoding, glyphs.size(), join(glyphs, ""));
}

std::string bigEndianWords(const std::vector<int>& words) {
  std::string bytes;
  for (const int word : words) bytes += {static_cast<char>(word >> 8), static_cast<char>(word)};
  return bytes;
}

// A TrueType font whose only character is H, made of squares of `side` units, `pitch` apart.
std::string trueTypeH(int em, int pitch, int side) {
  std::vector<int> ends;
  std::vector<int> steps[2];
  int x = 0;
  int y = 0;
  const auto rows = splitWords(artOfH);
  for (int dot = 0; dot < 35; ++dot) {
    if (rows[6 - dot / 5][dot % 5] != '#') continue;
    ends.push_back(static_cast<int>(ends.size()) * 4 + 3);
    steps[0].insert(steps[0].end(), {dot % 5 * pitch - x, 0, side, 0});
    steps[1].insert(steps[1].end(), {dot / 5 * pitch - y, side, 0, -side});
    x = dot % 5 * pitch + side;
    y = dot / 5 * pitch;
  }
  const int count = static_cast<int>(ends.size());
  const std::string glyph = bigEndianWords({count, 0, 0, 4 * pitch + side, 6 * pitch + side}) +
                            bigEndianWords(ends) + bigEndianWords({0}) +
                            std::string(4 * ends.size(), '\1') + bigEndianWords(steps[0]) +
                            bigEndianWords(steps[1]);
  const auto padded = [](std::vector<int> words, size_t size) {
    words.resize(size);
    return bigEndianWords(words);
  };
  const std::map<std::string, std::string> tables = {
      {"cmap", bigEndianWords({0, 1, 3, 1, 0, 12, 6, 12, 0, 'H', 1, 1})},
      {"glyf", glyph},
      {"head", padded({1, 0, 0, 0, 0, 0, 0x5F0F, 0x3CF5, 0, em}, 27)},
      {"hhea", padded({1, 0, em}, 17) + bigEndianWords({2})},
      {"hmtx", bigEndianWords({6 * pitch, 0, 6 * pitch, 0})},
      {"loca", bigEndianWords({0, 0, static_cast<int>(glyph.size()) / 2})},
      {"maxp", padded({1, 0, 2, 4 * count, count}, 16)}};
  std::string directory = bigEndianWords({1, 0, 7, 64, 2, 48});
  std::string contents;
  for (const auto& [tag, table] : tables) {
    const int offset = static_cast<int>(12 + 16 * tables.size() + contents.size());
    directory += tag + bigEndianWords({0, 0, 0, offset, 0, static_cast<int>(table.size())});
    contents += table + std::string(table.size() % 4, '\0');
  }
  return directory + contents;
}

}  // namespace

TEST_CASE("a BDF font stands on the ROM's baseline, and is never cropped") {
  // The blank column is on the left.
  const std::string bdf =
      bdfFont("ISO10646", "1",
              {bdfGlyph('.', "6 1 0 0", "10"), bdfGlyph('H', "6 7 0 0", "44 44 44 7C 44 44 44"),
               bdfGlyph('W', "6 1 0 0", "FC"), bdfGlyph('j', "6 3 0 -2", "08 48 30"),
               bdfGlyph('x', "6 1 0 0", "00")});
  const LoadedFont loaded = loadFont("\xEF\xBB\xBF" + replaceAll(bdf, "\n", "\r\n"));
  CHECK(loaded.font.size() == 3);
  CHECK(loaded.font.at('H') == patternFromArt(artOfH));
  CHECK(loaded.font.at('.') == patternFromArt("..... ..... ..... ..... ..... ..... ..#.."));
  CHECK(loaded.font.at('j') == patternFromArt("..... ..... ..... ..... ..... ...#. #..#. .##.."));
  CHECK(loaded.messages.find("1 of 4") != std::string::npos);
  CHECK(loadFont(bdf, {.baseline = 8}).font.at('H') ==
        patternFromArt(std::string("..... ") + artOfH));
  CHECK(loadFont(bdf, {.cellHeight = tallCell}).font.at('j') ==
        patternFromArt("..... ..... ..... ..... ..... ..... ...#. #..#. .##.."));
}

TEST_CASE("a legacy font's codes become Unicode") {
  const std::vector<std::string> glyphs = {bdfGlyph('a', "5 1 0 0", "F8"),
                                           bdfGlyph(0xE6, "5 1 0 0", "F8")};
  CHECK(loadFont(bdfFont("ISO8859", "2", glyphs)).font.contains(U'ć'));
  CHECK(loadFont(bdfFont("KOI8", "R", glyphs)).font.contains(U'Ф'));
  CHECK(loadFont(bdfFont("microsoft", "cp1251", glyphs)).font.contains(U'ж'));
  const LoadedFont unknown = loadFont(bdfFont("Misc", "FontSpecific", glyphs));
  CHECK(unknown.font.size() == 1);
  CHECK(unknown.messages.find("warning") != std::string::npos);
}

TEST_CASE("the pixel size of a TrueType font is found") {
  const Font expected = {{'H', patternFromArt(artOfH)}};
  CHECK(loadFont(trueTypeH(1024, 128, 128)).font == expected);
  CHECK(loadFont(trueTypeH(1024, 64, 64)).font == expected);
  CHECK(loadFont(trueTypeH(1000, 118, 118)).font == expected);  // no whole size
  CHECK(loadFont(trueTypeH(1000, 100, 85)).font == expected);   // separate dots
  CHECK(loadFont(trueTypeH(1024, 128, 128), {.pixelSize = 8}).font == expected);
  CHECK(loadFont(trueTypeH(1024, 128, 128), {.pixelSize = 16}).messages.find("'H' at 10x14") !=
        std::string::npos);
  // Outlines of this size are measured, and not drawn.
  CHECK_THAT(loadFont(trueTypeH(1024, 256, 256), {.pixelSize = 64}).messages,
             ContainsSubstring("'H' at 80x112"));
}

TEST_CASE("YAFF labels, properties and offsets are read") {
  const LoadedFont loaded = loadFont(R"(# A comment
name: Demo
notice:
    Two: lines
    of text
encoding: koi8-r
shift-up: 0

u+2691:
0x41:
"flag":
    @@...
    @....

    shift-up: 5

0xE6:
    @@@@@

':':
    ..@..

u+0020:
    -
)");
  CHECK(loaded.messages.empty());
  CHECK(loaded.font.size() == 3);
  CHECK(loaded.font.at(0x2691) == patternFromArt("##... #...."));
  CHECK(loaded.font.at(U'Ф') == patternFromArt("..... ..... ..... ..... ..... ..... #####"));
  CHECK(loaded.font.contains(':'));
}

TEST_CASE("a YAFF cell without metrics stays as it is drawn") {
  const std::string yaff = "'é':\n .....\n .@...\n" + replaceAll("xxxxxx", "x", " .....\n");
  CHECK(loadFont(yaff).font.at(U'é') == patternFromArt("..... .#..."));
}

TEST_CASE("a faulty font is refused") {
  const auto [bytes, expected] = GENERATE(table<std::string, std::string>({
      {"u+41:\n  @@\n  @\n", "a.yaff:3:3"},
      {"u+41:\n  .#\n", "a.yaff:2:4"},
      {"u+4G:\n  @\n", "a.yaff:1:1"},
      {"u+41:\n  @@@@@@\n", "6x1"},
      {"const byte font[] = {1, 2};", "glyphc import"},
      {"Dear reader", "a.yaff:1:1"},
      {"", "no glyphs"},
      {"STARTFONT 2.1\nFONT", "damaged"},
      {std::string(40, '\0'), "not a font"},
  }));
  CHECK(loadFont(bytes, {}, "a.yaff").messages.find(expected) != std::string::npos);
}

}  // namespace glyphc::test
