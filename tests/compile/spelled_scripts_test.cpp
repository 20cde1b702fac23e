// Text in scripts that are spelled, as the host reads it.
#include "support/catch.h"
#include "support/project.h"

namespace glyphc::test {
namespace {

std::string firstRowAsAscii(const Frame& frame) {
  return {frame.rows[0].begin(), frame.rows[0].end()};
}

}  // namespace

TEST_CASE("text brings its speller, and a spelled unit is an equivalent") {
  const Rendering result = encode("종로 भारत ٹھیک", "jp");
  CHECK(firstRowAsAscii(result.frames[0]) == "jongno bharat THYK");
  CHECK(result.substitutions.at(0).from == "종로");
  CHECK(result.substitutions.at(0).to == "jongno");
  for (const Substitution& each : result.substitutions)
    CHECK(each.reason == Substitution::Reason::equivalent);
}

TEST_CASE("a screen is laid out in the runtime's units") {
  const Build result = build(
      "display: {size: 12x1, rom: jp}\nscreens: {s: '신라 👨‍👩‍👧🇵🇱{n:2}!'}");
  CHECK(firstRowAsAscii(result.frame("s")) == "silla ??  ! ");
}

TEST_CASE("inverse text is spelled before it is inverted") {
  const auto dotsOf = [](const std::string& text) {
    return build("display: 8x1\nscreens: {s: '{inverse:\"" + text + "\"}'}").frame("s").dots.cells;
  };
  CHECK(dotsOf("신라") == dotsOf("silla"));
}

TEST_CASE("Chinese characters are spelled only for Chinese") {
  CHECK(firstRowAsAscii(encode("北京", "jp").frames[0]) == "??");
  CHECK(firstRowAsAscii(encode("北京年", "jp", "languages: [zh]").frames[0]) == "BeiJingNian");
}

}  // namespace glyphc::test
