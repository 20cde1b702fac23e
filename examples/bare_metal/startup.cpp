// The vector table, and what runs between reset and the firmware.
#include "startup.h"

#include <stdint.h>

typedef void (*Handler)();

// Placed by stm32f030.ld.
extern "C" {
extern const uint32_t dataImage[];
extern uint32_t dataStart[], dataEnd[], bssStart[], bssEnd[];
extern const Handler constructorsStart[], constructorsEnd[];
}

extern "C" [[noreturn]] void onReset() {
  const uint32_t* from = dataImage;
  for (uint32_t* to = dataStart; to != dataEnd; ++to) *to = *from++;
  for (uint32_t* to = bssStart; to != bssEnd; ++to) *to = 0;
  for (const Handler* next = constructorsStart; next != constructorsEnd; ++next) (*next)();
  runFirmware();
}

[[noreturn]] static void onFault() {
  for (;;) asm volatile("wfi");
}

// Exceptions 1 to 15. The linker script puts the initial stack pointer before them.
// clang-format off
__attribute__((section(".vectors"), used)) static const Handler vectors[] = {
    onReset, onFault /* NMI */, onFault /* hard fault */,
    nullptr, nullptr, nullptr, nullptr, nullptr, nullptr, nullptr,
    onFault /* SVCall */, nullptr, nullptr, onFault /* PendSV */, onSysTick};
// clang-format on
