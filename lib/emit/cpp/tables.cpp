#include "emit/cpp/tables.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "base/utf8.h"
#include "emit/common/code.h"
#include "glyphc/detail/directions.h"
#include "text/printf.h"
#include "text/unicode.h"

namespace glyphc::emit {
namespace {

constexpr std::string_view tableIndent = "        ";
// avr-g++ allows no array of 32 KiB, so patterns are split into banks.
constexpr size_t bankSize = 2048;

std::string tableFunction(std::string_view name, const std::string& lines, Storage storage) {
  return fmt::format(
      "\n  static {} {}() {{\n"
      "    static const uint8_t bytes[] {} = {{\n{}    }};\n"
      "    return {};\n  }}\n",
      storage.pointerTo("uint8_t"), name, storage.attribute(),
      lines.empty() ? byteLines({0}, tableIndent) : lines, storage.addressOf("bytes"));
}

// An empty table is written as one zero.
size_t storedSize(const compile::ByteTable& table) {
  return std::max<size_t>(table.bytes().size(), 1);
}

std::vector<uint8_t> storedPatterns(const std::vector<Pattern>& patterns, int cellHeight) {
  std::vector<uint8_t> bytes;
  for (const Pattern& pattern : patterns) {
    const auto rows = compile::storedRows(pattern, cellHeight);
    bytes.insert(bytes.end(), rows.begin(), rows.end());
  }
  return bytes;
}

FrameTable cellsTable(const std::vector<std::vector<Cell>>& frames) {
  std::vector<std::vector<uint8_t>> packed(frames.size());
  std::ranges::transform(frames, packed.begin(), compile::packCells);
  return FrameTable(packed);
}

StoredPicture storedPicture(const LoweredItem& lowered, int cellHeight, FlashUse& use) {
  std::vector<std::vector<uint8_t>> dots;
  for (const LoweredFrame& frame : lowered.frames) {
    dots.push_back(storedPatterns(frame.slots, cellHeight));
    dots.back().insert(dots.back().end(), frame.codes.begin(), frame.codes.end());
  }
  StoredPicture stored{cellsTable(lowered.item->frames), FrameTable(dots), lowered.slotCount()};
  if (!std::equal(lowered.ms.begin() + 1, lowered.ms.end(), lowered.ms.begin()))
    stored.ends = lowered.ends;
  use.cells += stored.cells.flashBytes() + stored.ends.size() * sizeof(uint32_t);
  use.dots += stored.dots.flashBytes();
  return stored;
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

std::string patternFunctions(const compile::Tables& tables) {
  const size_t count = tables.patterns.size();
  const int stride = detail::packedBytes(tables.cellHeight == tallCell);
  const std::vector<std::string> lines = tableLines(tables.packedPatterns, tableIndent);
  std::string banks;
  std::string lookUp;
  for (size_t first = 0; first == 0 || first < count; first += bankSize) {
    const std::string name =
        count > bankSize ? fmt::format("patterns{}", first / bankSize) : "patterns";
    const size_t end = std::min(first + bankSize, count);
    const std::string bank = illustrated(
        {tables.patterns.begin() + first, tables.patterns.begin() + end}, tables.cellHeight,
        {lines.begin() + first, lines.begin() + end}, std::string(tableIndent) + "// ");
    banks += tableFunction(name, bank, farStorage);
    lookUp += fmt::format("    {}return {}() + {} * {};\n",
                          end < count ? fmt::format("if (index < {}) ", end) : "", name,
                          first > 0 ? fmt::format("(index - {})", first) : "size_t(index)", stride);
  }
  return "\n  static " + farStorage.pointerTo("uint8_t") + " pattern(Index index) {\n" + lookUp +
         "  }\n" + banks;
}

std::string pinyinFunction(const compile::Tables& tables) {
  if (tables.pinyin.rows().empty())
    return "\n  static " + farStorage.pointerTo("uint8_t") + " pinyin() { return nullptr; }\n";
  return tableFunction("pinyin", join(tableLines(tables.pinyin, tableIndent), ""), farStorage);
}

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

// A message is in display order already. An override at the start of each line keeps the runtime
// from turning it again, and is lifted for the texts that firmware puts in.
std::string markedAsOrdered(const std::string& message, bool isFormat) {
  if (isAscii(message) || !text::hasRightToLeft(toUtf32(message))) return message;
  const std::string override = toUtf8(detail::leftToRightOverride);
  const auto lifted = [&](const Placeholder& each) {
    const std::string written = message.substr(each.offset, each.length);
    return each.isOneOf("sS") ? toUtf8(detail::endOfOverride) + written + override : written;
  };
  const std::string filled = isFormat ? replacePlaceholders(message, lifted) : message;
  return override + replaceAll(filled, "\n", "\n" + override);
}

}  // namespace

FrameTable::FrameTable(const std::vector<std::vector<uint8_t>>& frames) {
  std::map<std::vector<uint8_t>, size_t> startOf;
  for (const std::vector<uint8_t>& frame : frames) {
    const auto [found, isNew] = startOf.emplace(frame, size_);
    if (isNew) distinct_.emplace(starts_.size(), frame);
    if (isNew) size_ += frame.size();
    starts_.push_back(found->second);
  }
}

size_t FrameTable::flashBytes() const {
  return std::max<size_t>(size_, 1) +
         (distinct_.size() == 1 ? 0 : starts_.size() * bytesPerStart());
}

std::string FrameTable::function(const std::string& name, Storage storage) const {
  const std::string lines = joined(distinct_, "", [&](const auto& frame) {
    return byteLines(frame.second, "      ",
                     starts_.size() > 1 ? fmt::format("frame {}", frame.first) : "");
  });
  const bool isStill = distinct_.size() == 1;
  const std::string out = fmt::format(
      "\ninline {} {}(uint16_t{}) {{\n  static const uint8_t bytes[] {} = {{\n{}  }};\n",
      storage.pointerTo("uint8_t"), name, isStill ? "" : " frame", storage.attribute(),
      size_ == 0 ? byteLines({0}, "      ") : lines);
  if (isStill) return out + fmt::format("  return {};\n}}\n", storage.addressOf("bytes"));
  return out + fmt::format(
                   "  static const uint{}_t starts[] {} = {{\n{}  }};\n"
                   "  return {} + ::glyphc::readFlash({} + frame);\n}}\n",
                   bytesPerStart() * 8, storage.attribute(), numberLines(starts_, "      ", 12),
                   storage.addressOf("bytes"), storage.addressOf("starts"));
}

StoredProject::StoredProject(const compile::Compiled& compiled) {
  const Target& target = compiled.encoding->target;
  const int cellHeight = target.display.cellHeight;
  use.patterns = storedSize(compiled.encoding->tables.packedPatterns);
  for (const auto& [name, table] : lookUpsOf(compiled.encoding->tables))
    use.lookUps += storedSize(*table);
  use.lookUps += compiled.encoding->tables.pinyin.bytes().size();
  if (compiled.encoding->tables.ramPatterns > 0)
    use.romDots = size_t{codeCount - firstRomCode} * detail::packedBytes(cellHeight == tallCell);
  for (const compile::CompiledItem& item : compiled.glyphs) {
    glyphs.push_back(storedPicture(lowerItem(ItemKind::glyph, item, target), cellHeight, use));
  }
  for (const compile::CompiledItem& item : compiled.animations) {
    animations.push_back(
        storedPicture(lowerItem(ItemKind::animation, item, target), cellHeight, use));
  }
  for (const compile::CompiledScreen& screen : compiled.screens) {
    std::vector<std::vector<Cell>> frames = screen.item.frames;
    for (const compile::CompiledItem& other : screen.translations)
      frames.push_back(other.frames.front());
    use.cells += screens.emplace_back(cellsTable(frames)).flashBytes();
  }
  for (const compile::CompiledSet& set : compiled.sets) {
    use.dots +=
        sets.emplace_back(FrameTable({storedPatterns(patternsOf(set), cellHeight)})).flashBytes();
    for (const compile::SetGlyph& glyph : set.glyphs) {
      if (glyph.codes.size() > 1) use.dots += glyph.codes.size();
    }
  }
  for (const compile::CompiledWidget& widget : compiled.widgets) {
    use.widgets += widgets.emplace_back(widget.frames).flashBytes();
  }
  for (const auto& language : compiled.messages.languages)
    use.messages.emplace_back(language.code, 0);
  for (const compile::CompiledMessage& message : compiled.messages.all) {
    const auto texts = lowerMessage(message, compiled.messages, true);
    std::vector<std::string>& all = messages.emplace_back();
    for (size_t language = 0; language < texts.size(); ++language) {
      for (const std::string& text : texts[language])
        use.messages[language].second +=
            all.emplace_back(markedAsOrdered(text, message.isFormat)).size() + 1;
    }
  }
}

size_t FlashUse::messageBytes() const {
  size_t sum = 0;
  for (const auto& [language, bytes] : messages) sum += bytes;
  return sum;
}

std::string sizeLine(size_t bytes, std::string_view what) {
  return fmt::format("{:7}  {}\n", bytes, what);
}

std::string describe(const FlashUse& use) {
  std::string out = "Bytes of data in flash. Firmware links only what it reads.\n";
  const auto add = [&](size_t bytes, std::string_view what) {
    if (bytes > 0) out += sizeLine(bytes, what);
  };
  add(use.patterns + use.lookUps, "tables of characters and patterns");
  add(use.cells, "pictures for a Screen");
  add(use.dots, "pictures for upload() and place()");
  add(use.widgets, "widgets");
  add(use.romDots, "the ROM's dots, for inverse()");
  for (const auto& [language, bytes] : use.messages) {
    add(bytes, "messages in " + commentText(language));
  }
  add(use.total(), "in all");
  return out;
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
  return tableFunction("romDots", join(tableLines(dots, tableIndent), ""), farStorage);
}

std::string cppSolidCode(const compile::Tables& tables) {
  Pattern solid{};
  std::fill_n(solid.begin(), tables.cellHeight, fullRow);
  const auto found = tables.cellOfPattern.find(solid);
  const bool isInRom = found != tables.cellOfPattern.end() && !isSymbol(found->second);
  return fmt::format("  static constexpr uint8_t solidCode = 0x{};\n",
                     toHex(isInRom ? found->second : 0));
}

std::string cppTableMembers(const compile::Tables& tables) {
  const std::string letters =
      templatePart("cpp.in", "letter members",
                   {{"firstOptional", std::to_string(tables.firstOptionalPattern)},
                    {"firstRightToLeft", std::to_string(tables.firstRightToLeft)},
                    {"hasSilentLetters", fmt::format("{}", tables.hasSilentLetters)}});
  std::string out = templatePart("cpp.in", "table members",
                                 {{"index", tables.wide() ? "uint16_t" : "uint8_t"},
                                  {"codePoint", tables.astral ? "uint32_t" : "uint16_t"},
                                  {"hasLetters", fmt::format("{}", tables.hasLetters())},
                                  {"transliterable", fmt::format("{}", tables.transliterates)},
                                  {"patternCount", std::to_string(tables.patterns.size())},
                                  {"symbolCount", std::to_string(tables.symbolCount)},
                                  {"firstText", std::to_string(tables.firstTextPattern)},
                                  {"hasPlainLetters", fmt::format("{}", tables.hasPlainLetters())},
                                  {"marksEmoji", fmt::format("{}", tables.marksEmoji)},
                                  {"ordersText", fmt::format("{}", tables.ordersText)},
                                  {"readsAhead", fmt::format("{}", tables.readsAhead())},
                                  {"spellers", std::to_string(tables.spellers)},
                                  {"drawsSpelled", fmt::format("{}", tables.drawsSpelled)},
                                  {"letterMembers", tables.hasLetters() ? letters : ""},
                                  {"isOwnCode", ownCodeTest(tables.foreignAscii)}});
  out += patternFunctions(tables) + pinyinFunction(tables);
  for (const auto& [name, table] : lookUpsOf(tables))
    out += tableFunction(name, join(tableLines(*table, tableIndent), ""), nearStorage);
  return out;
}

}  // namespace glyphc::emit
