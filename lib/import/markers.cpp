#include "import/markers.h"

#include "base/strings.h"
#include "read/source_scan/source_code.h"

namespace glyphc::importer {
namespace {

// What follows "glyphc:" in a line that is only a comment.
std::optional<std::string_view> markerText(std::string_view line) {
  constexpr std::string_view word = "glyphc:";
  line = trim(line);
  const size_t start = line.find_first_not_of("#/* ");
  if (start == 0 || start == line.npos || !line.substr(start).starts_with(word)) {
    return std::nullopt;
  }
  if (line.ends_with("*/")) line.remove_suffix(2);
  return trim(line.substr(start + word.size()));
}

bool applyMarkerList(std::string_view key, std::string_view list, Marker& marker) {
  const std::string spaced = replaceAll(std::string(list), ",", " ");
  for (const std::string_view entry : splitWords(spaced)) {
    const bool isRomCode = key == "cells" && entry.size() == 2;
    const auto value = parseDigits(entry, isRomCode ? 16 : 10);
    if (!value) return false;
    if (key == "cells") marker.cells.push_back({*value, isRomCode});
    if (key == "ms" && marker.motion) marker.motion->ms.push_back(*value);
  }
  return true;
}

bool applyMarkerWord(std::string_view word, Marker& marker) {
  const size_t equals = word.find('=');
  const std::string_view key = word.substr(0, equals);
  const std::string_view value = equals == word.npos ? "" : word.substr(equals + 1);
  if (key == "cells" || key == "ms") return applyMarkerList(key, value, marker);
  if (key == "rom") {
    marker.rom = value;
  } else if (key == "font") {
    marker.tall = value == "5x10";
  } else if (key == "once" && marker.motion) {
    marker.motion->play = Play::once;
  } else if (const auto size = parseSize(word)) {
    marker.size = *size;
  } else {
    return false;
  }
  return true;
}

// Reads the marker's kind and name from the start of `text`, and moves past them.
Marker startMarker(std::string_view& text, const Location& location) {
  read::SourceCode words(read::Dialect::rust);  // whose \x takes two digits, as ours does
  words.add(location.source, text);
  Marker marker{.name = {"", location}};
  if (words[0].is("skip")) marker.kind = Marker::Kind::skip;
  if (words[0].is("display")) marker.kind = Marker::Kind::display;
  if (words[0].is("animation")) marker.motion.emplace();
  if (isListed(words[0].text, "glyph animation") && words[1].isString()) {
    marker.kind = Marker::Kind::item;
    marker.name.text = words.decode({1, 2}).bytes;
  }
  const std::string_view last = words[marker.kind == Marker::Kind::item ? 1 : 0].text;
  text = last.empty() || words[0].is("skip") ? "" : std::string_view(last.end(), text.end());
  return marker;
}

}  // namespace

std::vector<Marker> readMarkers(const SourcePtr& source) {
  std::vector<Marker> markers;
  for (const std::string_view line : splitLines(source->text())) {
    auto text = markerText(line);
    if (!text) continue;
    const bool continues = text->starts_with("cells=") || text->starts_with("ms=");
    if (!continues || markers.empty()) {
      markers.push_back(startMarker(*text, Location::of(source, trim(line))));
    }
    for (const std::string_view word : splitWords(*text)) {
      if (!applyMarkerWord(word, markers.back())) markers.back().kind = Marker::Kind::unreadable;
    }
  }
  return markers;
}

}  // namespace glyphc::importer
