#include "builtin/rom_table.h"

#include <algorithm>

#include "base/files.h"
#include "base/strings.h"
#include "base/utf8.h"
#include "builtin/builtin.h"

namespace glyphc::builtin {
namespace {

constexpr std::string_view romFolder = "fonts/roms";
constexpr std::string_view anyName = "any";

std::string onBothLines(int first, int second) {
  return " is on both line " + std::to_string(first) + " and line " + std::to_string(second);
}

class RomParser {
 public:
  RomParser(SourcePtr source, Diagnostics& diagnostics)
      : source_(std::move(source)), diagnostics_(diagnostics) {}

  RomPtr parse() {
    const size_t errorsBefore = diagnostics_.errorCount();
    rom_->name = toText(toPath(source_->name()).stem());
    for (const std::string_view line : splitLines(source_->text())) {
      readLine(line);
      if (diagnostics_.isFull()) return nullptr;
    }
    if (diagnostics_.errorCount() > errorsBefore) return nullptr;
    const RomEntry& space = rom_->entries[spaceCode];
    if (codeLines_.empty() || space.pattern != Pattern{}) {
      diagnostics_.error({source_}, "a ROM table needs some codes, and a blank at code 20",
                         "'glyphc rom jp -o my.rom' writes a table to start from");
      return nullptr;
    }
    if (!characterLines_.contains({' ', false})) rom_->entries[spaceCode].characters += U' ';
    return rom_;
  }

 private:
  void fail(std::string_view piece, const std::string& message, const std::string& fix = {}) {
    diagnostics_.error(Location::of(source_, piece), message, fix);
  }

  void readLine(std::string_view line) {
    const size_t semicolon = std::min(line.find(';'), line.size());
    const std::string_view content = trim(line.substr(0, semicolon));
    if (content.empty()) return;
    if (const size_t colon = content.find(':'); colon != std::string_view::npos) {
      return readProperty(trim(content.substr(0, colon)), trim(content.substr(colon + 1)));
    }
    readCode(splitWords(content), trim(line.substr(std::min(semicolon + 1, line.size()))));
  }

  void readProperty(std::string_view typedKey, std::string_view value) {
    const std::string key = lowerAscii(typedKey);
    if (key == "name") {
      rom_->name = value;
    } else if (key == "description") {
      rom_->description = value;
    } else if (key == "aliases") {
      for (const std::string_view alias : splitWords(value)) rom_->aliases.emplace_back(alias);
    } else if (key == "first_code" && parseDigits(value, 16)) {
      firstCode_ = std::clamp(*parseDigits(value, 16), 1, firstRomCode);
    } else if (key != "baseline") {
      fail(typedKey, "unknown key " + quote(key),
           suggest(key, {"name", "description", "aliases", "baseline"}));
    } else if (value == "7" || value == "8") {
      rom_->baseline = value.front() - '0';
    } else {
      fail(value, "the baseline is 7 or 8");
    }
  }

  void readCode(const std::vector<std::string_view>& words, std::string_view note) {
    const std::string_view first = words.front();
    const int code =
        parseDigits(first.substr(lowerAscii(first).starts_with("0x") ? 2 : 0), 16).value_or(0);
    if (code < firstCode_ || code >= codeCount) {
      return fail(first, quote(first) + " is not a ROM code",
                  "start the line with two hexadecimal digits, from 10 to FF");
    }
    const int line = Location::of(source_, first).line();
    if (const auto [earlier, isNew] = codeLines_.emplace(code, line); !isNew) {
      return fail(first, "code " + toHex(code) + onBothLines(earlier->second, line));
    }
    RomEntry& entry = rom_->entries[code];
    entry.note = note;
    size_t next = 1;
    for (; next < words.size() && next <= tallCell && parseCellRow(words[next]); ++next) {
      entry.pattern[next - 1] = *parseCellRow(words[next]);
    }
    if (next - 1 != shortCell && next - 1 != tallCell) {
      return fail(words[std::min(next, words.size() - 1)],
                  "code " + toHex(code) + " has " + counted(next - 1, "row") + ", not 8 or 10",
                  "a row is five of '#' and '.'");
    }
    size_t end = words.size();
    entry.varies = lowerAscii(words[end - 1]) == "varies";
    if (entry.varies) --end;
    entry.tallForm = lowerAscii(words[end - 1]) == "tall";
    if (entry.tallForm) --end;
    for (; next < end && !diagnostics_.isFull(); ++next) readCharacter(words[next], line, entry);
  }

