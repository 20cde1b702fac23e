// A Screen for a module with two controllers, each with two rows and slots of its own.
#pragma once

#include "screen.h"

namespace glyphc {

template <class Tables, class Device>
class DualScreen : public Screen<Tables, Device> {
  typedef Screen<Tables, Device> Base;

 public:
  // Each device drives two rows.
  DualScreen(Device& top, Device& bottom, const Tables& source = Tables())
      : Base(top, bottom, source) {}

  // Starts both controllers again, and restores their slots and cells and the cursor.
  bool recover() {
    this->restart();
    shown_[0] = shown_[1] = unknown;
    failed_ = false;
    return flush();
  }

  // Sends what differs. A fault on one half's bus may have struck both, so both then start again.
  bool flush() {
    if (failed_ && recoverIfItCanFail(*this->panels_[0].device, 0)) return true;
    switchCursors();
    failed_ = failed_ || !Base::flush();
    return !failed_;
  }

  // The same within a budget. The halves take turns, so that neither starves.
  bool flush(unsigned maxBytes) {
    switchCursors();
    turn_ = isDone(0) ? 1 : isDone(1) ? 0 : 1 - turn_;
    return this->sendWithin(turn_, maxBytes) && isDone(0) && isDone(1);
  }

  // Shows the cursor from the next flush on, in the half where it is.
  void showCursor(bool underline, bool blink = false) {
    wanted_ = (underline ? detail::cursorOn : 0) | (blink ? detail::blinkOn : 0);
    this->keepsCursor_ = wanted_ != 0;
  }

 private:
  static constexpr uint8_t unknown = 0xFF;

  template <class Same>
  auto recoverIfItCanFail(Same& device, int) -> decltype(bool(device.commit())) {
    return recover();
  }
  static bool recoverIfItCanFail(Device& /*device*/, long) { return true; }

  bool isDone(uint8_t part) const {
    return this->buffers_[part].firstChanged() >= this->buffers_[part].endChanged();
  }

  void switchCursors() {
    if (wanted_ == unknown) return;
    typename Tables::Position at = this->cursorCell();
    const uint8_t owner = this->partOf(at);
    switchCursor(1 - owner, 0);
    switchCursor(owner, wanted_);
  }

  void switchCursor(uint8_t part, uint8_t flags) {
    if (shown_[part] != flags) control(*this->panels_[part].device, flags, 0);
    shown_[part] = flags;
  }

  // Our buses remember their cursor, and restore it after a fault.
  template <class Same>
  static auto control(Same& bus, uint8_t flags, int) -> decltype(void(bus.cursorVisible())) {
    bus.cursor((flags & detail::cursorOn) != 0);
    bus.blink((flags & detail::blinkOn) != 0);
  }
  static void control(Device& device, uint8_t flags, long) {
    detail::Port<Device>::send(device, detail::setControl | detail::displayOn | flags,
                               detail::cursorOn | detail::blinkOn);
  }

  uint8_t wanted_ = unknown;  // until showCursor(), the cursors are left alone
  uint8_t shown_[2] = {unknown, unknown};
  uint8_t turn_ = 1;
  bool failed_ = false;
};

}  // namespace glyphc
