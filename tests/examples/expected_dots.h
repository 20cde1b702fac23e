// What a screen should show, put together from the ROM, the fallback font and the library.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

#include "base/utf8.h"
#include "builtin/builtin.h"
#include "builtin/rom_table.h"
#include "read/project/library.h"

namespace glyphc::test {

inline Picture textDots(Size size, const std::vector<std::string>& rows,
                        const std::string& romName = "jp") {
  struct Shapes {
    builtin::RomPtr rom;
    RomIndex index{*rom, shortCell};
    Font font = builtin::fallbackFont(rom->baseline);
  };
  static std::map<std::string, Shapes> known;
  if (!known.contains(romName)) known.emplace(romName, Shapes{builtin::builtInRom(romName)});
  const auto& [rom, index, font] = known.at(romName);
  Picture picture = Picture::blank(size);
  for (size_t row = 0; row < rows.size(); ++row) {
    size_t at = row * size.columns;
    for (const char32_t character : toUtf32(rows[row])) {
      const std::optional<uint8_t> code = index.codeOf(character);
      picture.cells.at(at++) = code ? rom->pattern(*code, shortCell) : font.at(character);
    }
  }
  return picture;
}

inline Picture libraryDots(const std::string& name, int frame = 0) {
  for (const read::LibraryEntry& entry : read::library()) {
    if (entry.definition.name.text != name) continue;
    return std::get<Picture>(entry.definition.sources.at(frame));
  }
  throw std::invalid_argument("the library has no " + name);
}

// `x` and `y` are in dots.
inline void paste(Picture& screen, int x, int y, const Picture& picture) {
  for (int down = 0; down < picture.height(); ++down) {
    for (int across = 0; across < picture.width(); ++across) {
      screen.setDot(x + across, y + down, picture.dot(across, down));
    }
  }
}

}  // namespace glyphc::test
