// What the ROM maps say about characters and codes, and the web page that holds all of it.
#include "preview/rom_map/rom_map.h"

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "base/utf8.h"
#include "text/speller.h"

namespace glyphc::preview {
namespace {

// For each pair of ROMs, the dots in which these codes differ, fewest first.
std::vector<int> pairDistances(const Roms& roms, const std::vector<uint8_t>& codes) {
  std::vector<int> distances;
  for (size_t a = 0; a < roms.size(); ++a) {
    for (size_t b = 0; b < a; ++b) {
      int& dots = distances.emplace_back();
      for (const uint8_t code : codes) {
        if (likenessOf(roms[a]->entries[code], roms[b]->entries[code]) != Likeness::different)
          continue;
        dots += differingDots(roms[a]->pattern(code, shortCell), roms[b]->pattern(code, shortCell));
      }
    }
  }
  std::sort(distances.begin(), distances.end());
  return distances;
}

// Adds the code that sets the most alike ROMs furthest apart, if any is left.
std::vector<uint8_t> withBestCode(const Roms& roms, const std::vector<uint8_t>& chosen,
                                  bool mayBeBlank) {
  std::pair best{std::vector<int>{}, chosen};
  for (int code = firstRomCode; code < codeCount; ++code) {
    const auto isBlank = [&](const auto& rom) {
      return rom->pattern(code, shortCell) == Pattern{};
    };
    if (std::ranges::count(chosen, code) > 0 || (!mayBeBlank && std::ranges::any_of(roms, isBlank)))
      continue;
    std::vector<uint8_t> codes = chosen;
    codes.push_back(code);
    if (auto distances = pairDistances(roms, codes); distances > best.first)
      best = {distances, codes};
  }
  return best.second;
}

using PageData = nlohmann::json;

PageData pageEntries(const Rom& rom) {
  const int cellHeight = tallestCell(rom);
  PageData entries = PageData::array();
  for (const RomEntry& entry : rom.entries) {
    entries.push_back({{"dots", dotRows(entry.pattern, cellHeight)},
                       {"characters", toUtf8(entry.characters)},
                       {"names", characterNames(entry)},
                       {"note", printable(entry.note)}});
  }
  return entries;
}

// Whatever is not listed is missing. Spelled characters are thousands, so they are one string.
void addMappings(const text::Repertoire& repertoire, PageData& page) {
  constexpr std::array kinds{"rom", "slot", "replaced"};
  constexpr char32_t firstSurrogate = 0xD800;
  constexpr char32_t lastSurrogate = 0xDFFF;
  constexpr char32_t endOfSymbols = 0x20000;  // ideographs follow
  std::string spelled;
  const auto add = [&](char32_t character) {
    const Mapping mapping = mappingOf(character, repertoire);
    if (mapping.kind == Mapping::Kind::spelled) spelled += toUtf8(character);
    if (mapping.kind == Mapping::Kind::spelled || mapping.kind == Mapping::Kind::missing) return;
    PageData cells = PageData::array();
    for (const text::Shape& cell : mapping.cells) {
      cells.push_back(cell.code ? PageData(*cell.code)
                                : PageData(dotRows(cell.pattern, shortCell)));
    }
    page["mappings"][toUtf8(character)] =
        PageData::array({kinds.at(static_cast<size_t>(mapping.kind)), mapping.caption, cells});
  };
  for (char32_t character = U' '; character < endOfSymbols; ++character) {
    if (character < firstSurrogate || character > lastSurrogate) add(character);
  }
  for (const auto& own : repertoire.index().characters()) add(own.first);
  page["spelled"] = spelled;
}

std::string pageAsset(const std::string& name) {
  return embeddedFiles().text("lib/preview/rom_map/assets/" + name);
}

}  // namespace

Mapping mappingOf(char32_t character, const text::Repertoire& repertoire, bool withPinyin) {
  text::Reading reading = repertoire.read(character);
  // A letter that has no shape is spelled.
  if (!reading.exact && !reading.missing)
    reading = repertoire.readAll(toUtf32(repertoire.plainText(reading)), false);
  Mapping mapping{.shown = reading.shown()};
  const uint8_t speller = text::spellerOfCharacter(character);
  if (reading.missing && speller != 0 && (withPinyin || speller != spelling::forChinese))
    return {.kind = Mapping::Kind::spelled, .caption = "spelled in Latin"};
  if (reading.missing) return mapping;
  mapping.kind = reading.exact ? Mapping::Kind::rom : Mapping::Kind::replaced;
  std::vector<std::string> codes;
  for (const text::Part& part : reading.parts) {
    const text::Shape& cell = mapping.cells.emplace_back(repertoire.shapeOf(part.shape).value());
    if (reading.exact && !cell.code) mapping.kind = Mapping::Kind::slot;
    codes.push_back(cell.code ? "0x" + toHex(*cell.code) : "slot");
  }
  mapping.caption = (reading.exact ? "" : "as " + toUtf8(mapping.shown) + ": ") + join(codes, " ");
  if (codes.empty()) mapping.caption = "left out";
  if (mapping.kind == Mapping::Kind::slot) mapping.caption = "needs a slot";
  return mapping;
}

int tallestCell(const Rom& rom) {
  const bool tall = std::any_of(rom.entries.begin(), rom.entries.end(), [](const RomEntry& entry) {
    return entry.pattern != cropped(entry.pattern, shortCell);
  });
  return tall ? tallCell : shortCell;
}

bool isUnused(const RomEntry& entry) {
  return entry.characters.empty() && entry.pattern == Pattern{};
}

std::vector<std::string> characterNames(const RomEntry& entry) {
  std::vector<std::string> names;
  for (const char32_t character : entry.characters) {
    if (visibleName(character) == toUtf8(character)) names.push_back(toUtf8(character));
  }
  if (names.empty() && !entry.characters.empty()) {
    names.push_back(entry.characters.front() == U' ' ? "space" : visibleName(entry.characters[0]));
  }
  return names;
}

Likeness likenessOf(const RomEntry& a, const RomEntry& b) {
  if (a.pattern == b.pattern) return Likeness::same;
  const bool shared = a.characters.find_first_of(b.characters) != std::u32string::npos;
  return shared ? Likeness::redrawn : Likeness::different;
}

std::vector<uint8_t> tellingCodes(const Roms& roms, size_t count) {
  std::vector<uint8_t> chosen;
  for (size_t i = 0; i < count; ++i) chosen = withBestCode(roms, chosen, false);
  // A blank could be a wiring fault, and makers fill unused codes as they please, so codes that
  // are blank on some ROM come only where no other tells two ROMs apart.
  const auto alikePairs = [&](const auto& codes) {
    return std::ranges::count(pairDistances(roms, codes), 0);
  };
  for (auto more = withBestCode(roms, chosen, true); alikePairs(more) < alikePairs(chosen);
       more = withBestCode(roms, chosen, true))
    chosen = more;
  std::ranges::sort(chosen);
  return chosen;
}

std::string romWebPage(const text::Repertoire& repertoire, const Look& look) {
  const Rom& rom = repertoire.rom();
  PageData data{
      {"name", printable(rom.name)},
      {"description", printable(rom.description)},
      {"aliases", rom.aliases},
      {"colours", {cssColour(dotColour(look, 0)), cssColour(look.lit), cssColour(look.background)}},
      {"entries", pageEntries(rom)},
      {"mappings", PageData::object()}};
  addMappings(repertoire, data);
  const std::string json = data.dump(-1, ' ', false, PageData::error_handler_t::replace);
  std::string page = pageAsset("rom_map.html");
  page = replaceAll(page, R"(<link rel="stylesheet" href="rom_map.css" />)",
                    "<style>\n" + pageAsset("rom_map.css") + "</style>");
  page = replaceAll(page, R"( src="rom_map.js">)", ">\n" + pageAsset("rom_map.js"));
  // Last, so that nothing in the user's text is taken for a placeholder, and with no "<" that
  // could end the element.
  return replaceAll(page, R"("@DATA@")", replaceAll(json, "<", "\\u003c"));
}

}  // namespace glyphc::preview
