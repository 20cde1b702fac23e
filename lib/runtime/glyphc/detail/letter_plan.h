// The plan for projects with non-Latin letters: as typed, else in capitals, else with whole words
// transliterated. The C and Python exports have ports of this, which tests compare with it.
#pragma once

#include "letters.h"
#include "plan.h"
#include "row_walk.h"

namespace glyphc {
namespace detail {

template <class Tables>
class LetterPlan {
 public:
  typedef typename Tables::Index Index;
  typedef typename Tables::Position Position;
  typedef CellBuffer<Tables> Buffer;

  // Transliteration moves cells along their row, so this holds the row that was last read.
  class Reader {
   public:
    Reader(const LetterPlan& plan, const Buffer& buffer) : plan_(plan), buffer_(buffer) {}

    GLYPHC_INLINE Cell get(Position at) {
      if (!plan_.spellsWords())
        return buffer_.maybeSymbol(at) ? plan_.shapeAt(buffer_, at) : buffer_.get(at);
      if (static_cast<Position>(at - first_) >= buffer_.tables().columns()) readRow(at);
      return row_[static_cast<Position>(at - first_)];
    }

    bool maybeSymbol(Position at) const { return plan_.spellsWords() || buffer_.maybeSymbol(at); }

   private:
    void readRow(Position at) {
      first_ = rowStart(buffer_.tables(), at);
      Cell* next = row_;
      plan_.spellRow(buffer_, first_, [&](Position, Cell cell, Position) { *next++ = cell; });
    }

    const LetterPlan& plan_;
    const Buffer& buffer_;
    Position first_ = Tables::capacity;
    Cell row_[Tables::transliterable ? Tables::mostColumns : 1];
  };

  bool choose(const Buffer& buffer) {
    spellsWords_ = false;
    return chosen_.share(buffer, *this);
  }

  // The same for one group.
  bool choose(const Buffer& buffer, Group group) {
    const Fit fit = offerAll(buffer, group, false, everything);
    if (fit != Fit::tooMany) return fit == Fit::all;
    if (offerAll(buffer, group, true, everything) == Fit::tooMany &&
        buffer.tables().transliterates()) {
      chooseWords(buffer, group);
    }
    return false;
  }

  bool has(Index pattern) const { return chosen_.has(pattern); }
  bool spellsWords() const { return Tables::transliterable && spellsWords_; }

  // Whether the letter there is transliterated. It counts only if spellsWords().
  bool isSpelled(Position at) const { return spelled_[at / 8] & maskOf(at); }

  // As in Plan. For padding, the position in the buffer is the buffer's size.
  template <class Put>
  void layOutRow(const Buffer& buffer, Position first, Put put) const {
    if (spellsWords()) return spellRow(buffer, first, put);
    for (Position at = first; at < first + buffer.tables().columns(); ++at) {
      put(at, shapeAt(buffer, at), at);
    }
  }

 private:
  enum Part : uint8_t { letters, others, everything };
  // With `enough`, the only patterns without a slot are those whose fallback reads well.
  enum class Fit : uint8_t { all, enough, tooMany };

  // A letter before a Latin one keeps its case, or microfarads would become megafarads.
  GLYPHC_INLINE Cell shapeOfLetter(const Buffer& buffer, Position at, Cell letter) const {
    const bool capital =
        inCapitals_[buffer.tagAt(at)] &&
        (++at == buffer.size() || !isLatin(buffer.get(at)) || buffer.startsGroup(at));
    return letterOf(buffer.tables(), letter).shape(capital);
  }

  Cell shapeAt(const Buffer& buffer, Position at) const {
    const Cell cell = buffer.get(at);
    return chosen_.allowed(
        buffer, at, isLetter(buffer.tables(), cell) ? shapeOfLetter(buffer, at, cell) : cell);
  }

  Fit offerAll(const Buffer& buffer, Group group, bool inCapitals, Part part) {
    inCapitals_[buffer.mayHaveTags() ? group.tag : 0] = inCapitals;
    chosen_.clear(group);
    return offer(buffer, group, 0, buffer.size(), part);
  }

