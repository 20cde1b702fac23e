// The plan for projects with non-Latin letters: as typed, else in capitals, else with whole words
// transliterated. The C and Python exports have ports of this, which tests compare with it.
#pragma once

#include "letters.h"
#include "plan.h"

namespace glyphc {

template <class Tables>
class LetterPlan {
 public:
  typedef typename Tables::Index Index;
  typedef typename Tables::Position Position;

  explicit LetterPlan(const CellBuffer<Tables>& buffer) : buffer_(buffer) {}

  // Returns whether every cell will show as itself.
  bool choose() {
    const Position size = tables().size();
    step_ = asTyped;
    chosen_.clear();
    if (offer(0, size, everything)) return true;
    if (lettersFit(0, size)) return false;
    step_ = inCapitals;
    chosen_.clear();
    offer(0, size, everything);
    if (!lettersFit(0, size)) chooseWords();
    return false;
  }

  bool has(Index pattern) const { return chosen_.has(pattern); }

  // Whether the word that starts here is transliterated.
  bool isSpelled(Position start) const {
    return step_ == byWord && !lettersFit(start, wordEnd(start));
  }

  // Calls visit(position, cell, position in the buffer), where the cell is a code or a pattern.
  // Once words are transliterated, it covers the whole screen.
  template <class Visit>
  void forEach(Position first, Position end, Visit visit) const {
    if (step_ != byWord) {
      for (Position at = first; at < end; ++at) visit(at, shapeAt(at), at);
      return;
    }
    bool spelled = false;
    for (Position row = 0; row < tables().size(); row += tables().columns()) {
      visitRow(row, static_cast<Position>(row + tables().columns()), spelled, visit);
    }
  }

 private:
  enum Step : uint8_t { asTyped, inCapitals, byWord };
  enum Part : uint8_t { signs = 1, letters = 2, optional = 4, everything = 7 };

  const Tables& tables() const { return buffer_.tables(); }
  bool isBlank(Position at) const { return buffer_.get(at) == blankCode; }

  Cell shapeAt(Position at) const {
    const Cell cell = buffer_.get(at);
    if (!isLetter(tables(), cell)) return cell;
    return letterOf(tables(), cell).shape(step_ != asTyped && !isUnitPrefix(at));
  }

  // A letter before a Latin one keeps its case, or microfarads would become megafarads.
  bool isUnitPrefix(Position at) const {
    if (at + 1U >= tables().size()) return false;
    const Cell next = buffer_.get(static_cast<Position>(at + 1)) | 0x20;
    return next >= 'a' && next <= 'z';
  }

  Part partAt(Position at, Cell shape) const {
    if (shape >= firstSymbol + tables().firstOptionalPattern()) return optional;
    return isLetter(tables(), buffer_.get(at)) ? letters : signs;
  }

  bool offer(Position first, Position end, uint8_t parts) {
    bool allFit = true;
    for (Position at = first; at < end; ++at) {
      if (!buffer_.maybeSymbol(at)) continue;
      const Cell shape = shapeAt(at);
      if (shape < firstSymbol || !(partAt(at, shape) & parts)) continue;
      if (!chosen_.offer(tables(), static_cast<Index>(shape - firstSymbol))) allFit = false;
    }
    return allFit;
  }

  bool lettersFit(Position first, Position end) const {
    for (Position at = first; at < end; ++at) {
      const Cell shape = shapeAt(at);
      if (shape < firstSymbol || partAt(at, shape) != letters) continue;
      const Index pattern = static_cast<Index>(shape - firstSymbol);
      if (!has(pattern) && !tables().holds(pattern)) return false;
    }
    return true;
  }

  // A word runs to the next blank, through apostrophes and past the end of a full row.
  Position wordEnd(Position at) const {
    while (at < tables().size() && !isBlank(at)) ++at;
    return at;
  }

