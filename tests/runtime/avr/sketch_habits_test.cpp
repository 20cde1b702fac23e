// What sketches do that needs a real compiler: likely slips, macros, externs and PROGMEM.
#include "builtin/rom_table.h"
#include "support/avr_run.h"
#include "support/catch.h"
#include "support/firmware_project.h"
#include "support/project.h"
#include "support/shell.h"

namespace glyphc::test {
namespace {

constexpr const char* slipsProject = R"(
display: {size: 16x2, rom: jp}
widgets: [hbar, big2]
glyphs: {bell: [4, 14, 14, 14, 31, 0, 4]}
animations: {blink: {frames: [[1, 2], [3, 4]], ms: 500}}
)";

constexpr const char* libraryStart = R"(
#include "plain_library.h"
#include "rig.h"
typedef glyphc::Parallel4<12, 11, 5, 4, 3, 2> Pins;
typedef PlainLibrary<Pins> LiquidCrystal;
)";

Firmware buildSketchFiles(const std::vector<std::string>& texts) {
  const TempDir folder;
  FirmwareOptions options{.arduino = true};
  for (const std::string& text : texts) {
    options.sources.push_back(folder.write(fmt::format("{}.cpp", options.sources.size()), text));
  }
  return buildWithProject(folder.write("ui.yaml", slipsProject), options);
}

}  // namespace

TEST_CASE("a likely slip gets one error, which says what to write") {
  const auto [call, advice] = GENERATE(table<std::string, std::string>({
      {"screen.print(ui::animations::blink)", ".at("},
      {"lcd.print(ui::animations::blink)", ".at("},
      {"screen.fill(glyphc::Field(), ui::animations::blink)", ".at("},
      {"glyphc::upload(bus, 0, ui::animations::blink)", ".at("},
      {"screen.print(ui::widgets::hbar)", "hbar(value"},
      {"lcd.print(ui::widgets::big2)", "big2(42)"},
      {"screen.write(ui::glyphs::bell)", "use print()"},
      {"lcd.write(ui::glyphs::bell)", "use print()"},
      {"screen.print(static_cast<class Unknown*>(nullptr))", "print() takes text"},
      {"screen.print(bus)", "print() takes text"},
  }));
  const Shell shell;
  shell.write("ui.yaml", slipsProject);
  shell.write("slip.cpp",
              "#include \"ui.h\"\nstruct { void command(int), data(int); } bus;\n"
              "ui::Screen<decltype(bus)> screen(bus);\nui::Lcd<decltype(bus)> lcd(bus);\n"
              "void draw() { " +
                  call + "; }\n");
  const std::string errors =
      shell
          .sh("glyphc build ui.yaml -o ui.h 2>&1 && glyphc runtime -o . && "
              "avr-g++ -mmcu=atmega328p -DF_CPU=16000000 -std=gnu++11 "
              "-Os -fpermissive -S -o /dev/null slip.cpp 2>&1 | grep error: >&2")
          .err;
  CAPTURE(call);
  CHECK_THAT(errors, ContainsSubstring(advice));
  CHECK(std::ranges::count(errors, '\n') == 1);
}

TEST_CASE("an extern of the library's type does not link to an Lcd") {
  const std::string main = std::string(libraryStart) + R"(
    Pins pins;
    LiquidCrystal device(pins);
    ui::Lcd<LiquidCrystal> lcd(device);
    void setup() { lcd.begin(16, 2); })";
  const auto other = [](const std::string& type) {
    return std::string(libraryStart) + "extern " + type + " lcd;\nvoid loop() { lcd.print(1); }";
  };
  CHECK_NOTHROW(buildSketchFiles({main, other("ui::Lcd<LiquidCrystal>")}));
  CHECK_THROWS_WITH(buildSketchFiles({main, other("LiquidCrystal")}),
                    ContainsSubstring("undefined reference to `lcd'"));
}

TEST_CASE("macros for pins may come first, and createChar reads the memory that its library does") {
  const Firmware firmware = buildSketchFiles({R"(
    #define rs 12
    #define e 11
    #define d4 5
    #define rows 2
    #define columns 16
    #include "ui.h"
    #include "rig.h"
    glyphc::Parallel4<rs, e, d4, 4, 3, 2> pins;
    struct Plain {
      void begin(uint8_t x, uint8_t y) { pins.begin(x, y); }
      void setCursor(uint8_t x, uint8_t y) { pins.command(0x80 | x | y << 6); }
      void write(uint8_t code) { pins.data(code); }
      void createChar(uint8_t slot, uint8_t* dots) {
        pins.command(0x40 | slot << 3);
        for (uint8_t y = 0; y < 8; ++y) pins.data(dots[y]);
      }
    } plain;
    struct WithFlash : Plain {
      void createChar(uint8_t slot, uint8_t* dots) { Plain::createChar(slot, dots); }
      void createChar(uint8_t slot, const char* inFlash);
    } withFlash;
    ui::Lcd<Plain> first(plain);
    ui::Lcd<WithFlash> second(withFlash);
    char inRam[8] = {1, 21};
    const char constant[8] = {2, 21};
    const char inFlash[8] PROGMEM = {3, 21};
    const uint8_t bytesInFlash[8] PROGMEM = {4, 21};
    void setup() {
      first.begin(columns, rows);
      first.createChar(0, inRam);
      first.createChar(1, constant);
      second.createChar(2, inFlash);
      second.createCharFromProgmem(3, bytesInFlash);
      first.setCursor(0, 0);
      for (uint8_t code = 0; code < 4; ++code) first.write(code);
      rig::finish();
    }
    void loop() {})"});
  const builtin::RomPtr rom = builtin::builtInRom("jp");
  sim::Lcd lcd({.size = {16, 2}}, *rom);
  runFirmware(firmware, lcd);
  for (uint8_t code = 0; code < 4; ++code) {
    CHECK(lcd.cellDots(code, 0) == Pattern{static_cast<uint8_t>(code + 1), 21});
  }
}

}  // namespace glyphc::test
