#include "sim/lcd.h"

#include <algorithm>
#include <utility>

#include "sim/instructions.h"

namespace glyphc::sim {

Lcd::Lcd(Display display, const Rom& rom) : display_(std::move(display)), rom_(&rom) {}

void Lcd::begin(bool twoLines, bool tallFont) {
  command(functionSet | functionEightBit | (twoLines ? functionTwoLines : 0) |
          (tallFont ? functionTallFont : 0));
  command(displayControl);
  command(clearDisplay);
  command(entryModeSet | entryIncrement);
  command(displayControl | controlDisplayOn);
}

void Lcd::command(uint8_t instruction) {
  ++bytesWritten_;
  controller_.command(instruction);
}

void Lcd::data(uint8_t value) {
  ++bytesWritten_;
  controller_.write(value);
}

uint8_t Lcd::code(int column, int row) const {
  const std::optional<int> address = shownAddress(column, row);
  return address ? controller_.ddram(*address) : spaceCode;
}

Pattern Lcd::slot(int index) const {
  Pattern pattern{};
  for (int y = 0; y < controller_.cellHeight(); ++y) pattern[y] = controller_.slotRow(index, y);
  return pattern;
}

Pattern Lcd::cellDots(int column, int row, BlinkPhase phase) const {
  Pattern pattern{};
  const std::optional<int> address = shownAddress(column, row);
  if (!address) return pattern;
  const int height = std::min(display_.cellHeight, controller_.cellHeight());
  for (int y = 0; y < height; ++y) pattern[y] = dotRow(*address, y, phase);
  return pattern;
}

Picture Lcd::dots(BlinkPhase phase) const {
  Picture picture = Picture::blank(display_.size, display_.cellHeight);
  for (int row = 0; row < display_.size.rows; ++row) {
    for (int column = 0; column < display_.size.columns; ++column) {
      picture.cell(column, row) = cellDots(column, row, phase);
    }
  }
  return picture;
}

uint8_t Lcd::cursorRow(int column, int row, BlinkPhase phase) const {
  const std::optional<int> address = shownAddress(column, row);
  return address ? dotRow(*address, cursorY(), phase) : 0;
}

std::optional<int> Lcd::shownAddress(int column, int row) const {
  const int unshifted = display_.address(column, row);
  const int line = display_.twoLines() ? unshifted / secondLineAddress : 0;
  if (line > 0 && !controller_.modes().twoLines) return std::nullopt;
  return controller_.shownAddress(line, unshifted - line * secondLineAddress);
}

uint8_t Lcd::dotRow(int address, int y, BlinkPhase phase) const {
  const Modes& modes = controller_.modes();
  if (!modes.displayOn) return 0;
  if (!controller_.addressesCgram() && controller_.addressCounter() == address) {
    if (modes.blinkOn && phase == BlinkPhase::block) return fullRow;
    if (modes.cursorOn && y == cursorY()) return fullRow;
  }
  const uint8_t shown = controller_.ddram(address);
  if (shown < firstRomCode) return controller_.slotRow(controller_.slotOf(shown), y);
  return y < tallCell ? rom_->entries[shown].pattern[y] : 0;
}

int Lcd::cursorY() const { return controller_.modes().tallFont ? tallCell : shortCell - 1; }

}  // namespace glyphc::sim
