// Sketches with the one-line library, built as the Arduino IDE builds them and run on an Uno.
#include <fmt/core.h>

#include "builtin/rom_table.h"
#include "support/arduino_builder.h"
#include "support/art.h"
#include "support/avr_run.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/process.h"

namespace glyphc::test {
namespace {

std::filesystem::path installedLibraries() { return buildPath("tests/generated/libraries"); }

struct Original {
  std::string library;
  std::string arguments;
  std::string start;
  double byteUs;  // as measured with the original library on this rig
  int flashBytes;
  int ramBytes;
};

Firmware buildTwoFiles(const Original& original) {
  const TempDir work;
  const auto folder = work / "two_files";
  std::filesystem::copy(sourcePath("tests/dropin/two_files"), folder);
  std::filesystem::copy(sourcePath("tests/runtime/avr/firmware/rig.h"), folder);
  writeFile(folder / "wiring.h",
            fmt::format("#include <{0}.h>\ntypedef {0} Library;\n#define ARGUMENTS {1}\n"
                        "#define START {2}\n",
                        original.library, original.arguments, original.start));
  return buildSketch(folder, installedLibraries());
}

// What the compiler says of a sketch for an Uno.
std::string errorsOf(const std::string& sketch) {
  const TempDir work;
  const std::string core = "/usr/share/arduino/hardware/arduino/avr";
  runGlyphc({"runtime", "-o", work.path()});
  return run({"avr-g++", "-mmcu=atmega328p", "-DF_CPU=16000000L", "-DARDUINO=10819", "-Os",
              "-std=gnu++11", "-fpermissive", "-fsyntax-only", "-Wall", "-Wextra",
              "-I" + (installedLibraries() / "glyphc_dropin").string(),
              "-I" + core + "/cores/arduino", "-I" + core + "/variants/standard",
              "-I" + core + "/libraries/Wire/src", work.write("sketch.cpp", sketch)})
      .err;
}

bool hasOneError(const std::string& messages) {
  return messages.find("error: ") != std::string::npos &&
         messages.find("error: ") == messages.rfind("error: ");
}

}  // namespace

TEST_CASE("a pointer and an extern in another file show UTF-8, at the original's pace") {
  const Original original =
      GENERATE(Original{"LiquidCrystal", "12, 11, 5, 4, 3, 2", "begin(16, 2)", 286, 5150, 150},
               Original{"LiquidCrystal_I2C", "0x27, 16, 2", "init()", 1495, 6800, 350},
               Original{"LiquidCrystal_I2C", "0x27, 2, 1, 0, 4, 5, 6, 7, 3, POSITIVE",
                        "begin(16, 2)", 954, 7100, 350});
  CAPTURE(original.arguments);
  const Firmware firmware = buildTwoFiles(original);
  CHECK(firmware.flashBytes <= original.flashBytes);
  CHECK(firmware.ramBytes <= original.ramBytes);

  const builtin::RomPtr rom = builtin::builtInRom("jp");
  sim::Lcd glass({.size = {16, 2}}, *rom);
  AvrOptions options{.conditions = {.warm = true}};
  if (original.library != "LiquidCrystal") options.backpack = sim::backpacks::common;
  const auto times = runFirmware(firmware, glass, options).checkpoints;
  const double byteUs = static_cast<double>(avrNs(times.at(1).cycle - times.at(0).cycle)) / 16000;
  CHECK(byteUs > original.byteUs * 0.9);
  CHECK(byteUs < original.byteUs * 1.1);
  // The acute of ó and of ź is the same two dots, above a letter of five rows.
  for (const int column : {1, 3}) {
    const Pattern letter = glass.cellDots(column, 0);
    CHECK(Pattern{letter[0], letter[1]} == Pattern{0b00010, 0b00100});
  }
  CHECK(glass.cellDots(0, 0) == patternFromArt(".#... .#... .#.#. .##.. ##... .#... .####"));
  CHECK(glass.code(2, 0) == 'd');
  CHECK(glass.code(4, 0) == ' ');
  CHECK(glass.code(3, 1) == 'C');
}

TEST_CASE("the third release's sketch with every call is unedited, and shows what it did") {
  const auto released = sourcePath("tests/compat/v3/dropin");
  CHECK(run({"sha256sum", "--check", "--quiet", "SHA256SUMS"}, {.cwd = released}).status == 0);
  const TempDir work;
  std::filesystem::copy(released / "every_call", work / "every_call");
  const builtin::RomPtr rom = builtin::builtInRom("jp");
  sim::Lcd glass({.size = {16, 2}}, *rom);
  runFirmware(buildProbedSketch(work / "every_call", {1}, installedLibraries()), glass,
              {.conditions = {.warm = true}});
  std::string codes;
  for (int cell = 3; cell < 32; ++cell)
    codes += static_cast<char>(glass.code(cell % 16, cell / 16));
  CHECK(codes == " Gr\xF5n 1.5\xDF   abc x          \xEF");
  CHECK(glass.cellDots(0, 0) == Pattern{31, 17, 17, 17, 17, 17, 31});
  CHECK(glass.cellDots(1, 0) == Pattern{4, 4, 4, 4, 4, 4, 4});
  CHECK(glass.cellDots(2, 0) == Pattern{0, 0, 0, 31});
}

TEST_CASE("a late line, or another copy of a class, gets one error") {
  const std::string line = "#include <glyphc_pl.h>\n";
  const std::string copy = R"(#define LiquidCrystal_h
    struct LiquidCrystal { LiquidCrystal(int); LiquidCrystal(int, int); };
    LiquidCrystal lcd = LiquidCrystal(1);
  )";
  const std::string late = errorsOf(copy + line);
  CHECK_THAT(late, ContainsSubstring("above the other includes"));
  CHECK(hasOneError(late));
  const std::string hidden = errorsOf(line + copy);
  CHECK_THAT(hidden, ContainsSubstring("This copy"));
  CAPTURE(hidden);
  CHECK(hasOneError(hidden));
}

TEST_CASE("the line goes with glyphc.h, forward declarations and a sketch's own names") {
  const std::string errors = errorsOf(R"(#define POSITIVE 1
    #define rs 12
    #define rows 2
    #define En 11
    #include <glyphc_pl.h>
    #include "glyphc.h"
    class LiquidCrystal;
    #include <LiquidCrystal.h>
    #include <LiquidCrystal_I2C.h>
    LiquidCrystal LCD(rs, En, 5, 4, 3, 2);
    void show(int8_t* dots) { LCD.createChar(POSITIVE, dots), LCD.print(glyphc::Text("x")); }
  )");
  CAPTURE(errors);
  CHECK(errors.empty());
}

}  // namespace glyphc::test
