// What an `lcd_menu` becomes on a glyphc display: the same rows, measured in cells and not in
// bytes.
#pragma once

// ESPHome copies only the components that a configuration uses.
#if __has_include("esphome/components/display_menu_base/display_menu_base.h")

#include <algorithm>

#include "esphome/components/display_menu_base/display_menu_base.h"
#include "text_display.h"

namespace esphome {
namespace glyphc_base {

class Menu : public display_menu_base::DisplayMenuComponent {
 public:
  // NOLINTBEGIN(readability-identifier-naming): lcd_menu's generated code calls these
  void set_display(TextDisplay* display) { display_ = display; }
  void set_dimensions(uint8_t columns, uint8_t rows) {
    columns_ = columns;
    set_rows(rows);
  }
  void set_mark_selected(uint8_t code) { selected_ = code; }
  void set_mark_editing(uint8_t code) { edited_ = code; }
  void set_mark_submenu(uint8_t code) { submenu_ = code; }
  void set_mark_back(uint8_t code) { back_ = code; }
  // NOLINTEND(readability-identifier-naming)

  float get_setup_priority() const override { return setup_priority::PROCESSOR - 1; }

 protected:
  void update() override { display_->update(); }

  // A mark, the label, any value in brackets at the right, and a mark.
  void draw_item(const display_menu_base::MenuItem* item, uint8_t row, bool selected) override {
    display_->print(0, row, std::string(columns_, ' '));
    const bool isEdited =
        editing_ || (mode_ == display_menu_base::MENU_MODE_JOYSTICK && item->get_immediate_edit());
    if (selected) mark(0, row, isEdited ? edited_ : selected_);
    const uint8_t last = columns_ - 1;
    if (item->get_type() == display_menu_base::MENU_ITEM_MENU) mark(last, row, submenu_);
    if (item->get_type() == display_menu_base::MENU_ITEM_BACK) mark(last, row, back_);
    const uint8_t end = item->has_value() ? drawValue(item->get_value_text(), row) : last;
    display_->printWithin(1, row, end - 1, item->get_text().c_str());
  }

 private:
  // Two marks, two cells of the label, a space and the brackets. lcd_menu asks for 12 columns.
  static constexpr uint8_t besideValue = 7;

  // Returns the column at which it starts.
  uint8_t drawValue(const std::string& value, uint8_t row) {
    const uint8_t cells = std::min<unsigned>(display_->width(value), columns_ - besideValue);
    const uint8_t closing = columns_ - 2;
    const uint8_t opening = closing - cells - 1;
    mark(opening, row, '[');
    display_->printWithin(opening + 1, row, cells, value.c_str());
    mark(closing, row, ']');
    return opening - 1;
  }

  // A user character has two codes, of which 0 would end the text and 10 would be a newline.
  void mark(uint8_t column, uint8_t row, uint8_t code) {
    const char text[] = {static_cast<char>(code == 0 || code == '\n' ? code ^ 8 : code), 0};
    display_->print(column, row, text);
  }

  TextDisplay* display_ = nullptr;
  uint8_t columns_ = 0;
  uint8_t selected_ = 0;
  uint8_t edited_ = 0;
  uint8_t submenu_ = 0;
  uint8_t back_ = 0;
};

}  // namespace glyphc_base
}  // namespace esphome

#endif
