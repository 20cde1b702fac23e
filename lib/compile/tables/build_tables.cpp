#include "compile/tables/build_tables.h"

#include <algorithm>
#include <limits>

#include "base/utf8.h"
#include "compile/tables/inverse.h"
#include "glyphc/detail/characters.h"
#include "glyphc/detail/letters.h"
#include "text/unicode.h"

namespace glyphc::compile {
namespace {

// The runtime adds one accent at a time, so a letter with two needs the letter with one as well.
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

// `wanted`, ASCII, and the letters that their decomposed forms pass through. Unless `trimmed`,
// also the whole ROM and the typographic, full-width and hiragana forms of all these.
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

using text::Script;

constexpr char32_t firstPictograph = 0x2600;  // the arrows and boxes before it have plain shapes

// When slots run out, the highest ranks lose theirs first. After pictures come signs such as €,
// then letters of other scripts than Latin. Optional are those that have a close look-alike, as З
// has 3, and Latin letters without a single accent, such as ł. Accented Latin letters take the
// ranks from `accentRank` up, by the accent order of fonts/substitutions.txt.
enum Rank : size_t { pictureRank, signRank, letterRank, optionalRank, accentRank };

class TableBuilder {
 public:
  TableBuilder(const TableRequest& request, const text::Repertoire& repertoire)
      : request_(request), repertoire_(repertoire) {
    tables_.cellHeight = repertoire.cellHeight();
    tables_.ramPatterns = request.hasRunTimeGlyphs ? detail::runTimePatterns : 0;
    tables_.marksEmoji = std::ranges::count(request.languages, allLanguagesCode) > 0;
  }

  Tables build() {
    CharacterSet characters =
        completeCharacters(request_.characters, repertoire_, project_.trimmed);
    tables_.ordersText = addForOrdering(characters);
    chooseSpellers(request_, repertoire_, characters, tables_);
    for (const char32_t character : characters) {
      text::Reading reading = repertoire_.read(character);
      if (!reading.missing) readings_.emplace(character, std::move(reading));
    }
    if (project_.hasPlan) findLetters();
    collectPatterns();
    numberPatterns();
    numberLetters();
    for (const auto& [character, reading] : readings_) {
      std::vector<Cell>& cells = tables_.cellsOfCharacter[character];
      for (const text::Part& part : reading.parts) cells.push_back(cellOf(part));
    }
    packCharacters(tables_);
    packJoins(tables_);
    if (!project_.trimmed || !project_.hasPlan) packPlainLetters(repertoire_, tables_);
    return std::move(tables_);
  }

 private:
  struct Candidate {
    Pattern pattern{};
    size_t rank = 0;
    std::string label;
    std::optional<uint8_t> fallback;
  };

  struct LetterShapes {
    char32_t shape = 0;
    char32_t capital = 0;
    Cell cell = 0;
  };

  // The scripts whose letters may have to become capitals or be spelled. Only those get entries in
  // the table of letters; the characters of any other script map straight to their cells.
  std::set<Script> crowdedScripts() const {
    std::set<Pattern> patterns;
    for (const PicturePattern& picture : request_.pictures) {
      if (!repertoire_.index().codeOf(picture.pattern)) patterns.insert(picture.pattern);
    }
    for (const char32_t shape : request_.inverseShapes)
      patterns.insert(inverted(repertoire_.shapeOf(shape)->pattern, tables_.cellHeight));
    std::set<Script> scripts;
    std::set<Script> unshaped;  // these are spelled however many slots there are
    for (const auto& entry : readings_) {
      for (const text::Part& part : entry.second.parts) {
        const auto shape = repertoire_.shapeOf(part.shape);
        if (!shape && project_.transliterates) unshaped.insert(text::scriptOf(part.letter));
        if (!shape || shape->code) continue;
        patterns.insert(shape->pattern);
        scripts.insert(text::scriptOf(part.letter));
      }
    }
    scripts.erase(Script::other);
    if (!request_.hasGreekWords) scripts.erase(Script::greek);
    scripts.insert(unshaped.begin(), unshaped.end());
    return static_cast<int>(patterns.size()) > project_.target.slots ? scripts : unshaped;
  }

  void findLetters() {
    const std::set<Script> scripts = crowdedScripts();
    for (const auto& entry : readings_) {
      for (const text::Part& part : entry.second.parts) {
        if (!scripts.contains(text::scriptOf(part.letter))) continue;
        const char32_t capital = text::capitalOf(part.shape);
        letters_[part.letter] = {part.shape, repertoire_.shapeOf(capital) ? capital : part.shape};
      }
    }
  }

