// What comments say about glyphs: their names, and in "glyphc:" markers, how patterns belong
// together.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/project.h"

namespace glyphc::importer {

struct MarkedCell {
  int value = 0;
  bool isRomCode = false;  // else an index into the marker's patterns
};

// It owns the patterns between itself and the next marker.
struct Marker {
  enum class Kind { item, skip, display, unreadable };

  Kind kind = Kind::unreadable;
  LocatedText name;  // located at the comment, whatever the kind
  Size size;
  std::optional<Motion> motion;
  std::vector<MarkedCell> cells;
  std::string rom;
  bool tall = false;
};

// In the order of the file. A marker is a comment line that holds "glyphc:" and one of these:
//   display 20x4 rom=et font=5x10
//   glyph "logo" 3x1 cells=0,FF,1
//   animation "ring" 1x1 ms=100,200 once      (or plays=3)
//   skip
// In `cells`, two characters are a ROM code, so the eleventh pattern is 010. Without `cells`, each
// pattern is one cell. A further "glyphc: cells=" or "glyphc: ms=" line continues its list.
std::vector<Marker> readMarkers(const SourcePtr& source);

// The name that a comment gives, as "battery_low" for "// 2: battery low". Empty if the comment is
// a sentence, a number or pixel art.
std::string nameFromComment(std::string_view comment);

// The character, if the name is just one visible character beyond ASCII.
std::u32string letterNamed(std::string_view name);

// Hands out names that differ from one another even as C identifiers.
class DistinctNames {
 public:
  // `wanted`, or failing that `wanted` with a number.
  std::string take(std::string_view wanted);

 private:
  std::map<std::string, int> uses_;
};

}  // namespace glyphc::importer
