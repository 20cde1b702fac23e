#include "lint/raw_codes.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "base/strings.h"
#include "base/utf8.h"
#include "builtin/rom_table.h"
#include "read/source_scan/literals.h"
#include "text/unicode.h"

namespace glyphc::lint {
namespace {

constexpr size_t mostRawCodes = 5'000;  // more are data, such as a picture in a string
constexpr size_t mostRawLiterals = 40 * mostRawCodes;  // most turn out to be text or ASCII
constexpr uint8_t firstBeyondAscii = 0x80;

// 0xDF on the jp ROM is a mark among kana, and the degree sign anywhere else.
char32_t likelyReading(const RomEntry& entry, bool amongKana) {
  const char32_t first = entry.characters.front();
  if (amongKana || first < text::firstHalfWidth || first > text::lastHalfWidth) return first;
  const auto latin = std::ranges::find_if(entry.characters, [](char32_t c) { return c <= 0xFF; });
  return latin == entry.characters.end() ? first : *latin;
}

// "'°' on jp and he, 'α' on et, ..."
std::string readingsOnEachRom(uint8_t code) {
  std::vector<std::string> readings;
  std::map<std::string, std::vector<std::string>> roms;
  for (const builtin::RomPtr& rom : builtin::hd44780Roms()) {
    const RomEntry& entry = rom->entries[code];
    if (entry.characters.empty()) continue;
    const std::string reading = quote(toUtf8(likelyReading(entry, false)));
    if (!roms.contains(reading)) readings.push_back(reading);
    roms[reading].push_back(rom->name);
  }
  for (std::string& reading : readings) reading += " on " + join(roms[reading], " and ");
  return join(readings, ", ");
}

// The length of the UTF-8 sequence beyond ASCII that these bytes start with, or 0.
size_t sequenceLength(std::string_view bytes) {
  size_t length = 0;
  nextCharacter(bytes, length);
  return length > 1 && findInvalidUtf8(bytes.substr(0, length)) == bytes.npos ? length : 0;
}

// The codes beyond ASCII that are no part of a UTF-8 sequence, and so are surely raw.
std::string strayCodes(const read::LiteralBytes& literal) {
  std::string stray;
  for (size_t at = 0; at < literal.bytes.size();) {
    const size_t length = sequenceLength(std::string_view(literal.bytes).substr(at));
    const auto code = static_cast<uint8_t>(literal.bytes[at]);
    if (length == 0 && literal.isNumber[at] && code >= firstBeyondAscii) stray += literal.bytes[at];
    at += std::max<size_t>(length, 1);
  }
  return stray;
}

class RawCodeReader {
 public:
  RawCodeReader(const std::vector<read::RawLiteral>& literals, const compile::Encoding& encoding,
                std::vector<RawCodes>& list)
      : literals_(literals), encoding_(encoding), rom_(*encoding.target.rom), list_(list) {
    for (const read::RawLiteral& literal : literals) {
      if (holdsLetters(strayCodes(literal.content))) spellsInCodes_.insert(literal.location.source);
    }
  }

  void readAll() {
    for (size_t index = 0; index < literals_.size(); ++index) {
      const size_t joined = readWrittenSequence(index);
      if (joined == 0) readLiteral(literals_[index]);
      index += std::max<size_t>(joined, 1) - 1;
    }
  }

 private:
  // Whether any code is a letter of a script such as kana or Cyrillic. Greek does not count, since
  // its letters serve as units, nor does a code that is also a sign such as the degree.
  bool holdsLetters(std::string_view codes) const {
    const auto isLetter = [](char32_t character) {
      const text::Script script = text::scriptOf(character);
      return script != text::Script::other && script != text::Script::greek;
    };
    return std::ranges::any_of(codes, [&](uint8_t code) {
      const std::u32string& readings = rom_.entries[code].characters;
      return std::ranges::any_of(readings, isLetter) && std::ranges::min(readings) > 0xFF;
    });
  }

  // Whether the code's character, typed as text, shows the same dots through both Lcd and Screen.
  bool canBeTyped(uint8_t code) const {
    const RomEntry& entry = rom_.entries[code];
    if (entry.characters.empty()) return false;
    return entry.characters.front() >= firstBeyondAscii || entry.characters.front() == code;
  }

