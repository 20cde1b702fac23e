#include "emit/common/code.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/utf8.h"
#include "text/unicode.h"

namespace glyphc::emit {
namespace {

// A pattern's index never has two digits, since a ROM code does.
std::string markerEntry(const LoweredCell& cell) {
  if (!cell.isPattern) return toHex(cell.value);
  return cell.value < 10 ? std::to_string(cell.value) : fmt::format("{:03}", cell.value);
}

// Adds " key=a,b" to the last line, and goes on in further lines once that is full.
void addMarkerList(std::vector<std::string>& lines, const std::string& key,
                   const std::vector<std::string>& values) {
  constexpr size_t fullLine = 76;
  for (size_t i = 0; i < values.size(); ++i) {
    if (i > 0 && lines.back().size() >= fullLine) {
      lines.push_back(key + "=");
    } else {
      lines.back() += i == 0 ? " " + key + "=" : ",";
    }
    lines.back() += values[i];
  }
}

std::string markerLine(std::string_view prefix, std::string_view text) {
  return fmt::format("{}glyphc: {}\n", prefix, text);
}

// `label` is a comment for the first line.
std::string valueLines(const std::vector<std::string>& values, std::string_view indent,
                       size_t perLine, std::string_view label = {}) {
  std::string lines;
  for (size_t i = 0; i < values.size(); ++i) {
    lines.append(i % perLine == 0 ? indent : " ").append(values[i]).append(",");
    if ((i + 1) % perLine != 0 && i + 1 < values.size()) continue;
    lines += i < perLine && !label.empty() ? "  // " + commentText(label) + "\n" : "\n";
  }
  return lines;
}

std::string hexByte(uint8_t byte) { return "0x" + toHex(byte); }

}  // namespace

std::string commentText(std::string_view text) {
  std::string safe;
  for (const char32_t character : toUtf32(text)) {
    const bool breaksLine = isControl(character) || character == 0x2028 || character == 0x2029;
    const bool isUnsafe = breaksLine || character == '\\' || text::isInvisible(character);
    safe += isUnsafe ? codePointName(character) : toUtf8(character);
  }
  for (const std::string pair : {"*/", "/*", "??", "??"}) {  // twice, for "???"
    safe = replaceAll(safe, pair, std::string{pair[0], ' ', pair[1]});
  }
  return std::string(trimEnd(safe));
}

std::string cString(std::string_view text) {
  std::string literal = "\"";
  for (const char32_t character : toUtf32(text)) {
    const bool isPrivate = character >= 0xE000 && character <= 0xF8FF;
    const std::string bytes = toUtf8(character);
    if (character == '\n') {
      literal += "\\n";
    } else if (character == '"' || character == '\\' ||
               (character == '?' && literal.back() == '?')) {
      literal += "\\" + bytes;
    } else if (character == ' ' || (commentText(bytes) == bytes && !isPrivate &&
                                    !text::hasRightToLeft({&character, 1}))) {
      literal += bytes;
    } else {
      // Octal, since a hexadecimal escape would swallow a following digit or A to F.
      for (const char byte : bytes) literal += fmt::format("\\{:03o}", static_cast<uint8_t>(byte));
    }
  }
  return literal + "\"";
}

std::string binaryRow(uint8_t row) { return fmt::format("0b{:05b}", row); }

std::string binaryRows(const Pattern& pattern, int cellHeight) {
  return joined(dotRows(pattern, cellHeight), ", ", binaryRow);
}

std::string hexList(const std::vector<uint8_t>& bytes) { return joined(bytes, ", ", hexByte); }

std::string byteLines(const std::vector<uint8_t>& bytes, std::string_view indent,
                      std::string_view label) {
  return valueLines(mapped(bytes, hexByte), indent, 12, label);
}

std::string numberLines(const std::vector<uint32_t>& numbers, std::string_view indent,
                        size_t perLine) {
  return valueLines(mapped(numbers, decimalText), indent, perLine);
}

std::vector<std::string> tableLines(const compile::ByteTable& table, std::string_view indent) {
  return mapped(table.rows(), [&](auto& row) { return byteLines(row.bytes, indent, row.label); });
}

std::string frameLines(const LoweredItem& item, const std::string& indent) {
  const std::string lines =
      joined(item.frames, "", [&](auto& frame) { return byteLines(frame.packed, indent); });
  return lines.empty() ? indent + "0\n" : lines;
}

std::string fieldPlace(const Field& field) {
  return fmt::format("{}, {}, {}, {}", field.column, field.row, field.width, field.height);
}

std::string prefixed(std::string_view lines, std::string_view prefix) {
  std::string out;
  for (const std::string_view line : splitLines(lines)) {
    out.append(line.empty() ? trimEnd(prefix) : prefix).append(line).append("\n");
  }
  return out;
}

std::string illustrated(const std::vector<Pattern>& patterns, int cellHeight,
                        const std::vector<std::string>& lines, std::string_view prefix) {
  constexpr size_t perStrip = 12;
  std::string out;
  for (size_t start = 0; start < patterns.size(); start += perStrip) {
    const size_t end = std::min(start + perStrip, patterns.size());
    const Picture strip{{static_cast<int>(end - start), 1},
                        cellHeight,
                        {patterns.begin() + start, patterns.begin() + end}};
    out += prefixed(toArt(strip), prefix);
    for (size_t i = start; i < end; ++i) out += lines[i];
  }
  return out;
}

std::string banner(const compile::Compiled& compiled, std::string_view prefix,
                   std::string_view notice) {
  const Display& display = compiled.display();
  return prefixed(fmt::format("Generated by glyphc for a {} display with the {} ROM.\n{}",
                              toString(display.size), commentText(display.rom), notice),
                  prefix);
}

std::string displayMarker(const Display& display, std::string_view prefix) {
  return markerLine(
      prefix, commentText(fmt::format("display {} rom={}{}", toString(display.size), display.rom,
                                      display.cellHeight == tallCell ? " font=5x10" : "")));
}

std::string skipMarker(std::string_view prefix) { return markerLine(prefix, "skip"); }

std::string itemMarker(const LoweredItem& item, const std::vector<LoweredCell>& cells,
                       std::string_view prefix) {
  if (item.isScreen() || cells.empty()) return skipMarker(prefix);
  const std::string name = replaceAll(cString(item.name().text), "*", "\\052");
  std::vector<std::string> lines{item.kindName() + " " + name + " " + toString(item.size())};
  if (item.kind == ItemKind::animation) {
    const int plays = item.item->plays;
    if (plays != 0) lines.back() += plays == 1 ? " once" : fmt::format(" plays={}", plays);
    addMarkerList(lines, "ms",
                  mapped(allEqual(item.ms) ? std::vector{item.ms[0]} : item.ms, decimalText));
  }
  size_t next = 0;
  const auto isNext = [&](LoweredCell cell) { return cell.isPattern && cell.value == next++; };
  if (!std::ranges::all_of(cells, isNext))
    addMarkerList(lines, "cells", mapped(cells, markerEntry));
  return joined(lines, "", [&](const std::string& line) { return markerLine(prefix, line); });
}

std::string slotsMarker(const LoweredItem& item, std::string_view prefix) {
  const int cellHeight = item.item->result.frames.front().dots.cellHeight;
  std::vector<LoweredCell> cells = item.cells;
  const size_t perFrame = item.frames.front().codes.size();
  for (size_t i = 0; i < cells.size(); ++i) {
    const int slot = slotOfCode(item.frames[i / perFrame].codes[i % perFrame], cellHeight);
    if (cells[i].isPattern) cells[i].value = i / perFrame * item.slotCount() + slot;
  }
  return itemMarker(item, cells, prefix);
}

std::string itemComment(const LoweredItem& item, std::string_view prefix) {
  return fmt::format("\n{}The {} {}: {}\n{}", prefix, item.kindName(),
                     commentText("'" + item.name().text + "'"), summaryOf(item.item->result),
                     itemMarker(item, item.cells, prefix));
}

std::string templateText(std::string_view file) {
  return embeddedFiles().text(fmt::format("lib/emit/templates/{}", file));
}

std::string withBlocks(std::string_view text, const Fillings& blocks) {
  std::string out;
  bool inBlock = false;
  for (const std::string_view line : splitLines(text)) {
    const auto words = splitWords(line);
    const bool mayMark = words.size() == 3 && (words[0] == "//" || words[0] == "#");
    if (mayMark && words[1] == "begin") {
      out += blocks.at(std::string(words[2]));
      inBlock = true;
    } else if (mayMark && words[1] == "end") {
      inBlock = false;
    } else if (!inBlock) {
      out.append(line).append("\n");
    }
  }
  return out;
}

// In one pass, so that nothing in a user's text is taken for a placeholder.
std::string templatePart(std::string_view file, std::string_view part, const Fillings& values) {
  const std::string text = templateText(file) + "=== ";
  const size_t start = text.find('\n', text.find(fmt::format("=== {}\n", part))) + 1;
  const size_t end = text.find("=== ", start);
  std::string out;
  for (size_t at = start; at < end;) {
    const size_t opening = std::min(text.find('@', at), end);
    out.append(text, at, opening - at);
    if (opening == end) break;
    at = text.find('@', opening + 1) + 1;
    const std::string& value = values.at(text.substr(opening + 1, at - opening - 2));
    out += value;
    const bool isWholeLine = text[opening - 1] == '\n' && text[at] == '\n';
    if (isWholeLine && (value.empty() || value.back() == '\n')) ++at;
  }
  return out;
}

}  // namespace glyphc::emit
