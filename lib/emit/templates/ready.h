// Ready tables: UTF-8 on a character LCD, with no project file.
//
//   LiquidCrystal device(12, 11, 5, 4, 3, 2);
//   glyphc::ReadyLcd<LiquidCrystal> lcd(device);
//
// Options may follow the device, in any order. Only the tables that they name take flash.
#pragma once

#include "glyphc.h"

namespace glyphc {
namespace detail {

enum class ReadyKind : uint8_t { script, rom, cells, widgets, runtimeGlyphs };

template <ReadyKind which>
struct ReadyOption {
  static constexpr ReadyKind kind = which;
};

}  // namespace detail

// begin options
struct Latin : detail::ReadyOption<detail::ReadyKind::script> {};
struct AllScripts : detail::ReadyOption<detail::ReadyKind::script> {};
struct RomAny : detail::ReadyOption<detail::ReadyKind::rom> {};
// end options

// The display's size. `split` is a single row that is wired as two lines, as most 16x1 are.
template <uint8_t columnCount, uint8_t rowCount, bool split = columnCount == 16 && rowCount == 1>
struct Cells : detail::ReadyOption<detail::ReadyKind::cells> {
  static_assert(columnCount > 0 && rowCount > 0 && rowCount <= 4 &&
                    columnCount * (rowCount == 3 ? 4 : rowCount) <= 80,
                "one controller drives at most 80x1, 40x2 or 20x4 cells");
  static_assert(!split || (rowCount == 1 && columnCount % 2 == 0),
                "only one row of even width can be split");
  typedef Geometry<columnCount, rowCount, 8, detail::maxSlots, split> Type;
};

// Adds the members hbar, vbar, sparkline, big2 and big4.
struct Widgets : detail::ReadyOption<detail::ReadyKind::widgets> {};
// Lets glyphc::dots() and glyphc::Bitmap be printed.
struct RuntimeGlyphs : detail::ReadyOption<detail::ReadyKind::runtimeGlyphs> {};

namespace detail {

// The option of one kind, or else `Usual`.
template <ReadyKind kind, class Usual, class... Options>
struct ReadyChoice {
  typedef Usual Type;
  static constexpr bool isNamed = false;
};

template <ReadyKind kind, class Usual, class First, class... Others>
struct ReadyChoice<kind, Usual, First, Others...> {
  typedef ReadyChoice<kind, Usual, Others...> Later;
  static_assert(First::kind != kind || !Later::isNamed,
                "name at most one script, one ROM and one size; for more, make a project");
  typedef Conditional<First::kind == kind, First, typename Later::Type> Type;
  static constexpr bool isNamed = First::kind == kind || Later::isNamed;
};

// Its Type holds the bytes. That is no template, or GCC would ignore their section and use RAM.
template <class Script, class Rom>
struct ReadyData;

template <class Data, class Sized, bool hasRamPatterns>
struct SizedTables : Sized, Data {
  static constexpr uint8_t ramPatterns = hasRamPatterns ? runTimePatterns : 0;
  typedef Conditional<Data::symbolCount() + ramPatterns + maxSlots <= Marks<uint8_t>::mostSymbols,
                      uint8_t, uint16_t>
      Index;
};

template <class Tables, bool isNamed>
struct ReadyWidgets {
  static constexpr Bar<Tables, false> hbar = {Tables::hbarParts, Tables::hbarSlots};
  static constexpr Bar<Tables, true> vbar = {Tables::vbarParts, Tables::vbarSlots};
  static constexpr Sparkline<Tables> sparkline = {Tables::vbarParts, Tables::vbarSlots};
  static constexpr BigDigits<Tables> big2 = {Tables::big2Parts, 2, Tables::big2Slots};
  static constexpr BigDigits<Tables> big4 = {Tables::big4Parts, 4, Tables::big4Slots};
};

template <class Tables, bool isNamed>
constexpr Bar<Tables, false> ReadyWidgets<Tables, isNamed>::hbar;
template <class Tables, bool isNamed>
constexpr Bar<Tables, true> ReadyWidgets<Tables, isNamed>::vbar;
template <class Tables, bool isNamed>
constexpr Sparkline<Tables> ReadyWidgets<Tables, isNamed>::sparkline;
template <class Tables, bool isNamed>
constexpr BigDigits<Tables> ReadyWidgets<Tables, isNamed>::big2;
template <class Tables, bool isNamed>
constexpr BigDigits<Tables> ReadyWidgets<Tables, isNamed>::big4;

template <class Tables>
struct ReadyWidgets<Tables, false> {};

template <class UsualCells, class... Options>
struct Ready {
  template <ReadyKind kind, class Usual = void>
  using Choice = ReadyChoice<kind, Usual, Options...>;

  static constexpr bool hasWidgets = Choice<ReadyKind::widgets>::isNamed;
  typedef typename Choice<ReadyKind::script, Latin>::Type Script;
  typedef ReadyData<Script, typename Choice<ReadyKind::rom, RomAny>::Type> Data;
  typedef SizedTables<
      typename Data::Type, typename Choice<ReadyKind::cells, UsualCells>::Type::Type,
      Choice<ReadyKind::runtimeGlyphs>::isNamed || IsSame<Script, AllScripts>::value>
      Tables;
};

template <template <class, class> class Display, class Device, class Chosen>
struct GLYPHC_OWN_LINK_NAME ReadyDisplay
    : Display<typename Chosen::Tables, Device>,
      ReadyWidgets<typename Chosen::Tables, Chosen::hasWidgets> {
  GLYPHC_INLINE explicit ReadyDisplay(Device& device)
      : Display<typename Chosen::Tables, Device>(device) {}
};

}  // namespace detail

// The first two rows of a 20x4 are where a 16x2 has its own, so this serves both even if the sketch
// never gives begin() a size.
template <class Device, class... Options>
using ReadyLcd = detail::ReadyDisplay<Lcd, Device, detail::Ready<Cells<20, 4>, Options...>>;

template <class Device, class... Options>
using ReadyScreen = detail::ReadyDisplay<Screen, Device, detail::Ready<Cells<16, 2>, Options...>>;

}  // namespace glyphc

// begin tables
// end tables
