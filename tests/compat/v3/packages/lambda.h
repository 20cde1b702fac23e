// Uses every call of an ESPHome lambda, and leaves four known rows on a 20x4 display.
#pragma once

template <class It>
void everyCall(It& it) {
  const uint8_t corner[] = {31, 16, 16, 0, 0, 0, 0, 0};
  it.loadchar(1, corner);
  it.no_backlight();
  it.backlight();
  it.print(0, 0, glyphc::icons::bell);
  it.print(1, 0, glyphc::inverse("Set"));
  it.print(4, 0, it.hbar(-3, -10, 10, 4));
  it.print(8, 0, it.vbar(1, 3, 2));
  it.print(9, 0, it.big2("1"));
  it.print(14, 0, it.big4("2"));
  it.wrap("one two", 0);
  it.clear();

  it.print("Łódź");
  it.printf(5, 0, "%u cells", it.width("Łódź"));
  it.wrap(0, 1, 5, 1, "one two three", 1);
  it.marquee(0, 2, "서울");
  it.screen().setCursor(0, 3);
  it.screen().print(21);
}
