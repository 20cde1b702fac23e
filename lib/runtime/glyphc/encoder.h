// Turns UTF-8 into display codes in the caller's buffer, for firmware that has no Screen.
#pragma once

#include "canvas.h"
#include "detail/letter_plan.h"
#include "upload.h"

namespace glyphc {

// Texts share the slots until reset(), so that several can be on the display together.
template <class Tables>
class Encoder {
 public:
  typedef typename Tables::Index Index;

  Encoder() { reset(); }

  // Frees the slots, for texts that replace all the earlier ones.
  void reset() {
    for (Index& pattern : patterns_) pattern = detail::Marks<Index>::none;
    used_ = firstSlot;
    exact_ = true;
  }

  // Writes the first line of `text` as at most size - 1 codes, and at most 80, then a zero.
  // Returns the number of codes. None of them is 0 or a newline: slot 0 is written as code 8,
  // or stays unused on a controller where that code may show ROM.
  template <class Byte>
  size_t encode(Text text, Byte* codes, size_t size) {
    static_assert(sizeof(Byte) == 1, "codes are bytes");
    if (size == 0) return 0;
    const Line line(*this,
                    static_cast<uint8_t>(size > detail::maxCells ? detail::maxCells : size - 1));
    Canvas<Line> canvas(line);
    canvas.reset();
    canvas.putLine(detail::firstLineOf(text));
    detail::PlanFor<Line> plan;
    if (!plan.choose(canvas.buffer())) exact_ = false;
    size_t length = canvas.cursor();
    plan.layOutRow(canvas.buffer(), 0, [&](uint8_t at, Cell cell, uint8_t /*source*/) {
      codes[at] = static_cast<Byte>(this->codeOf(plan, cell));
      if (cell != blankCode && at >= length) length = at + 1U;
    });
    codes[length] = 0;
    return length;
  }

  // The same for an array.
  template <class Byte, size_t size>
  size_t encode(Text text, Byte (&codes)[size]) {
    return encode(text, codes, size);
  }

  // Defines the slots that the encoded texts use, and leaves the cursor at the top left.
  template <class Device>
  bool upload(Device& device) const {
    const bool tall = Tables::tall();
    uint8_t rows[Tables::mostRows];
    for (uint8_t slot = firstSlot; slot < used_; ++slot) {
      detail::unpackRows(Tables::pattern(patterns_[slot]), rows, tall);
      detail::Port<Device>::define(device, slot, rows, tall);
    }
    return detail::finishUpload(device);
  }

  // The slots that all texts since reset() have taken.
  uint8_t slotsUsed() const { return used_ - firstSlot; }
  // Whether every character since reset() shows as itself.
  bool exact() const { return exact_; }

 private:
  // A text cannot hold code 0, so slot 0 is of use only where code 8 shows it too.
  static constexpr uint8_t firstSlot =
      Tables::Controller::chip().mirrorsSlots || Tables::slotCount() == 0 ? 0 : 1;

  // The project's tables as one row, with the slots that earlier texts have left.
  class Line : public Tables {
   public:
    static constexpr uint8_t capacity = detail::maxCells;
    static constexpr uint8_t mostColumns = capacity;
    static constexpr bool hasFields = false;
    static constexpr uint8_t controllers = 1;
    static constexpr uint8_t ramPatterns = 0;

    Line() = default;
    Line(const Encoder& encoder, uint8_t length)
        : encoder_(&encoder),
          length_(length),
          slots_(static_cast<uint8_t>(Tables::slotCount() - encoder.used_)) {}

    uint8_t columns() const { return length_; }
    uint8_t size() const { return length_; }
    uint8_t partSize() const { return length_; }
    uint8_t slotCount() const { return slots_; }
    bool holds(Index pattern) const {
      return detail::findSlot(encoder_->patterns_, pattern) < Tables::slotCount() - slots_;
    }

   private:
    const Encoder* encoder_;
    uint8_t length_;
    uint8_t slots_;
  };

  uint8_t codeOf(const detail::PlanFor<Line>& plan, Cell cell) {
    if (cell < detail::firstSymbol) return static_cast<uint8_t>(cell);
    const Index pattern = detail::indexOf<Index>(cell);
    uint8_t slot = detail::findSlot(patterns_, pattern);
    if (slot == detail::noSlot) {
      if (!plan.has(pattern)) return readFlash(Tables::fallbacks() + pattern);
      slot = used_++;
      patterns_[slot] = pattern;
    }
    return slot == 0 ? detail::maxSlots : detail::slotCode(slot, Tables::tall());
  }

  Index patterns_[detail::maxSlots];
  uint8_t used_;
  bool exact_;
};

}  // namespace glyphc
