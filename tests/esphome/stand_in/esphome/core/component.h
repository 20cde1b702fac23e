// Stands in for ESPHome's components. The test calls them as its scheduler would.
#pragma once

namespace esphome {

namespace setup_priority {
const float PROCESSOR = 400;
}

class Component {
 public:
  virtual ~Component() = default;
  virtual void setup() {}
  virtual void loop() {}
  virtual void dump_config() {}
  virtual void on_shutdown() {}
  virtual float get_setup_priority() const { return 0; }

  void status_set_warning() { warns_ = true; }
  void status_clear_warning() { warns_ = false; }
  bool status_has_warning() const { return warns_; }

 private:
  bool warns_ = false;
};

class PollingComponent : public Component {
 public:
  virtual void update() = 0;
};

}  // namespace esphome
