// Takes the place of a LiquidCrystal object, and adds UTF-8, pictures and messages to its calls.
//
// A sketch that prints no UTF-8 shows exactly the dots that it showed before. The calls that are
// added here send only what differs. The rules in screen.h hold, and each call counts as a flush.
//
// Letters beyond the edge of the glass give way to those on it. After init() or begin() without a
// size, the edge is the project's, or that of a ReadyLcd's Cells. A split 16x1 that is started so,
// or with begin(16, 1), is one row of sixteen cells.
#pragma once

#include "detail/wrap.h"
#include "format.h"
#include "glyph.h"
#include "lcd/liquid_crystal.h"
#include "lcd/overlay.h"
#include "message.h"

// A call that exists only if the device has it. `first` is what the Lcd does before passing it on.
#define GLYPHC_PASS_ON(name, first)                                                         \
  template <class... Arguments, class Same = Device>                                        \
  auto name(Arguments... arguments)->decltype(detail::declval<Same>().name(arguments...)) { \
    first;                                                                                  \
    if (this->secondDevice()) this->secondDevice()->name(arguments...);                     \
    return this->device().name(arguments...);                                               \
  }

namespace glyphc {

template <class Tables, class Device>
class GLYPHC_OWN_LINK_NAME Lcd : public detail::LiquidCrystalCalls<Tables, Device> {
  typedef detail::LiquidCrystalCalls<Tables, Device> Base;
  typedef detail::Overlay<Tables, Device> Overlay;

 public:
  // Takes one device, or one for each half of a 40x4.
  explicit Lcd(Device& device) : Base(device, device) {
    static_assert(Tables::controllers == 1, "a 40x4 needs a device for each half");
  }
  Lcd(Device& top, Device& bottom) : Base(top, bottom) {}

  // Text, characters and numbers, as on any Print. Text in flash and strings are taken whole, where
  // Print would pass them on byte by byte.
  using Base::print;
  size_t print(const GlyphcFlashText* text) { return this->writeBytes(text, Text(text).length()); }

  template <class String, detail::EnableIf<detail::IsString<String>::value>* = nullptr>
  size_t print(const String& text) {
    return this->writeBytes(text, Text(text).length());
  }

  template <class View, class = detail::EnableIf<detail::IsView<View>::value>>
  size_t print(const View& view) {
    return this->writeBytes(detail::asChars(view.data()), view.size());
  }

  // Messages and the results of format() hold no raw codes. A newline in them starts the next row.
  size_t print(Text text) { return this->writeText(text); }

  template <class Catalogs>
  size_t print(Phrase<Catalogs> message) {
    return print(message.text());
  }

  template <size_t size>
  size_t print(const Formatted<size>& text) {
    return print(Text(text));
  }

  // Glyphs, widgets, and any type of yours that has printOn(canvas).
  template <class Printable>
  GLYPHC_INLINE auto print(const Printable& printable)
      -> decltype(void(printable.printOn(detail::declval<Canvas<Tables>>())), size_t()) {
    this->interrupt();
    const size_t cells = Overlay(this->parts_).printAtCursor(this->activePart(), printable);
    this->show();
    return cells;
  }

  using Base::write;
  template <class Picture>
  detail::EnableIf<detail::Draws<Picture, Canvas<Tables>>::value, size_t> write(const Picture&) {
    static_assert(detail::AlwaysFalse<Picture>::value, "write() takes codes; use print()");
    return 0;
  }

  // This, animate(), fill() and wrap() are as on a Screen, but leave the cursor where it is.
  GLYPHC_INLINE size_t print(Layout<Tables> screen) {
    Overlay overlay(this->parts_);
    overlay.print(screen);
    return layDown(overlay, size_t(0));
  }

  GLYPHC_INLINE void animate(Layout<Tables> screen, uint32_t ms) {
    Overlay overlay(this->parts_);
    if (screen.animate) screen.animate(overlay, ms);
    layDown(overlay, 0);
  }

  template <class Value, class... Options>
  GLYPHC_INLINE bool fill(Field field, const Value& value, Options... options) {
    Overlay overlay(this->parts_);
    return layDown(overlay, overlay.fill(field, value, options...));
  }

