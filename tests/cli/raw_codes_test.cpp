// The raw codes that `glyphc check` lists. Characters are those of the HD44780U datasheet's charts.
#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "support/catch.h"
#include "support/shell.h"

namespace glyphc::test {
namespace {

// Each as "written=text", or with its kind if that is not a character.
std::string rawCodesIn(const std::string& code, const std::string& flags = "",
                       const std::string& name = "a.ino") {
  const Shell shell;
  shell.write(name, code);
  shell.write("ui.yaml", "sources: " + name);
  const auto report = nlohmann::json::parse(shell.sh("glyphc check ui.yaml -f json " + flags).out);
  std::vector<std::string> parts;
  for (const auto& each : report.at("raw_codes")) {
    const std::string kind = each.at("kind");
    parts.push_back(each.at("written").get<std::string>() + "=" +
                    (kind == "character" ? each.at("text").get<std::string>() : kind));
  }
  return join(parts, " ");
}

}  // namespace

TEST_CASE("escapes are raw codes, with the characters of the project's ROM") {
  const std::string code = R"(lcd.print(F("21\xDF" "C \176")); char c = '\xF7';)";
  CHECK(rawCodesIn(code) == R"(\xDF=° \176=→ \xF7=π)");
  CHECK(rawCodesIn(code, "--rom a02") == R"(\xDF=ß \176=~ \xF7=÷)");
  CHECK(rawCodesIn(R"(f("\xCA\xDF\xDD");)") == R"(\xCA\xDF\xDD=ﾊﾟﾝ)");
  CHECK(rawCodesIn(R"(f("\1 \x0F \xE9 \xE7 \x80");)") ==
        R"(\1=slot \x0F=slot \xE9=no-character \xE7=no-character \x80=no-character)");
}

TEST_CASE("numbers are raw codes where they reach the display as characters") {
  CHECK(rawCodesIn("f((char)223, char(0b11011111), static_cast<char>(0337));") ==
        "(char)223=° char(0b11011111)=° static_cast<char>(0337)=°");
  CHECK(rawCodesIn("lcd.write(223); lcd->write(byte(0xDF)); lcd_putc(B11011111);") ==
        "223=° byte(0xDF)=° B11011111=°");
  CHECK(rawCodesIn("LiquidCrystal tela(1); tela.write((uint8_t)0);") == "(uint8_t)0=slot");
  CHECK(rawCodesIn(R"(snprintf(s, 9, "%*d%%%cC", f(200, 1), 200, 223);)") == "223=°");
  CHECK(rawCodesIn("#define PI_SIGN 0xF7\nconst char deg = 223;\n"
                   "lcd.write(PI_SIGN); lcd.print(PI_SIGN); lcd.print(deg);") == "PI_SIGN=π deg=°");
  CHECK(rawCodesIn("lcd.putstr(chr(223) + '\\x7e')\nbus.send(b'\\xdf')", "", "a.py") ==
        R"(chr(223)=° \x7e=→)");
  CHECK(rawCodesIn(R"(lcd.write_byte(0xDF_u8); lcd.write_bytes(b"\xF4");)", "", "a.rs") ==
        R"(0xDF_u8=° \xF4=Ω)");
}

TEST_CASE("text, comments and other devices' bytes are no raw codes") {
  CHECK(rawCodesIn(R"code(// lcd.write(223); "\xDF"
/* char(223) */ lcd.print("\xC2\xB0 \302\265 \u00DF ° \\xDF \n\r\t\x41\0 char(223)");
f(R"(\xDF)", L"\xDF", '\0', "\x0D\x0A", (char)0, "\033[2J");
lcd.print(223); lcd.print(byte(0xDF)); lcd.write(223 - n); lcd.write(479); lcd.command(0xC0);
servo.write(180); Wire.write(byte(0xDF)); Serial.print(F("\xB0")); Serial.print((char)176);
if (c == '\xFF' || c != (char)255) { byte n = 200; lcd.write(n); }
)code")
            .empty());
}

TEST_CASE("raw kana that spell a character of the project in UTF-8 are pointed out") {
  // C3 BD is both ﾃｽ and ý. No font has U+05F8, which D7 B8 would be.
  CHECK(rawCodesIn(R"(f("\xC3\xBD\xC4");)") == R"(\xC3\xBD=utf-8 \xC4=ﾄ)");
  CHECK(rawCodesIn(R"(f("\xC3\xBD"); f("\xB1");)") == R"(\xC3\xBD=utf-8 \xB1=ｱ)");
  CHECK(rawCodesIn(R"(f("\xC3\xBD"); f("\xDF");)") == R"(\xDF=°)");
  CHECK(rawCodesIn(R"(f("\xD7\xB8\xC0");)") == R"(\xD7\xB8\xC0=ﾗｸﾀ)");
  CHECK(rawCodesIn("lcd.write(0xC2); lcd.write(0xB0); lcd.write(0xD9);") ==
        "0xC2, 0xB0=utf-8 0xD9=ﾙ");
}

TEST_CASE("names are followed from file to file, and a file is listed once") {
  const Shell shell;
  shell.write("src/a.cpp", "\r\n/* é */ tela.write(ARROW);");
  shell.write("src/z.h", "extern hd44780_I2Cexp tela;\n#define ARROW 126");
  shell.write("ui.yaml", "sources: [src, src/a.cpp]");
  const auto report = nlohmann::json::parse(shell.sh("glyphc check ui.yaml -f json").out);
  REQUIRE(report.at("raw_codes").size() == 1);
  const auto& found = report.at("raw_codes").at(0);
  CHECK(found.at("file") == "src/a.cpp");
  CHECK(found.at("line") == 2);
  CHECK(found.at("column") == 20);
  CHECK(found.at("codes") == nlohmann::json::array({126}));
  CHECK(report.at("findings").empty());
}

TEST_CASE("no number of raw codes fails a check, or is heard of in a build") {
  const Shell shell;
  shell.write("a.ino", repeated("f(\"\\1\");", 31'000));
  shell.write("ui.yaml", "sources: a.ino");
  const RunResult checked =
      shell.sh("glyphc check ui.yaml --strict && glyphc build ui.yaml -o ui.h && echo passed");
  CHECK_THAT(shell.sh("glyphc check ui.yaml -f json").out, ContainsSubstring("more_raw_codes"));
  CHECK(checked.out.ends_with("passed\n"));
  CHECK(checked.err.empty());
}

}  // namespace glyphc::test
