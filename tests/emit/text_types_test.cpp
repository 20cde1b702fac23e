// Other libraries' kinds of text, through a generated header. The doubles have the shape of the
// real declarations in ArduinoCore-API and the ESP8266 core.
#include "support/avr_run.h"
#include "support/catch.h"
#include "support/firmware_project.h"
#include "support/project.h"
#include "support/shell.h"

#include "builtin/rom_table.h"

namespace glyphc::test {
namespace {

// A bus that keeps the codes of the first row. On the jp ROM, a degree sign is 0xDF.
constexpr const char* rowProgram = R"(
#include <stdio.h>
struct Bus {
  char row[128];
  uint8_t at;
  void command(uint8_t value) { at = value & 0x7F; }
  void data(uint8_t code) { row[at++] = static_cast<char>(code); }
} bus;
ui::Screen<Bus> screen(bus);
void draw();
int main() {
  draw();
  screen.flush();
  fputs(bus.row, stdout);
}
)";

// `start` includes ui.h.
RunResult showRow(const std::string& compiler, const std::string& start, const std::string& body,
                  const std::string& pgmspace = {}) {
  const Shell shell;
  shell.write("ui.yaml", "display: {size: 16x2, rom: jp}\n");
  shell.write("pgmspace.h", pgmspace);
  shell.write("main.cpp", start + rowProgram + "void draw() {" + body + "}\n");
  return shell.sh("glyphc build ui.yaml -o ui.h && glyphc runtime -o . && " + compiler +
                  " -Wall -Wextra -Wpedantic -Wshadow -Werror -I. main.cpp -o main && ./main");
}

std::string shownRow(const RunResult& result) { return result.out + result.err; }

constexpr const char* includeUi = "#include \"ui.h\"\n";

constexpr const char* coreApi = R"(
#include <stddef.h>
#include <stdint.h>
namespace arduino {
class __FlashStringHelper;
struct Print {
  virtual size_t write(uint8_t) = 0;
  virtual size_t write(const char* text) {
    while (*text) write(static_cast<uint8_t>(*text++));
    return 0;
  }
};
struct Printable {
  virtual size_t printTo(Print&) const = 0;
};
}
using namespace arduino;
#define F(text) reinterpret_cast<const __FlashStringHelper*>(text)
struct Reading : arduino::Printable {
  size_t printTo(arduino::Print& out) const override { return out.write("21°C"); }
  operator uint32_t() const { return 7; }
};
)";

}  // namespace

TEST_CASE("F() and Printable work with a core in a namespace") {
  const std::string compiler = GENERATE("clang++ -std=c++11", "g++ -std=c++11");
  CHECK(shownRow(showRow(compiler + " -Woverloaded-virtual", std::string(coreApi) + includeUi, R"(
    screen.print(F("a°"));
    screen.print(Reading());
    screen.print(glyphc::format(F("%s"), F("b")));
    screen.fill({8, 0, 3, 1, glyphc::Align::left}, Reading());)")) ==
        "a\xDF"
        "21\xDF"
        "Cb 21\xDF     ");
}

TEST_CASE("on an ESP8266, text from PSTR() is only read as flash") {
  // This flash holds its bytes inverted, so that a plain load gives none of them.
  const std::string pgmspace = R"(
    #define PROGMEM
    static const char flash[] = {~'o', ~'k', ~0};
    inline uint8_t pgm_read_byte(const void* at) {
      const bool inFlash = uintptr_t(at) - uintptr_t(flash) < sizeof flash;
      return *static_cast<const uint8_t*>(at) ^ (inFlash ? 0xFF : 0);
    }
    #define pgm_read_word(at) (*(at))
    #define pgm_read_dword(at) (*(at))
  )";
  CHECK(shownRow(showRow("g++ -std=c++17 -DESP8266",
                         "#include <string_view>\n" + std::string(includeUi), R"(
    screen.print(flash);
    screen.print("ram");
    screen.print(glyphc::format("%s", +flash));
    screen.print(glyphc::marquee(flash, 0));
    screen.print(std::string_view(flash, 1));
    screen.print(screen.width(flash));)",
                         pgmspace)) == "okramokoko2     ");
}

TEST_CASE("a view prints as far as its size, and u8 text prints as any other") {
  const std::string compiler = GENERATE("clang++ -std=c++20", "g++ -std=c++20");
  const std::string start = "#include <string>\n#include <string_view>\n" + std::string(includeUi);
  CHECK(shownRow(showRow(compiler, start, R"(
    const std::string_view text = "1°Cxyz";
    screen.print(text.substr(0, 4));
    screen.print(text.substr(1, 1));
    screen.print(std::string_view());
    screen.print(std::string_view("a\0b", 3));
    screen.print(std::string("s"));
    screen.fill({6, 0, 4, 1, glyphc::Align::right}, text.substr(0, 3));)")) ==
        "1\xDF"
        "C?as  1\xDF      ");
  CHECK(shownRow(showRow(compiler, start, R"(
    screen.print(u8"°");
    screen.print(u8'a');
    screen.print(std::u8string(u8"b"));
    screen.print(std::u8string_view(u8"cd", 1));
    screen.print(glyphc::format(u8"%s", u8"e"));
    screen.print(glyphc::marquee(u8"f", 0));
    screen.print(screen.width(u8"°°"));
    char codes[4];
    screen.print(ui::Encoder().encode(u8"°°°", codes));
    screen.fill({8, 0, 2, 1, glyphc::Align::right}, u8"g");
    screen.wrap({10, 0, 2, 1, glyphc::Align::left}, u8"hi jk", 1);)")) ==
        "\xDF"
        "abcef23 gjk    ");
}

TEST_CASE("a view where a zero is needed, and text given to write(), do not compile") {
  const std::string start = "#include <string_view>\n" + std::string(includeUi);
  const std::string call = GENERATE("screen.wrap(view)", "glyphc::format(\"%s\", view)");
  CHECK_THAT(showRow("g++ -std=c++17", start, "std::string_view view;" + call + ";").err,
             ContainsSubstring("only print() and fill() take a view"));
  CHECK_THAT(showRow("g++ -std=c++11 -fpermissive -w", includeUi, "screen.write(\"abc\");").err,
             ContainsSubstring("use print() for text"));
}

TEST_CASE("an IPAddress prints as its four numbers on an AVR") {
  const TempDir folder;
  const auto sketch = folder.write("main.cpp", R"(
    #include <Arduino.h>
    #include <IPAddress.h>
    #include "pin_bus.h"
    #include "rig.h"
    #include "ui.h"
    void setup() {
      PinBus bus;
      bus.begin();
      ui::Screen<PinBus> screen(bus);
      screen.print(IPAddress(192, 168, 1, 20));
      screen.print(F(" "));
      screen.fill({13, 0, 3, 1, glyphc::Align::left}, IPAddress(10, 0, 0, 1));
      screen.flush();
      rig::finish();
    }
    void loop() {})");
  const auto project = folder.write("ui.yaml", "display: {size: 16x2, rom: jp}\n");
  const builtin::RomPtr rom = builtin::builtInRom("jp");
  sim::Lcd lcd({.size = {16, 2}}, *rom);
  runFirmware(buildWithProject(project, {.sources = {sketch}, .arduino = true}), lcd);
  const std::string expected = "192.168.1.20 10.";
  Picture dots = romDots("jp", {expected.begin(), expected.end()});
  dots.size.rows = 2;
  dots.cells.resize(32);
  CHECK(lcd.dots() == dots);
}

}  // namespace glyphc::test
