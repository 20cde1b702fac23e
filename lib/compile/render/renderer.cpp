#include "compile/render/renderer.h"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "base/strings.h"
#include "base/utf8.h"
#include "compile/tables/inverse.h"
#include "glyphc/detail/letter_plan.h"
#include "glyphc/detail/wrap.h"
#include "text/unicode.h"

namespace glyphc::compile {
namespace {

using Reason = Substitution::Reason;

text::Reading readingOf(const Unit& unit, const text::Repertoire& repertoire) {
  return unit.spelling ? text::Reading{.exact = false} : repertoire.read(unit.shown);
}

std::string describeChange(const Substitution& substitution, bool isFirst) {
  const char32_t character = toUtf32(substitution.from).front();
  const bool isUnseen = isControl(character) || text::isInvisible(character) ||
                        text::isMark(character) || substitution.to == " ";
  const std::string from = isUnseen ? codePointName(character) : quote(substitution.from);
  if (substitution.isInverse)
    return "inverse " + from + (isFirst ? " is shown as plain " : " as plain ") +
           quote(substitution.to);
  return from + (isFirst ? " is shown as " : " as ") +
         (substitution.to.empty() ? "nothing" : quote(substitution.to));
}

Diagnostic explainChanges(Reason reason, const std::string& changes, const Rendering& result,
                          int slots) {
  if (reason == Reason::equivalent) return {.message = changes, .topic = Topic::substituted};
  if (reason == Reason::noShape) {
    return {.message = "no font has a shape for this: " + changes,
            .fix = "add a font under 'fonts', or draw a glyph and bind it with 'char'",
            .topic = Topic::unshowable};
  }
  int needed = 0;
  for (const Frame& frame : result.frames) needed = std::max(needed, frame.slotsNeeded);
  if (needed <= slots) {  // so it is a preview's sample, whose letters the tables may lack
    return {.message = "the firmware has no shape for this: " + changes,
            .fix = "list its language under 'languages'",
            .topic = Topic::unshowable};
  }
  return {.message =
              fmt::format("this needs {}, but has {}: {}", counted(needed, "slot"), slots, changes),
          .topic = Topic::slots};
}

}  // namespace

Renderer::Renderer(const Encoding& encoding, Size size, int slots)
    : encoding_(encoding),
      size_(size),
      display_(VirtualDisplay::create(encoding.tables, encoding.target.display,
                                      *encoding.target.rom, slots, size)) {}

void Renderer::begin() {
  display_->begin();
  printed_.clear();
  forgetSubstitutions();
}

void Renderer::forgetSubstitutions() {
  substitutions_.clear();
  reported_.clear();
}

void Renderer::print(std::u32string_view text, const Location& location) {
  for (const Unit& unit : encoding_.unitsOf(text)) {
    const size_t first = canvas().cursor();
    if (unit.spelling) {
      for (const char code : *unit.spelling) canvas().put(static_cast<Cell>(code));
    } else if (encoding_.widthOf(unit) > 0) {
      canvas().print(unit.shown);
    }
    const bool showsItself = unit.shown < 0x80 && canvas().tables().isOwnCode(unit.shown);
    if (!showsItself) printed_.push_back({unit, first, canvas().cursor(), location});
  }
}

void Renderer::printInverse(std::u32string_view text, const Location& location) {
  const Tables& tables = encoding_.tables;
  for (const Unit& unit : encoding_.unitsOf(text)) {
    const size_t first = canvas().cursor();
    for (const char32_t shape : shapesOf(unit.text, encoding_)) {
      const Pattern plain = encoding_.repertoire.shapeOf(shape)->pattern;
      canvas().put(tables.cellOfPattern.at(inverted(plain, tables.cellHeight)));
    }
    printed_.push_back({unit, first, canvas().cursor(), location, true});
  }
}

void Renderer::put(const std::vector<Cell>& cells, Size size) {
  canvas().putPacked(packCells(cells).data(), size.columns, size.rows);
}

Frame Renderer::showLines(std::span<const std::string> lines, const Location& location) {
  begin();
  for (size_t row = 0; row < lines.size(); ++row) {
    canvas().setCursor(0, static_cast<int>(row));
    print(toUtf32(lines[row]), location);
  }
  return flush();
}

Rendering Renderer::showPages(const std::vector<std::string>& lines, const Location& location) {
  Rendering result;
  std::set<std::pair<std::string, std::string>> seen;
  for (size_t first = 0; first < lines.size(); first += size_.rows) {
    const size_t count = std::min<size_t>(size_.rows, lines.size() - first);
    result.frames.push_back(showLines(std::span(lines).subspan(first, count), location));
    for (const Substitution& each : substitutions()) {
      if (seen.emplace(each.from, each.to).second) result.substitutions.push_back(each);
    }
  }
  return result;
}

std::vector<Cell> Renderer::cells() {
  std::vector<Cell> all(size_.cells());
  for (size_t at = 0; at < all.size(); ++at) all[at] = canvas().cellAt(at);
  return all;
}

Frame Renderer::flush() {
  Frame frame = display_->flush();
  frame.substituted.assign(size_.cells(), false);
  frame.slotsNeeded = patternsNeeded();
  if (printed_.empty()) return frame;
  const std::vector<Outcome> all = outcomes();
  for (const Printed& printed : printed_) {
    printed.isInverse ? reviewInverse(printed, all, frame) : review(printed, all, frame);
  }
  return frame;
}

int Renderer::patternsNeeded() {
  size_t most = 0;
  for (uint8_t part = 0; part < canvas().tables().parts(); ++part) {
    const auto& buffer = canvas().buffer(part);
    std::set<Cell> patterns;
    for (size_t at = 0; at < buffer.size(); ++at) {
      if (const auto pattern = patternIn(buffer.get(at), buffer.tables()))
        patterns.insert(*pattern);
    }
    most = std::max(most, patterns.size());
  }
  return static_cast<int>(most);
}

// Repeats the runtime's plan, to learn where each cell of the buffer went.
std::vector<Renderer::Outcome> Renderer::outcomes() {
  std::vector<Outcome> all;
  for (uint8_t part = 0; part < canvas().tables().parts(); ++part) {
    const auto& buffer = canvas().buffer(part);
    detail::LetterPlan<HostTables> plan{};
    plan.choose(buffer);
    const size_t start = all.size();
    const size_t count = buffer.size();
    all.resize(start + count);
    const auto note = [&](size_t at, Cell /*cell*/, size_t source) {
      if (source >= count || !isSymbol(buffer.get(source))) return;
      all[start + source].positions.push_back(start + at);
    };
    for (size_t first = 0; first < count; first += size_.columns)
      plan.layOutRow(buffer, first, note);
    for (size_t at = 0; at < count && plan.spellsWords(); ++at) {
      all[start + at].spelled =
          plan.isSpelled(at) && detail::isLetter(buffer.tables(), buffer.get(at));
    }
    markAlwaysSpelled(buffer, std::span(all).subspan(start));
  }
  return all;
}

// A word is always spelled if one of its letters has no shape, as in Urdu. Slots are not to blame.
void Renderer::markAlwaysSpelled(const detail::CellBuffer<HostTables>& buffer,
                                 std::span<Outcome> all) {
  const HostTables& tables = buffer.tables();
  for (size_t end = 0; end < all.size(); ++end) {
    const size_t first = end;
    bool lacksShape = false;
    for (; end < all.size() && !buffer.isBlank(end); ++end) {
      lacksShape = lacksShape ||
                   (all[end].spelled && detail::letterOf(tables, buffer.get(end)).shape(false) ==
                                            detail::unknownCell(tables));
    }
    for (size_t at = first; at < end; ++at) all[at].alwaysSpelled = lacksShape && all[at].spelled;
  }
}

uint8_t Renderer::codeAt(size_t at, const Frame& frame) const {
  return frame.rows[at / size_.columns][at % size_.columns];
}

// The text that a cell reads as, which is its own character if the dots are the right ones.
std::string Renderer::shownAs(const text::Part& part, const Outcome& outcome,
                              const Frame& frame) const {
  const text::Repertoire& repertoire = encoding_.repertoire;
  const auto shows = [&](char32_t character) {
    const auto shape = repertoire.shapeOf(character);
    return shape && outcome.positions.size() == 1 &&
           frame.dots.cells[outcome.positions.front()] == shape->pattern;
  };
  if (outcome.positions.empty() && !outcome.spelled) return repertoire.plainText({.parts = {part}});
  if (shows(part.shape)) return toUtf8(part.shape);
  const char32_t capital = text::capitalOf(part.shape);
  if (!outcome.spelled && shows(capital)) return toUtf8(capital);
  std::string shown;
  for (const size_t at : outcome.positions) shown += repertoire.nameOfCode(codeAt(at, frame));
  return shown;
}

// An inverse character that finds no slot shows plain, from the ROM.
void Renderer::reviewInverse(const Printed& printed, const std::vector<Outcome>& all,
                             Frame& frame) {
  const Unit& unit = printed.unit;
  const text::Reading reading = readingOf(unit, encoding_.repertoire);
  Substitution change{toUtf8(unit.text),
                      unit.spelling.value_or(encoding_.repertoire.plainText(reading)),
                      reading.missing ? Reason::noShape : Reason::equivalent, printed.location};
  for (size_t source = printed.first; source < printed.end; ++source) {
    for (const size_t at : all[source].positions) {
      const uint8_t code = codeAt(at, frame);
      frame.substituted[at] = code >= firstRomCode || !reading.exact;
      if (code < firstRomCode) continue;
      change.to = encoding_.repertoire.nameOfCode(code);
      change.reason = Reason::noSlot;
      change.isInverse = true;
    }
  }
  if (reading.exact && change.reason == Reason::equivalent) return;
  if (reported_.emplace(unit.text, change.to).second) substitutions_.push_back(change);
}

// Notes a substitution, and marks its cells, unless the display shows the unit as it was typed.
void Renderer::review(const Printed& printed, const std::vector<Outcome>& all, Frame& frame) {
  const Unit& unit = printed.unit;
  const text::Reading reading = readingOf(unit, encoding_.repertoire);
  std::string shown = unit.spelling.value_or(encoding_.repertoire.plainText(reading));
  auto reason = reading.missing ? Reason::noShape : Reason::equivalent;
  const Cell cell = printed.end == printed.first + 1 ? canvas().cellAt(printed.first) : blankCode;
  // A preview's sample may have a letter that the tables lack. It was printed without its accent.
  if (!unit.spelling && cell >= 'A' && cell <= 'z' &&
      !encoding_.tables.cellsOfCharacter.contains(unit.shown)) {
    if (shown != toUtf8(char32_t{cell})) reason = Reason::noSlot;
    shown = toUtf8(char32_t{cell});
  } else if (!unit.spelling && !reading.missing &&
             printed.end - printed.first == reading.parts.size()) {
    std::string actual;
    for (size_t i = 0; i < reading.parts.size(); ++i) {
      actual += shownAs(reading.parts[i], all[printed.first + i], frame);
    }
    const bool isAlwaysSpelled = !reading.parts.empty() && all[printed.first].alwaysSpelled;
    if (actual != shown && !isAlwaysSpelled) reason = Reason::noSlot;
    shown = actual;
  }
  if (reading.exact && reason == Reason::equivalent && shown == toUtf8(reading.shown())) return;
  for (size_t source = printed.first; source < printed.end; ++source) {
    if (all[source].positions.empty()) frame.substituted[source] = true;
    for (const size_t at : all[source].positions) frame.substituted[at] = true;
  }
  const std::u32string from =
      text::isInvisible(unit.shown) ? std::u32string{unit.shown} : unit.text;
  if (reported_.emplace(from, shown).second) {
    substitutions_.push_back({toUtf8(from), shown, reason, printed.location});
  }
}

std::vector<std::string> wrapped(const std::string& text, int width, const Encoding& encoding) {
  const HostTables tables(encoding);
  std::vector<std::string> lines;
  for (Text rest(text); rest.peek() != 0;) {
    const detail::TextLine line = detail::takeLine(tables, rest, width);
    lines.emplace_back(line.text.position(), line.end);
  }
  return lines;
}

int widestLine(std::string_view text, const Encoding& encoding) {
  int widest = 0;
  for (const std::string_view line : splitLines(text))
    widest = std::max(widest, encoding.widthOf(toUtf32(line)));
  return widest;
}

std::optional<Cell> patternIn(Cell cell, const HostTables& tables) {
  if (detail::isLetter(tables, cell)) cell = detail::letterOf(tables, cell).shape(false);
  if (cell < firstSymbol || cell >= firstSymbol + tables.patternCount()) return std::nullopt;
  return cell;
}

Rendering slotShortagesIn(Rendering result, const Location& location) {
  std::erase_if(result.substitutions, std::not_fn(lacksSlot));
  for (Substitution& each : result.substitutions) each.location = location;
  return result;
}

void trimRow(std::vector<uint8_t>& codes, size_t width) {
  while (codes.size() > width && codes.back() == spaceCode) codes.pop_back();
}

void reportSubstitutions(const Rendering& result, int slots, bool strict, Diagnostics& diagnostics,
                         const std::string& opening) {
  for (const Reason reason : {Reason::equivalent, Reason::noSlot, Reason::noShape}) {
    std::vector<std::string> changes;
    Location first;
    for (const Substitution& substitution : result.substitutions) {
      if (substitution.reason != reason) continue;
      if (changes.empty()) first = substitution.location;
      changes.push_back(describeChange(substitution, changes.empty()));
    }
    if (changes.empty()) continue;
    Diagnostic diagnostic = explainChanges(reason, join(changes, ", "), result, slots);
    diagnostic.severity = strict ? Severity::error : Severity::warning;
    diagnostic.location = first;
    diagnostic.message.insert(0, opening);
    diagnostics.add(std::move(diagnostic));
  }
}

}  // namespace glyphc::compile
