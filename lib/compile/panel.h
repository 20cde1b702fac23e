// The runtime's Screen, wired to something that remembers what it was sent.
#pragma once

#include <memory>

#include "compile/host_tables.h"
#include "core/result.h"
#include "core/rom.h"
#include "glyphc/canvas.h"

namespace glyphc::compile {

class Panel {
 public:
  // The simulator, or for a size that no controller can drive, a plain sheet of cells.
  static std::unique_ptr<Panel> create(const Tables& tables, const Display& display, const Rom& rom,
                                       int slots);

  Panel() = default;
  virtual ~Panel() = default;
  Panel(const Panel&) = delete;
  Panel& operator=(const Panel&) = delete;

  virtual Canvas<HostTables>& canvas() = 0;
  // Starts afresh, as Screen::begin() does.
  virtual void begin() = 0;
  // Flushes, and reads back the codes, slots and dots.
  virtual Frame flush() = 0;
};

}  // namespace glyphc::compile
