// A header chooses its cells, indices and plan, and a Screen keeps its plan between flushes.
// Each has to show what a preview does, which runs the widest variant and starts afresh.
#include <random>

#include "base/utf8.h"
#include "compile/render/renderer.h"
#include "runtime/devices.h"
#include "support/catch.h"
#include "support/files.h"
#include "support/paths.h"
#include "support/project.h"
#include "variant_capitals.h"
#include "variant_hebrew.h"
#include "variant_kana.h"
#include "variant_many.h"
#include "variant_narrow.h"
#include "variant_spelled.h"
#include "variant_wide.h"

namespace glyphc::test {
namespace {

static_assert(!variant_narrow::Tables::hasLetters && variant_narrow::Tables::symbolCount() <= ' ');
static_assert(!variant_many::Tables::hasLetters && variant_many::Tables::symbolCount() > ' ');
static_assert(sizeof(variant_wide::Tables::Index) == 2);
static_assert(variant_capitals::Tables::hasLetters && !variant_capitals::Tables::transliterable);
static_assert(variant_kana::Tables::hasSilentLetters());

// Mostly small edits, which are those that a kept plan could miss.
template <class... Canvases>
void editAlike(std::mt19937& random, std::u32string_view letters, Canvases&... canvases) {
  const unsigned kind = random() % 20;
  if (kind == 0) (canvases.clear(), ...);
  const int at = static_cast<int>(random() % 64);
  (canvases.setCursor(at % 16, at / 16), ...);
  const std::u32string_view others = kind < 10 ? U"    12Fk-█①€°" : U"  1F█";
  for (unsigned left = kind < 10 ? random() % 14 : 1; left > 0; --left) {
    const std::u32string_view from = kind < 10 && random() % 4 != 0 ? letters : others;
    const char32_t character = from[random() % from.size()];
    (canvases.print(character), ...);
  }
}

template <class Tables>
void checkVariant(const std::string& name, std::u32string_view letters) {
  INFO(name);
  const Build built =
      build(readFile(sourcePath("tests/runtime/projects/variant_" + name + ".yaml")));
  const compile::Encoding& encoding = *built.compiled->encoding;
  const Target& target = encoding.target;
  const auto preview = compile::VirtualDisplay::create(encoding.tables, target.display, *target.rom,
                                                       target.slots, target.display.size);
  WatchedBus bus(target.display);
  Screen<Tables, WatchedBus> screen(bus);
  std::mt19937 random(14);
  int crowded = 0;
  for (int round = 0; round < 500; ++round) {
    editAlike(random, letters, screen, preview->canvas());
    std::vector<Cell> cells(64);
    for (size_t at = 0; at < cells.size(); ++at) cells[at] = preview->canvas().buffer().get(at);
    preview->begin();
    preview->canvas().putPacked(compile::packCells(cells).data(), 16, 4);
    const Picture wanted = preview->flush().dots;

    if (round % 3 == 0) screen.flush(4);
    for (int calls = 0; round % 3 == 1 && !screen.flush(4);) REQUIRE(++calls < 200);
    if (round % 3 != 1) screen.flush();
    REQUIRE(toArt(bus.lcd.dots()) == toArt(wanted));
    crowded += screen.exact() ? 0 : 1;
  }
  CHECK((crowded > 50 && crowded < 495));
}

}  // namespace

TEST_CASE("every variant of the runtime shows what the preview shows") {
  checkVariant<variant_narrow::Tables>("narrow", U"ąćęłńóśźżŁ");
  checkVariant<variant_many::Tables>("many", U"ąęłčřžůéèçœÀŽ");
  checkVariant<variant_wide::Tables>("wide", U"ệởąщжюяшλξψаое");
  checkVariant<variant_spelled::Tables>("spelled", U"щжюяшфдлпбзчаоекмтą");
  checkVariant<variant_capitals::Tables>("capitals", U"щжюяшфдлпбзчаоекмтą");
  checkVariant<variant_hebrew::Tables>("hebrew", U"אבגדהוזחטצשת");
  checkVariant<variant_kana::Tables>("kana", U"アカガシジツパンョー");
}

TEST_CASE("without transliteration, letters that find no slot take one Latin letter") {
  WatchedBus bus;
  variant_capitals::Screen<WatchedBus> screen(bus);
  screen.print("бгджийлпф щя");
  screen.flush();
  CHECK(bus.row(0).substr(8) == "F WA");
  CHECK_FALSE(screen.exact());
}

}  // namespace glyphc::test
