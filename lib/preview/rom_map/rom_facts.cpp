// What the ROM maps say: how characters map, where ROMs differ, and which codes tell them apart.
#include <algorithm>

#include "base/utf8.h"
#include "preview/preview_item.h"
#include "preview/rom_map/rom_map.h"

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

}  // namespace

Mapping mappingOf(char32_t character, const text::Repertoire& repertoire) {
  const text::Reading reading = repertoire.read(character);
  Mapping mapping{.shown = reading.shown()};
  if (reading.missing) return mapping;
  mapping.kind = reading.exact ? Mapping::Kind::rom : Mapping::Kind::replaced;
  for (const text::Part& part : reading.parts) {
    mapping.cells.push_back(repertoire.shapeOf(part.shape).value());
    if (reading.exact && !mapping.cells.back().code) mapping.kind = Mapping::Kind::slot;
  }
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
  // A blank could be a wiring fault, and makers fill unused codes as they please, so codes that
  // are blank on some ROM come only where no other tells two ROMs apart.
  for (const bool mayBeBlank : {false, true}) {
    while (mayBeBlank || chosen.size() < count) {
      const std::vector<int> before = pairDistances(roms, chosen);
      std::vector<uint8_t> best;
      std::vector<int> widest;
      for (int code = firstRomCode; code < codeCount; ++code) {
        const auto shows = [&](const auto& rom) {
          return rom->pattern(code, shortCell) != Pattern{};
        };
        if (std::ranges::count(chosen, code) > 0 ||
            (!mayBeBlank && !std::ranges::all_of(roms, shows)))
          continue;
        std::vector<uint8_t> codes = chosen;
        codes.push_back(code);
        std::vector<int> distances = pairDistances(roms, codes);
        if (distances <= widest) continue;
        widest = std::move(distances);
        best = std::move(codes);
      }
      if (best.empty() ||
          (mayBeBlank && std::ranges::count(widest, 0) == std::ranges::count(before, 0)))
        break;
      chosen = best;
    }
  }
  std::sort(chosen.begin(), chosen.end());
  return chosen;
}

}  // namespace glyphc::preview
