// A ROM's chart as a web page.
#include <array>
#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "base/utf8.h"
#include "preview/preview_item.h"
#include "preview/rom_map/rom_map.h"

namespace glyphc::preview {
namespace {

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

// Whatever is not listed is missing.
PageData pageMappings(const text::Repertoire& repertoire) {
  constexpr std::array kinds{"rom", "slot", "replaced"};
  constexpr char32_t firstSurrogate = 0xD800;
  constexpr char32_t lastSurrogate = 0xDFFF;
  constexpr char32_t endOfSymbols = 0x20000;  // ideographs follow
  PageData mappings = PageData::object();
  const auto add = [&](char32_t character) {
    const Mapping mapping = mappingOf(character, repertoire);
    if (mapping.kind == Mapping::Kind::missing) return;
    PageData cells = PageData::array();
    for (const text::Shape& cell : mapping.cells) {
      cells.push_back(cell.code ? PageData(*cell.code)
                                : PageData(dotRows(cell.pattern, shortCell)));
    }
    mappings[toUtf8(character)] = PageData::array(
        {kinds.at(static_cast<size_t>(mapping.kind)), toUtf8(mapping.shown), cells});
  };
  for (char32_t character = U' '; character < endOfSymbols; ++character) {
    if (character < firstSurrogate || character > lastSurrogate) add(character);
  }
  for (const auto& own : repertoire.index().characters()) add(own.first);
  return mappings;
}

std::string pageAsset(const std::string& name) {
  return embeddedFiles().text("lib/preview/rom_map/assets/" + name);
}

}  // namespace

std::string romWebPage(const text::Repertoire& repertoire, const Look& look) {
  const Rom& rom = repertoire.rom();
  const PageData data{{"name", printable(rom.name)},
                      {"description", printable(rom.description)},
                      {"aliases", rom.aliases},
                      {"backlight", cssColour(look.background)},
                      {"unlit", cssColour(dotColour(look, 0))},
                      {"lit", cssColour(look.lit)},
                      {"entries", pageEntries(rom)},
                      {"mappings", pageMappings(repertoire)}};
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
