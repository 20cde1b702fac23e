// An ATmega2560, whose pointers reach only the first quarter of its flash.
#include "builtin/rom_table.h"
#include "support/avr_run.h"
#include "support/catch.h"
#include "support/project.h"
#include "support/shell.h"

namespace glyphc::test {
namespace {

constexpr const char* megaStart = R"(
#include "glyphc.h"
#include "rig.h"
struct Pins {
  static constexpr uint8_t width = 8;
  static void begin(bool) { DDRA = DDRC = 0xFF; }
  static void setRs(bool high) { PORTC = (PORTC & ~1) | high; }
  static void setEnable(bool high) { PORTC = (PORTC & ~2) | high << 1; }
  static void setData(uint8_t value) { PORTA = value; }
  static void delayNanoseconds(uint32_t ns) { for (volatile uint32_t i = ns >> 10; i > 0; --i) {} }
  static void setBacklight(bool) {}
};
glyphc::TimedBus<Pins> bus;
inline bool send(void*, bool isData, uint8_t value) {
  isData ? bus.data(value) : bus.command(value);
  return bus.commit();
}
)";

// 72 KB of the sketch's own, which the linker meets before anything of ours.
constexpr const char* ballast = R"(
#include <avr/pgmspace.h>
const char first[24000] PROGMEM = {1}, second[24000] PROGMEM = {2}, third[24000] PROGMEM = {3};
uint8_t weigh() { return pgm_read_byte(first) + pgm_read_byte(second) + pgm_read_byte(third); }
)";

constexpr const char* ownProgmem = R"(
#include <avr/pgmspace.h>
const char own[] PROGMEM = {42};
uint8_t ownByte() { return pgm_read_byte(own); }
)";

class Mega : public Shell {
 public:
  void generate(const std::string& yaml, const std::string& format) const {
    write("ui.yaml", "display: {size: 16x2, rom: jp}\n" + yaml);
    runChecked({glyphcPath(), "build", "ui.yaml", "-f", format, "-o", "ui.h"}, {.cwd = path()});
    runChecked({glyphcPath(), "runtime", "-o", path()});
  }

  Firmware compile(const std::vector<std::string>& texts, const std::string& lto = "-flto") const {
    FirmwareOptions options{.flags = {lto}, .chip = atmega2560};
    for (const std::string& text : texts) {
      options.sources.push_back(write(fmt::format("{}.cpp", options.sources.size()), text));
    }
    return buildFirmware(options);
  }
};

std::vector<Checkpoint> runMega(const Firmware& firmware) {
  const builtin::RomPtr rom = builtin::builtInRom("jp");
  sim::Lcd lcd({.size = {16, 2}}, *rom);
  const Wiring portsAAndC{.rs = 37, .enable = 36, .data = {22, 23, 24, 25, 26, 27, 28, 29}};
  const AvrOptions options{.wiring = portsAAndC, .cycleLimit = uint64_t{30} * avrHertz};
  return runFirmware(firmware, lcd, options).checkpoints;
}

Picture megaRows(const std::string& top, const std::string& bottom = {}) {
  const std::string codes = fmt::format("{}{:{}}{:16}", top, "", 16 - top.size(), bottom);
  Picture dots = romDots("jp", {codes.begin(), codes.end()});
  dots.size = {16, 2};
  return dots;
}

// Its rows spell the number, and no ROM has it.
Pattern numberedPattern(int number) {
  const auto bits = [&](int shift) { return static_cast<uint8_t>(number >> shift & 0x1F); };
  return {0x1F, bits(0), bits(5), bits(10), 0x15, 0x00, 0x0A, 0x1F};
}

constexpr int filmFrames = 375;
constexpr int filmCells = 8;

// Three animations of 30 KB. Film n starts at pattern n * `step`. Frames take 100 and 200 ms in
// turn.
std::string filmsProject(int step) {
  std::string yaml = "animations:\n";
  for (int film = 0; film < 3; ++film) {
    std::string times;
    yaml += fmt::format("  film{}:\n    frames:\n", film);
    for (int frame = 0; frame < filmFrames; ++frame) {
      times += frame % 2 == 0 ? "100, " : "200, ";
      yaml += "      - |\n";
      for (int y = 0; y < shortCell; ++y) {
        yaml += "       ";
        for (int cell = 0; cell < filmCells; ++cell) {
          const int number = film * step + frame * filmCells + cell;
          yaml += fmt::format(" {:05b}", numberedPattern(number)[y]);
        }
        yaml += "\n";
      }
    }
    yaml += "    ms: [" + times + "]\n";
  }
  return yaml;
}

// The firmware shows every 34th frame of each film, which takes in the first and the last.
void checkFilms(const std::vector<Checkpoint>& seen, int step) {
  REQUIRE(seen.size() == 36);
  for (int i = 0; i < 36; ++i) {
    Picture expected = megaRows("");
    for (int cell = 0; cell < filmCells; ++cell) {
      expected.cells[cell] = numberedPattern(i % 3 * step + i / 3 * 34 * filmCells + cell);
    }
    CHECK(seen[i].dots == expected);
    CHECK(seen[i].value == 42);
  }
}