  Spelling spellingOf(char32_t letter) const {
    const auto& all = repertoire_.rules().spellings;
    const auto own = std::find_if(
        request_.languages.begin(), request_.languages.end(),
        [&](const std::string& code) { return code == allLanguagesCode || all.contains(code); });
    const std::vector<std::string> languages{own != request_.languages.end() ? *own : "", ""};
    const char32_t capital = text::capitalOf(letter);
    const char32_t plain = letter >= text::firstHalfWidth ? text::compatibilityForm(letter).front()
                                                          : text::decomposed({&capital, 1}).front();
    for (const char32_t form : {letter, capital, plain, text::unjoined(letter)}) {
      for (const std::string& language : languages) {
        const auto table = all.find(language);
        if (table != all.end() && table->second.contains(form)) return table->second.at(form);
      }
    }
    return {"?", '?'};
  }

  size_t rankOf(char32_t character, bool isLetter) const {
    const auto& rules = repertoire_.rules();
    if (isLetter) {
      const auto near = rules.lookAlikes.find(character);
      const bool hasLookAlike =
          near != rules.lookAlikes.end() && repertoire_.firstCode(near->second);
      return hasLookAlike ? optionalRank : letterRank;
    }
    const bool isLatin = text::isAlphabetic(character) && character != U'µ' &&
                         text::scriptOf(character) == Script::other;
    if (!isLatin || !repertoire_.fallbackOf(character)) return signRank;
    const std::u32string marks = text::decomposed({&character, 1}).substr(1);
    if (marks.size() != 1) return optionalRank;
    return accentRank + std::min(rules.accentOrder.find(marks.front()), rules.accentOrder.size());
  }

  void offer(Candidate candidate) {
    if (repertoire_.index().codeOf(candidate.pattern)) return;
    const auto [found, isNew] = candidateIndex_.emplace(candidate.pattern, candidates_.size());
    if (isNew) return candidates_.push_back(std::move(candidate));
    Candidate& first = candidates_[found->second];
    first.rank = std::min(first.rank, candidate.rank);
    if (!first.fallback) first.fallback = candidate.fallback;
  }

  void offerCharacter(char32_t character, bool isLetter) {
    const auto shape = repertoire_.shapeOf(character);
    if (!shape || shape->code) return;
    offer({shape->pattern, rankOf(character, isLetter), toUtf8(character), fallbackOf(character)});
  }

  // An inverse character ranks as text, so that it can scroll. Without a slot it shows plain.
  void offerInverse(char32_t character) {
    const text::Shape shape = *repertoire_.shapeOf(character);
    const auto plain = shape.code ? shape.code : fallbackOf(character);
    offer({inverted(shape.pattern, tables_.cellHeight), signRank, "inverse " + toUtf8(character),
           plain.value_or(nearestPlainCode(shape.pattern))});
  }

  std::optional<uint8_t> fallbackOf(char32_t character) const {
    auto fallback = repertoire_.fallbackOf(character);
    if (!fallback && text::scriptOf(character) != Script::other) {
      // A plan has its own step for capitals, which takes the whole screen to them.
      if (!project_.hasPlan) fallback = repertoire_.fallbackOf(text::capitalOf(character));
      if (!fallback) fallback = codeOfAscii(briefSpelling(character));
    }
    if (!fallback && tables_.marksEmoji && character >= firstPictograph &&
        detail::isEmoji(character)) {
      fallback = codeOfAscii('*');
    }
    return fallback;
  }

  char briefSpelling(char32_t letter) const {
    const char brief = spellingOf(letter).brief;
    if (text::upperCaseOf(letter) == letter) return brief;
    return static_cast<char>(text::lowerCaseOf(brief));
  }

  uint8_t codeOfAscii(char ascii) const {
    return repertoire_.index().codeOf(static_cast<char32_t>(ascii)).value_or(spaceCode);
  }

  void collectPatterns() {
    for (const PicturePattern& picture : request_.pictures) {
      offer({picture.pattern, pictureRank, picture.name, picture.fallback});
    }
    for (const char32_t shape : request_.inverseShapes) offerInverse(shape);
    for (const auto& entry : readings_) {
      for (const text::Part& part : entry.second.parts) {
        offerCharacter(part.shape, letters_.contains(part.letter));
      }
    }
    for (const auto& entry : letters_) offerCharacter(entry.second.capital, true);
  }

