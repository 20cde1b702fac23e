// Fuzzes the runtime's printing and flushing, over tables with letters that can be transliterated.
#include <algorithm>
#include <array>

#include "compile/render/host_tables.h"
#include "fuzz/memory_build.h"
#include "fuzz/targets.h"
#include "glyphc/format.h"
#include "glyphc/marquee.h"
#include "glyphc/screen.h"
#include "sim/lcd.h"

namespace glyphc::fuzz {
namespace {

// With a device's narrow types and a buffer of just its size, so that sanitizers see overruns.
struct DeviceTables : compile::HostTables {
  using Position = uint8_t;
  using CodePoint = uint16_t;
  static constexpr Position capacity = detail::maxCells;
  static constexpr uint8_t controllers = 1;

  using HostTables::HostTables;
  Position columns() const { return HostTables::columns(); }
  Position size() const { return HostTables::size(); }
  Position partSize() const { return HostTables::partSize(); }
  Position lineLength() const { return HostTables::lineLength(); }
};

struct Module {
  explicit Module(const compile::Encoding& encoding)
      : lcd(encoding.target.display, *encoding.target.rom),
        screen(*this, {encoding.tables, encoding.target.display, encoding.target.slots}) {
    lcd.begin();
  }
  void command(uint8_t instruction) { lcd.command(instruction), ++bytes; }
  void data(uint8_t value) { lcd.data(value), ++bytes; }

  sim::Lcd lcd;
  int bytes = 0;
  Screen<DeviceTables, Module> screen;
};

const compile::Encoding& contextFor(uint8_t choice) {
  static const std::array displays{"{size: 20x4, rom: jp}", "{size: 40x2, rom: et, slots: 3}",
                                   "{size: 80x1, rom: ru, font: 5x10}",
                                   "{size: 8x2, rom: a02, slots: 1}"};
  static std::array<std::shared_ptr<const compile::Encoding>, displays.size()> encodings;
  auto& encoding = encodings[choice % displays.size()];
  if (!encoding) {
    SampleFiles files;
    Diagnostics diagnostics;
    const std::string yaml = "languages: [ru, uk, el, he, ja, pl]\nlibrary: [bell]\ndisplay: ";
    const auto compiled =
        compileYaml(yaml + displays[choice % displays.size()], files, diagnostics);
    require(compiled && compiled->encoding->tables.hasLetters(), describeAll(diagnostics));
    encoding = compiled->encoding;
  }
  return *encoding;
}

void checkPlan(const detail::CellBuffer<DeviceTables>& buffer) {
  const DeviceTables& tables = buffer.tables();
  detail::LetterPlan<DeviceTables> plan{};
  plan.choose(buffer);
  int next = 0;
  const auto check = [&](int at, Cell cell, int source) {
    require(at == next++ && at < tables.size(), "the plan visits each cell once, in order");
    require(source == tables.size() || source / tables.columns() == at / tables.columns(),
            "nothing leaves its row");
    require(!detail::isLetter(tables, cell), "the plan gives codes and patterns");
  };
  for (int row = 0; row < tables.size(); row += tables.columns())
    plan.layOutRow(buffer, row, check);
  require(next == tables.size(), "the plan covers the screen");
}

void flushAndCheck(Module& module, const compile::Encoding& encoding, unsigned maxBytes) {
  checkPlan(module.screen.buffer());
  if (maxBytes == 0) module.screen.flush();
  for (int calls = 0; maxBytes > 0 && !module.screen.flush(maxBytes); ++calls) {
    require(calls < 1000, "a paced flush ends");
  }
  module.bytes = 0;
  module.screen.flush();
  require(module.bytes == 0, "a flush with nothing changed sends nothing");

  Module fresh(encoding);
  const DeviceTables& tables = fresh.screen.tables();
  for (int at = 0; at < tables.size(); ++at) {
    fresh.screen.setCursor(at % tables.columns(), at / tables.columns());
    fresh.screen.put(module.screen.buffer().get(at));
    if (const uint8_t tag = module.screen.buffer().tagAt(at))
      fresh.screen.tagCells(at, at + 1, tag);
  }
  fresh.screen.flush();
  require(fresh.lcd.dots() == module.lcd.dots(), "what is shown depends only on the buffer");
}

// A letter for the call, four characters for its numbers (counted from '0'), and its text.
void call(Module& module, const compile::Encoding& encoding, std::string_view line) {
  constexpr size_t head = 5;
  if (line.size() < head) return;
  const auto number = [&](size_t index) { return static_cast<uint8_t>(line[index] - '0'); };
  std::vector<char> bytes(line.size() - head + 1);  // so that ASan guards its end
  std::replace_copy(line.begin() + head, line.end(), bytes.begin(), '|', '\n');
  const char* text = bytes.data();
  const Field field{number(1), number(2), number(3), number(4), static_cast<Align>(number(4) % 3)};
  auto& screen = module.screen;
  switch (line[0]) {
    case 'c':
      return screen.clear();
    case 'f':
      return flushAndCheck(module, encoding, number(1));
    case 'i':
      screen.fill(field, text);
      return;
    case 'm':
      screen.fill(field, marquee(text, number(4) * 350U));
      return;
    case 'w':
      return require(screen.wrap(field, text, line.size() % 2) > 0 || field.height == 0,
                     "wrapped text has a page");
    case 'r':
      for (const char code : line.substr(1)) screen.write(code);
      return;
    case '%':
      return screen.print(
          format<24>(text, -number(1), "Щи", number(2) * 1e8 / (number(3) + 1), text));
    default:
      screen.setCursor(number(1) - 1, number(2) - 1);
      screen.print(text);
  }
}

}  // namespace

// The first line chooses the display, and each further line is a call.
void fuzzScreen(std::string_view bytes) {
  if (bytes.empty()) return;
  const compile::Encoding& encoding = contextFor(bytes[0]);
  Module module(encoding);
  takeFirstLine(bytes);
  while (!bytes.empty()) call(module, encoding, takeFirstLine(bytes));
  flushAndCheck(module, encoding, 0);
}

}  // namespace glyphc::fuzz
