#include <set>
#include <utility>

#include "compile/render/renderer.h"
#include "glyphc/dual_screen.h"
#include "sim/lcd.h"

namespace glyphc::compile {
namespace {

constexpr int cgramBytes = 64;

class SimulatedBus {
 public:
  SimulatedBus(const Display& display, const Rom& rom) : lcd_(display, rom) {
    lcd_.begin();
    // Slots that are left to the user preview as blank.
    lcd_.command(detail::setCgramAddress);
    for (int i = 0; i < cgramBytes; ++i) lcd_.data(0);
  }

  void command(uint8_t instruction) {
    ++bytes_;
    lcd_.command(instruction);
  }

  void data(uint8_t value) {
    ++bytes_;
    lcd_.data(value);
  }

  int takeBytes() { return std::exchange(bytes_, 0); }
  uint8_t code(int column, int row) const { return lcd_.code(column, row); }
  Pattern slot(int index) const { return lcd_.slot(index); }
  Pattern cellDots(int column, int row) const { return lcd_.cellDots(column, row); }

 private:
  sim::Lcd lcd_;
  int bytes_ = 0;
};

// A driver for a display of any size.
class CellGrid {
 public:
  CellGrid(const Display& display, const Rom& rom)
      : columns_(display.size.columns),
        cellHeight_(display.cellHeight),
        rom_(rom),
        codes_(display.size.cells()) {}

  void createChar(uint8_t code, const uint8_t* rows) {
    std::copy_n(rows, shortCell, cgram_.begin() + ptrdiff_t{code} * shortCell);
    bytes_ += 1 + shortCell;
  }

  void setCursor(size_t column, size_t row) {
    cursor_ = row * columns_ + column;
    ++bytes_;
  }

  void write(uint8_t code) {
    codes_.at(cursor_++) = code;
    ++bytes_;
  }

  int takeBytes() { return std::exchange(bytes_, 0); }
  uint8_t code(int column, int row) const { return codes_[row * columns_ + column]; }
  Pattern slot(int index) const { return shownBy(slotCode(index, cellHeight_ == tallCell)); }
  Pattern cellDots(int column, int row) const { return shownBy(code(column, row)); }

 private:
  Pattern shownBy(uint8_t code) const {
    if (code >= firstRomCode) return rom_.pattern(code, cellHeight_);
    Pattern pattern{};
    std::copy_n(cgram_.begin() + ptrdiff_t{code} * shortCell, cellHeight_, pattern.begin());
    return pattern;
  }

  size_t columns_;
  int cellHeight_;
  const Rom& rom_;
  std::vector<uint8_t> codes_;
  std::array<uint8_t, cgramBytes> cgram_{};
  size_t cursor_ = 0;
  int bytes_ = 0;
};

}  // namespace
}  // namespace glyphc::compile

template <>
struct glyphc::LibraryTraits<glyphc::compile::CellGrid> {
  static constexpr bool knowsRows = true;
};

namespace glyphc::compile {
namespace {

// Adds the rows that one controller shows, and returns its slots.
template <class Device>
std::vector<Pattern> readBack(Device& device, int rows, Frame& frame) {
  std::set<int> used;
  frame.busBytes += device.takeBytes();
  for (int row = 0; row < rows; ++row) {
    std::vector<uint8_t>& codes = frame.rows.emplace_back();
    for (int column = 0; column < frame.dots.size.columns; ++column) {
      const uint8_t code = codes.emplace_back(device.code(column, row));
      frame.dots.cell(column, static_cast<int>(frame.rows.size()) - 1) =
          device.cellDots(column, row);
      if (code < firstRomCode) used.insert(slotOfCode(code, frame.dots.cellHeight));
    }
  }
  std::vector<Pattern> cgram(used.empty() ? 0 : *used.rbegin() + 1);
  for (const int slot : used) cgram[slot] = device.slot(slot);
  frame.slotsUsed = std::max(frame.slotsUsed, static_cast<int>(used.size()));
  return cgram;
}

template <class Device>
class VirtualDisplayOn : public VirtualDisplay {
 public:
  VirtualDisplayOn(const Tables& tables, const Display& display, const Rom& rom, int slots)
      : size_(display.size),
        cellHeight_(display.cellHeight),
        device_(display, rom),
        screen_(device_, HostTables(tables, display, slots)) {}

  Canvas<HostTables>& canvas() override { return screen_; }
  std::vector<const detail::CellBuffer<HostTables>*> parts() const override {
    return {&screen_.buffer()};
  }
  void begin() override { screen_.begin(); }

  Frame flush() override {
    screen_.flush();
    Frame frame{.dots = Picture::blank(size_, cellHeight_)};
    frame.cgram = readBack(device_, size_.rows, frame);
    return frame;
  }

 private:
  Size size_;
  int cellHeight_;
  Device device_;
  Screen<HostTables, Device> screen_;
};

Display halfOf(Display display) {
  display.size.rows = 2;
  return display;
}

class VirtualHalves : public VirtualDisplay {
 public:
  VirtualHalves(const Tables& tables, const Display& display, const Rom& rom, int slots)
      : size_(display.size),
        top_(halfOf(display), rom),
        bottom_(halfOf(display), rom),
        screen_(top_, bottom_, {tables, display, slots, 2}) {}

  Canvas<HostTables>& canvas() override { return screen_; }
  std::vector<const detail::CellBuffer<HostTables>*> parts() const override {
    return {&screen_.buffer(0), &screen_.buffer(1)};
  }
  void begin() override { screen_.begin(); }

  Frame flush() override {
    screen_.flush();
    Frame frame{.dots = Picture::blank(size_)};
    frame.cgram = readBack(top_, 2, frame);
    frame.secondCgram = readBack(bottom_, size_.rows - 2, frame);
    return frame;
  }

 private:
  Size size_;
  SimulatedBus top_;
  SimulatedBus bottom_;
  DualScreen<HostTables, SimulatedBus> screen_;
};

}  // namespace

std::unique_ptr<VirtualDisplay> VirtualDisplay::create(const Tables& tables, const Display& display,
                                                       const Rom& rom, int slots, Size size) {
  Display part = display;
  part.split = display.split && size == display.size;
  part.size = size;
  if (display.hasTwoControllers() && size.rows > 2 && size.rows <= 4 &&
      fitsOneController({size.columns, 2})) {
    return std::make_unique<VirtualHalves>(tables, part, rom, slots);
  }
  if (fitsOneController(size, part.chip) && !(part.cellHeight == tallCell && part.twoLines())) {
    return std::make_unique<VirtualDisplayOn<SimulatedBus>>(tables, part, rom, slots);
  }
  return std::make_unique<VirtualDisplayOn<CellGrid>>(tables, part, rom, slots);
}

}  // namespace glyphc::compile
