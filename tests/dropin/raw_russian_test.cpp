// Russian that a sketch has written as the codes of the ru ROM must seldom pass for UTF-8.
#include "base/strings.h"
#include "base/utf8.h"
#include "dropin/module.h"
#include "platform/disk_files.h"
#include "read/catalog/catalog_file.h"

namespace glyphc::test {
namespace {

std::vector<std::string> russianLinesAsCodes() {
  read::Inputs files(platform::disk());
  Diagnostics ignored;
  const RomIndex ru(*builtin::builtInRom("ru"), shortCell);
  const auto catalogs =
      read::readCatalogs(sharedPath("corpus/text/translation_RU.json"), {}, files, ignored);
  std::vector<std::string> lines;
  for (const auto& message : catalogs.at(0).messages) {
    for (const auto& form : message.forms) {
      for (const std::string_view line : splitLines(form.text)) {
        std::string codes;
        bool isRussian = false;
        for (const char32_t character : toUtf32(line)) {
          codes += static_cast<char>(ru.codeOf(character).value_or('?'));
          isRussian = isRussian || (character >= U'Ѐ' && character <= U'ё');
        }
        if (isRussian) lines.push_back(codes);
      }
    }
  }
  return lines;
}

}  // namespace

TEST_CASE("the three rules leave at most two real lines of raw Russian changed") {
  SKIP_WITHOUT_SHARED();
  const std::vector<std::string> lines = russianLinesAsCodes();
  CHECK(lines.size() == 204);
  Module module({40, 2});
  LiquidCrystal_I2C lcd = module.started();
  int changed = 0;
  for (const std::string& line : lines) {
    lcd.clear();
    lcd.print(line.c_str());
    std::string codes;
    for (int at = 0; at < 80; ++at) codes += static_cast<char>(module.glass.code(at % 40, at / 40));
    std::string wanted(80, ' ');  // a long line goes round DDRAM
    for (size_t at = 0; at < line.size(); ++at) wanted[at % 80] = line[at];
    changed += codes == wanted ? 0 : 1;
  }
  CHECK(changed <= 2);
}

}  // namespace glyphc::test
