// The empty sketch, whose size is taken off the others.
#include <Arduino.h>

void setup() {}
void loop() {}
