#include "emit/formats.h"

namespace glyphc::emit {

const std::vector<Format>& formats() {
  static const std::vector<Format> all{
      {"cpp", ".h", writeCpp},        {"rust", ".rs", writeRust},
      {"esphome", "", writeEsphome},  {"klipper", ".cfg", writeKlipper},
      {"charlcd", "", writeCharlcd},  {"c", "", writeC},
      {"c-zephyr", "", writeZephyrC}, {"arduino", ".ino", writeArduino},
      {"python", ".py", writePython}, {"hex", ".hex", writeHex},
      {"json", ".json", writeJson},
  };
  return all;
}

}  // namespace glyphc::emit
