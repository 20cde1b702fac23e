#include "base/utf8.h"
#include "builtin/builtin.h"
#include "builtin/rom_table.h"
#include "support/avr_run.h"
#include "support/catch.h"
#include "support/firmware_project.h"
#include "support/project.h"

namespace glyphc::test {
namespace {

// Straight from the ROM table and the font, without the compiler or the runtime.
Picture typeset(const Rom& rom, const std::vector<std::string>& lines) {
  const RomIndex index(rom, shortCell);
  const Font font = builtin::fallbackFont(rom.baseline);
  Picture dots = Picture::blank({20, 4});
  for (size_t row = 0; row < lines.size(); ++row) {
    int column = 0;
    for (const char32_t character : toUtf32(lines[row])) {
      const auto code = index.codeOf(character);
      dots.cell(column++, row) = code ? rom.pattern(*code, shortCell) : font.at(character);
    }
  }
  return dots;
}

}  // namespace

TEST_CASE("a menu switches between English, Polish and Russian on an AVR") {
  const builtin::RomPtr rom = builtin::builtInRom("jp");
  sim::Lcd lcd({.size = {20, 4}}, *rom);
  const auto shown = runFirmware(buildTestFirmware("menu"), lcd).checkpoints;
  REQUIRE(shown.size() == 4);
  CHECK(shown[0].dots == typeset(*rom, {"Turn off", "Back", "25 files"}));
  CHECK(shown[1].dots == typeset(*rom, {"Wyłącz", "Wróć", "25 plików"}));
  CHECK(shown[2].dots == typeset(*rom, {"Стоп", "Back", "25 файлов"}));
  CHECK(shown[2].value == 1);
  // Ъ Ш Ж Щ Э И Я Г take the slots, Ь and Ё use look-alikes, and two words no longer fit.
  CHECK(shown[3].dots == typeset(*rom, {"СЪЕШb ЖЕ ЕЩЕ ЭТИХ", "МЯГКИХ FRANTSUZSKIKH", "BULOK"}));
  CHECK(shown[3].value == 0);
}

}  // namespace glyphc::test
