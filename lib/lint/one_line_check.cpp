#include "lint/one_line_check.h"

#include <algorithm>
#include <set>
#include <vector>

#include "base/utf8.h"
#include "compile/compile.h"
#include "compile/messages/messages.h"
#include "compile/render/renderer.h"
#include "glyphc/detail/characters.h"
#include "lint/dropin_headers.h"
#include "read/project/project_file.h"
#include "text/unicode.h"

namespace glyphc::lint {
namespace {

using Reason = Substitution::Reason;

compile::Compiled compileHeader(const std::string& name, const Target& target) {
  const MemoryFiles none;
  read::Inputs files(none);
  Diagnostics notes;  // on the header's characters, which the sketch may not use
  Project project = read::emptyProject("sketch", {}, files, notes);
  project.target = target;
  const std::vector<DropInHeader> headers = dropInHeaders();
  std::ranges::find(headers, name, &DropInHeader::name)->fill(project);
  return compile::compileProject(project, {}, notes).value();
}

struct CellList {
  std::vector<Cell> cells;

  void put(Cell cell) { cells.push_back(cell); }
  static bool takeBack(Cell& /*cell*/) { return false; }  // the text is composed
};

// Gives out slots in the order of writing.
class WrittenText {
 public:
  // The sketch's own glyphs in the text come first.
  WrittenText(const compile::Encoding& encoding, std::string_view text) : encoding_(encoding) {
    for (char code = 0; code < maxSlots; ++code) {
      if (text.find(code) != std::string_view::npos) holders_.push_back(code);
    }
  }

  int slotsNeeded() const { return static_cast<int>(holders_.size()); }

  // Nothing if the unit shows as it was typed.
  std::optional<Substitution> write(const compile::Unit& unit) {
    const std::string from = toUtf8(unit.text);
    if (unit.spelling) return Substitution{from, *unit.spelling};
    if (unit.shown < 0x80) return std::nullopt;  // a raw code
    const text::Reading reading = encoding_.repertoire.read(unit.shown);
    CellList written;
    detail::encodeCharacter(compile::HostTables(encoding_), unit.shown, written);
    const bool isLacked =
        !written.cells.empty() && !encoding_.tables.cellsOfCharacter.contains(unit.shown);
    bool isLost = false;
    std::string plain;
    for (const Cell cell : written.cells) {
      if (!takeSlot(cell)) isLost = true;
      plain += encoding_.repertoire.nameOfCode(
          cell < firstSymbol ? cell : encoding_.tables.fallbacks.bytes().at(cell - firstSymbol));
    }
    if (isLacked || isLost)
      return Substitution{from, plain, isLacked ? Reason::noShape : Reason::noSlot};
    if (reading.exact) return std::nullopt;
    return Substitution{from, encoding_.repertoire.plainText(reading)};
  }

 private:
  // False if the cell needs a slot, and finds none.
  bool takeSlot(Cell cell) {
    if (!compile::patternIn(cell, compile::HostTables(encoding_))) return true;
    const auto place = std::ranges::find(holders_, cell) - holders_.begin();
    if (place == std::ssize(holders_)) holders_.push_back(cell);
    return place < encoding_.target.slots;
  }

  const compile::Encoding& encoding_;
  std::vector<Cell> holders_;  // that asked for a slot, in order
};

}  // namespace

OneLineCheck::OneLineCheck(const std::string& header, const Target& target, bool strict,
                           Diagnostics& diagnostics)
    : header_(header),
      compiled_(compileHeader(header, target)),
      strict_(strict),
      diagnostics_(diagnostics) {}

std::optional<compile::Compiled> OneLineCheck::checkCatalogs(const Project& project) const {
  return unlessRefused(diagnostics_, [&] {
    const compile::Options options;
    const compile::ResolvedItems items(project, options, diagnostics_);
    std::optional compiled = compiled_;
    compiled->messages = compile::compileMessages(
        compile::mergeCatalogs(project, items, diagnostics_), *compiled_.encoding, strict_,
        diagnostics_,
        [&](const LocatedText& text, const std::string& opening) { return check(text, opening); });
    return compiled;
  });
}

void OneLineCheck::checkLiteral(const LocatedText& literal) const {
  std::string ordered;
  for (const text::Cluster& cluster : text::inDisplayOrder(text::clustersOf(literal.text)))
    ordered += toUtf8(cluster.text);
  check({ordered, literal.location}, "");
}

Rendering OneLineCheck::check(const LocatedText& text, const std::string& opening) const {
  const compile::Encoding& encoding = *compiled_.encoding;
  WrittenText written(encoding, text.text);
  Rendering result;
  std::set<std::string> seen;
  for (const compile::Unit& unit : encoding.unitsOf(toUtf32(text.text))) {
    auto change = written.write(unit);
    if (!change || !seen.insert(change->from).second) continue;
    change->location = text.location;
    result.substitutions.push_back(*change);
  }
  result.frames.emplace_back().slotsNeeded = written.slotsNeeded();

  Diagnostics findings;
  compile::reportSubstitutions(result, encoding.target.slots, strict_, findings);
  for (Diagnostic finding : findings.sorted()) {
    if (finding.topic == Topic::unshowable) {  // fonts are no remedy here
      finding.message.replace(0, finding.message.find(':'), header_ + " lacks this");
      finding.fix = "include a header that has it, or else write other characters";
    }
    finding.message.insert(0, opening);
    diagnostics_.add(finding);
  }
  return result;
}

}  // namespace glyphc::lint
