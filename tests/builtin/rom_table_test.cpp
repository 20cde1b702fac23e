#include "builtin/rom_table.h"

#include <sstream>

#include "base/strings.h"
#include "base/utf8.h"
#include "emit/formats.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/project.h"

namespace glyphc::test {

TEST_CASE("the built-in ROMs equal the reference tables") {
  SKIP_WITHOUT_SHARED();
  for (const builtin::RomPtr& rom : builtin::builtInRoms()) {
    std::istringstream table(readFile(sharedPath("roms/" + rom->name + ".tsv")));
    std::string line;
    std::getline(table, line);
    while (std::getline(table, line)) {
      std::istringstream row(line);
      std::array<std::string, 4> fields;
      for (std::string& field : fields) std::getline(row, field, '\t');
      RomEntry expected;
      size_t y = 0;
      for (const auto word : splitWords(fields[3])) expected.pattern[y++] = *parseDigits(word, 16);
      const std::string names = fields[1] + " " + fields[2];
      for (const auto word : splitWords(names)) {
        if (word != "-") expected.characters += *parseCodePointName(word);
      }
      const int code = *parseDigits(fields[0], 16);
      if (code < 6) continue;  // every module that we drive has slots there
      // Text keeps off codes that may be slots, and off the two that makers have exchanged.
      const bool isExchanged = rom->name == "us2066-c" && (code == 0xF9 || code == 0xFA);
      if (code < firstRomCode || isExchanged) expected.characters.clear();
      const RomEntry& entry = rom->entries[code];
      CAPTURE(rom->name, line);
      CHECK((entry.pattern == expected.pattern && entry.characters == expected.characters));
    }
  }
}

TEST_CASE("a written table reads back as the user's ROM") {
  const TempDir folder;
  const std::string table = emit::romTable(*builtin::builtInRom("jp"));
  folder.write("my.rom", replaceAll(table, "U+00F7", "U+263A"));
  const Build result = build("display: {rom: my.rom}\nscreens: {s: ☺°g}", folder / "ui.yaml");
  CHECK(result.frame("s").rows[0][0] == 0xFD);
  CHECK(result.frame("s").rows[0][1] == 0xDF);
  CHECK(result.frame("s").rows[0][2] == 'g');
  CHECK(result.compiled->display().rom == "my");
}

TEST_CASE("a character that a table lists twice is an error that names both lines") {
  const TempDir folder;
  const std::string dots = "  #.... ..... ..... ..... ..... ..... ..... .....  ";
  folder.write("my.rom", "41" + dots + "U+0041\n\n42" + dots + "U+0041\n43 ##### U+0043\n");
  const Build result = build("display: {rom: my.rom}", folder / "ui.yaml");
  CHECK_THAT(result.messages,
             ContainsSubstring("my.rom:3:54: error: U+0041") && ContainsSubstring("line 1"));
  CHECK_THAT(result.messages, ContainsSubstring("my.rom:4:10: error"));
}

}  // namespace glyphc::test
