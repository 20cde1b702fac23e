// Writes a row through Wire libraries with small buffers. Checkpoints hold each one's success, then
// whether it ever had to refuse a byte.
#include "glyphc.h"
#include "rig.h"

#ifndef BACKPACK
#define BACKPACK Pcf8574
#define MAP CommonMap
#define ADDRESS 0x27
#endif

// As in ATTinyCore and TinyWireM, a full buffer drops the byte, and only write() says so.
struct SmallWire {
  void beginTransmission(uint8_t address) {
    twi.beginTransmission(address);
    used = 0;
  }

  size_t write(uint8_t value) {
    if (used == capacity) {
      refused = true;
      return 0;
    }
    ++used;
    twi.write(value);
    return 1;
  }

  uint8_t endTransmission() { return twi.endTransmission(); }

  glyphc::AvrTwi twi;
  uint8_t capacity = 0;
  uint8_t used = 0;
  bool refused = false;
};

// Its write() returns a status, where 0 is success.
struct StatusWire : SmallWire {
  int write(uint8_t value) { return SmallWire::write(value) == 1 ? 0 : -1; }
};

template <class Wire>
void writeRow(uint8_t capacity, char first) {
  Wire wire;
  wire.capacity = capacity;
  glyphc::BACKPACK<Wire, glyphc::MAP, 100> lcd(wire, ADDRESS);
  const bool started = lcd.begin(16, 2);
  for (uint8_t i = 0; i < 16; ++i) lcd.data(first + i);
  rig::checkpoint(lcd.commit() && started);
  rig::checkpoint(wire.refused);
}

int main() {
  glyphc::AvrTwi::begin();
  glyphc::AvrTwi::setClock(100000);
  writeRow<SmallWire>(31, 'A');
  writeRow<SmallWire>(15, 'B');
  writeRow<SmallWire>(2, 'C');
  writeRow<StatusWire>(31, 'D');
  writeRow<SmallWire>(0, 'E');
  rig::finish();
}
