// What the start-up code calls.
#pragma once

[[noreturn]] void runFirmware();
void onSysTick();
