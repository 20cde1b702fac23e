#include "import/comments.h"

#include "base/strings.h"
#include "base/utf8.h"
#include "read/source_scan/source_code.h"
#include "text/unicode.h"

namespace glyphc::importer {
namespace {

bool belongsInName(char32_t character) {
  return text::isAlphabetic(character) || text::isMark(character) ||
         (character >= '0' && character <= '9');
}

std::vector<std::string> wordsOfComment(std::string_view comment) {
  std::vector<std::string> words(1);
  for (const char32_t character : toUtf32(comment)) {
    if (belongsInName(character)) {
      words.back() += toUtf8(character);
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  if (words.back().empty()) words.pop_back();
  return words;
}

// Equal for any two names that a writer could spell alike.
std::string identifierKey(std::string_view name) {
  std::string key = text::asciiIdentifier(name);
  if (key.ends_with('_')) key.pop_back();
  return key;
}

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
    marker.motion->play = Play{1};
  } else if (key == "plays" && marker.motion && parseDigits(value)) {
    marker.motion->play = Play{*parseDigits(value)};
  } else if (const auto size = parseSize(word)) {
    marker.size = *size;
  } else {
    return false;
  }
  return true;
}

// Reads the marker's kind and name from the start of `text`, and moves past them.
Marker startMarker(std::string_view& text, const Location& location) {
  read::SourceCode words(read::Dialect::rust);  // in which \x takes two digits, as in a marker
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

std::string nameFromComment(std::string_view comment) {
  constexpr size_t longest = 60;
  constexpr size_t mostWords = 4;
  if (comment.size() > longest || comment.find("glyphc:") != comment.npos) return {};
  std::vector<std::string> words = wordsOfComment(comment);
  const auto isNumber = [](const std::string& word) {
    return parseNumber(word) || (word[0] == 'x' && parseDigits(word.substr(1), 16));
  };

  if (words.size() > 2 && isNumber(words[1]) &&
      isListed(lowerAscii(words[0]), "slot char character position location row")) {
    words.erase(words.begin());
  }
  if (!words.empty() && isNumber(words[0])) words.erase(words.begin());
  const std::string name = join(words, "_");
  const bool isArt = name.size() > 1 && name.find_first_not_of("Xx01_") == name.npos;
  return words.size() > mostWords || isArt ? std::string() : name;
}

std::u32string letterNamed(std::string_view name) {
  const std::u32string letter = text::composed(toUtf32(name));
  if (letter.size() != 1 || letter[0] < 0xA1 || letter[0] == replacementCharacter) return {};
  return text::isMark(letter[0]) || text::isInvisible(letter[0]) || text::isSpace(letter[0])
             ? U""
             : letter;
}

std::string DistinctNames::take(std::string_view wanted) {
  constexpr size_t longest = 180;  // bytes, which leaves room for a number
  std::string name;
  for (const char32_t character : toUtf32(trim(wanted))) {
    if (name.size() >= longest) break;
    name += isControl(character) || character == replacementCharacter ? "_" : toUtf8(character);
  }
  if (name.empty()) name = "glyph";
  int& uses = uses_[identifierKey(name)];
  if (++uses == 1) return name;
  for (;; ++uses) {
    std::string numbered = name + "_" + std::to_string(uses);
    if (uses_.emplace(identifierKey(numbered), 1).second) return numbered;
  }
}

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
