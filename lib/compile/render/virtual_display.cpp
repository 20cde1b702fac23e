// Wires the runtime's Screen to the simulator, and reads back what it shows.
#include <set>
#include <type_traits>

#include "compile/render/renderer.h"
#include "glyphc/dual_screen.h"
#include "sim/lcd.h"

namespace glyphc::compile {
namespace {

constexpr int cgramBytes = 64;

// The simulator as a plain bus. The runtime must not see its other calls, such as begin().
struct SimulatedBus : private sim::Lcd {
  SimulatedBus(const Display& display, const Rom& rom) : Lcd(display, rom) {
    begin();
    // Slots that are left to the user preview as blank.
    command(detail::setCgramAddress);
    for (int i = 0; i < cgramBytes; ++i) data(0);
  }

  using Lcd::bytesWritten, Lcd::cellDots, Lcd::code, Lcd::command, Lcd::data, Lcd::slot;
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

  uint64_t bytesWritten() const { return bytes_; }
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
  uint64_t bytes_ = 0;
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
std::vector<Pattern> readBack(const Device& device, int rows, Frame& frame) {
  std::set<int> used;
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

Display halfOf(Display display) {
  display.size.rows = 2;
  return display;
}

// It has a Device for each controller. Of two, the first shows the top two rows.
template <class Device, int controllers = 1>
class VirtualDisplayOn : public VirtualDisplay {
 public:
  VirtualDisplayOn(const Tables& tables, const Display& display, const Rom& rom, int slots)
      : size_(display.size),
        cellHeight_(display.cellHeight),
        devices_(controllers, Device(isDual ? halfOf(display) : display, rom)),
        screen_(connect({tables, display, slots, controllers})) {}

  Canvas<HostTables>& canvas() override { return screen_; }
  void begin() override { screen_.begin(); }

  Frame flush() override {
    Frame frame{.dots = Picture::blank(size_, cellHeight_)};
    for (const Device& device : devices_) frame.busBytes -= device.bytesWritten();
    screen_.flush();
    for (const Device& device : devices_) frame.busBytes += device.bytesWritten();
    frame.cgram = readBack(devices_[0], isDual ? 2 : size_.rows, frame);
    if (isDual) frame.secondCgram = readBack(devices_[1], size_.rows - 2, frame);
    return frame;
  }

 private:
  static constexpr bool isDual = controllers == 2;
  using AnyScreen =
      std::conditional_t<isDual, DualScreen<HostTables, Device>, Screen<HostTables, Device>>;

  AnyScreen connect(const HostTables& tables) {
    if constexpr (isDual) {
      return AnyScreen(devices_[0], devices_[1], tables);
    } else {
      return AnyScreen(devices_[0], tables);
    }
  }

  Size size_;
  int cellHeight_;
  std::vector<Device> devices_;
  AnyScreen screen_;
};

}  // namespace

std::unique_ptr<VirtualDisplay> VirtualDisplay::create(const Tables& tables, const Display& display,
                                                       const Rom& rom, int slots, Size size) {
  Display part = display;
  part.split = display.split && size == display.size;
  part.size = size;
  if (display.hasTwoControllers() && size.rows > 2 && size.rows <= 4 &&
      fitsOneController({size.columns, 2})) {
    return std::make_unique<VirtualDisplayOn<SimulatedBus, 2>>(tables, part, rom, slots);
  }
  if (fitsOneController(size, part.chip) && !(part.cellHeight == tallCell && part.twoLines())) {
    return std::make_unique<VirtualDisplayOn<SimulatedBus>>(tables, part, rom, slots);
  }
  return std::make_unique<VirtualDisplayOn<CellGrid>>(tables, part, rom, slots);
}

}  // namespace glyphc::compile
