// Text that arrives at run time under `languages: all`.
#include "base/utf8.h"
#include "builtin/builtin.h"
#include "builtin/character_sets.h"
#include "every_script.h"
#include "read/project/library.h"
#include "runtime/devices.h"
#include "support/catch.h"

namespace glyphc::test {
namespace {

struct EveryScript {
  explicit EveryScript(const std::string& text) {
    screen.print(text.c_str());
    screen.flush();
  }

  WatchedBus bus{{.size = {20, 4}}};
  every_script::Screen<WatchedBus> screen{bus};
};

}  // namespace

TEST_CASE("all has every letter of every alphabet, and the signs of titles") {
  std::u32string characters = U"♪™©½№₹→╬";
  for (const Language& language : builtin::languages()) characters += language.letters;
  for (const char32_t character : characters) {
    if (character >= 0x4E00 && character < 0xA000) continue;  // Chinese
    INFO(toUtf8(character));
    CHECK(EveryScript(toUtf8(character)).bus.row(0) != "?");
  }
}

TEST_CASE("under all a common emoji shows its icon, and any other a star") {
  for (const auto& [emoji, icon] : builtin::emojiIcons()) {
    INFO(toUtf8(emoji));
    CHECK(EveryScript(toUtf8(emoji)).bus.lcd.dots().cell(0, 0) == read::libraryDots(icon));
  }
  CHECK(EveryScript("👍🏽").bus.lcd.dots().cell(0, 0) == read::libraryDots("check"));
  CHECK(EveryScript("a🦒b🇵🇱c👨‍👩‍👧d\xFF").bus.row(0) == "a*b*c*d?");
}

TEST_CASE("an emoji that finds no slot shows as a star") {
  CHECK(EveryScript("🌙🌧🎤🏠👑💡🔑🔥🚗🚀").bus.row(0).ends_with("**"));
}

}  // namespace glyphc::test
