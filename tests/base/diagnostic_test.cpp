#include "base/diagnostic.h"

#include "base/strings.h"
#include "base/utf8.h"
#include "support/catch.h"

namespace glyphc::test {

TEST_CASE("a message has its place, its line with a caret, and its fix") {
  const auto source = std::make_shared<const Source>("a.yaml", "one\nżó\x1B x\n");
  CHECK(describe({Severity::warning, {source, 10}, "odd", "mend it"}) ==
        "a.yaml:2:5: warning: odd\n    żó\uFFFD x\n        ^\n    fix: mend it\n");
  CHECK(describe({Severity::error, {source}, "bad"}) == "a.yaml: error: bad\n");
}

TEST_CASE("a quoted text names the characters that a terminal would hide") {
  CHECK(quote("16\u00A0x2\u200B") == "'16<U+00A0>x2<U+200B>'");
  CHECK(quote("\uFEFFżó\x1A") == "'<U+FEFF>żó<U+001A>'");
}

TEST_CASE("a near name is suggested, and a far one is not") {
  const std::vector<std::string> names{"glyphs", "screens", "sets"};
  CHECK(suggestNearest("Glpyhs", names) == "did you mean 'glyphs'?");
  CHECK(suggestNearest("screen", names) == "did you mean 'screens'?");
  CHECK(suggestNearest("colour", names).empty());
  CHECK(suggest("colour", names) == "use one of: glyphs, screens, sets");
}

TEST_CASE("UTF-8 is read and written at the edge of each length") {
  const std::u32string characters{0x7F, 0x80, 0x7FF, 0x800, 0xFFFD, 0x10000, 0x10FFFF};
  const std::string bytes =
      "\x7F\xC2\x80\xDF\xBF\xE0\xA0\x80\xEF\xBF\xBD\xF0\x90\x80\x80\xF4\x8F\xBF\xBF";
  CHECK(toUtf8(characters) == bytes);
  CHECK(toUtf32(bytes) == characters);
  CHECK(findInvalidUtf8(bytes) == std::string::npos);
  CHECK(findInvalidUtf8("ab\xED\xA0\x80") == 2);
}

TEST_CASE("a size is read as people write it") {
  for (const char* text : {"16x2", "16 X 2", " 16×2 "}) CHECK(parseSize(text) == Size{16, 2});
  for (const char* text : {"16", "0x2", "16x-2", "16x2x1", "99999999999x1"})
    CHECK_FALSE(parseSize(text));
}

TEST_CASE("every warning is kept, and they never make an error") {
  Diagnostics diagnostics;
  const auto source = std::make_shared<const Source>("a");
  for (size_t i = 0; i < 31'000; ++i) diagnostics.warning(Topic::emptyFile, {source, i}, "w");
  CHECK_FALSE(diagnostics.hasErrors());
  CHECK(diagnostics.sorted().size() == 31'000);
}

TEST_CASE("after 500 errors, one more stands for the rest") {
  Diagnostics diagnostics;
  const auto source = std::make_shared<const Source>("a");
  for (size_t i = 0; i < 600; ++i) diagnostics.error({source, i}, "e");
  REQUIRE(diagnostics.sorted().size() == 501);
  CHECK(diagnostics.sorted().back().topic == Topic::tooMany);
}

}  // namespace glyphc::test
