#include "text/printf.h"

#include <array>
#include <cstdio>
#include <random>

#include "compile/messages/messages.h"
#include "glyphc/format.h"
#include "support/catch.h"

namespace glyphc::test {

TEST_CASE("a placeholder is taken apart, and has the positions of its arguments") {
  const auto found = findPlaceholders("é %2$-6.2lf%% %*.*hhu");
  REQUIRE(found.size() == 3);
  CHECK(found[0].offset == 3);
  CHECK(found[0].length == 9);
  CHECK(found[0].conversion == 'f');
  CHECK(found[0].lengthModifier == "l");
  CHECK(found[0].position == 2);
  CHECK(found[0].width.number == 6);
  CHECK(found[1].conversion == '%');
  CHECK(found[2].spelled() == "%3$*1$.*2$hhu");
}

TEST_CASE("the least width is what printf gives for zero or an empty string") {
  const auto compare = [](const char* pattern, auto value) {
    CAPTURE(pattern);
    std::array<char, 64> printed{};
    CHECK(std::ssize(compile::withLeastValues(pattern)) ==
          std::snprintf(printed.data(), printed.size(), pattern, value));
  };
  for (const char* pattern : {"%d", "%+d", "%03d", "% 3d", "%.4x", "%-5u", "%c"})
    compare(pattern, 0);
  for (const char* pattern : {"%f", "%+1.3f", "%.0f"}) compare(pattern, 0.0);
  for (const char* pattern : {"%s", "%.7s", "%-8s"}) compare(pattern, "");
  CHECK(compile::withLeastValues("%g").size() == 8);  // the device shows it as %f
}

TEST_CASE("a percent sign in prose is not a placeholder") {
  for (const char* text : {"100% done", "50 %", "50 % fertig", "100%ig", "5%-os", "%", "%.", "%l",
                           "in %. Else", "9% 10s", "5%-10%", "%H:%M"}) {
    CAPTURE(text);
    CHECK_FALSE(looksLikeFormat(text));
  }
  CHECK(findPlaceholders("%cReset %dmm E1%s").size() == 3);
}

TEST_CASE("the host finds just the placeholders that the device fills in") {
  constexpr std::string_view pieces = "%%%%**$$0123 +-#.'hlqdsfxcpnaI";
  std::mt19937 random(1);
  const auto filled = [](const std::string& pattern) {
    return std::string(format<2048>(pattern.c_str(), 3, 4, 5, 6, 7, 8, 9, 10, 11, 12).c_str());
  };
  for (int round = 0; round < 20'000; ++round) {
    std::string text;
    for (int i = 0; i < 10; ++i) text += pieces[random() % pieces.size()];
    // Each piece by itself, with the text between them as it is.
    std::string expected;
    size_t done = 0;
    for (const Placeholder& each : findPlaceholders(text)) {
      expected += text.substr(done, each.offset - done) + filled(each.spelled());
      done = each.offset + each.length;
    }
    expected += text.substr(done);
    if (filled(text) != expected) FAIL(text << " gives " << filled(text) << ", not " << expected);
  }
  CHECK(filled("%d %*d") == "3    5");
}

}  // namespace glyphc::test
