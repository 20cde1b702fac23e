// Two projects that are both named ui.yaml, in one program.
#include "support/avr_run.h"
#include "support/catch.h"
#include "support/shell.h"

namespace glyphc::test {
namespace {

// In folders a and b. The first row of each one's bell, and of its euro sign, is 1 or 2.
void generateTwins(const Shell& shell, const std::string& format) {
  for (const auto& [folder, row] : {std::pair{"a", 1}, std::pair{"b", 2}}) {
    const std::filesystem::path path = folder;
    shell.write(path / "ui.yaml",
                fmt::format("catalogs: {{en: en.json}}\nglyphs:\n"
                            "  bell: [{0}, 4, 14, 14, 31, 0, 4, 21]\n"
                            "  euro: {{dots: [{0}, 9, 28, 8, 28, 9, 6], char: €}}\n",
                            row));
    shell.write(path / "en.json", fmt::format(R"({{"name": "{}"}})", folder));
    runChecked({glyphcPath(), "build", path / "ui.yaml", "-f", format, "-o", path / "ui.h"},
               {.cwd = shell.path()});
  }
  runChecked({glyphcPath(), "runtime", "-o", shell.path()});
}

// Each piece of work ends a checkpoint with the first byte of data that it sent.
std::string twinUser(const std::string& folder, const std::string& function) {
  return fmt::format(R"(
    namespace ui {{ namespace glyphs {{ void ofTheFirmware(); }} }}
    #include "{}/ui.h"
    #include "rig.h"
    struct Bus {{
      uint8_t first = 0;
      void command(uint8_t) {{}}
      void data(uint8_t value) {{ if (first == 0) rig::checkpoint(first = value); }}
    }};
    void {}() {{
      Bus bus;
      glyphc::upload(bus, 0, ui::glyphs::bell);
      bus.first = 0;
      ui::Screen<Bus> screen(bus);
      screen.print("€");
      screen.flush();
      rig::checkpoint(glyphc::Text(ui::messages::name).peek());
    }})",
                     folder, function);
}

}  // namespace

TEST_CASE("two projects of one name each show their own, and each is linked once") {
  const Shell shell;
  generateTwins(shell, "cpp");
  const std::string lto = GENERATE("-flto", "-fno-lto");
  const AvrChip chip = GENERATE(values({atmega328p, atmega2560}));
  CAPTURE(lto, chip.name);
  const std::string main =
      "void one(), two(), again(); int main() { one(); two(); again(); rig::finish(); }";
  const Firmware firmware =
      buildFirmware({.sources = {shell.write("1.cpp", twinUser("a", "one")),
                                 shell.write("2.cpp", twinUser("b", "two")),
                                 shell.write("3.cpp", twinUser("a", "again") + main)},
                     .includeDirs = {shell.path()},
                     .flags = {lto},
                     .chip = chip});
  const Rom blankRom;
  sim::Lcd lcd({}, blankRom);
  std::vector<int> values;
  for (const Checkpoint& each : runFirmware(firmware, lcd).checkpoints)
    values.push_back(each.value);
  CHECK(values == std::vector<int>{1, 1, 'a', 2, 2, 'b', 1, 1, 'a'});

  // Rows 01 09 1C 08 1C, with the dots of rows 09 and 06 in their high bits.
  const std::string euro = "\x01\x89\x5C\x48\x9C";
  REQUIRE(firmware.image.find(euro) != std::string::npos);
  CHECK(firmware.image.find(euro) == firmware.image.rfind(euro));
}

TEST_CASE("two C projects of one name are apart in two files, and an error in one") {
  const Shell shell;
  generateTwins(shell, "c");
  shell.write("a.c", "#include \"a/ui.h\"\nint a(void) { return ui_patterns_glyph_bell[0]; }\n");
  shell.write("b.c",
              "#include \"b/ui.h\"\n#include \"b/ui.h\"\nint a(void);\n"
              "int main(void) { return a() * 10 + ui_patterns_glyph_bell[0]; }\n");
  CHECK(shell.sh("gcc a.c b.c && ./a.out").status == 12);
  CHECK_THAT(shell.sh("gcc -include a/ui.h -c b.c").err, ContainsSubstring("its own 'namespace'"));
}

}  // namespace glyphc::test
