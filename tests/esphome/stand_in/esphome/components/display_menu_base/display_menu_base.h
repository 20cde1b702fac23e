// Stands in for ESPHome's menus: one page of items, of which the first is selected.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "esphome/core/component.h"

namespace esphome::display_menu_base {

enum MenuMode { MENU_MODE_ROTARY, MENU_MODE_JOYSTICK };
enum MenuItemType { MENU_ITEM_LABEL, MENU_ITEM_MENU, MENU_ITEM_BACK, MENU_ITEM_SELECT };

struct MenuItem {
  MenuItemType type;
  std::string text;
  std::string value;

  MenuItemType get_type() const { return type; }
  std::string get_text() const { return text; }
  bool has_value() const { return type == MENU_ITEM_SELECT; }
  std::string get_value_text() const { return value; }
  bool get_immediate_edit() const { return false; }
};

class DisplayMenuComponent : public Component {
 public:
  void set_rows(uint8_t /*rows*/) {}
  void draw() {
    for (size_t row = 0; row < items.size(); ++row) draw_item(&items[row], row, row == 0);
  }

  std::vector<MenuItem> items;

 protected:
  virtual void draw_item(const MenuItem* item, uint8_t row, bool selected) = 0;
  virtual void update() {}

  MenuMode mode_ = MENU_MODE_ROTARY;
  bool editing_ = false;
};

}  // namespace esphome::display_menu_base