  bool isPlainAscii(uint8_t code) const {
    const auto agrees = [&](const Rom& rom) {
      return rom.entries[code].characters.starts_with(char32_t{code});
    };
    return code < firstBeyondAscii && agrees(rom_) &&
           std::ranges::all_of(builtin::hd44780Roms(), [&](auto& rom) { return agrees(*rom); });
  }

  // Whether ui::Lcd takes this UTF-8 sequence for a character.
  bool projectHas(std::string_view sequence) const {
    return encoding_.tables.cellsOfCharacter.contains(toUtf32(sequence).front());
  }

  std::string textOf(std::string_view codes) const {
    const bool amongKana = holdsLetters(codes);
    std::string shown;
    for (const uint8_t code : codes) {
      if (!canBeTyped(code)) return {};
      shown += toUtf8(likelyReading(rom_.entries[code], amongKana));
    }
    return shown;
  }

  static RawCodes pieceOf(const read::RawLiteral& literal, size_t first, size_t end) {
    RawCodes piece{Location::of(literal.location.source, literal.content.origins[first]),
                   literal.number, literal.content.bytes.substr(first, end - first)};
    for (size_t at = first; at < end && literal.number.empty(); ++at) {
      piece.written += literal.content.origins[at];
    }
    return piece;
  }

  // Numbers in successive statements can spell UTF-8 too. Gives how many did.
  size_t readWrittenSequence(size_t index) {
    constexpr size_t longestSequence = 4;
    if (literals_[index].number.empty()) return 0;
    std::string bytes = literals_[index].content.bytes;
    for (size_t next = index + 1;
         next < literals_.size() && literals_[next].followsLast && bytes.size() < longestSequence;
         ++next) {
      bytes += literals_[next].content.bytes;
    }
    const size_t length = sequenceLength(bytes);
    if (length == 0 || !projectHas(bytes)) return 0;
    RawCodes piece{literals_[index].location, literals_[index].number, bytes.substr(0, length)};
    for (size_t i = 1; i < length; ++i) piece.written += ", " + literals_[index + i].number;
    addClash(std::move(piece));
    return length;
  }

  void readLiteral(const read::RawLiteral& literal) {
    const std::string_view bytes = literal.content.bytes;
    const bool hasStray = !strayCodes(literal.content).empty();
    size_t run = 0;  // the first of the codes that wait to be listed together
    for (size_t at = 0, end = 0; at < bytes.size() && list_.size() <= mostRawCodes; at = end) {
      const size_t length = sequenceLength(bytes.substr(at));
      const std::string_view sequence = bytes.substr(at, length);
      // Escapes that spell UTF-8 are text, unless their literal has other raw codes beyond ASCII,
      // or their file has raw letters.
      const bool isText = !literal.content.isNumber[at] ||
                          (length > 0 && !hasStray && !mayBeLetters(sequence, literal));
      const bool clashes = !isText && length > 0 && projectHas(sequence);
      end = at + (length > 0 && (isText || clashes) ? length : 1);
      if (!isText && !clashes && canBeTyped(bytes[at])) continue;
      addCharacters(literal, run, at);
      run = end;
      if (clashes) addClash(pieceOf(literal, at, end));
      if (!clashes && !isText) addOther(pieceOf(literal, at, end));
    }
    if (list_.size() <= mostRawCodes) addCharacters(literal, run, bytes.size());
  }

  bool mayBeLetters(std::string_view sequence, const read::RawLiteral& literal) const {
    return spellsInCodes_.contains(literal.location.source) && !textOf(sequence).empty();
  }

  void addCharacters(const read::RawLiteral& literal, size_t first, size_t end) {
    if (first == end) return;
    RawCodes piece = pieceOf(literal, first, end);
    if (std::ranges::all_of(piece.codes, [&](uint8_t code) { return isPlainAscii(code); })) return;
    piece.kind = "character";
    piece.text = textOf(piece.codes);
    piece.message = fmt::format("is {} on the {} ROM", quote(piece.text), rom_.name);
    const std::string typed = replaceAll(replaceAll(piece.text, "\\", "\\\\"), "\"", "\\\"");
    // A char holds one byte, and so no character beyond ASCII.
    piece.fix = literal.isString ? "type " + typed + " instead"
                                 : "print the string \"" + typed + "\" instead";
    list_.push_back(std::move(piece));
  }

