// Decides how each character is shown on one ROM: by a code, a pattern, or other characters.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/font.h"
#include "model/rom.h"

namespace glyphc::text {

struct Fonts {
  Font overriding;  // wins over the ROM
  Font extra;       // for what the ROM lacks
};

struct Shape {
  Pattern pattern{};
  std::optional<uint8_t> code;  // if the ROM has these dots
};

// One cell of a character.
struct Part {
  char32_t letter = 0;  // what it reads as: ガ for the first cell of ガ
  char32_t shape = 0;  // what it looks like: カ. Urdu's own letters have no Shape, and are spelled.
};

struct Reading {
  std::vector<Part> parts;
  bool exact = true;
  bool missing = false;  // nothing can show it

  std::u32string shown() const;
};

class Repertoire {
 public:
  // The ROM and the rules must outlive this.
  Repertoire(const Rom& rom, int cellHeight, Fonts fonts, const SubstitutionRules& rules);

  const Rom& rom() const { return *rom_; }
  const RomIndex& index() const { return index_; }
  const SubstitutionRules& rules() const { return *rules_; }
  int cellHeight() const { return cellHeight_; }

  std::optional<Shape> shapeOf(char32_t character) const;
  Reading read(char32_t character) const;
  Reading readAll(std::u32string_view characters, bool exact) const;

  // What it is shown as when there are slots enough.
  std::string plainText(const Reading& reading) const;

  // The ROM code of the first of these characters that has one.
  std::optional<uint8_t> firstCode(std::u32string_view candidates) const;
  // The code for a character that gets no slot, if there is one that reads as it.
  std::optional<uint8_t> fallbackOf(char32_t character) const;
  // The character that a code shows, for messages.
  std::string nameOfCode(uint8_t code) const;

 private:
  std::optional<Reading> readVariant(char32_t character) const;

  const Rom* rom_;
  RomIndex index_;
  int cellHeight_;
  Fonts fonts_;
  const SubstitutionRules* rules_;
};

constexpr char32_t firstHiragana = 0x3041;
constexpr char32_t lastHiragana = 0x3096;
constexpr char32_t hiraganaToKatakana = 0x60;
constexpr char32_t firstFullWidth = 0xFF01;
constexpr char32_t lastFullWidth = 0xFF5E;
constexpr char32_t fullWidthAboveAscii = 0xFEE0;
constexpr char32_t firstHalfWidth = 0xFF61;
constexpr char32_t lastHalfWidth = 0xFF9F;

}  // namespace glyphc::text
