// A canvas that is kept in step with a display, sending only what differs.
//
// 1. After a completed flush() every cell shows its content, or that content's fallback.
// 2. During flush() a cell whose appearance stays the same is never disturbed.
// 3. A screen with no more distinct non-ROM patterns than slots is exact.
// 4. What is shown depends only on the buffer. A flush with nothing changed sends nothing.
// 5. No input writes outside the buffer.
// 6. While a marquee scrolls, or a declared field changes, no other cell changes its dots.
//
// Rule 2 holds because equal dots are one pattern, and a slot is only rewritten when no cell wants
// the pattern in it.
#pragma once

#include "detail/panel.h"
#include "detail/wrap.h"
#include "glyph.h"

namespace glyphc {

template <class Tables, class Device>
class Screen : public Canvas<Tables> {
  static_assert(detail::startsController<Tables, Device>(0),
                "give the bus the project's Controller as a template argument");

 public:
  // The device may not have been constructed yet, so it is not touched.
  explicit Screen(Device& device, const Tables& source = Tables())
      : Screen(device, device, source) {}

  // Empties the buffer and forgets what the display holds. It sends nothing.
  void begin() {
    this->reset();
    invalidate();
  }

  // Starts the controller again and restores its slots and cells, after a glitch or a replug.
  bool recover() {
    restart();
    return flush();
  }

  // Makes the next flush send everything, as after other code has used the display.
  GLYPHC_INLINE void invalidate() {
    for (uint8_t part = 0; part < tables().parts(); ++part) {
      progress_[part].load.slot = detail::noSlot;
      panels_[part].forget(buffers_[part]);
    }
  }

  // Sends what differs. Returns false if the device failed; the next flush sends everything.
  bool flush() {
    for (uint8_t part = 0; part < tables().parts(); ++part) {
      progress_[part].abandon(buffers_[part]);
      if (!send(part, detail::Unlimited())) return false;
    }
    return true;
  }

  // Sends at most `maxBytes`, and returns whether the display is then up to date. A call always
  // makes progress, so whatever the budget it may send 2 bytes to a bus and 12 to a driver, or 20
  // with 5x10 cells. Placing a visible cursor takes one or two more.
  bool flush(unsigned maxBytes) { return sendWithin(0, maxBytes); }

  // Sends `count` cells or rows of glyphs again, as they were last flushed, so that a glitch heals
  // without a flicker. Add `count` to `first` for the next call; 144 cover a 20x4. Returns false if
  // the device failed.
  bool refresh(unsigned first, uint8_t count) {
    for (uint8_t part = 0; part < tables().parts(); ++part) {
      panels_[part].counter = Panel::unknown;
      for (uint8_t i = 0; i < count; ++i) panels_[part].resend(buffers_[part], first + i);
      if (!finish(part, true)) return false;
    }
    return true;
  }

  // Makes each flush leave a driver's cursor at this Screen's. A bus does so by itself while its
  // cursorVisible() is true.
  void keepCursor(bool keep) {
    static_assert(!detail::Port<Device>::isBus, "give the bus a cursorVisible() instead");
    keepsCursor_ = keep;
  }

  // Whether the last flush showed no fallback and no unknown character. A plain equivalent, or the
  // plain form of a letter that the project does not list, counts as exact.
  bool exact() const { return buffers_[0].exact() && buffers_[tables().parts() - 1].exact(); }

  // Fills the area with one page of word-wrapped text, counted from 0. Returns the number of pages.
  unsigned wrap(Field area, Text text, unsigned page = 0) {
    return detail::printWrapped(*this, area, text, page);
  }
  unsigned wrap(DeclaredField area, Text text, unsigned page = 0) {
    return detail::printWrapped(*this, area, text, page);
  }

  // The same for the whole screen.
  unsigned wrap(Text text, unsigned page = 0) {
    return wrap(detail::wholeScreen(tables()), text, page);
  }

  // The cells that a line of text takes.
  unsigned width(Text text) const { return detail::widthOf(tables(), text); }

  // Moves the animations of a printed screen on, and leaves its fields as they are.
  void animate(Layout<Tables> layout, uint32_t ms) {
    if (layout.animate) layout.animate(*this, ms);
  }

  using Canvas<Tables>::tables;

 protected:
  typedef typename Tables::Position Position;
  typedef detail::Panel<Tables, Device> Panel;
  using Canvas<Tables>::buffers_;

  Screen(Device& top, Device& bottom, const Tables& source) : Canvas<Tables>(source) {
    panels_[Tables::controllers - 1].device = &bottom;
    panels_[0].device = &top;
    begin();
  }

  void restart() {
    const uint8_t columns = tables().lineLength();
    for (uint8_t part = 0; part < tables().parts(); ++part) {
      detail::Port<Device>::restart(*panels_[part].device, columns,
                                    static_cast<uint8_t>(tables().partSize() / columns),
                                    tables().tall());
    }
    invalidate();
  }

  bool sendWithin(uint8_t part, unsigned maxBytes) {
    const unsigned forCursor = !parksCursor(part) ? 0 : detail::Port<Device>::isBus ? 1 : 2;
    return send(part, detail::Budget<Tables>(progress_[part],
                                             maxBytes > forCursor ? maxBytes - forCursor : 0));
  }

  // The cell that the controller's cursor is to be on.
  Position cursorCell() const {
    return static_cast<Position>(this->cursor() - (this->room() == 0 ? 1 : 0));
  }

  bool keepsCursor_ = false;
  detail::Progress<Tables> progress_[Tables::controllers];
  Panel panels_[Tables::controllers];

 private:
  bool parksCursor(uint8_t part) const {
    return detail::Port<Device>::isBus ? detail::showsCursor(*panels_[part].device, 0)
                                       : keepsCursor_;
  }

  template <class Limit>
  bool send(uint8_t part, Limit budget) {
    Panel& panel = panels_[part];
    // Other code may have moved the counter, so it is trusted only to spare parking it again.
    const Position parked = panel.counter;
    panel.counter = Panel::unused;
    const bool done = panel.send(buffers_[part], budget);
    if (panel.counter == Panel::unused) panel.counter = parked;
    return finish(part, done);
  }

  // Returns `done`, unless the device failed.
  GLYPHC_INLINE bool finish(uint8_t part, bool done) {
    Panel& panel = panels_[part];
    // A driver's owner may print next, and that must not go into CGRAM.
    if (parksCursor(part) || (!detail::Port<Device>::isBus && panel.counter == Panel::inCgram)) {
      Position at = cursorCell();
      this->partOf(at);
      panel.moveTo(tables(), at);
    }
    if (panel.commit()) return done;
    invalidate();
    return false;
  }
};

}  // namespace glyphc
