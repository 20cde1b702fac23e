#include <algorithm>
#include <fstream>
#include <map>
#include <regex>
#include <sstream>
#include <stdexcept>

#include "base/files.h"
#include "base/strings.h"
#include "base/text_file.h"
#include "base/utf8.h"
#include "builtin/builtin.h"
#include "builtin/rom_table.h"
#include "glyphc_testing.h"
#include "model/project.h"
#include "sim/lcd.h"

namespace glyphc::testing {
namespace {

using GivenKeys = std::map<std::string, std::optional<LocatedText>>;

// Each entry is `key: value` or just a preset, with or without quotes, up to a comma or line end.
GivenKeys keysOf(const SourcePtr& source, Diagnostics& diagnostics) {
  static const std::regex entry(
      R"re(#.*|(?:["']?(\w+)["']?\s*:[ \t]*)?(?:"([^"]*)"|'([^']*)'|([^\s,{}][^,{}#\n]*)))re");
  const std::vector<std::string> known{"preset", "size",       "rom",   "font", "wiring",
                                       "slots",  "controller", "volts", "cgram"};
  const std::string& text = source->text();
  if (std::ranges::count(text, '{') != std::ranges::count(text, '}'))
    diagnostics.error({source}, "a brace has no partner");
  GivenKeys keys;
  for (std::sregex_iterator at(text.begin(), text.end(), entry); at != std::sregex_iterator();
       ++at) {
    if (at->str().starts_with('#')) continue;
    const std::string key = at->length(1) > 0 ? at->str(1) : "preset";
    const Location place{source, static_cast<size_t>(at->position())};
    const LocatedText value{std::string(trim(at->str(2) + at->str(3) + at->str(4))), place};
    if (std::ranges::count(known, key) == 0) {
      diagnostics.error(place, "unknown key " + quote(key), suggest(key, known));
    } else if (!keys.emplace(key, value).second) {
      diagnostics.error(place, quote(key) + " is repeated");
    }
  }
  return keys;
}

builtin::RomPtr romNamed(const LocatedText& name, Diagnostics& diagnostics) {
  if (!builtin::namesRomFile(name.text)) return builtin::requireRom(name, diagnostics);
  std::ostringstream bytes;
  if (!(bytes << std::ifstream(toPath(name.text), std::ios::binary).rdbuf())) {
    diagnostics.error(name.location, "cannot read '" + name.text + "'");
    return nullptr;
  }
  const SourcePtr source = decodeText(name.text, bytes.str(), diagnostics);
  return source ? builtin::parseRom(source, diagnostics) : nullptr;
}

// Without the project reader, so that users need none of its libraries.
Target targetNamed(const std::string& display, const std::string& rom) {
  if (trim(display).empty()) {
    throw std::invalid_argument("name a display: a preset, or a size such as 16x2");
  }
  Diagnostics diagnostics;
  GivenKeys keys = keysOf(std::make_shared<Source>("display", display), diagnostics);
  Target target{builtin::chooseDisplay({keys["preset"], keys["size"], keys["font"], keys["wiring"],
                                        keys["controller"], keys["volts"], keys["cgram"]},
                                       diagnostics)};
  target.rom = romNamed(
      rom.empty() ? keys["rom"].value_or(LocatedText{target.display.rom}) : LocatedText{rom},
      diagnostics);
  if (target.rom) builtin::fitRom(*target.rom, {}, target.display, diagnostics);
  if (diagnostics.hasErrors()) throw std::invalid_argument(describe(diagnostics));
  return target;
}

}  // namespace

struct Display::State {
  Target target;
  sim::Lcd lcd{target.display, *target.rom};
  Driver driver{lcd};
  Driver secondDriver{lcd.second() != nullptr ? *lcd.second() : lcd};
  uint64_t setupBytes = 0;

  explicit State(Target chosen) : target(std::move(chosen)) {
    lcd.begin();
    setupBytes = lcd.bytesWritten();
  }

  Size size() const { return target.display.size; }

  void checkCell(int column, int row) const {
    if (column >= 0 && column < size().columns && row >= 0 && row < size().rows) return;
    throw std::out_of_range("a " + toString(size()) + " display has no column " +
                            std::to_string(column) + ", row " + std::to_string(row) +
                            "; both count from 0");
  }

  // The characters that a cell can be read as; at least one.
  std::u32string readings(int column, int row) const {
    checkCell(column, row);
    const sim::Lcd& part = row >= 2 && lcd.second() != nullptr ? *lcd.second() : lcd;
    if (!part.isLit()) return U" ";
    const uint8_t code = lcd.code(column, row);
    if (lcd.showsSlot(code)) return toUtf32(slotMarker);
    const RomEntry& entry = lcd.rom().entries[code];
    if (!entry.characters.empty()) return entry.characters;
    return {entry.pattern == Pattern{} && !entry.varies ? U' ' : replacementCharacter};
  }
};

Display::Display(const std::string& display, const std::string& rom)
    : state_(std::make_unique<State>(targetNamed(display, rom))) {}

Display::~Display() = default;

sim::Lcd& Display::lcd() { return state_->lcd; }

void Display::begin(uint8_t /*columns*/, uint8_t rows, bool tallFont) {
  lcd().begin(rows > 1, tallFont);
}

void Display::command(uint8_t instruction) { lcd().command(instruction); }

void Display::data(uint8_t value) { lcd().data(value); }

Driver& Display::driver() { return state_->driver; }

Driver& Display::secondDriver() {
  if (lcd().second() == nullptr) throw std::invalid_argument("this module has one controller");
  return state_->secondDriver;
}

int Display::level() const { return state_->lcd.controller().modes().level; }

std::string Display::row(int row) const {
  std::string text;
  for (int column = 0; column < state_->size().columns; ++column) {
    text += toUtf8(std::ranges::min(state_->readings(column, row)));
  }
  return text;
}

std::vector<std::string> Display::rows() const {
  std::vector<std::string> texts(state_->size().rows);
  for (int y = 0; y < state_->size().rows; ++y) texts[y] = row(y);
  return texts;
}

bool Display::shows(int row, std::string_view text) const {
  state_->checkCell(0, row);
  std::u32string wanted = toUtf32(text);
  const int columns = state_->size().columns;
  if (std::ssize(wanted) > columns) return false;
  wanted.resize(columns, U' ');
  for (int column = 0; column < columns; ++column) {
    if (state_->readings(column, row).find(wanted[column]) == std::u32string::npos) return false;
  }
  return true;
}

std::string Display::dots() const { return toArt(state_->lcd.dots()); }

std::string Display::dots(int column, int row) const {
  state_->checkCell(column, row);
  return toArt({{1, 1}, state_->target.display.cellHeight, {state_->lcd.cellDots(column, row)}});
}

uint8_t Display::code(int column, int row) const {
  state_->checkCell(column, row);
  return state_->lcd.code(column, row);
}

uint64_t Display::bytesSent() const { return state_->lcd.bytesWritten() - state_->setupBytes; }

}  // namespace glyphc::testing
