// Something to preview, and what is said about it.
#pragma once

#include <string>
#include <vector>

#include "core/display.h"
#include "preview/film.h"

namespace glyphc::preview {

struct Subject {
  std::string name;
  std::string group;  // such as "Screens"
  Result result;
  Film film;
  int slots = 0;  // that it could have used

  bool moves() const { return film.shots.size() > 1; }
};

// "3 of 8 slots", "10 needed", "12 frames in 840 ms"
std::vector<std::string> factsOf(const Subject& subject);
// Each substitution, as "ż as z".
std::vector<std::string> changesOf(const Subject& subject);
// At most `most` of the frames that the film covers, evenly spread.
std::vector<size_t> sampleFrames(const Subject& subject, size_t most);
// "CFAH1602B-TMC-JP, 16x2, ROM jp"
std::string moduleName(const Display& display);

}  // namespace glyphc::preview
