// The writers: one for each output format, and those of project files and ROM tables.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "compile/compiled.h"
#include "model/project.h"
#include "model/rom.h"

namespace glyphc::emit {

struct Format {
  std::string_view name;
  std::string_view extensions;  // of an output that chooses it, with spaces between them
  // What the format cannot express goes to the diagnostics.
  std::string (*write)(const compile::Compiled&, Diagnostics&);
  std::string_view usualFile;
  std::string_view description;        // what it is for, and what else it needs
  bool needsRenderedMessages = false;  // see compile::renderMessages()
  bool timesBus = false;               // itself, since its driver is far slower than the runtime
};

std::string writeArduino(const compile::Compiled& compiled, Diagnostics& diagnostics);
std::string writeC(const compile::Compiled& compiled, Diagnostics& diagnostics);
std::string writeZephyrC(const compile::Compiled& compiled, Diagnostics& diagnostics);
std::string writePython(const compile::Compiled& compiled, Diagnostics& diagnostics);
std::string writeCpp(const compile::Compiled& compiled, Diagnostics& diagnostics);
std::string writeRust(const compile::Compiled& compiled, Diagnostics& diagnostics);
std::string writeEsphome(const compile::Compiled& compiled, Diagnostics& diagnostics);
std::string writeKlipper(const compile::Compiled& compiled, Diagnostics& diagnostics);
std::string writeCharlcd(const compile::Compiled& compiled, Diagnostics& diagnostics);
std::string writeHex(const compile::Compiled& compiled, Diagnostics& diagnostics);
std::string writeJson(const compile::Compiled& compiled, Diagnostics& diagnostics);

inline const std::vector<Format>& formats() {
  static const std::vector<Format> all{
      {"cpp", ".h", writeCpp, "ui.h",
       "A header for Arduino and other C++ firmware, which prints text, glyphs and screens at run "
       "time. It needs glyphc.h beside it."},
      {"rust", ".rs", writeRust, "ui.rs",
       "Constants for no_std Rust. Your own display driver sends them.", true},
      {"esphome", ".yaml .yml", writeEsphome, "ui_esphome.yaml",
       "Custom characters for an ESPHome character display. Copy them into your device's "
       "configuration.",
       false, true},
      {"klipper", ".cfg", writeKlipper, "ui.cfg",
       "Glyphs for a 3D printer that runs Klipper. Include the file in printer.cfg."},
      {"charlcd", "", writeCharlcd, "ui.lcd",
       "Escape sequences for Linux's charlcd driver. Write them to /dev/lcd."},
      {"c", "", writeC, "ui.h",
       "One header for firmware in plain C. You supply the functions that write to the display."},
      {"c-zephyr", "", writeZephyrC, "ui.h",
       "The C header for Zephyr. It needs an auxdisplay device."},
      {"arduino", ".ino", writeArduino, "ui.ino",
       "A sketch with plain byte arrays, for the LiquidCrystal library. It needs no other file, "
       "but cannot print accents or fill fields at run time."},
      {"python", ".py", writePython, "ui.py",
       "A module for Python or MicroPython. It needs a library that drives the display."},
      {"hex", ".hex", writeHex, "ui.hex",
       "The bytes of each slot and row as text, to copy into any program."},
      {"json", ".json", writeJson, "ui.json",
       "What the display holds in each frame, for scripts and other tools."},
  };
  return all;
}

// Plain if that is safe as a key or value, in block and flow context. Else in double quotes.
std::string yamlScalar(std::string_view text);

// A whole project file. A definition's sources are pictures, or names for an animation's frames.
std::string projectYaml(const Display& display, const std::vector<ItemDef>& definitions,
                        const std::vector<SetDef>& sets);

// Writes a ROM in the format that lib/read takes, as the start of a user's own table.
std::string romTable(const Rom& rom);

}  // namespace glyphc::emit