// `show` has `film` and `ms`. The checkpoints hold a byte of another file's PROGMEM.
std::vector<std::string> filmsFirmware(const std::string& name, const std::string& start,
                                       const std::string& show) {
  const std::string main = fmt::format(R"({0}
    #include "ui.h"
    uint8_t ownByte();
    {2}
    template <class Film>
    void show(const Film& film, uint32_t ms) {{
      {3};
      rig::checkpoint(ownByte());
    }}
    int main() {{
      bus.begin(16, 2);
      for (uint32_t ms = 50; ms < 375 * 150UL; ms += 34 * 150) {{
        show({1}0, ms);
        show({1}1, ms);
        show({1}2, ms);
      }}
      rig::finish();
    }})",
                                       megaStart, name, start, show);
  return {main, ownProgmem};
}

// Messages of 800 bytes. In Polish, each fills 50 lines between its first and its last.
void writeLongCatalog(const Mega& mega, int first = 0, int count = 100) {
  std::string catalog = "msgid \"\"\nmsgstr \"Language: pl\\n\"\n";
  for (int i = first; i < first + count; ++i) {
    catalog += fmt::format("\nmsgid \"m{0}\"\nmsgstr \"start {0} {1}end {0}\"\n", i,
                           repeated("abcdefghijklmno ", 50));
  }
  mega.write("pl.po", catalog);
}

void checkLongMessages(const std::vector<Checkpoint>& seen) {
  REQUIRE(seen.size() == 100);
  for (int i = 0; i < 100; ++i) {
    CHECK(seen[i].dots ==
          megaRows(fmt::format("start {} a", i).substr(0, 8), fmt::format("end {}", i)));
  }
}

}  // namespace

TEST_CASE("a small project is right beside 72 KB of the sketch's own PROGMEM") {
  const std::string lto = GENERATE("-flto", "-fno-lto");
  const bool inC = GENERATE(false, true);
  CAPTURE(lto, inC);
  const Mega mega;
  mega.write("pl.po", "msgid \"\"\nmsgstr \"Language: pl\\n\"\n\nmsgid \"on\"\nmsgstr \"tak\"\n");
  mega.generate("catalogs: [pl.po]\nglyphs: {mark: [31, 7, 0, 0, 21, 0, 10, 31]}\n",
                inC ? "c" : "cpp");
  const std::string draw = inC ? R"(
      const UiLcd lcd = {send, nullptr};
      UiEncoder encoder;
      char text[uiMessageSize];
      uiReset(&encoder, 1);
      uiPrint(&lcd, &encoder, 0, 0, "21°C");
      uiShow(&lcd, &ui_glyph_mark, 0, 0, 4, 0);
      uiPrint(&lcd, &encoder, 0, 1, uiMessage(ui_message_on, ui_language_pl, text, sizeof text));)"
                               : R"(
      ui::Screen<decltype(bus)> screen(bus);
      screen.print("21°C");
      screen.print(ui::glyphs::mark);
      screen.setCursor(0, 1);
      screen.print(ui::messages::on.in(ui::Language::pl));
      screen.flush();)";
  const std::string main = std::string(megaStart) + "#include \"ui.h\"\nuint8_t weigh();\n" +
                           "int main() { bus.begin(16, 2);" + draw +
                           "rig::checkpoint(weigh()); rig::finish(); }\n";
  // Link-time optimisation reverses the order of the files.
  const Firmware firmware =
      lto == "-flto" ? mega.compile({main, ballast}, lto) : mega.compile({ballast, main}, lto);
  CHECK(firmware.flashBytes > 72'000);
  Picture expected = megaRows(
      "21\xDF"
      "C",
      "tak");
  expected.cells[4] = numberedPattern(7);
  CHECK(runMega(firmware).at(0).dots == expected);
}

TEST_CASE("three animations of 30 KB each show their own frames") {
  const Mega mega;
  const int step = filmFrames * filmCells;
  mega.generate(filmsProject(step), "cpp");
  const std::string film = "ui::animations::film";
  const auto onScreen =
      filmsFirmware(film, "ui::Screen<decltype(bus)> screen(bus);",
                    "screen.clear(); screen.print(film.at(ms)); while (!screen.flush(6)) {}");
  const auto uploaded = filmsFirmware(
      film, "", "glyphc::upload(bus, 0, film.at(ms)); glyphc::place(bus, 0, 0, 0, film.at(ms))");
  checkFilms(runMega(mega.compile(onScreen)), step);
  checkFilms(runMega(mega.compile(uploaded, "-fno-lto")), step);
}

