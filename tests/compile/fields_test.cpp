// The tags and claims of declared fields. The jp ROM has none of these Polish letters.
#include "support/catch.h"
#include "support/project.h"

namespace glyphc::test {
namespace {

// Of each field of the first screen, as it is written.
std::vector<compile::SlotShare> sharesOf(const Build& built) {
  INFO(built.messages);
  REQUIRE(built.errors == 0);
  const compile::CompiledScreen& screen = built.compiled->screens.at(0);
  std::vector<compile::SlotShare> all;
  all.reserve(screen.fields.size());
  for (const auto& [name, field] : screen.fields)
    all.push_back(screen.shares.at({field.column, field.row}).at(0));
  return all;
}

Build buildWithFields(const std::string& rows, const std::string& fields,
                      const std::string& display = "20x4") {
  return build("display: " + display + "\nscreens: {home: [" + rows + "]}\nfields: {" + fields +
               "}");
}

bool warnsOfSlots(const Build& built) {
  return built.messages.find("warning") != std::string::npos;
}

}  // namespace

TEST_CASE("a field claims what its cells can hold beyond the still patterns") {
  CHECK(sharesOf(buildWithFields("'ąć{a:9}'", "a: {characters: ąćęłń}"))[0].claim == 3);
  CHECK(sharesOf(buildWithFields("'{a:2}'", "a: {characters: ąćęłń}"))[0].claim == 2);
  CHECK(sharesOf(buildWithFields("'{a:3}'", "a: {characters: б-я}"))[0].claim == 3);
  CHECK(sharesOf(buildWithFields("'{a:9}'", "a: {characters: 0-9%}"))[0].claim == 0);
  CHECK(sharesOf(buildWithFields("'{a:9}'", "a: {characters: 'б-д0-9ą'}"))[0].claim == 5);
  // A bar has one partly filled cell, and a sparkline one in each column.
  CHECK(sharesOf(buildWithFields("'{a:9}'", "a: {widget: hbar}"))[0].claim == 1);
  CHECK(sharesOf(buildWithFields("'{a:5x2}'", "a: {widget: sparkline}"))[0].claim == 5);
}

TEST_CASE("a big font claims the tiles of the characters that are listed and that fit") {
  const std::string font =
      "glyphs: {p: [1, 0, 0, 0, 0, 0, 0, 1], q: [2, 0, 0, 0, 0, 0, 0, 2], r: [3, 0, 0, 0, 0, 0, 0, "
      "3]}\n"
      "big_fonts: {own: {tiles: {p: p, q: q, r: r}, characters: {0: pp, 1: qq, 2: qr}}}\n";
  const auto claimOf = [&](const std::string& width, const std::string& more) {
    return sharesOf(build(font + "screens: {home: '{a:" + width + "}'}\nfields: {a: {widget: own" +
                          more + "}}"))[0]
        .claim;
  };
  CHECK(claimOf("5", "") == 3);
  CHECK(claimOf("4", "") == 2);
  CHECK(claimOf("9", ", characters: 0-1") == 2);
}

TEST_CASE("fields share a tag where that saves slots, and only if they then fit") {
  const std::string fields = "a: {characters: ąćęłń}, b: {characters: ąćęłś}";
  const Build roomy = buildWithFields("'{a:9}{b:9}'", fields);
  CHECK(sharesOf(roomy)[0] == sharesOf(roomy)[1]);
  CHECK(sharesOf(roomy)[0].claim == 6);
  CHECK_FALSE(warnsOfSlots(roomy));
  const Build tight = buildWithFields("'{a:9}{b:9}', 'ŻŹĆ'", fields);
  CHECK(sharesOf(tight)[0].tag != sharesOf(tight)[1].tag);
  CHECK(sharesOf(tight)[0].claim + sharesOf(tight)[1].claim == 5);
  CHECK(warnsOfSlots(tight));
}

TEST_CASE("widgets come before still text, and that before fields of text") {
  const Build built =
      buildWithFields("'{a:9}{b:6}', 'ąćęł'", "a: {characters: ŻŹ}, b: {widget: sparkline}");
  CHECK(sharesOf(built)[0].claim == 0);
  CHECK(sharesOf(built)[1].claim == 6);
  CHECK(warnsOfSlots(built));
}

TEST_CASE("each controller of a 40x4 has its own slots to share") {
  const Build built = buildWithFields("'{a:9}', '', '{b:9}'",
                                      "a: {widget: sparkline}, b: {characters: ąćęłńśźż}", "40x4");
  CHECK(sharesOf(built)[0].claim == 7);
  CHECK(sharesOf(built)[1].claim == 8);
  CHECK_FALSE(warnsOfSlots(built));
}

TEST_CASE("what is exported has its declared fields blank") {
  const Build built = buildWithFields("'{a:7x2}'", "a: {widget: big2}");
  CHECK(built.frame("home").dots == Picture::blank({20, 4}));
}

}  // namespace glyphc::test
