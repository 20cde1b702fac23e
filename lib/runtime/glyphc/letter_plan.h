// The plan for projects with non-Latin letters: as typed, else in capitals, else with whole words
// transliterated. The C and Python exports have ports of this, which tests compare with it.
#pragma once

#include "letters.h"
#include "plan.h"
#include "row_walk.h"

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

  // Spells the letter in hand in full if the row has room, else in one code.
  template <class Visit>
  void spell(const RowWalk<Tables>& walk, Position& out, Visit& visit) const {
    const Position source = walk.spelledFrom();
    const Letter letter = letterOf(tables(), buffer_.get(source));
    const uint8_t length = letter.spellingLength();
    const int excess = static_cast<int>(out + length) - static_cast<int>(walk.at() + 1);
    if (excess > walk.spareAhead()) return visit(out++, letter.shortSpelling(), source);
    for (uint8_t i = 0; i < length; ++i) visit(out++, letter.spelling(i), source);
  }

  // `out` never runs further ahead of `at` than there are spare cells to come. Padding is reported
  // with the buffer's size as its source.
  template <class Visit>
  void visitRow(Position first, Position end, bool& spelled, Visit& visit) const {
    Position out = first;
    for (RowWalk<Tables> walk(buffer_, first, end); walk.next();) {
      const Position at = walk.at();
      if (at == 0 || isBlank(static_cast<Position>(at - 1))) spelled = isSpelled(at);
      if (spelled && isLetter(tables(), buffer_.get(at))) {
        spell(walk, out, visit);
      } else if (out <= at || !walk.isSpare(at)) {
        while (out < at && walk.endsWord(at)) visit(out++, blankCode, tables().size());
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
