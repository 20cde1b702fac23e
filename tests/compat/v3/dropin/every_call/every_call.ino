// Every constructor and call of the one-line library. Only `lcd` is wired to a display.
#define GLYPHC_ROM_JP
#define GLYPHC_DISPLAYS 2
#include <glyphc_de.h>
// The line comes first.
#include <LCD.h>
#include <LiquidCrystal.h>
#include <LiquidCrystal_I2C.h>

LiquidCrystal lcd(12, 11, 5, 4, 3, 2);

uint8_t box[8] = {31, 17, 17, 17, 17, 17, 31, 0};
char bar[8] = {4, 4, 4, 4, 4, 4, 4, 0};
const char stripe[8] PROGMEM = {0, 0, 0, 31, 0, 0, 0, 0};

void useSharedCalls(LCD& display) {
  display.begin(16, 2, LCD_5x8DOTS);
  display.createChar(0, box);
  display.createChar(1, bar);
  display.createChar(2, stripe);
  display.clear();
  display.off();
  display.on();
  display.noDisplay();
  display.display();
  display.cursor();
  display.noCursor();
  display.blink();
  display.noBlink();
  display.noBacklight();
  display.backlight();
  display.setBacklight(BACKLIGHT_OFF);
  display.setBacklight(BACKLIGHT_ON);
  display.autoscroll();
  display.noAutoscroll();
  display.scrollDisplayLeft();
  display.scrollDisplayRight();
  display.home();
  display.write(0);
  display.write(byte(1));
  display.write(2L);
  display.moveCursorRight();
  display.moveCursorRight();
  display.moveCursorLeft();
  display.print(F("Grün "));
  display.print(1.5, 1);
  display.write("\xDF!", 1);
  display.setCursor(2, 1);
  display.rightToLeft();
  display.print(String("cba"));
  display.leftToRight();
  display.command(LCD_SETDDRAMADDR | 0x44);
  display.write("x");
  display.setCursor(15, 1);
  display.println(F("ö"));
}

void usePins() {
  LiquidCrystal(6, 7, 8, A0, A1, A2, A3).init(1, 6, 255, 8, A0, A1, A2, A3, 0, 0, 0, 0);
  LiquidCrystal(6, 8, 0, 1, 9, 10, A0, A1, A2, A3).setRowOffsets(0, 0x40, 0x10, 0x50);
  LiquidCrystal(6, 7, 8, 0, 1, 9, 10, A0, A1, A2, A3).setBacklightPin(13, NEGATIVE);
  LiquidCrystal(6, 8, A0, A1, A2, A3, 13, POSITIVE).begin(16, 2);
  LiquidCrystal(6, 7, 8, A0, A1, A2, A3, 13, POSITIVE).begin(16, 2);
  LiquidCrystal(6, 8, 0, 1, 9, 10, A0, A1, A2, A3, 13, POSITIVE).begin(16, 2);
  LiquidCrystal(6, 7, 8, 0, 1, 9, 10, A0, A1, A2, A3, 13, POSITIVE).begin(16, 2);
}

void useBackpacks() {
  LiquidCrystal_I2C usual(0x27, 16, 2);
  usual.init();
  usual.oled_init();
  usual.setCursor(0, 1);
  usual.createChar(0, stripe);
  usual.load_custom_character(0, box);
  usual.printstr("x");
  usual.blink_on();
  usual.blink_off();
  usual.cursor_on();
  usual.cursor_off();
  usual.on();
  usual.off();
  usual.setContrast(usual.status() + usual.keypad() + usual.init_bargraph(0));
  usual.setDelay(0, 0);
  usual.draw_horizontal_graph(0, 0, 0, 0);
  usual.draw_vertical_graph(0, 0, 0, 0);
  usual.setBacklight(usual.getBacklight() ? LCD_NOBACKLIGHT : LCD_BACKLIGHT);
  LiquidCrystal_I2C(0x27, 16, 2, LCD_5x8DOTS).begin();
  const t_backlightPol polarity = NEGATIVE;
  LiquidCrystal_I2C(0x27).config(0x27, 2, 1, 0, 4, 5, 6, 7);
  LiquidCrystal_I2C(0x27, 7, polarity).begin(16, 2);
  LiquidCrystal_I2C(0x27, 4, 5, 6, 7, polarity).begin(16, 2);
  LiquidCrystal_I2C(0x27, 2, 1, 0, 4, 5, 6, 7).setBacklightPin(3, POSITIVE);
  LiquidCrystal_I2C(0x27, 2, 1, 0, 4, 5, 6, 7, 3, POSITIVE).send('x', 1);
}

void setup() {
  usePins();
  useSharedCalls(lcd);
}

void loop() {
  if (millis() > 10000) useBackpacks();
}
