// Shows lines of "Artist - Title" that arrive over the serial port as UTF-8, in any script.
// Paste those of titles.txt into the serial monitor. A button from pin 7 to ground moves the menu.
// It needs more flash than an Uno has, so use a Mega.
#include "ui.h"  // generated from ui.yaml

glyphc::Parallel4<12, 11, 5, 4, 3, 2> lcd;  // RS, E, D4 to D7; R/W goes to ground
ui::Screen<decltype(lcd)> screen(lcd);

const uint8_t buttonPin = 7;
// Each different character of an inverse row takes a slot, so the names are short.
const char* const menu[] = {" FM                 ", " AM                 "};

char arriving[160];
char artist[sizeof arriving] = "No title yet";
const char* title = "";  // the second part of `artist`
unsigned long titleStart = 0;
uint8_t chosen = 0;

void showLine() {
  strcpy(artist, arriving);
  char* dash = strstr(artist, " - ");
  title = dash ? dash + 3 : "";
  if (dash) *dash = 0;
  titleStart = millis();
}

void readSerial() {
  static uint8_t length = 0;
  while (Serial.available()) {
    const char byte = Serial.read();
    if (byte != '\n' && byte != '\r') {
      if (length < sizeof arriving - 1) arriving[length++] = byte;
    } else if (length > 0) {
      arriving[length] = 0;
      length = 0;
      showLine();
    }
  }
}

void readButton() {
  static bool wasDown = false;
  const bool isDown = digitalRead(buttonPin) == LOW;
  if (isDown && !wasDown) chosen = 1 - chosen;
  wasDown = isDown;
}

void setup() {
  Serial.begin(9600);
  pinMode(buttonPin, INPUT_PULLUP);
  lcd.begin(20, 4);
  screen.begin();
}

void loop() {
  readSerial();
  readButton();

  screen.clear();
  screen.print(artist);
  screen.setCursor(0, 1);
  screen.print(glyphc::marquee(title, millis() - titleStart));  // the other rows keep their dots
  for (uint8_t item = 0; item < 2; ++item) {
    screen.setCursor(0, 2 + item);
    if (item == chosen) {
      screen.print(glyphc::inverse(menu[item]));
    } else {
      screen.print(menu[item]);
    }
  }
  screen.flush();
}
