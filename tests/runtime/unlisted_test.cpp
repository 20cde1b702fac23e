// Characters that arrive at run time, and that the project does not list.
#include "drop_in.h"
#include "runtime/devices.h"
#include "support/catch.h"

namespace glyphc::test {
namespace {

std::string shownByPolish(const char* text) {
  WatchedBus bus({.size = {16, 2}});
  drop_in::Screen<WatchedBus> screen(bus);
  screen.print(text);
  CHECK(screen.width(text) == screen.cursor());
  screen.flush();
  WatchedBus other({.size = {16, 2}});
  drop_in::Lcd<WatchedBus>(other).print(text);
  CHECK(other.row(0) == bus.row(0));
  return bus.row(0);
}

}  // namespace

TEST_CASE("an accented letter that is not listed shows as its plain letter") {
  CHECK(shownByPolish("Déjà Vu") == "Deja Vu");
  CHECK(shownByPolish("ÅÇØÞÝ åçøþÿ") == "ACOTY acoty");
  CHECK(shownByPolish("Dvořák İğdır") == "Dvorak Igdir");
  CHECK(shownByPolish("Việt Ơn Ưu Ỹ") == "Viet On Uu Y");
  CHECK(shownByPolish("Șț Ǎǜ Ẃḥṣ əĿŽ") == "St Au Whs eLZ");
  CHECK(shownByPolish("Ж") == "?");
}

TEST_CASE("an emoji with its modifiers and joiners is one cell") {
  CHECK(shownByPolish("a👍🏽b👨‍👩‍👧‍👦c❤️‍🔥d") == "a?b?c?d");
  CHECK(shownByPolish("🇵🇱🇩🇪 1️⃣ 🏳️‍🌈") == "?? 1 ?");
  CHECK(shownByPolish("🏴\U000E0067\U000E0062\U000E007F!😀😀") == "?!??");
}

}  // namespace glyphc::test
