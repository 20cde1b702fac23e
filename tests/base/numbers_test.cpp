#include "base/strings.h"

#include "support/catch.h"

namespace glyphc::test {

TEST_CASE("each notation reads its spellings of fourteen, and no others") {
  const auto [notation, numbers, others] = GENERATE(table<Notation, std::string, std::string>({
      {Notation::plain, "14 014 0x0E 0XE 0b1110 B01110 b1110 0o16", "-14 +14 14u 1_4 0x $0E 0Eh"},
      {Notation::code, "14 016 0xEu 0b_01110 0b0'1110 B01110 0o16 14UL 14_u8 0x0E_usize",
       "b1110 _14 B 1.4 0x 0b12 14x 99999999999"},
      {Notation::assembler, "14 014 $0E &H0E 0Eh %01110 &B1110 01110b b'01110' #14 #$0E",
       "Eh each $ % # b'' 12b"},
  }));
  for (const std::string_view word : splitWords(numbers)) {
    CAPTURE(word);
    CHECK(parseNumber(word, notation).value_or(Number()).value == 14);
  }
  for (const std::string_view word : splitWords(others)) {
    CAPTURE(word);
    CHECK_FALSE(parseNumber(word, notation));
  }
}

}  // namespace glyphc::test
