#include "runtime/devices.h"
#include "support/catch.h"
#include "words.h"

namespace glyphc::test {
namespace {

struct TextBench {
  WatchedBus bus{Display{.size = {8, 2}}};
  words::Screen<WatchedBus> screen{bus};

  // Both rows, with '#' for a slot.
  std::string shown() {
    screen.flush();
    std::string text = bus.row(0) + "|" + bus.row(1);
    std::replace_if(
        text.begin(), text.end(), [](uint8_t code) { return code < firstRomCode; }, '#');
    return text;
  }
};

}  // namespace

TEST_CASE_METHOD(TextBench, "text wraps at words and pages, counting cells") {
  const char* text = "żółć ćma  up-to-date at -5\n\nextraordinary";
  const std::vector<std::string> pages{"#### #ma|up-to-", "date at|-5", "|extraord", "inary|", "|"};
  for (size_t page = 0; page < pages.size(); ++page) {
    CHECK(screen.wrap(text, page) == 4);
    CHECK(shown() == pages[page]);
  }
  CHECK(screen.wrap("an extraordinary") == 1);
  CHECK(shown() == "an extra|ordinary");
  CHECK(screen.wrap("") == 1);
  CHECK(screen.width("ガz\u0307…") == 6);
}

TEST_CASE_METHOD(TextBench, "text wraps inside a field, with its alignment") {
  screen.print(words::screens::page);
  screen.wrap(words::fields::page::text, "one two");
  CHECK(shown() == ">    one|     two");
}

TEST_CASE_METHOD(TextBench, "a marquee rests, scrolls a cell at a time and comes round") {
  const auto at = [&](const char* text, uint32_t ms) {
    screen.fill({1, 0, 4, 1, Align::left}, marquee(text, ms, 100));
    return shown();
  };
  CHECK(at("ab", 900) == " ab|");
  CHECK(at("z\u0307abcde", 399) == " #abc|");
  CHECK(at("z\u0307abcde", 400) == " abcd|");
  CHECK(at("z\u0307abcde", 1000) == "   #a|");
  CHECK(at("z\u0307abcde", 1200) == " #abc|");
}

TEST_CASE_METHOD(TextBench, "decomposed letters show as composed ones, in any order of marks") {
  screen.print("ậęe\u0301");
  screen.print("\na\u0302\u0323e\u0328é");
  CHECK(shown() == "###|###");
  CHECK(bus.row(0) == bus.row(1));
  screen.setCursor(0, 1);
  screen.print("a\u0323\u0302");
  screen.flush();
  CHECK(bus.row(0) == bus.row(1));
}

TEST_CASE_METHOD(TextBench, "typographic forms work at run time, and unknown ones are inexact") {
  screen.print("“a”–\u00A0…\r\n");
  CHECK(shown() == "\"a\"- ...|");
  CHECK(screen.exact());
  screen.print("漢");
  CHECK(shown() == "\"a\"- ...|?");
  CHECK_FALSE(screen.exact());
}

TEST_CASE("format fills placeholders as printf does") {
  const auto same = [](const char* pattern, auto... values) {
    std::array<char, 64> expected{};
    std::snprintf(expected.data(), expected.size(), pattern, values...);
    CHECK(std::string(format<64>(pattern, values...).c_str()) == expected.data());
  };
  same("%d|%5d|%-5d|%05d|%+d|%.3d|%%", 1, -22, 33, -44, 5, 6);
  same("%x %X %o %lu %c", 255, 255U, 8, 4000000000UL, 'z');
  same("%.2f|%+7.1f|%06.2f", 3.14159, 2.56, -1.5);
  same("%s|%4s|%-4s|%.2s", "a", "b", "c", "def");
  same("%02X %x %lx", -1, -20, -1L);
  same("%2$s %1$d", 1, "two");
  same("% 5.1f C %d%%|% 3d", 21.5, 40, -100);
  same("%*d|%*d|%.*f|%s", 4, 5, -3, 6, 1, 21.75, "ok");
  same("%3$*1$.*2$f|%4$-*1$d|", 6, 1, 21.75, 8);
  same("%260d", 7);
  same("%-300s|", "a");
  same("%.256d", 7);
  same("%#x|%#06X|%d", 255, 26, 1);
  same("%lld %llu %llx", -5000000000LL, 18000000000000000000ULL, -2LL);
}

TEST_CASE("format counts characters, and survives wrong placeholders and a small buffer") {
  CHECK(std::string(format("%3s|%.2s", "żó", std::string("żół")).c_str()) == " żó|żó");
  CHECK(std::string(format("%s %d %d 50 % off %", 7, "x").c_str()) == "7 x  50 % off %");
  CHECK(std::string(format("9% 2d, % d", 1).c_str()) == "9% 2d, % d");
  CHECK(std::string(format("%.2f %d", 5, 41.7).c_str()) == "5.00 42");
  CHECK(std::string(format("%257$d|", 1).c_str()) == "|");
  CHECK(std::string(format<5>("abcżd").c_str()) == "abc");
}

}  // namespace glyphc::test
