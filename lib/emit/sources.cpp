// Writes the files that users edit and glyphc reads: projects and ROM tables.
#include <fmt/core.h>

#include <algorithm>

#include "base/utf8.h"
#include "emit/common/code.h"
#include "emit/formats.h"
#include "text/unicode.h"

namespace glyphc::emit {
namespace {

bool needsYamlEscape(char32_t character) {
  return isControl(character) || text::isInvisible(character) || character == 0x2028 ||
         character == 0x2029 || character == 0xFFFE || character == 0xFFFF;
}

// Other YAML tools would take what starts with a digit, or one of these words, for another type.
bool isPlainYaml(std::string_view scalar) {
  constexpr std::array typed{"null", "true", "false", "yes", "no", "on", "off"};
  if (scalar.empty() || std::ranges::count(typed, lowerAscii(scalar)) > 0) return false;
  const auto isLetter = [](char32_t c) {
    return c == '_' || (text::isAlphabetic(c) && !needsYamlEscape(c));
  };
  const auto mayFollow = [&](char32_t c) {
    return isLetter(c) || (c >= '0' && c <= '9') || c == '-' || c == '.' || c == '/' || c == ' ';
  };
  const std::u32string characters = toUtf32(scalar);
  return isLetter(characters.front()) && characters.back() != ' ' &&
         std::all_of(characters.begin(), characters.end(), mayFollow);
}

std::string displayYaml(const Display& display) {
  return fmt::format("display: {{size: {}, rom: {}{}}}\n", toString(display.size),
                     yamlScalar(display.rom), display.cellHeight == tallCell ? ", font: 5x10" : "");
}

std::string artBlock(const Picture& picture, int indent) {
  return "|\n" + prefixed(toArt(picture), std::string(indent, ' '));
}

std::string frameYaml(const PictureSource& frame) {
  constexpr int artIndent = 8;
  if (const auto* name = std::get_if<LocatedText>(&frame)) return yamlScalar(name->text) + "\n";
  return artBlock(std::get<Picture>(frame), artIndent);
}

std::string animationYaml(const std::vector<PictureSource>& frames, const Motion& motion) {
  std::string out = "\n";
  const auto times = mapped(motion.ms, [](int ms) { return std::to_string(ms); });
  if (!times.empty())
    out += "    ms: " + (allEqual(times) ? times.front() : "[" + join(times, ", ") + "]") + "\n";
  if (motion.play.value_or(Play{}) != Play{}) out += "    play: " + toString(*motion.play) + "\n";
  out += "    frames:\n";
  for (const PictureSource& frame : frames) out += "      - " + frameYaml(frame);
  return out;
}

std::string setYaml(const SetDef& set) {
  std::string out = "  " + yamlScalar(set.name.text) + ":\n";
  for (const auto& [glyph, slot] : set.members) {
    out += "    - " + yamlScalar(glyph.text) + (slot ? fmt::format(": {}\n", *slot) : "\n");
  }
  return out;
}

}  // namespace

std::string yamlScalar(std::string_view text) {
  if (isPlainYaml(text)) return std::string(text);
  std::string out = "\"";
  for (const char32_t character : toUtf32(text)) {
    if (character == '\n') {
      out += "\\n";
    } else if (character == '"' || character == '\\') {
      out += "\\" + toUtf8(character);
    } else if (needsYamlEscape(character)) {
      out += character > 0xFFFF ? "\\U" + toHex(character, 8) : "\\u" + toHex(character, 4);
    } else {
      out += toUtf8(character);
    }
  }
  return out + "\"";
}

std::string projectYaml(const Display& display, const std::vector<ItemDef>& definitions,
                        const std::vector<SetDef>& sets) {
  std::vector<std::string> glyphs;
  std::vector<std::string> animations;
  for (const ItemDef& each : definitions) {
    const std::string key = "  " + yamlScalar(each.name.text) + ":";
    if (each.motion) {
      animations.push_back(key + animationYaml(each.sources, *each.motion));
    } else if (!each.characters.empty()) {
      glyphs.push_back(fmt::format("{}\n    char: {}\n    dots: {}", key,
                                   yamlScalar(toUtf8(each.characters)),
                                   artBlock(std::get<Picture>(each.sources.at(0)), 6)));
    } else {
      glyphs.push_back(key + " " + artBlock(std::get<Picture>(each.sources.at(0)), 4));
    }
  }
  std::string out = displayYaml(display);
  if (!glyphs.empty()) out += "\nglyphs:\n" + join(glyphs, "\n");
  if (!animations.empty()) out += "\nanimations:\n" + join(animations, "\n");
  return sets.empty() ? out : out + "\nsets:\n" + joined(sets, "", setYaml);
}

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
