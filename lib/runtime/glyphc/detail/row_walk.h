// Walks along a row whose words may be transliterated, and knows the room that lies ahead.
#pragma once

#include "cell_buffer.h"
#include "letters.h"

namespace glyphc {
namespace detail {

// Each stretch is counted when the walk enters it and then counted down, so a row takes linear
// time.
template <class Tables>
class RowWalk {
 public:
  typedef typename Tables::Position Position;

  RowWalk(const CellBuffer<Tables>& buffer, Position first, Position end)
      : buffer_(buffer),
        end_(end),
        at_(static_cast<Position>(first - 1)),
        stretchEnd_(first),
        wordEnd_(first),
        runEnd_(first) {}

  // Takes the next cell in hand, and returns false after the last.
  bool next() {
    if (++at_ == end_) return false;
    if (at_ == stretchEnd_) enterStretch();
    if (tables().hasSilentLetters() && at_ == wordEnd_) enterWord();
    if (hasRightToLeft() && at_ == runEnd_) enterRun();
    inHandIsSpare_ = isSpare(at_);
    if (inHandIsSpare_ || isSilent(at_)) --spare_;
    return true;
  }

  Position at() const { return at_; }
  bool isSpare() const { return inHandIsSpare_; }
  bool endsWord() const { return endsWord(at_); }

  // Spells the letter in hand in full if the row has room, else in one code.
  template <class Put>
  void spell(Position& out, Put& put) const {
    // Right-to-left letters are stored as they are shown, but are spelled from the left.
    const Position source =
        hasRightToLeft() ? static_cast<Position>(runStart_ + runEnd_ - 1 - at_) : at_;
    const Letter letter = letterOf(tables(), buffer_.get(source));
    uint8_t length = letter.spellingLength();
    const bool fits =
        static_cast<Position>(out + length) <= static_cast<Position>(at_ + 1 + spare_);
    const uint8_t* codes = letter.spelling(fits);
    if (!fits) length = 1;
    for (; length > 0; --length) put(out++, takeFlash(codes), source);
  }

 private:
  const Tables& tables() const { return buffer_.tables(); }
  bool hasRightToLeft() const { return tables().firstRightToLeft() < tables().symbolCount(); }
  bool isReversed(Position cell) const { return isRightToLeft(tables(), buffer_.get(cell)); }

  // A blank can be given up unless it is the last one between two things.
  bool isSpare(Position cell) const {
    return buffer_.isBlank(cell) &&
           (++cell == end_ || (buffer_.isBlank(cell) && !buffer_.startsGroup(cell)));
  }

  // Pictures never move, and FF is the full block that many of them use.
  bool isFixed(Position cell) const {
    return static_cast<Cell>(buffer_.get(cell) - 0xFF) <= tables().firstTextPattern() ||
           isRamCell(tables(), buffer_.get(cell));
  }

  bool endsWord(Position cell) const { return buffer_.isBlank(cell) || isFixed(cell); }

  // The voicing marks of kana are not spelled.
  bool isSilent(Position cell) const {
    const Cell held = buffer_.get(cell);
    return tables().hasSilentLetters() && isLetter(tables(), held) &&
           letterOf(tables(), held).isSilent();
  }

  void enterStretch() {
    do {
      if (isSpare(stretchEnd_)) ++spare_;
    } while (++stretchEnd_ < end_ && !isFixed(stretchEnd_) && !buffer_.startsGroup(stretchEnd_));
  }

  void enterWord() {
    do {
      if (isSilent(wordEnd_)) ++spare_;
    } while (++wordEnd_ < end_ && !endsWord(wordEnd_) && !buffer_.startsGroup(wordEnd_));
  }

  // Any cell but a right-to-left letter is a run of its own.
  void enterRun() {
    runStart_ = runEnd_++;
    while (isReversed(runStart_) && runEnd_ < end_ && isReversed(runEnd_) &&
           !buffer_.startsGroup(runEnd_))
      ++runEnd_;
  }

  const CellBuffer<Tables>& buffer_;
  Position end_;
  Position at_;
  Position stretchEnd_;
  Position wordEnd_;
  Position runEnd_;
  Position runStart_ = 0;
  // Cells after this one that longer spellings can grow into: spare blanks up to the next picture
  // or group, and this word's silent letters.
  Position spare_ = 0;
  bool inHandIsSpare_ = false;
};

}  // namespace detail
}  // namespace glyphc
