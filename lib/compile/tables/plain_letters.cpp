// The table that shows a Latin letter as its plain one, where a project has not listed it.
#include <array>

#include "base/utf8.h"
#include "compile/tables/build_tables.h"
#include "glyphc/detail/characters.h"
#include "text/unicode.h"

namespace glyphc::compile {
namespace {

// The stretches of Unicode with the accented letters that languages use.
constexpr std::array<std::pair<char32_t, char32_t>, 5> latinBlocks{
    {{0xC0, 0x17F}, {0x1A0, 0x1DC}, {0x218, 0x21B}, {0x259, 0x259}, {0x1E00, 0x1EF9}}};

// Each is a code, or 0 for none. Those of characters that the other tables have do not matter.
using Codes = std::vector<std::optional<uint8_t>>;

// How many codes from `first` on are one code, or with `flip` that and its other case in turn.
size_t runLength(const Codes& codes, size_t first, uint8_t code, uint8_t flip) {
  size_t length = 0;
  for (; first + length < codes.size() && length + 1 < detail::alternates; ++length) {
    const uint8_t expected = length % 2 == 0 ? code : code ^ flip;
    if (codes[first + length].value_or(expected) != expected) break;
  }
  return length;
}

void addRuns(const Codes& codes, std::vector<uint8_t>& bytes) {
  constexpr uint8_t otherCase = 0x20;
  for (size_t at = 0; at < codes.size();) {
    size_t known = at;
    while (known < codes.size() && !codes[known]) ++known;
    if (known == codes.size()) return;
    const uint8_t code = *codes[known];
    const uint8_t start = (known - at) % 2 == 0 ? code : code ^ otherCase;
    const size_t same = runLength(codes, at, code, 0);
    const size_t turns = runLength(codes, at, start, otherCase);
    bytes.push_back(turns > same ? turns | detail::alternates : same);
    bytes.push_back(turns > same ? start : code);
    at += std::max(same, turns);
  }
}

// Where there is a choice, such as ö or o for ø, the plain letter makes the longer runs.
uint8_t plainCode(char32_t letter, const text::Repertoire& repertoire) {
  if (!text::isAlphabetic(letter)) return 0;
  const char32_t base = text::decomposed({&letter, 1}).front();
  const auto& rules = repertoire.rules().fallbacks;
  const auto rule = rules.find(base);
  return repertoire.fallbackOf(rule != rules.end() ? rule->second.back() : base).value_or(0);
}

}  // namespace

void packPlainLetters(const text::Repertoire& repertoire, Tables& tables) {
  for (const auto& [first, last] : latinBlocks) {
    Codes codes;
    for (char32_t letter = first; letter <= last; ++letter) {
      codes.emplace_back();
      if (!tables.cellsOfCharacter.contains(letter)) codes.back() = plainCode(letter, repertoire);
    }
    std::vector<uint8_t> bytes{static_cast<uint8_t>(first), highOf(first)};
    addRuns(codes, bytes);
    bytes.push_back(0);
    if (bytes.size() > 3) tables.plainLetters.add(bytes, toUtf8(first) + " to " + toUtf8(last));
  }
  tables.plainLetters.add({0, 0});
}

}  // namespace glyphc::compile