  // A letter would be read as text, so a cell of a picture falls back on a plain shape.
  uint8_t nearestPlainCode(const Pattern& pattern) const {
    uint8_t nearest = spaceCode;
    int least = std::numeric_limits<int>::max();
    for (const char32_t plain : std::u32string_view(U"*#█-_=|+.:/\\")) {
      const auto code = repertoire_.index().codeOf(plain);
      if (!code) continue;
      const int wrong =
          differingDots(pattern, repertoire_.rom().pattern(*code, tables_.cellHeight));
      if (wrong < least) nearest = *code;
      least = std::min(least, wrong);
    }
    return nearest;
  }

  void numberPatterns() {
    std::ranges::stable_sort(candidates_, {}, &Candidate::rank);
    const auto& romPatterns = repertoire_.index().patterns();
    tables_.cellOfPattern.insert(romPatterns.begin(), romPatterns.end());
    std::vector<uint8_t> fallbacks;
    for (const Candidate& candidate : candidates_) {
      tables_.cellOfPattern[candidate.pattern] = firstSymbol + tables_.patterns.size();
      tables_.patterns.push_back(candidate.pattern);
      tables_.patternRows.add(storedRows(candidate.pattern, tables_.cellHeight), candidate.label);
      tables_.packedPatterns.add(packedDots(candidate.pattern, tables_.cellHeight),
                                 candidate.label);
      fallbacks.push_back(candidate.fallback ? *candidate.fallback
                                             : nearestPlainCode(candidate.pattern));
      if (candidate.rank < signRank) ++tables_.firstTextPattern;
      if (candidate.rank < optionalRank) ++tables_.firstOptionalPattern;
    }
    fallbacks.push_back(codeOfAscii('?'));
    tables_.fallbacks.add(fallbacks);
    tables_.symbolCount = static_cast<int>(fallbacks.size());
  }

  Cell cellOfShape(char32_t character) const {
    const auto shape = repertoire_.shapeOf(character);
    if (shape) return shape->code ? *shape->code : tables_.cellOfPattern.at(shape->pattern);
    // The unknown cell makes the plan spell the whole word.
    if (tables_.transliterates) return firstSymbol + tables_.patterns.size();
    return codeOfAscii(spellingOf(character).brief);
  }

  Cell cellOf(const text::Part& part) const {
    const auto letter = letters_.find(part.letter);
    return letter == letters_.end() ? cellOfShape(part.shape) : letter->second.cell;
  }

  void addLetter(char32_t letter, LetterShapes& shapes) {
    std::vector<uint8_t> row;
    for (const Cell cell : {cellOfShape(shapes.shape), cellOfShape(shapes.capital)}) {
      row.insert(row.end(), {highOf(cell), uint8_t(cell)});
    }
    const Spelling spelling = spellingOf(letter);
    row.push_back(codeOfAscii(spelling.brief));
    for (const char ascii : spelling.full) row.push_back(codeOfAscii(ascii));
    row.resize(detail::Letter::bytes(project_.transliterates));
    // Forms that look alike and are spelled alike are one letter, as many of Arabic's are.
    const auto [same, isNew] = cellOfEntry_.emplace(std::pair(text::scriptOf(letter), row),
                                                    firstSymbol + tables_.symbolCount);
    shapes.cell = same->second;
    if (!isNew) return;
    ++tables_.symbolCount;
    tables_.letters.add(row, toUtf8(letter) + (project_.transliterates ? " " + spelling.full : ""));
    if (tables_.transliterates && !repertoire_.shapeOf(shapes.shape))
      tables_.hasUnshapedLetters = true;
    if (spelling.full.empty()) tables_.hasSilentLetters = true;
  }

  void numberLetters() {
    tables_.transliterates = project_.transliterates && !letters_.empty();
    for (const bool rightToLeft : {false, true}) {
      tables_.firstRightToLeft = tables_.symbolCount;
      for (auto& [letter, shapes] : letters_) {
        const Script script = text::scriptOf(letter);
        if ((script == Script::hebrew || script == Script::arabic) == rightToLeft)
          addLetter(letter, shapes);
      }
    }
  }

  const TableRequest& request_;
  const Project& project_ = request_.project;
  const text::Repertoire& repertoire_;
  std::map<char32_t, text::Reading> readings_;
  std::map<char32_t, LetterShapes> letters_;
  std::map<std::pair<Script, std::vector<uint8_t>>, Cell> cellOfEntry_;
  std::vector<Candidate> candidates_;
  std::map<Pattern, size_t> candidateIndex_;
  Tables tables_;
};

}  // namespace

Tables buildTables(const TableRequest& request, const text::Repertoire& repertoire) {
  return TableBuilder(request, repertoire).build();
}

}  // namespace glyphc::compile