  void addClash(RawCodes piece) {
    piece.kind = "utf-8";
    piece.text = textOf(piece.codes);
    const std::string asCodes = piece.text.empty() ? ""
                                                   : fmt::format("{} on the {} ROM, but also ",
                                                                 quote(piece.text), rom_.name);
    piece.message =
        fmt::format("is {}the UTF-8 of {}, and ui::Lcd shows that", asCodes, quote(piece.codes));
    piece.fix = "type the characters that you mean";
    list_.push_back(std::move(piece));
  }

  void addOther(RawCodes piece) {
    const auto code = static_cast<uint8_t>(piece.codes.front());
    const RomEntry& entry = rom_.entries[code];
    piece.kind = "no-character";
    piece.fix = fmt::format("keep it, or on a Screen use write(0x{})", toHex(code));
    if (code < firstRomCode) {
      piece.kind = "slot";
      piece.message = fmt::format("is the glyph of createChar({})", slotOfCode(code, shortCell));
      piece.fix = "keep it, or on a Screen print one of ui::glyphs";
    } else if (rom_.name == "any") {
      const std::string readings = readingsOnEachRom(code);
      piece.kind = "rom-dependent";
      piece.message = "depends on the module's ROM" + (readings.empty() ? "" : ": " + readings);
      piece.fix = readings.empty() ? "draw it as a glyph" : "print the character that you mean";
    } else {
      const std::string shape =
          !entry.characters.empty()    ? "a form of " + quote(toUtf8(entry.characters.front()))
          : entry.pattern == Pattern{} ? "blank, though not on every clone"
                                       : entry.note.substr(0, entry.note.find(';'));
      piece.message = fmt::format("is no character of the {} ROM{}", rom_.name,
                                  shape.empty() ? "" : ": " + shape);
    }
    list_.push_back(std::move(piece));
  }

  const std::vector<read::RawLiteral>& literals_;
  const compile::Encoding& encoding_;
  const Rom& rom_;
  std::vector<RawCodes>& list_;
  std::set<SourcePtr> spellsInCodes_;  // the files with raw kana, Cyrillic or Hebrew
};

}  // namespace

void RawCodeList::add(const std::vector<SourcePtr>& sources, const compile::Encoding& encoding) {
  const auto literals = read::findRawLiterals(sources, mostRawLiterals);
  RawCodeReader(literals, encoding, all_).readAll();
  isCut_ = isCut_ || all_.size() > mostRawCodes || literals.size() == mostRawLiterals;
  all_.resize(std::min(all_.size(), mostRawCodes));
}

std::string RawCodeList::text() const {
  std::string out;
  for (const RawCodes& each : all_) {
    // One line each, without the excerpt.
    const std::string described = describe(
        {Severity::note, each.location, each.written + " " + each.message + "; " + each.fix});
    out += described.substr(0, described.find('\n') + 1);
  }
  if (isCut_) out += "The sources hold more raw codes than can be listed.\n";
  if (out.empty()) return out;
  return out +
         "ui::Lcd keeps raw codes working. A Screen reads text as UTF-8, and takes a raw code only "
         "in write().\n";
}

void RawCodeList::addTo(emit::Json& report) const {
  emit::Json list = emit::Json::array();
  for (const RawCodes& each : all_) {
    list.push_back({{"file", each.location.source->name()},
                    {"line", each.location.line()},
                    {"column", each.location.column()},
                    {"written", each.written},
                    {"codes", std::vector<uint8_t>(each.codes.begin(), each.codes.end())},
                    {"kind", each.kind},
                    {"text", each.text},
                    {"message", each.written + " " + each.message},
                    {"fix", each.fix}});
  }
  report["raw_codes"] = std::move(list);
  if (isCut_) report["more_raw_codes"] = true;
}

}  // namespace glyphc::lint