  template <class Value, class... Options>
  GLYPHC_INLINE bool fill(DeclaredField field, const Value& value, Options... options) {
    Overlay overlay(this->parts_);
    return layDown(overlay, overlay.fill(field, value, options...));
  }

  unsigned wrap(Field area, Text text, unsigned page = 0) { return wrapIn(area, text, page); }
  unsigned wrap(DeclaredField area, Text text, unsigned page = 0) {
    return wrapIn(area, text, page);
  }

  unsigned wrap(Text text, unsigned page = 0) {
    return wrap(detail::wholeScreen(Tables()), text, page);
  }

  // The cells that a line of UTF-8 takes.
  unsigned width(Text text) const { return detail::widthOf(Tables(), text); }

  // As in the libraries, the line ends with two codes, which show glyphs 5 and 2.
  size_t println() { return this->write("\r\n"); }

  template <class... Arguments>
  GLYPHC_INLINE size_t println(const Arguments&... arguments) {
    const size_t count = print(arguments...);
    return count + println();
  }

  // Calls that start the device with the size that its constructor was given.
  using Base::begin;
  template <class Same = Device>
  auto begin() -> decltype(detail::declval<Same>().begin()) {
    const Started after = {*this};
    if (this->secondDevice()) this->secondDevice()->begin();
    return this->device().begin();
  }
  GLYPHC_PASS_ON(init, const Started after = {*this})

  // Calls that only some libraries have, and that go straight to the device.
  GLYPHC_PASS_ON(backlight, )
  GLYPHC_PASS_ON(noBacklight, )
  GLYPHC_PASS_ON(setBacklight, )
  GLYPHC_PASS_ON(getBacklight, )
  GLYPHC_PASS_ON(setBacklightPin, )
  GLYPHC_PASS_ON(setContrast, )
  GLYPHC_PASS_ON(setBrightness, )
  GLYPHC_PASS_ON(setExecTimes, )
  GLYPHC_PASS_ON(status, )
  GLYPHC_PASS_ON(setRGB, )
  GLYPHC_PASS_ON(setPWM, )
  GLYPHC_PASS_ON(setColor, )
  GLYPHC_PASS_ON(setColorAll, )
  GLYPHC_PASS_ON(setColorWhite, )
  GLYPHC_PASS_ON(blinkLED, )
  GLYPHC_PASS_ON(noBlinkLED, )
  GLYPHC_PASS_ON(readButtons, )
  GLYPHC_PASS_ON(on, this->display())
  GLYPHC_PASS_ON(off, this->noDisplay())

  // Our buses have backlight(on) in place of these two.
  template <class Same = Device, class = detail::EnableIf<detail::IsBus<Same>::value>>
  auto backlight() -> decltype(detail::declval<Same>().backlight(true)) {
    return backlight(true);
  }
  template <class Same = Device, class = detail::EnableIf<detail::IsBus<Same>::value>>
  auto noBacklight() -> decltype(detail::declval<Same>().backlight(false)) {
    return backlight(false);
  }

  // LiquidCrystal_I2C's other names for calls above.
  // NOLINTBEGIN(readability-identifier-naming)
  GLYPHC_PASS_ON(oled_init, const Started after = {*this})
  void blink_on() { this->blink(); }
  void blink_off() { this->noBlink(); }
  void cursor_on() { this->cursor(); }
  void cursor_off() { this->noCursor(); }
  void load_custom_character(uint8_t slot, uint8_t* rows) { this->createChar(slot, rows); }
  void printstr(const char* text) { print(text); }
  // NOLINTEND(readability-identifier-naming)

 private:
  // Acts after the device's call has returned, whatever type that has.
  struct Started {  // NOLINT(cppcoreguidelines-special-member-functions)
    Lcd& lcd;
    ~Started() { lcd.followStart(); }
  };

  template <class Area>
  unsigned wrapIn(Area area, Text text, unsigned page) {
    Overlay overlay(this->parts_);
    return layDown(overlay, detail::printWrapped(overlay, area, text, page));
  }

  template <class Result>
  GLYPHC_INLINE Result layDown(Overlay& overlay, Result result) {
    this->interrupt();
    overlay.layDown();
    this->show();
    return result;
  }
};

}  // namespace glyphc

#undef GLYPHC_PASS_ON
