#include <algorithm>

#include "base/strings.h"
#include "builtin/rom_table.h"
#include "read/project/project_file.h"
#include "support/avr_run.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/firmware_project.h"
#include "support/process.h"
#include "support/project.h"

namespace glyphc::test {
namespace {

void collectKeys(const read::Node& node, std::set<std::string>& keys) {
  for (const read::NodePtr& item : node.items) collectKeys(*item, keys);
  for (const read::Entry& entry : node.entries) {
    keys.insert(entry.key->text);
    collectKeys(*entry.value, keys);
  }
}

// The rows of a display, with '#' for dots that are not in the ROM and '|' between rows.
std::string readOff(const Picture& dots, const Rom& rom) {
  const RomIndex index(rom, shortCell);
  std::vector<std::string> rows(dots.size.rows);
  for (int i = 0; i < dots.size.cells(); ++i) {
    rows[i / dots.size.columns] += static_cast<char>(index.codeOf(dots.cells[i]).value_or('#'));
  }
  for (std::string& row : rows) row = std::string(trimEnd(row));
  return join(rows, "|");
}

}  // namespace

TEST_CASE("the released files are unedited") {
  CHECK(run({"sha256sum", "--check", "--quiet", "SHA256SUMS"}, {.cwd = sourcePath("tests/compat")})
            .status == 0);
}

TEST_CASE("the released projects use every key between them, and build") {
  std::set<std::string> used;
  for (const auto& file :
       std::filesystem::recursive_directory_iterator(sourcePath("tests/compat"))) {
    if (file.path().extension() != ".yaml") continue;
    CHECK(build(readFile(file), file.path()).errors == 0);
    Diagnostics ignored;
    collectKeys(*read::parseYaml(std::make_shared<Source>("", readFile(file)), ignored), used);
  }
  for (const auto& keys : {read::projectKeys(), read::displayKeys(), read::glyphKeys(),
                           read::animationKeys(), read::fontKeys()}) {
    for (const std::string& key : keys) CHECK((used.contains(key) ? key : "missing") == key);
  }
}

TEST_CASE("the first release's project means what it did") {
  const auto path = sourcePath("tests/compat/v1/ui.yaml");
  const Build result = build(readFile(path), path);
  CHECK(result.frame("box").cgram == std::vector<Pattern>{{31, 17, 17, 17, 17, 17, 31}});
  CHECK(result.frame("ding").cgram == std::vector<Pattern>{{4, 14, 14, 14, 31, 0, 4}});
  CHECK(result.frame("tile").cgram == std::vector<Pattern>{{1, 2}});
  CHECK(result.frame("grid").dots == result.frame("wide").dots);
  CHECK(result.item("slide").frames.size() == 10);
  CHECK(result.frame("home").dots.cell(10, 0) == Pattern{31, 17, 21, 17, 17, 17, 31});
}

TEST_CASE("the first release's firmware builds and shows what it did") {
  const builtin::RomPtr rom = builtin::builtInRom("jp");
  sim::Lcd lcd({.size = {20, 4}}, *rom);
  const Firmware firmware =
      buildWithProject(sourcePath("tests/compat/v1/ui.yaml"),
                       {.sources = {sourcePath("tests/compat/v1/firmware.cpp")}, .arduino = true});
  const auto shown = runFirmware(firmware, lcd).checkpoints;
  const std::vector<std::string> expected{
      "abcd\x7E\xE7|-12-3FF0.3|x07yz|two",
      "whole screen|||",
      "# Za#### {#}\xE7|# 1   ab 2.5|word|wrap",
      "KoniecGo back|3 plikiAuswahl||",
      "\xFF\xFF\xFF##\xFF#\xFF\xFF#\xFF|     \xFF#\xFF\xFF#\xFF|        \xFF \xFF|        ###",
      "paced|||",
      "driver|||",
      "#####|||",
      "#####|||"};
  REQUIRE(shown.size() == expected.size());
  for (size_t i = 0; i < shown.size(); ++i) {
    CHECK(readOff(shown[i].dots, *rom) == expected[i]);
    CHECK(shown[i].value == 1);
  }
  CHECK(shown[7].dots.cell(0, 0) == Pattern{31, 17, 17, 17, 17, 17, 31});
  CHECK(shown[8].dots.cell(0, 0) == Pattern{4, 14, 14, 14, 31, 0, 4});
}

}  // namespace glyphc::test
