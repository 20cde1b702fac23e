#include "text/printf.h"

#include <array>
#include <cstdio>

#include "glyphc/format.h"
#include "support/catch.h"

namespace glyphc::test {

TEST_CASE("a placeholder is taken apart") {
  const auto found = findPlaceholders("é %2$-6.2lf%% %hhu");
  REQUIRE(found.size() == 3);
  CHECK(found[0].offset == 3);
  CHECK(found[0].length == 9);
  CHECK(found[0].conversion == 'f');
  CHECK(found[0].lengthModifier == "l");
  CHECK(found[0].position == 2);
  CHECK(found[0].leastWidth == 6);
  CHECK(found[1].conversion == '%');
  CHECK(found[2].lengthModifier == "hh");
  CHECK(found[2].position == 0);
}

TEST_CASE("the least width is what printf gives for zero or an empty string") {
  const auto compare = [](const char* format, auto value) {
    CAPTURE(format);
    const auto found = findPlaceholders(format);
    REQUIRE(found.size() == 1);
    std::array<char, 64> printed{};
    CHECK(found[0].leastWidth == std::snprintf(printed.data(), printed.size(), format, value));
  };
  for (const char* format : {"%d", "%+d", "%03d", "% 3d", "%.4x", "%-5u"}) compare(format, 0);
  for (const char* format : {"%f", "%+1.3f", "%.0f", "%#.0f", "%e", "%g"}) compare(format, 0.0);
  for (const char* format : {"%s", "%.7s", "%-8s"}) compare(format, "");
}

TEST_CASE("a percent sign in prose is not a placeholder") {
  for (const char* text : {"100% done", "50 %", "50 % fertig", "100%ig", "5%-os", "%", "%.", "%l",
                           "in %. Else", "9% 10s"}) {
    CAPTURE(text);
    CHECK_FALSE(looksLikeFormat(text));
  }
  CHECK(findPlaceholders("%cReset %dmm E1%s").size() == 3);
}

TEST_CASE("in a format, whatever the device would take for a placeholder is one") {
  for (const std::string text : {"100%ig", "5%-os", "100% done", "50 %", "in %. Else", "1%dx"}) {
    CAPTURE(text);
    const bool deviceTakesIt = format(text.c_str(), 7).c_str() != text;
    CHECK(findPlaceholders(text).size() == (deviceTakesIt ? 1 : 0));
  }
}

}  // namespace glyphc::test
