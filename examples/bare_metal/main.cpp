// A display on an STM32F030 with no framework: D4 to D7 on PA0 to PA3, RS on PA4 and E on PA5.
#include <stdint.h>

#include "startup.h"
#include "ui.h"  // generated from ui.yaml

namespace {

volatile uint32_t& registerAt(uintptr_t address) {
  return *reinterpret_cast<volatile uint32_t*>(address);
}

const uintptr_t rccAhbEnable = 0x40021014;
const uintptr_t portAMode = 0x48000000;
const uintptr_t portASetReset = 0x48000018;
const uintptr_t sysTickControl = 0xE000E010;
const uintptr_t sysTickReload = 0xE000E014;
const uintptr_t sysTickValue = 0xE000E018;

const uint32_t nsPerTick = 125;  // the chip starts on its 8 MHz oscillator
const uint32_t ticksPerMs = 1000000 / nsPerTick;

volatile uint32_t elapsedMs = 0;

void startClock() {
  registerAt(sysTickReload) = ticksPerMs - 1;
  registerAt(sysTickValue) = 0;
  registerAt(sysTickControl) = 0x7;  // count the processor's clock, and interrupt
}

// All that a parallel bus needs to know about a board.
struct Pins {
  static constexpr uint8_t width = 4;
  static constexpr uint32_t dataLines = 0x0F;
  static constexpr uint32_t rs = 1 << 4;
  static constexpr uint32_t enable = 1 << 5;

  static void begin(bool /*backlight*/) {
    registerAt(rccAhbEnable) |= 1 << 17;  // port A's clock
    // Two bits a pin, 01 for an output. The other pins include the debugger's.
    registerAt(portAMode) = (registerAt(portAMode) & ~0xFFFU) | 0x555;
    setEnable(false);
  }

  static void setRs(bool high) { drive(rs, high ? rs : 0); }
  static void setEnable(bool high) { drive(enable, high ? enable : 0); }
  static void setData(uint8_t value) { drive(dataLines, value >> 4); }

  // SysTick counts down, and starts again each millisecond.
  static void delayNanoseconds(uint32_t ns) {
    uint32_t before = registerAt(sysTickValue);
    for (uint32_t ticks = 0; ticks * nsPerTick < ns;) {
      const uint32_t now = registerAt(sysTickValue);
      ticks += now <= before ? before - now : before + ticksPerMs - now;
      before = now;
    }
  }

  // The register's high half clears pins and its low half sets them. Setting wins.
  static void drive(uint32_t pins, uint32_t levels) {
    registerAt(portASetReset) = pins << 16 | levels;
  }
};

// Any class with createChar, setCursor and write, or with command and data, can go here instead.
glyphc::TimedBus<Pins> lcd;
ui::Screen<decltype(lcd)> screen(lcd);

}  // namespace

void onSysTick() { elapsedMs = elapsedMs + 1; }

void runFirmware() {
  startClock();
  lcd.begin(16, 2);
  screen.begin();
  screen.print(ui::screens::home);
  for (;;) {
    const uint32_t now = elapsedMs;
    screen.animate(ui::screens::home, now);
    screen.fill(ui::fields::home::seconds, now / 1000);
    screen.flush();
  }
}
