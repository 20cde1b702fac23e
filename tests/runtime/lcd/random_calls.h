// The calls of a random sketch that prints no UTF-8.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <random>
#include <string>

namespace glyphc::test {

// A library used as it is, with the calls that it gets from Print.
template <class Library>
struct Direct : Library {
  using Library::Library;

  void print(const char* text) {
    for (; *text != 0; ++text) this->write(static_cast<uint8_t>(*text));
  }
  void command(uint8_t instruction) { this->lcd_.command(instruction); }
};

// Some of these bytes join into valid UTF-8, but never into a character that a project has. The
// last is no UTF-8, or a text might be valid throughout.
inline std::string rawText(std::mt19937& random) {
  const std::string bytes("Hi 9\\~\r\n\1\2\3\7\x08\xDF\xE4\xFF\xF4\xA5\xB0\x7F");
  std::string text(random() % (random() % 8 == 0 ? 50 : 9), ' ');
  for (char& byte : text) byte = bytes[random() % bytes.size()];
  if (text.find_first_of("\xDF\xE4") != std::string::npos) text += '\xFF';
  return text;
}

// The generator is a copy, so that both displays get the same call.
template <class Target>
void makeCall(Target& lcd, std::mt19937 random, int width, int rows, bool anyColumn) {
  std::array<uint8_t, 8> glyph{};
  for (uint8_t& row : glyph) row = random() % 3 * 0x35;
  const uint8_t column = random() % (anyColumn && random() % 4 == 0 ? 44 : width);
  const uint8_t instruction = random();
  const unsigned call = random() % 44;
  if (call >= 36) return void(lcd.write(static_cast<uint8_t>(random() % 9)));
  if (call >= 27) return void(lcd.print(rawText(random).c_str()));
  if (call >= 20) return void(lcd.setCursor(column, random() % rows));
  if (call >= 17) return void(lcd.createChar(random() % 10, glyph.data()));
  // Function Set changes the interface, which is no business of a sketch.
  if (call >= 15) return lcd.command(instruction >> 5 == 1 ? instruction - 0x20 : instruction);
  const std::array<std::function<void()>, 15> others{[&] { lcd.clear(); },
                                                     [&] { lcd.home(); },
                                                     [&] { lcd.display(); },
                                                     [&] { lcd.noDisplay(); },
                                                     [&] { lcd.display(); },
                                                     [&] { lcd.cursor(); },
                                                     [&] { lcd.noCursor(); },
                                                     [&] { lcd.blink(); },
                                                     [&] { lcd.noBlink(); },
                                                     [&] { lcd.leftToRight(); },
                                                     [&] { lcd.rightToLeft(); },
                                                     [&] { lcd.autoscroll(); },
                                                     [&] { lcd.noAutoscroll(); },
                                                     [&] { lcd.scrollDisplayLeft(); },
                                                     [&] { lcd.scrollDisplayRight(); }};
  others.at(call)();
}

}  // namespace glyphc::test