  // In reading order, a word keeps its script if all its letters still find a slot.
  void chooseWords() {
    step_ = byWord;
    chosen_.clear();
    offer(0, tables().size(), signs);
    for (Position at = 0; at < tables().size(); at = static_cast<Position>(wordEnd(at) + 1)) {
      const PatternSet<Tables> before = chosen_;
      if (!offer(at, wordEnd(at), letters)) chosen_ = before;
    }
    for (Position at = 0; at < tables().size(); at = static_cast<Position>(wordEnd(at) + 1)) {
      const Position end = wordEnd(at);
      const bool kept = lettersFit(at, end);
      for (Position i = at; i < end; ++i) {
        if (kept || !isLetter(tables(), buffer_.get(i))) offer(i, i + 1, optional);
      }
    }
  }

  // Pictures never move, and FF is the full block that many of them use.
  bool isFixed(Position at) const {
    const Cell cell = buffer_.get(at);
    return cell >= firstSymbol ? cell < firstSymbol + tables().firstTextPattern() : cell == 0xFF;
  }

  // A blank can be given up unless it is the last one between two things.
  bool isSpare(Position at, Position end) const {
    return isBlank(at) && (at + 1 == end || isBlank(static_cast<Position>(at + 1)));
  }

  // Cells after `at` that longer spellings can grow into, counted up to `enough`: spare blanks,
  // and the voicing marks of this word's kana, which are not spelled.
  int spareAfter(Position at, Position end, int enough) const {
    int spare = 0;
    bool sameWord = true;
    while (++at < end && spare < enough && !isFixed(at)) {
      const Cell cell = buffer_.get(at);
      sameWord = sameWord && cell != blankCode;
      const bool isSilent =
          sameWord && isLetter(tables(), cell) && letterOf(tables(), cell).spellingLength() == 0;
      if (isSilent || isSpare(at, end)) ++spare;
    }
    return spare;
  }

  // Right-to-left letters are stored as they are shown, but are spelled from the left.
  Position spelledFrom(Position at, Position first, Position end) const {
    if (!isRightToLeft(tables(), buffer_.get(at))) return at;
    Position left = at;
    Position right = at;
    while (left > first && isRightToLeft(tables(), buffer_.get(left - 1))) --left;
    while (right + 1 < end && isRightToLeft(tables(), buffer_.get(right + 1))) ++right;
    return static_cast<Position>(left + right - at);
  }

  // Spells the letter at `at` in full if the row has room, else in one code.
  template <class Visit>
  void spell(Position at, Position source, Position end, Position& out, Visit& visit) const {
    const Letter letter = letterOf(tables(), buffer_.get(source));
    const uint8_t length = letter.spellingLength();
    const int excess = static_cast<int>(out + length) - static_cast<int>(at + 1);
    if (excess > spareAfter(at, end, excess)) return visit(out++, letter.shortSpelling(), source);
    for (uint8_t i = 0; i < length; ++i) visit(out++, letter.spelling(i), source);
  }

  // `out` never runs further ahead of `at` than there are spare cells to come. Padding is reported
  // with the buffer's size as its source.
  template <class Visit>
  void visitRow(Position first, Position end, bool& spelled, Visit& visit) const {
    Position out = first;
    for (Position at = first; at < end; ++at) {
      if (at == 0 || isBlank(static_cast<Position>(at - 1))) spelled = isSpelled(at);
      if (spelled && isLetter(tables(), buffer_.get(at))) {
        spell(at, spelledFrom(at, first, end), end, out, visit);
      } else if (out <= at || !isSpare(at, end)) {
        while (out < at && (isBlank(at) || isFixed(at))) visit(out++, blankCode, tables().size());
        visit(out++, shapeAt(at), at);
      }
    }
    while (out < end) visit(out++, blankCode, tables().size());
  }

  const CellBuffer<Tables>& buffer_;
  PatternSet<Tables> chosen_;
  Step step_ = asTyped;
};

template <class Tables>
using PlanFor = typename Select<Tables::hasLetters, LetterPlan<Tables>, Plan<Tables>>::Type;

}  // namespace glyphc
