#include <fmt/core.h>

#include "base/strings.h"
#include "base/utf8.h"
#include "emit/formats.h"

namespace glyphc::emit {

std::string romTable(const Rom& rom) {
  std::string out = fmt::format(
      "; Each line: a code, its 8 or 10 rows of dots, and the characters that it shows.\n"
      "description: {}\nbaseline: {}\n\n",
      rom.description, rom.baseline);
  for (int code = firstRomCode; code < codeCount; ++code) {
    const RomEntry& entry = rom.entries[code];
    if (entry.characters.empty() && entry.pattern == Pattern{} && !entry.varies) continue;
    const bool isTall = entry.pattern != cropped(entry.pattern, shortCell);
    out += toHex(code) + " ";
    for (int row = 0; row < (isTall ? tallCell : shortCell); ++row)
      out += " " + rowArt(entry.pattern[row]);
    if (!entry.characters.empty()) out += " ";
    for (const char32_t character : entry.characters) out += " " + codePointName(character);
    if (entry.tallForm) out += " tall";
    if (entry.varies) out += " varies";
    out += entry.note.empty() ? "\n" : "  ; " + entry.note + "\n";
  }
  return out;
}

}  // namespace glyphc::emit
