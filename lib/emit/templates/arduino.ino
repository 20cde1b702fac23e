#include <LiquidCrystal.h>

LiquidCrystal lcd(12, 11, 5, 4, 3, 2);  // RS, E, D4, D5, D6, D7

// A glyph, animation or screen.
struct Picture {
  const uint8_t* patterns;
  const uint8_t* frames;  // for each: a two-byte pattern index per slot, then a code per cell
  const uint32_t* ends;   // the time at which each frame ends, if there are several
  uint16_t columns, rows, frameCount;
  uint8_t slots;
  uint16_t plays;  // 0 is for ever
};

// begin data
const uint8_t columns = 16, rows = 2, lineLength = 16, codeStep = 1;
const bool patternsInFlash = false;
extern const Picture pictures[];
const unsigned pictureCount = 1;
// end data

const uint32_t shortestShowMs = 2000;

// Libraries disagree on where rows 2 and 3 start. They continue rows 0 and 1.
void moveTo(uint8_t column, uint8_t row) {
  lcd.setCursor(column % lineLength + row / 2 * columns, row % 2 + column / lineLength);
}

// Follow this with moveTo(), or text would go into the slots.
void defineSlot(uint8_t slot, const uint8_t* pattern) {
  uint8_t dots[8 * codeStep];
  if (patternsInFlash) {
    memcpy_P(dots, pattern, sizeof dots);
  } else {
    memcpy(dots, pattern, sizeof dots);
  }
  for (uint8_t part = 0; part < codeStep; ++part) {
    lcd.createChar(slot * codeStep + part, dots + 8 * part);
  }
}

void showFrame(const Picture& picture, uint16_t frame) {
  const size_t frameBytes = 2 * picture.slots + picture.columns * picture.rows;
  const uint8_t* next = picture.frames + frame * frameBytes;
  for (uint8_t slot = 0; slot < picture.slots; ++slot, next += 2) {
    const size_t index = pgm_read_byte(next) + 256U * pgm_read_byte(next + 1);
    defineSlot(slot, picture.patterns + index * 8 * codeStep);
  }
  for (uint8_t row = 0; row < picture.rows && row < rows; ++row, next += picture.columns) {
    for (uint8_t column = 0; column < picture.columns && column < columns; ++column) {
      if (column % lineLength == 0) moveTo(column, row);
      lcd.write(static_cast<uint8_t>(pgm_read_byte(next + column)));
    }
  }
}

uint32_t durationOf(const Picture& picture) {
  return picture.ends != nullptr ? pgm_read_dword(picture.ends + picture.frameCount - 1) : 1;
}

uint16_t frameAt(const Picture& picture, uint32_t ms) {
  if (picture.plays == 0 || ms / durationOf(picture) < picture.plays) ms %= durationOf(picture);
  uint16_t frame = 0;
  while (frame + 1 < picture.frameCount && pgm_read_dword(picture.ends + frame) <= ms) ++frame;
  return frame;
}

void setup() {
  delay(50);  // for the display to power up: on an AVR, the wait in begin() overflows
  // begin setup
  lcd.begin(16, 2);
  // end setup
}

// Shows the pictures in turn, each for at least one whole pass.
void loop() {
  static unsigned index = 0;
  static uint32_t start = millis();
  static int32_t shownFrame = -1;

  Picture picture;
  memcpy_P(&picture, &pictures[index], sizeof picture);
  const uint32_t ms = millis() - start;
  const uint32_t passes = ms / durationOf(picture);
  if (pictureCount > 1 && ms >= shortestShowMs && passes > 0 && passes >= picture.plays) {
    index = (index + 1) % pictureCount;
    start += ms;
    shownFrame = -1;
    lcd.clear();
  } else if (frameAt(picture, ms) != shownFrame) {
    shownFrame = frameAt(picture, ms);
    showFrame(picture, shownFrame);
  }
}
