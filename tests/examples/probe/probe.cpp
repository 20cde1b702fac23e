// Goes beside an unchanged sketch, and has the rig look at the display at chosen times.
#include <Arduino.h>

#include "rig.h"

// The test defines it: rising times in ms, ended by a zero.
extern const unsigned long probeTimes[];

// The Arduino core calls this after each loop(), so no flush is half done.
void serialEventRun() {
  static const unsigned long* next = probeTimes;
  if (millis() < *next) return;
  rig::checkpoint();
  if (*++next == 0) rig::finish();
}
