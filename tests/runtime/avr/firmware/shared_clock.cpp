// Sets the I2C clock for another device, then writes a row. Checkpoints hold the write's success,
// then TWBR.
#include <Wire.h>

#include "glyphc.h"
#include "rig.h"

template <class I2c>
void writeRows(I2c& i2c) {
  glyphc::Pcf8574<I2c> lcd(i2c, 0x27);
  lcd.begin(16, 2);
  const uint32_t clocks[] = {400000, 50000};
  for (const uint32_t hertz : clocks) {
    i2c.setClock(hertz);
    lcd.command(0x80);
    for (uint8_t i = 0; i < 16; ++i) lcd.data('A' + i);
    rig::checkpoint(lcd.commit());
    rig::checkpoint(TWBR);
  }
}

void setup() {
  writeRows(Wire);
  glyphc::AvrTwi twi;
  writeRows(twi);
  rig::finish();
}

void loop() {}