  Fit offer(const Buffer& buffer, Group group, Position first, Position end, Part part) {
    const Tables& tables = buffer.tables();
    // Patterns below this have to keep their slots. A word may not push out a sign either.
    Index needed = part == letters ? tables.firstOptionalPattern() : 0;
    Index lowestLost = Marks<Index>::none;
    for (Position at = first; at < end; ++at) {
      if (!buffer.maybeSymbol(at) || !buffer.isPlanned(at, group.tag)) continue;
      const Cell cell = buffer.get(at);
      const bool letter = isLetter(tables, cell);
      if (part == (letter ? others : letters)) continue;
      const Cell shape = letter ? shapeOfLetter(buffer, at, cell) : cell;
      const Index pattern = indexOf<Index>(shape);
      if (!isSymbol(shape) || tables.holds(pattern)) continue;
      // A letter that has no shape, such as Urdu's own, can only be spelled.
      if (letter && pattern == tables.patternCount()) return Fit::tooMany;
      if (letter && pattern >= needed && pattern < tables.firstOptionalPattern()) {
        needed = static_cast<Index>(pattern + 1);
      }
      const Index lost = chosen_.offer(tables, pattern, group);
      if (lost < lowestLost) lowestLost = lost;
      if (lowestLost < needed && tables.transliterates()) break;  // the next step starts afresh
    }
    if (lowestLost < needed) return Fit::tooMany;
    return lowestLost == Marks<Index>::none ? Fit::all : Fit::enough;
  }

  // In reading order, a word keeps its script if all its letters still find a slot. A word runs to
  // the next blank, through apostrophes and past the end of a full row.
  GLYPHC_INLINE void chooseWords(const Buffer& buffer, Group group) {
    const Position size = buffer.size();
    offerAll(buffer, group, true, others);
    for (Position i = 0; !spellsWords_ && i != (size + 7U) / 8; ++i) spelled_[i] = 0;
    spellsWords_ = true;
    for (Position end = 0; end < size; ++end) {
      const Position start = end;
      while (end < size && !buffer.isBlank(end) &&
             (!buffer.mayHaveTags() || buffer.tagAt(end) == group.tag))
        ++end;
      if (end == start) continue;
      const PatternSet<Tables> before = chosen_;
      if (offer(buffer, group, start, end, letters) != Fit::tooMany) continue;
      chosen_ = before;
      for (Position at = start; at < end; ++at) spelled_[at / 8] |= maskOf(at);
    }
  }

  // `out` never runs further ahead of `at` than there are spare cells to come.
  template <class Put>
  void spellRow(const Buffer& buffer, Position first, Put put) const {
    const Tables& tables = buffer.tables();
    const Position end = static_cast<Position>(first + tables.columns());

    Position out = first;
    for (RowWalk<Tables> walk(buffer, first, end); walk.next();) {
      const Position at = walk.at();
      const Cell cell = buffer.get(at);
      while (out < at && buffer.startsGroup(at)) put(out++, blankCode, buffer.size());
      if (isLetter(tables, cell)) {
        isSpelled(at) ? walk.spell(out, put) : put(out++, shapeAt(buffer, at), at);
      } else if (out <= at || !walk.isSpare()) {
        while (out < at && walk.endsWord()) put(out++, blankCode, buffer.size());
        put(out++, chosen_.allowed(buffer, at, cell), at);
      }
    }
    while (out < end) put(out++, blankCode, buffer.size());
  }

  bool spellsWords_;
  bool inCapitals_[Tables::hasFields ? mostTag + 1 : marqueeTag + 1];  // by tag
  PatternSet<Tables> chosen_;
  uint8_t spelled_[Tables::transliterable ? (Tables::capacity + 7) / 8 : 1];  // a bit for each cell
};

template <class Tables>
using PlanFor = Conditional<Tables::hasLetters, LetterPlan<Tables>, Plan<Tables>>;

}  // namespace detail
}  // namespace glyphc
