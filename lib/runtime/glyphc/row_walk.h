// Walks along a row whose words may be transliterated, and knows the room that lies ahead.
#pragma once

#include "cell_buffer.h"
#include "letters.h"

namespace glyphc {

// Each stretch is counted when the walk enters it and then counted down, so a row takes linear
// time.
template <class Tables>
class RowWalk {
 public:
  typedef typename Tables::Position Position;

  RowWalk(const CellBuffer<Tables>& buffer, Position first, Position end)
      : buffer_(buffer),
        end_(end),
        next_(first),
        stretchEnd_(first),
        wordEnd_(first),
        runEnd_(first) {}

  // Takes the next cell in hand, and returns false after the last.
  bool next() {
    if (next_ == end_) return false;
    if (next_ == stretchEnd_) enterStretch();
    if (next_ == wordEnd_) enterWord();
    if (next_ == runEnd_) enterRun();
    if (isSpare(next_) || isSilent(next_)) --spare_;
    ++next_;
    return true;
  }

  Position at() const { return static_cast<Position>(next_ - 1); }

  // Cells after this one that longer spellings can grow into: spare blanks up to the next picture,
  // and the voicing marks of this word's kana, which are not spelled.
  int spareAhead() const { return spare_; }

  // Right-to-left letters are stored as they are shown, but are spelled from the left.
  Position spelledFrom() const { return static_cast<Position>(runStart_ + runEnd_ - next_); }

  // A blank can be given up unless it is the last one between two things.
  bool isSpare(Position cell) const {
    return isBlank(cell) && (cell + 1 == end_ || isBlank(static_cast<Position>(cell + 1)));
  }

  bool endsWord(Position cell) const { return isBlank(cell) || isFixed(cell); }

 private:
  const Tables& tables() const { return buffer_.tables(); }
  bool isBlank(Position cell) const { return buffer_.get(cell) == blankCode; }
  bool isReversed(Position cell) const { return isRightToLeft(tables(), buffer_.get(cell)); }

  // Pictures never move, and FF is the full block that many of them use.
  bool isFixed(Position cell) const {
    const Cell held = buffer_.get(cell);
    return held >= firstSymbol ? held < firstSymbol + tables().firstTextPattern() : held == 0xFF;
  }

  bool isSilent(Position cell) const {
    const Cell held = buffer_.get(cell);
    return isLetter(tables(), held) && letterOf(tables(), held).spellingLength() == 0;
  }

  void enterStretch() {
    do {
      if (isSpare(stretchEnd_)) ++spare_;
    } while (++stretchEnd_ < end_ && !isFixed(stretchEnd_));
  }

  void enterWord() {
    do {
      if (isSilent(wordEnd_)) ++spare_;
    } while (++wordEnd_ < end_ && !endsWord(wordEnd_));
  }

  // Any cell but a right-to-left letter is a run of its own.
  void enterRun() {
    runStart_ = runEnd_++;
    while (isReversed(runStart_) && runEnd_ < end_ && isReversed(runEnd_)) ++runEnd_;
  }

  const CellBuffer<Tables>& buffer_;
  Position end_;
  Position next_;
  Position stretchEnd_;
  Position wordEnd_;
  Position runEnd_;
  Position runStart_ = 0;
  Position spare_ = 0;
};

}  // namespace glyphc
