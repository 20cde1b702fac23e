// Reads the "glyphc:" comments by which an export says how its patterns belong together.
#pragma once

#include <optional>
#include <string>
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

// In the order of the file. docs/importing.md describes them.
std::vector<Marker> readMarkers(const SourcePtr& source);

}  // namespace glyphc::importer