  void readCharacter(std::string_view word, int line, RomEntry& entry) {
    const auto character = parseCodePointName(word);
    if (!character || isControl(*character)) {
      return fail(word, quote(word) + " is not a character", "write it as U+0041");
    }
    const auto [earlier, isNew] =
        characterLines_.emplace(std::pair(*character, entry.tallForm), line);
    if (isNew) return entry.characters.push_back(*character);
    fail(word, codePointName(*character) + onBothLines(earlier->second, line),
         "keep it on one; end a form that is only for 5x10 mode with 'tall'");
  }

  SourcePtr source_;
  Diagnostics& diagnostics_;
  std::shared_ptr<Rom> rom_ = std::make_shared<Rom>();
  int firstCode_ = firstRomCode;
  std::map<int, int> codeLines_;
  std::map<std::pair<char32_t, bool>, int> characterLines_;
};

RomPtr anyRom() {
  static const RomPtr any = [] {
    auto rom = std::make_shared<Rom>(commonPart(hd44780Roms()));
    rom->name = anyName;
    rom->description =
        "For an unknown module: only the codes that read the same on jp, et, a02, ru and he";
    return rom;
  }();
  return any;
}

}  // namespace

RomPtr parseRom(const SourcePtr& source, Diagnostics& diagnostics) {
  return RomParser(source, diagnostics).parse();
}

std::vector<RomPtr> romsOf(const Chip& chip) {
  std::vector<RomPtr> roms;
  for (const std::string_view name : splitWords(chip.roms)) roms.push_back(builtInRom(name));
  return roms;
}

std::vector<std::string> romNames() {
  const auto usual = splitWords(Display().chip.roms);
  std::vector<std::string> names(usual.begin(), usual.end());
  std::sort(names.begin() + 1, names.end());
  names.emplace_back(anyName);
  for (const EmbeddedFile& file : embeddedFiles().in(romFolder)) {
    const std::string name = toText(toPath(file.path).stem());
    if (file.path.ends_with(".rom") && !isListed(name, Display().chip.roms)) names.push_back(name);
  }
  return names;
}

std::vector<RomPtr> hd44780Roms() {
  static const std::vector<RomPtr> roms = [] {
    std::vector<RomPtr> all = romsOf(Display().chip);
    std::sort(all.begin() + 1, all.end(), [](auto& a, auto& b) { return a->name < b->name; });
    return all;
  }();
  return roms;
}

std::vector<RomPtr> romChoices() {
  static const std::vector<RomPtr> roms = [] {
    std::vector<RomPtr> all;
    for (const std::string& name : romNames()) all.push_back(builtInRom(name));
    return all;
  }();
  return roms;
}

std::vector<RomPtr> builtInRoms() {
  std::vector<RomPtr> roms = romChoices();
  std::erase(roms, anyRom());
  return roms;
}

RomPtr builtInRom(std::string_view name) {
  const std::string wanted = lowerAscii(trim(name));
  if (wanted == anyName) return anyRom();
  const std::string path = std::string(romFolder) + "/" + wanted + ".rom";
  if (const EmbeddedFile* file = embeddedFiles().find(path)) {
    Diagnostics diagnostics;
    RomPtr rom = parseRom(file->text(), diagnostics);
    requireClean(diagnostics);
    return rom;
  }
  for (const RomPtr& rom : builtInRoms()) {
    for (const std::string& alias : rom->aliases) {
      if (lowerAscii(alias) == wanted) return rom;
    }
  }
  return nullptr;
}

bool namesRomFile(std::string_view name) {
  return name.find_first_of("./\\") != name.npos && !builtInRom(name);
}

RomPtr requireRom(const LocatedText& name, Diagnostics& diagnostics) {
  if (RomPtr rom = builtInRom(name.text)) return rom;
  diagnostics.error(name.location, "unknown ROM " + quote(name.text),
                    suggest(name.text, romNames()));
  return nullptr;
}

}  // namespace glyphc::builtin
