#include "sim/lcd.h"

#include <algorithm>
#include <utility>

#include "sim/driver.h"
#include "sim/instructions.h"

namespace glyphc::sim {

Lcd::Lcd(Display display, const Rom& rom)
    : display_(std::move(display)), rom_(&rom), controller_(display_) {
  if (!display_.hasTwoControllers()) return;
  Display half = display_;
  half.size.rows = 2;
  second_.emplace_back(half, rom);
}

void Lcd::powerOn() {
  controller_ = Controller(display_);
  for (Lcd& half : second_) half.powerOn();
}

void Lcd::begin(bool twoLines, bool tallFont) {
  beginOwn(twoLines, tallFont);
  for (Lcd& half : second_) half.beginOwn(twoLines, tallFont);
}

void Lcd::beginOwn(bool twoLines, bool tallFont) {
  command(functionSet | functionEightBit | (twoLines ? functionTwoLines : 0) |
          (tallFont ? functionTallFont : 0));
  command(displayControl);
  command(clearDisplay);
  command(entryModeSet | entryIncrement);
  command(displayControl | controlDisplayOn);
  controller_.assumeStarted(display_);
}

const Rom& Lcd::rom() const {
  const int page = controller_.modes().page;
  return page == display_.page() || page >= std::ssize(display_.pages) ? *rom_
                                                                       : *display_.pages[page];
}

bool Lcd::isLit() const {
  const Modes& modes = controller_.modes();
  return modes.displayOn && !modes.poweredDown && controller_.dialect().drives(modes, display_);
}

bool Lcd::showsSlot(uint8_t code) const {
  return code < firstRomCode &&
         (display_.chip.mirrorsSlots ? code % 8 : code) < display_.wiredSlots;
}

Work Lcd::command(uint8_t instruction) {
  ++bytesWritten_;
  return controller_.command(instruction);
}

void Lcd::data(uint8_t value) {
  ++bytesWritten_;
  controller_.write(value);
}

uint8_t Lcd::code(int column, int row) const {
  if (isSeconds(row)) return second()->code(column, row - 2);
  const std::optional<int> address = shownAddress(column, row);
  return address ? controller_.ddram(*address) : spaceCode;
}

Pattern Lcd::slot(int index) const {
  Pattern pattern{};
  for (int y = 0; y < controller_.cellHeight(); ++y) pattern[y] = controller_.slotRow(index, y);
  return pattern;
}

Pattern Lcd::cellDots(int column, int row, BlinkPhase phase) const {
  if (isSeconds(row)) return second()->cellDots(column, row - 2, phase);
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
  if (isSeconds(row)) return second()->cursorRow(column, row - 2, phase);
  const std::optional<int> address = shownAddress(column, row);
  return address ? dotRow(*address, cursorY(), phase) : 0;
}

std::optional<int> Lcd::shownAddress(int column, int row) const {
  if (display_.chip.strideFor(display_.size.rows) > 0) return controller_.shownAddress(row, column);
  const int unshifted = display_.address(column, row);
  const int line = display_.twoLines() ? unshifted / secondLineAddress : 0;
  return controller_.shownAddress(line, unshifted - line * secondLineAddress);
}

uint8_t Lcd::dotRow(int address, int y, BlinkPhase phase) const {
  const Modes& modes = controller_.modes();
  if (!isLit()) return 0;
  if (!controller_.addressesCgram() && controller_.addressCounter() == address) {
    if (modes.blinkOn && phase == BlinkPhase::block) return fullRow;
    if (modes.cursorOn && y == cursorY()) return fullRow;
  }
  const uint8_t shown = controller_.ddram(address);
  if (showsSlot(shown)) return controller_.slotRow(slotOfCode(shown, controller_.cellHeight()), y);
  return y < tallCell ? rom().entries[shown].pattern[y] : 0;
}

int Lcd::cursorY() const { return controller_.modes().tallFont ? tallCell : shortCell - 1; }

void Driver::begin(uint8_t /*columns*/, uint8_t rows, uint8_t tallFont) {
  lcd_->beginOwn(rows > 1, tallFont != 0);
  *this = Driver(*lcd_);
}

// NOLINTNEXTLINE(readability-non-const-parameter): LiquidCrystal's signature
void Driver::createChar(uint8_t location, uint8_t* rows) {
  lcd_->command(setCgramAddress | (location & 0x07) * shortCell);
  for (int y = 0; y < shortCell; ++y) lcd_->data(rows[y]);
}

void Driver::setCursor(uint8_t column, uint8_t row) {
  const Display& display = lcd_->display();
  const int rows = display.split || display.hasTwoControllers() ? 2 : display.size.rows;
  const int line = std::min<int>(row, rows - 1);
  const int rowStart = display.split ? line * detail::secondLineAddress : display.address(0, line);
  lcd_->command(setDdramAddress | (rowStart + column));
}

size_t Driver::write(uint8_t code) {
  lcd_->data(code);
  return 1;
}

void Driver::command(uint8_t instruction) { lcd_->command(instruction); }

void Driver::set(uint8_t& instruction, uint8_t flag, bool on) {
  instruction = on ? instruction | flag : instruction & ~flag;
  command(instruction);
}

}  // namespace glyphc::sim
