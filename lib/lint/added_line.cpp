#include "lint/added_line.h"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <memory>
#include <set>

#include "base/strings.h"
#include "base/utf8.h"
#include "builtin/rom_table.h"
#include "lint/dropin_headers.h"
#include "read/source_scan/literals.h"
#include "text/speller.h"

namespace glyphc::lint {
namespace {

using Characters = std::set<char32_t>;

// A header spells all of a script or none of it, so the number of the script's speller can stand
// in for any of its characters.
char32_t standInFor(char32_t character) {
  const uint8_t speller = text::spellerOfCharacter(character);
  return speller == 0 || speller == spelling::forChinese ? character : speller;
}

// The characters beyond ASCII, each by its stand-in.
Characters charactersIn(std::string_view text) {
  Characters characters;
  for (const char32_t each : toUtf32(text)) {
    if (each >= 0x80 && each != replacementCharacter) characters.insert(standInFor(each));
  }
  return characters;
}

// What the choice needs to know of a sketch.
struct SketchFacts {
  std::string text;
  std::optional<LocatedText> line;  // its header of the one-line library
  Location firstInclude;
  bool hasLiquidCrystal = false;
  bool hasRuntime = false;
  std::set<std::string> toSerial, toOthers;  // its strings
};

// Whether the token is an argument of a call such as Serial.print(, at any depth.
bool goesToSerial(const read::SourceCode& code, size_t index) {
  constexpr int mostWrappers = 4;  // such as F() and String()
  size_t open = code[index].parent;
  for (int level = 0; level < mostWrappers && code[open].is("("); ++level) {
    if (code[open - 2].is(".") && code[open - 3].text.starts_with("Serial")) return true;
    open = code[open].parent;
  }
  return false;
}

// Gathers the text that a sketch may show. Raw ROM codes are left out, since the library passes
// them on.
void addStrings(const read::SourceCode& code, SketchFacts& facts) {
  for (const read::TokenRange tokens : code.literals()) {
    if (!code[tokens.first].isString()) continue;
    const read::LiteralBytes literal = code.decode(tokens);
    const bool isSerial = goesToSerial(code, tokens.first);
    (isSerial ? facts.toSerial : facts.toOthers).insert(literal.bytes);
    if (isSerial) continue;
    const bool hasRawCodes = findInvalidUtf8(literal.bytes) != std::string::npos;
    for (size_t at = 0; at < literal.bytes.size(); ++at) {
      facts.text += hasRawCodes && literal.isNumber[at] ? ' ' : literal.bytes[at];
    }
    facts.text += ' ';
  }
}

SketchFacts factsOf(const std::vector<SourcePtr>& sketch,
                    const std::vector<DropInHeader>& headers) {
  SketchFacts facts;
  std::set<std::string> included;
  std::set<std::string> generated;  // ui.h, if there is a ui::Lcd or a ui::Screen
  for (const SourcePtr& source : sketch) {
    const read::SourceCode code(source);
    if (code.dialect() != read::Dialect::c) continue;
    addStrings(code, facts);
    for (const std::string_view written : code.includes()) {
      const std::string name(written.substr(1, written.find_first_of("\">", 1) - 1));
      included.insert(name.substr(name.rfind('/') + 1));
      if (!facts.firstInclude.source) facts.firstInclude = code.locationOf(written);
      if (std::ranges::count(headers, name, &DropInHeader::name) > 0)
        facts.line = {name, code.locationOf(written)};
    }
    for (size_t index = 0; index < code.size(); ++index) {
      const std::string_view word = code[index].text;
      if (isListed(word, "LiquidCrystal LiquidCrystal_I2C")) facts.hasLiquidCrystal = true;
      if (isListed(word, "Lcd Screen") && code.follows(index, ":", ":"))
        generated.insert(std::string(code[index - 3].text) + ".h");
    }
  }
  for (const std::string& name : included) {
    if (isListed(name, "LiquidCrystal.h LiquidCrystal_I2C.h")) facts.hasLiquidCrystal = true;
    if (isListed(name, "glyphc.h glyphc_ready.h") || generated.contains(name))
      facts.hasRuntime = true;
  }
  return facts;
}

std::string macroOf(const Rom* rom) {
  const auto isIt = [&](const builtin::RomPtr& each) { return rom && each->name == rom->name; };
  return std::ranges::any_of(builtin::hd44780Roms(), isIt) ? "GLYPHC_ROM_" + upperAscii(rom->name)
                                                           : "";
}

// The ROM of the one macro that is defined above the line, or in a file that is included there.
std::string romAbove(const Location& line, const std::vector<SourcePtr>& sketch) {
  if (!line.source) return "any";
  std::string above(line.source->text().substr(0, line.offset));
  for (const SourcePtr& source : sketch) {
    const std::string included = toText(toPath(source->name()).filename()) + '"';
    if (source != line.source && above.find(included) != std::string::npos)
      above.insert(0, std::string(source->text()) + "\n");
  }
  // SourceCode keeps only macros that have a value, so the ROM's name is made one.
  const read::SourceCode code(
      std::make_shared<const Source>("above.h", replaceAll(above, "GLYPHC_ROM_", "GLYPHC_ROM ")));
  std::set<std::string> named;
  for (size_t index = 0; index < code.size(); ++index) {
    if (!code[index].isMacro || !code[index].is("GLYPHC_ROM")) continue;
    for (const builtin::RomPtr& rom : builtin::hd44780Roms()) {
      if (code[index + 2].is(upperAscii(rom->name))) named.insert(rom->name);
    }
  }
  return named.size() == 1 ? *named.begin() : "any";
}

std::string textOfProject(const Project& project) {
  std::string all;
  for (const Language& language : project.languages) all += toUtf8(language.letters);
  for (const LocatedText& characters : project.characters) all += characters.text;
  for (const ScreenDef& screen : project.screens) {
    for (const MarkedLine& line : screen.lines) {
      for (const Piece& piece : line) {
        if (piece.kind == Piece::Kind::text) all += piece.written.text;
      }
    }
  }
  for (const Catalog& catalog : project.catalogs) {
    for (const Message& message : catalog.messages) {
      for (const std::string& source : message.sources) all += source;
      for (const LocatedText& form : message.forms) all += form.text;
    }
  }
  return all;
}

}  // namespace

std::string AddedLine::code() const {
  return (romMacro.empty() ? "" : "#define " + romMacro + "\n") + "#include <" + header + ">\n";
}

std::string AddedLine::text() const {
  std::string out = fmt::format(
      "{}: note: to show this sketch's text with the library glyphc_dropin, {}:\n",
      toString(location),
      replaces.empty() ? "add above its other includes" : "replace " + replaces + " with");
  out += "  " + replaceAll(std::string(trimEnd(code())), "\n", "\n  ") + "\n";
  return missing.empty() ? out : out + "No header has " + quote(missing) + ".\n";
}

emit::Json AddedLine::json() const {
  const auto orNull = [](const std::string& text) {
    return text.empty() ? emit::Json() : emit::Json(text);
  };
  return {{"file", orNull(location.source ? location.source->name() : "")},
          {"line", location.line()},
          {"header", header},
          {"define", orNull(romMacro)},
          {"replaces", orNull(replaces)},
          {"missing", missing},
          {"code", code()}};
}

std::optional<AddedLine> chooseAddedLine(const std::vector<SourcePtr>& sketch,
                                         const std::string& moreText, const Rom* rom) {
  const std::vector<DropInHeader> headers = dropInHeaders();
  const SketchFacts facts = factsOf(sketch, headers);
  const bool hasUse = (facts.hasLiquidCrystal || facts.line) && !isAscii(facts.text);
  if (facts.hasRuntime || (!sketch.empty() && !hasUse)) return {};

  const Characters possible = charactersIn(headers.back().characters);
  Characters needed;
  AddedLine added{.romMacro = macroOf(rom), .location = facts.firstInclude};
  for (const char32_t each : charactersIn(facts.text + moreText)) {
    if (possible.contains(each)) {
      needed.insert(each);
    } else {
      added.missing += toUtf8(each);
    }
  }
  const auto covers = [&](const DropInHeader& each) {
    return std::ranges::includes(charactersIn(each.characters), needed);
  };
  if (needed.empty()) return {};
  if (!added.location.source && !sketch.empty()) added.location = {sketch.front()};
  if (facts.line) {
    const DropInHeader& present =
        *std::ranges::find(headers, facts.line->text, &DropInHeader::name);
    if (covers(present)) return {};
    // It may have been chosen for text that comes at run time.
    needed.merge(charactersIn(present.characters));
    added.replaces = facts.line->text;
    added.location = facts.line->location;
  }
  added.header = std::ranges::find_if(headers, covers)->name();
  return added;
}

std::optional<AddedLine> chooseAddedLine(const Project& project) {
  return chooseAddedLine(project.sourceFiles, textOfProject(project), project.target.rom.get());
}

LibraryUse libraryUseOf(const std::vector<SourcePtr>& sketch) {
  const SketchFacts facts = factsOf(sketch, dropInHeaders());
  LibraryUse use{.header = facts.line && !facts.hasRuntime ? facts.line->text : "",
                 .rom = romAbove(facts.line ? facts.line->location : facts.firstInclude, sketch)};
  std::ranges::set_difference(facts.toSerial, facts.toOthers,
                              std::inserter(use.serialOnly, use.serialOnly.end()));
  return use;
}

std::vector<SourcePtr> readSketch(const Path& path, read::Inputs& files) {
  // The IDE's rule: a sketch's folder has the name of its main file.
  const Path folder = path.parent_path();
  const Path main = folder / files.files().resolved(path).parent_path().filename().concat(".ino");
  std::vector<Path> paths{path};
  if (files.files().kindOf(main) == Files::Kind::file) {
    paths = {main};
    for (const char* pattern : {"*", "src/**"}) {
      std::ranges::copy_if(read::findSourceFiles(folder / pattern, files),
                           std::back_inserter(paths), [&](const Path& it) { return it != main; });
    }
  }
  std::vector<SourcePtr> sketch;
  Diagnostics ignored;  // the files that the user named are reported on where they are checked
  for (const Path& each : paths) {
    std::ranges::move(read::scanSources(each, {}, files, ignored).files,
                      std::back_inserter(sketch));
  }
  return sketch;
}

}  // namespace glyphc::lint
