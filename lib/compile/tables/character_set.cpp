#include "compile/tables/build_tables.h"

#include <algorithm>

#include "text/unicode.h"

namespace glyphc::compile {
namespace {

// The runtime adds one accent at a time.
void addIntermediates(CharacterSet& characters) {
  for (const char32_t character : CharacterSet(characters)) {
    std::u32string parts = text::decomposed({&character, 1});
    while (parts.size() > 1 && text::isAlphabetic(character)) {
      if (text::scriptOf(parts.back()) == text::Script::kana) characters.insert(parts.back());
      parts.pop_back();
      characters.insert(text::composed(parts).front());
    }
  }
}

std::vector<char32_t> variantForms(const text::Repertoire& repertoire) {
  std::vector<char32_t> forms;
  const auto addRange = [&](char32_t first, char32_t last) {
    for (char32_t character = first; character <= last; ++character) forms.push_back(character);
  };
  for (const auto& rule : repertoire.rules().always) forms.push_back(rule.first);
  addRange(text::firstFullWidth, text::lastFullWidth);
  addRange(text::firstHalfWidth, text::lastHalfWidth);
  addRange(text::firstHiragana, U'ヺ');
  return forms;
}

}  // namespace

CharacterSet completeCharacters(CharacterSet wanted, const text::Repertoire& repertoire,
                                bool trimmed) {
  for (char32_t ascii = ' '; ascii <= '~'; ++ascii) wanted.insert(ascii);
  if (!trimmed) {
    for (const auto& entry : repertoire.index().characters()) wanted.insert(entry.first);
  }
  addIntermediates(wanted);
  if (trimmed) return wanted;

  for (const char32_t sign : {U'\u2126', U'\u212A', U'\u212B'}) {  // ohm, kelvin and angstrom
    if (wanted.contains(text::composed({&sign, 1}).front())) wanted.insert(sign);
  }
  CharacterSet shapes;
  for (const char32_t character : wanted) {
    for (const text::Part& part : repertoire.read(character).parts) shapes.insert(part.shape);
  }
  // A variant is included when it costs no new pattern.
  for (const char32_t form : variantForms(repertoire)) {
    const text::Reading reading = repertoire.read(form);
    const auto isThere = [&](const text::Part& part) { return shapes.contains(part.shape); };
    if (!reading.missing && std::all_of(reading.parts.begin(), reading.parts.end(), isThere)) {
      wanted.insert(form);
    }
  }
  return wanted;
}

}  // namespace glyphc::compile
