// Prints UTF-8 that comes a byte at a time, from a view or from Arduino's Printable.
#pragma once

#include "../utf8.h"

namespace glyphc {
namespace detail {

// Holds bytes back, so that what is read together is printed together. Call finish() after the
// last.
template <class Canvas>
class BytePrinter {
 public:
  explicit BytePrinter(Canvas& canvas) : canvas_(canvas) {}

  void put(uint8_t byte) {
    // A character is at most four bytes, and is never cut.
    if (count_ >= (isContinuation(byte) ? capacity : capacity - 3)) finish();
    bytes_[count_++] = static_cast<char>(byte);
  }

  void finish() {
    bytes_[count_] = 0;
    count_ = 0;
    canvas_.print(Text(bytes_));
  }

 private:
  static constexpr uint8_t capacity = 120;

  Canvas& canvas_;
  char bytes_[capacity + 1];
  uint8_t count_ = 0;
};

// A zero ends the text early, as it does in a string.
template <class Canvas>
void printSized(Canvas& canvas, Text text, size_t size) {
  BytePrinter<Canvas> printer(canvas);
  for (; size > 0 && text.peek() != 0; --size) printer.put(text.take());
  printer.finish();
}

template <class Print, class Canvas>
class CanvasPrint final : public Print {
 public:
  explicit CanvasPrint(Canvas& canvas) : printer(canvas) {}

  using Print::write;
  size_t write(uint8_t byte) override {
    if (byte != 0) printer.put(byte);
    return 1;
  }

  BytePrinter<Canvas> printer;
};

template <class Canvas, class Printable, class Base, class Print>
void printThrough(Canvas& canvas, const Printable& printable,
                  size_t (Base::* /*printTo*/)(Print&) const) {
  CanvasPrint<Print, Canvas> out(canvas);
  printable.printTo(out);
  out.printer.finish();
}

}  // namespace detail
}  // namespace glyphc