TEST_CASE("three animations of 30 KB each show their own frames in C") {
  const Mega mega;
  const int step = 300;  // they share patterns, since C keeps all of those in one array
  mega.generate(filmsProject(step), "c");
  const Firmware firmware =
      mega.compile(filmsFirmware("ui_animation_film", "const UiLcd lcd = {send, nullptr};",
                                 "uiShow(&lcd, &film, ms, 0, 0, 0)"));
  CHECK(firmware.flashBytes > 90'000);
  checkFilms(runMega(firmware), step);
}

TEST_CASE("80 KB of messages are each their own, beside a file that includes only the runtime") {
  const Mega mega;
  writeLongCatalog(mega);
  mega.generate("catalogs: [pl.po]\n", "cpp");
  const std::string other = R"(
    #include "glyphc.h"
    char firstOf(const char* text) { return glyphc::format("%s", text).c_str()[0]; })";
  const std::string main = "#include \"ui.h\"\n" + std::string(megaStart) + R"(
    uint8_t weigh();
    char firstOf(const char* text);
    ui::Screen<decltype(bus)> screen(bus);
    __attribute__((noinline)) void show(glyphc::Text text) {
      screen.clear();
      screen.print(glyphc::format("%.8s", text));
      screen.wrap({0, 1, 15, 1, glyphc::Align::left}, text, 51);
      screen.flush();
      rig::checkpoint(weigh() + firstOf("x"));
    }
    int main() {
      bus.begin(16, 2);
      ui::setLanguage(ui::Language::pl);)" +
                           numbered("show(ui::messages::m{0});\n", 100) + "rig::finish(); }\n";
  checkLongMessages(runMega(mega.compile({ballast, other, main}, GENERATE("-flto", "-fno-lto"))));
}

TEST_CASE("two projects of 40 KB each show their own messages, and leave PROGMEM in reach") {
  const Mega mega;
  std::string main = std::string(megaStart) + R"(
    #include "first.h"
    #include "second.h"
    uint8_t ownByte();
    first::Screen<decltype(bus)> screen(bus);
    __attribute__((noinline)) void show(glyphc::Text text) {
      screen.clear();
      screen.print(glyphc::format("%.8s", text));
      screen.wrap({0, 1, 15, 1, glyphc::Align::left}, text, 51);
      screen.flush();
      rig::checkpoint(ownByte());
    }
    int main() {
      bus.begin(16, 2);)";
  for (const std::string name : {"first", "second"}) {
    const int start = name == "first" ? 0 : 50;
    writeLongCatalog(mega, start, 50);
    mega.generate("namespace: " + name + "\ncatalogs: [pl.po]\n", "cpp");
    mega.write(name + ".h", mega.read("ui.h"));
    for (int i = start; i < start + 50; ++i) {
      main += fmt::format("show({0}::messages::m{1}.in({0}::Language::pl));\n", name, i);
    }
  }
  const auto seen = runMega(mega.compile({ownProgmem, main + "rig::finish(); }\n"}));
  checkLongMessages(seen);
  CHECK(seen.back().value == 42);
}

TEST_CASE("80 KB of messages are each their own in C") {
  const Mega mega;
  writeLongCatalog(mega);
  mega.generate("catalogs: [pl.po]\n", "c");
  const std::string all =
      "const char* const all[] = {" + numbered("ui_message_m{0},", 100) + "};\n";
  checkLongMessages(runMega(mega.compile({std::string(megaStart) + "#include \"ui.h\"\n" + all + R"(
    int main() {
      const UiLcd lcd = {send, nullptr};
      bus.begin(16, 2);
      for (const char* message : all) {
        char text[uiMessageSize];
        uiMessage(message, ui_language_pl, text, sizeof text);
        const char* end = strstr(text, "end");

        uiWrite(&lcd, 0, 0, reinterpret_cast<uint8_t*>(text), 8);
        if (end) uiWrite(&lcd, 0, 1, reinterpret_cast<const uint8_t*>(end), strlen(end));
        rig::checkpoint();
      }
      rig::finish();
    })"})));
  mega.write("use.c", "#include \"ui.h\"\n" + all);
  const std::string strict = " -std=c99 -pedantic -Wall -Wextra -Werror -c use.c";
  CHECK(mega.sh("avr-gcc -mmcu=atmega2560" + strict + " && gcc" + strict).err.empty());
}

TEST_CASE("a header with far tables is plain on other chips, and can be imported") {
  const Mega mega;
  writeLongCatalog(mega);
  mega.generate("catalogs: [pl.po]\nglyphs: {mark: [31, 7, 0, 0, 21, 0, 10, 31]}\n", "cpp");
  mega.write("use.cpp", R"(
    #include "glyphc.h"
    #include "ui.h"
    int main() { return glyphc::Text(ui::messages::m7).peek() + ui::glyphs::mark.dots(0)[1]; })");
  CHECK(mega.sh("g++ -std=c++11 -Wall -Wextra -Werror use.cpp && ./a.out").status == 'm' + 7);
  CHECK(build(mega.sh("glyphc import ui.h").out).frame("mark").dots.cells.at(0) ==
        numberedPattern(7));
}

}  // namespace glyphc::test
