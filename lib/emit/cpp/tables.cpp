#include "emit/cpp/tables.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "emit/common/code.h"

namespace glyphc::emit {
namespace {

constexpr std::string_view arrayIndent = "      ";

// A member of `Tables` that holds bytes. An array cannot be empty, so it then has one zero.
std::string tableFunction(const std::string& name, const std::string& lines, Storage storage) {
  const std::string bytes = lines.empty() ? byteLines({0}, arrayIndent) : lines;
  return prefixed("\nstatic " + arrayFunction(name, "uint8_t", "bytes", bytes, storage), "  ");
}

std::string tableFunction(const std::string& name, const compile::ByteTable& table,
                          Storage storage) {
  return tableFunction(name, join(tableLines(table, arrayIndent), ""), storage);
}

std::vector<std::pair<const char*, const compile::ByteTable*>> lookUpsOf(
    const compile::Tables& tables) {
  std::vector<std::pair<const char*, const compile::ByteTable*>> all{
      {"fallbacks", &tables.fallbacks},       {"ranges", &tables.ranges},
      {"characters", &tables.characters},     {"accents", &tables.accents},
      {"plainLetters", &tables.plainLetters}, {"joins", &tables.joins}};
  if (tables.hasLetters()) all.emplace_back("letters", &tables.letters);
  return all;
}

// avr-g++ allows no array of 32 KiB, so patterns are split into banks.
std::string patternFunctions(const compile::Tables& tables) {
  constexpr size_t bankSize = 2048;
  const size_t count = tables.patterns.size();
  const int stride = detail::packedBytes(tables.cellHeight == tallCell);
  const std::vector<std::string> lines = tableLines(tables.packedPatterns, arrayIndent);
  std::string banks;
  std::string lookUp;
  for (size_t first = 0; first == 0 || first < count; first += bankSize) {
    const std::string name =
        count > bankSize ? fmt::format("patterns{}", first / bankSize) : "patterns";
    const size_t end = std::min(first + bankSize, count);
    const std::string bank =
        illustrated({tables.patterns.begin() + first, tables.patterns.begin() + end},
                    tables.cellHeight, {lines.begin() + first, lines.begin() + end}, "      // ");
    banks += tableFunction(name, bank, farStorage);
    lookUp += fmt::format("    {}return {}() + {} * {};\n",
                          end < count ? fmt::format("if (index < {}) ", end) : "", name,
                          first > 0 ? fmt::format("(index - {})", first) : "size_t(index)", stride);
  }
  return "\n  static " + farStorage.pointerTo("uint8_t") + " pattern(Index index) {\n" + lookUp +
         "  }\n" + banks;
}

// An expression for whether `byte` is ASCII that the ROM shows at its own code.
std::string ownCodeTest(std::vector<uint8_t> foreign) {
  uint8_t last = '~';
  for (; !foreign.empty() && foreign.back() == last; --last) foreign.pop_back();
  std::string test = fmt::format("byte >= 0x20 && byte <= 0x{}", toHex(last));
  for (size_t i = 0; i < foreign.size(); ++i) {
    test += fmt::format(" &&{}byte != 0x{}", i % 4 == 2 ? "\n           " : " ", toHex(foreign[i]));
  }
  return test;
}

// Nothing for an HD44780 with all its slots, which is the default.
std::string controllerArguments(const Display& display) {
  const bool isUsual = isChip(display.chip, hd44780.name);
  if (isUsual && display.wiredSlots == maxSlots) return {};
  const std::string controller =
      isUsual ? "SlowOscillator"
              : fmt::format("{}<::glyphc::Module<{}, {}, {}, {}>>", capitalised(display.chip.name),
                            display.size.columns, display.size.rows, display.page(),
                            display.lowVoltage);
  return fmt::format(",\n    ::glyphc::{}, {}", controller, display.wiredSlots);
}

}  // namespace

std::string arrayFunction(const std::string& name, const std::string& type,
                          const std::string& array, const std::string& lines, Storage storage) {
  return fmt::format("{} {}() {{\n  static const {} {}[] {} = {{\n{}  }};\n  return {};\n}}\n",
                     storage.pointerTo(type), name, type, array, storage.attribute(), lines,
                     storage.addressOf(array));
}

FrameFunction frameFunction(const std::string& name,
                            const std::vector<std::vector<uint8_t>>& frames, Storage storage) {
  std::map<std::vector<uint8_t>, size_t> startOf;
  std::vector<uint32_t> starts;
  std::string lines;
  size_t size = 0;
  for (const std::vector<uint8_t>& frame : frames) {
    const std::string label = frames.size() > 1 ? fmt::format("frame {}", starts.size()) : "";
    const auto [found, isNew] = startOf.emplace(frame, size);
    starts.push_back(found->second);
    if (!isNew) continue;
    lines += byteLines(frame, arrayIndent, label);
    size += frame.size();
  }
  const bool isStill = startOf.size() == 1;
  std::string code = fmt::format(
      "\ninline {} {}(uint16_t{}) {{\n  static const uint8_t bytes[] {} = {{\n{}  }};\n",
      storage.pointerTo("uint8_t"), name, isStill ? "" : " frame", storage.attribute(),
      size == 0 ? byteLines({0}, arrayIndent) : lines);
  if (isStill)
    return {code + "  return " + storage.addressOf("bytes") + ";\n}\n", std::max<size_t>(size, 1)};
  const size_t bytesPerStart = size > 0xFFFF ? 4 : 2;
  code += fmt::format(
      "  static const uint{}_t starts[] {} = {{\n{}  }};\n"
      "  return {} + ::glyphc::readFlash({} + frame);\n}}\n",
      bytesPerStart * 8, storage.attribute(), numberLines(starts, arrayIndent, 12),
      storage.addressOf("bytes"), storage.addressOf("starts"));
  return {code, size + starts.size() * bytesPerStart};
}

size_t FlashUse::total() const {
  size_t sum = 0;
  for (const auto& [bytes, what] : parts) sum += bytes;
  return sum;
}

std::string sizeLine(size_t bytes, std::string_view what) {
  return fmt::format("{:7}  {}\n", bytes, what);
}

std::string describe(const FlashUse& use) {
  std::string out = "Bytes of data in flash. Firmware links only what it reads.\n";
  for (const auto& [bytes, what] : use.parts) {
    if (bytes > 0) out += sizeLine(bytes, what);
  }
  return out + sizeLine(use.total(), "in all");
}

size_t cppTableBytes(const compile::Tables& tables) {
  const auto stored = [](const auto& table) { return std::max<size_t>(table.bytes().size(), 1); };
  size_t sum = stored(tables.packedPatterns) + tables.pinyin.bytes().size();
  for (const auto& [name, table] : lookUpsOf(tables)) sum += stored(*table);
  return sum;
}

std::string cppTables(const compile::Encoding& encoding) {
  const compile::Tables& tables = encoding.tables;
  const Display& display = encoding.target.display;
  std::string out = fmt::format("struct Tables : ::glyphc::Geometry<{}, {}, {}, {}, {}{}> {{\n",
                                display.size.columns, display.size.rows, display.cellHeight,
                                encoding.target.slots, display.split, controllerArguments(display));
  if (tables.hasFields) out += "  static constexpr bool hasFields = true;\n";
  if (tables.ramPatterns > 0) {
    out += fmt::format("  static constexpr uint8_t ramPatterns = {};\n{}", tables.ramPatterns,
                       cppSolidCode(tables) + cppRomDots(encoding) + "\n");
  }
  return out + cppTableMembers(tables) + "};\n";
}

std::string cppRomDots(const compile::Encoding& encoding) {
  const int cellHeight = encoding.tables.cellHeight;
  compile::ByteTable dots;
  for (int code = firstRomCode; code < codeCount; ++code) {
    dots.add(compile::packedDots(encoding.target.rom->pattern(code, cellHeight), cellHeight),
             "0x" + toHex(code));
  }
  return tableFunction("romDots", dots, farStorage);
}

std::string cppSolidCode(const compile::Tables& tables) {
  return "  static constexpr uint8_t solidCode = 0x" + toHex(solidCodeOf(tables)) + ";\n";
}

std::string cppTableMembers(const compile::Tables& tables) {
  std::string out = fmt::format(
      "  typedef uint{}_t Index;\n  typedef uint{}_t CodePoint;\n"
      "  static constexpr bool hasLetters = {};\n  static constexpr bool transliterable = {};\n\n",
      tables.wide() ? 16 : 8, tables.astral ? 32 : 16, tables.hasLetters(), tables.transliterates);
  const auto constant = [&](const char* type, const char* name, const auto& value) {
    out += fmt::format("  static constexpr {} {}() {{ return {}; }}\n", type, name, value);
  };
  constant("bool", "astral", "sizeof(CodePoint) > 2");
  constant("Index", "patternCount", tables.patterns.size());
  constant("Index", "symbolCount", tables.symbolCount);
  constant("Index", "firstTextPattern", tables.firstTextPattern);
  constant("bool", "hasPlainLetters", tables.hasPlainLetters());
  constant("bool", "marksEmoji", tables.marksEmoji);
  constant("bool", "ordersText", tables.ordersText);
  constant("bool", "readsAhead", tables.readsAhead());
  constant("uint8_t", "spellers", tables.spellers);
  constant("bool", "drawsSpelled", tables.drawsSpelled);
  if (tables.hasLetters()) {
    constant("Index", "firstOptionalPattern", tables.firstOptionalPattern);
    constant("Index", "firstRightToLeft", tables.firstRightToLeft);
    constant("bool", "transliterates", "transliterable");
    constant("bool", "hasSilentLetters", tables.hasSilentLetters);
  }
  out += "  static GLYPHC_INLINE bool isOwnCode(uint8_t byte) {\n    return " +
         ownCodeTest(tables.foreignAscii) + ";\n  }\n" + patternFunctions(tables);
  out += tables.pinyin.rows().empty()
             ? "\n  static " + farStorage.pointerTo("uint8_t") + " pinyin() { return nullptr; }\n"
             : tableFunction("pinyin", tables.pinyin, farStorage);
  for (const auto& [name, table] : lookUpsOf(tables))
    out += tableFunction(name, *table, nearStorage);
  return out;
}

}  // namespace glyphc::emit
