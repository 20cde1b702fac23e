// What all our buses share: initialisation, display settings, and starting again after a failure.
#pragma once

#include "../controllers/hd44780.h"

namespace glyphc {
namespace detail {

// The failure state of a link that can tell when a write did not arrive.
class Faults {
 protected:
  void fail() { faults_ = isLost | isDropping | isUnreported; }
  // The controller may be between two nibbles, or freshly powered.
  bool lost() const { return faults_ & isLost; }
  // The rest of a failed batch is thrown away, so that a missing device costs one attempt.
  bool dropping() const { return faults_ & isDropping; }
  void stopDropping() { faults_ &= isLost | isUnreported; }
  void markFound() { faults_ &= isUnreported; }
  void forgetFaults() { faults_ = 0; }

  bool report() {
    const bool good = faults_ == 0;
    faults_ &= isLost;
    return good;
  }

 private:
  enum : uint8_t { isLost = 1, isDropping = 2, isUnreported = 4 };
  uint8_t faults_ = 0;
};

// The same for a link that only writes. The code that handles failures compiles to nothing.
class NoFaults {
 protected:
  static bool answers() { return true; }
  static void fail() {}
  static bool lost() { return false; }
  static bool dropping() { return false; }
  static void stopDropping() {}
  static void markFound() {}
  static void forgetFaults() {}
  static bool report() { return true; }
};

}  // namespace detail

// Which controller of a 40x4 module a bus drives.
enum class Half : uint8_t { top, bottom };

// A Link moves bytes to the controller. It derives from Faults or NoFaults, and has:
//   Controller           the type that knows the chip's start-up and times
//   kind                 one of Chip's links
//   eightBit, clearMs    constants: the interface width, and the wait after Clear and Home
//   open()               prepares the processor's side
//   answers()            whether the device is there, found out quickly
//   rest(lit)            after the power-on wait, brings the lines to their idle levels
//   strobe(value)        one pulse of E with an instruction on D7 to D0, without any waiting
//   transfer(value, rs)  a whole byte, keeping to the busy period
//   send()               sends what is queued
//   pause(ms)            sends what is queued, then waits
//   light(lit)           switches the backlight
template <class Link>
class Bus : private Link, private Link::Controller {
 public:
  typedef typename Link::Controller Controller;
  static_assert((Controller::chip().links & Link::kind) != 0,
                "this bus cannot reach that controller");

  using Link::Link;

  // Initialises and clears the controller from any state, and restores the settings below. An
  // HD44780 takes about 80 ms. A 16x1 module that is wired as two halves is 8x2. Returns false if
  // the device did not answer.
  GLYPHC_INLINE bool begin(uint8_t /*columns*/, uint8_t rows, bool tallFont = false) {
    font_ = rows > 1 ? detail::twoLineMode : tallFont ? detail::tallFontMode : 0;
    Link::open();
    Link::forgetFaults();
    initialise();
    return commit();
  }

  // Writes a code or a row of dots where the controller is. An I2C bus queues it, so call commit()
  // before anything else uses those wires.
  void data(uint8_t value) { write(value, true); }

  // Writes an instruction in the same way, and waits after Clear and Home.
  GLYPHC_INLINE void command(uint8_t instruction) {
    write(instruction, false);
    if (Link::clearMs > 0 && instruction < detail::setEntryMode) Link::pause(Link::clearMs);
  }

  // Sends what is queued. False if anything since the last call failed to arrive; the next write
  // then initialises the controller first.
  GLYPHC_INLINE bool commit() {
    Link::send();
    return Link::report();
  }

  // These settings act at once. If one returns false, it is sent when the device is back.

  // Shows or hides all cells, which keep their contents.
  bool display(bool on) { return control(displayOff, !on); }
  // Shows or hides the underline.
  bool cursor(bool on) { return showCursor(cursorOn, on); }
  // Starts or stops the blinking block.
  bool blink(bool on) { return showCursor(blinkOn, on); }

  // Switches the backlight, where the wiring has it.
  bool backlight(bool on) {
    set(backlightOff, !on);
    Link::stopDropping();
    if (reachable()) Link::light(on);
    return finishSetting();
  }

  // Sets the contrast from 0 to 63, on an ST7032, ST7036 or SSD1803A.
  bool setContrast(uint8_t contrast) {
    Link::stopDropping();
    Controller::setContrast(Wires{*this}, contrast);
    return finishSetting();
  }

  // Sets the brightness from 0 to 255, on a US2066 or PT6314. The PT6314 has four steps.
  bool setBrightness(uint8_t brightness) {
    Link::stopDropping();
    Controller::setBrightness(Wires{*this}, brightness);
    return finishSetting();
  }

  // Sets the backlight of the MCP23017 shield. Each colour is on or off.
  bool setRGB(uint8_t red, uint8_t green, uint8_t blue) {
    Link::setColour(red > 0, green > 0, blue > 0);
    return backlight(true);
  }

  // The shield's buttons that are down. From the lowest bit: select, right, down, up and left.
  uint8_t readButtons() { return Link::readButtons(); }

  // Whether the underline or the blinking block is on.
  bool cursorVisible() const { return cursorUsed() && (settings_ & (cursorOn | blinkOn)); }

 private:
  struct Wires {
    static constexpr bool eightBit = Link::eightBit;
    Bus& bus;

    uint8_t function() const {
      return detail::setFunction | (eightBit ? detail::eightBitBus : 0) | bus.font_;
    }
    void command(uint8_t instruction) const { bus.write(instruction, false); }
    void data(uint8_t value) const { bus.write(value, true); }
    void strobe(uint8_t value) const { bus.Link::strobe(value); }
    void pause(uint8_t ms) const { bus.Link::pause(ms); }
  };

  // The control instruction's bits, arranged so that the defaults are zero.
  enum : uint8_t { blinkOn = 0x01, cursorOn = 0x02, displayOff = 0x04, backlightOff = 0x08 };

  // In firmware that never shows a cursor nothing sets this, so the linker drops all cursor code.
  static bool& cursorUsed() {
    static bool used = false;
    return used;
  }

  void write(uint8_t value, bool isData) {
    if (reachable()) Link::transfer(value, isData);
  }

  bool reachable() {
    if (Link::lost() && !Link::dropping()) {
      if (Link::answers()) {
        Link::markFound();
        initialise();
      } else {
        Link::fail();
      }
    }
    return !Link::lost();
  }

  void initialise() {
    Controller::waitForPower(Wires{*this});
    Link::rest(!(settings_ & backlightOff));
    if (Link::kind == Chip::parallel) Controller::synchronise(Wires{*this});
    Controller::start(Wires{*this});
    command(detail::clearDisplay);
    command(detail::setEntryMode | detail::entryIncrements);
    writeControl();
  }

  void writeControl() { write((settings_ ^ displayOff) | detail::setControl, false); }

  void set(uint8_t flag, bool on) {
    settings_ = static_cast<uint8_t>(on ? settings_ | flag : settings_ & ~flag);
  }

  bool showCursor(uint8_t flag, bool on) {
    cursorUsed() = true;
    return control(flag, on);
  }

  bool control(uint8_t flag, bool on) {
    set(flag, on);
    Link::stopDropping();
    writeControl();
    return finishSetting();
  }

  // A failure stays on record for commit(), or a Screen would not learn that its cells are gone.
  bool finishSetting() {
    Link::send();
    Link::stopDropping();
    return !Link::lost();
  }

  uint8_t font_ = 0;
  uint8_t settings_ = 0;
};

}  // namespace glyphc
