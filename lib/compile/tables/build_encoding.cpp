// Gathers the patterns and characters that a project uses, and has tables built for them.
#include <fmt/core.h>

#include "base/utf8.h"
#include "compile/pictures/pictures.h"
#include "compile/tables/build_tables.h"
#include "compile/tables/inverse.h"
#include "text/unicode.h"

namespace glyphc::compile {
namespace {

// `char` may list several characters, which all get the glyph.
void bindCharacters(const ResolvedItems& items, Font& font, Diagnostics& diagnostics) {
  for (const ResolvedItem& item : items.all()) {
    if (item.frames.empty()) continue;
    std::set<char32_t> characters;
    for (const text::Cluster& cluster : text::clustersOf(toUtf8(item.definition->characters))) {
      characters.insert(cluster.text.front());
    }
    for (const char32_t character : characters) {
      const std::string shown = quote(toUtf8(character));
      if (item.frames.front().size.cells() != 1) {
        diagnostics.error(item.name.location, "only a glyph of one cell can show " + shown);
      } else if (isControl(character) || character == ' ' || text::isMark(character) ||
                 character == replacementCharacter) {
        diagnostics.error(item.name.location,
                          "a glyph cannot stand for " + codePointName(character));
      } else if (!font.emplace(character, item.frames.front().cells.front()).second) {
        diagnostics.error(item.name.location, "another glyph already shows " + shown);
      }
    }
  }
}

std::optional<uint8_t> fallbackCode(const ResolvedItem& item, const text::Repertoire& repertoire,
                                    Diagnostics& diagnostics) {
  if (!item.definition->fallback) return std::nullopt;
  const LocatedText& fallback = *item.definition->fallback;
  const std::u32string characters = text::composed(toUtf32(fallback.text));
  const auto code = characters.size() == 1 ? repertoire.firstCode(characters) : std::nullopt;
  if (!code) {
    diagnostics.error(
        fallback.location,
        fmt::format("a fallback is one character of the {} ROM", repertoire.rom().name),
        fmt::format("'glyphc rom {}' lists them", repertoire.rom().name));
  }
  return code;
}

void requestPictures(const ResolvedItems& items, const text::Repertoire& repertoire,
                     TableRequest& request, Diagnostics& diagnostics) {
  std::set<Pattern> seen;
  for (const ResolvedItem& item : items.all()) {
    const auto fallback = fallbackCode(item, repertoire, diagnostics);
    for (const Picture& frame : item.frames) {
      for (const Pattern& pattern : frame.cells) {
        if (!seen.insert(pattern).second && !fallback) continue;
        request.pictures.push_back({pattern, item.name.text, fallback});
      }
    }
  }
}

void requestText(std::string_view utf8, TableRequest& request) {
  constexpr int shortestGreekWord = 3;  // two may be a unit, such as microohms
  const bool mayBeMirrored = text::hasRightToLeft(toUtf32(utf8));
  int greekRun = 0;
  for (const text::Cluster& cluster : text::joined(text::clustersOf(utf8))) {
    request.characters.insert(cluster.text.begin(), cluster.text.end());
    if (mayBeMirrored) request.characters.insert(text::mirrorOf(cluster.text.front()));
    greekRun = text::scriptOf(cluster.text.front()) == text::Script::greek ? greekRun + 1 : 0;
    if (greekRun >= shortestGreekWord) request.hasGreekWords = true;
  }
}

// For text that firmware prints. It also needs Arabic letters as typed, before they are joined.
void requestTyped(std::string_view utf8, TableRequest& request) {
  requestText(utf8, request);
  for (const text::Cluster& cluster : text::clustersOf(utf8))
    request.characters.insert(cluster.text.front());
}

void requestMessages(const MessageTable& messages, TableRequest& request) {
  for (const CatalogLanguage& language : messages.languages) {
    request.languages.push_back(language.code.substr(0, language.code.find('-')));
  }
  for (const MessageRow& row : messages.rows) {
    for (const Translation& translation : row.translations) {
      for (const LocatedText& form : translation.forms) requestText(form.text, request);
    }
  }
}

void requestCharacters(const Project& project, TableRequest& request) {
  for (const Language& language : project.languages) {
    requestTyped(toUtf8(language.letters), request);
    request.languages.push_back(language.code);
  }
  for (const LocatedText& listed : project.characters) requestTyped(listed.text, request);
  for (const LocatedText& literal : project.literals) requestTyped(literal.text, request);
  for (const ScreenDef& screen : project.screens) {
    for (const MarkedLine& line : screen.lines) {
      std::string text;
      for (const Piece& piece : line) {
        text += piece.kind == Piece::Kind::text ? piece.written.text : " ";
      }
      requestText(text, request);
    }
  }
}

// Of a controller's ROMs, the best is the one that leaves the fewest characters to the slots.
void reportBestPage(const Project& project, const std::set<char32_t>& characters,
                    Diagnostics& diagnostics) {
  const Display& display = project.target.display;
  const auto lacks = [&](const Rom& rom) {
    const RomIndex index(rom, display.cellHeight);
    return std::ranges::count_if(
        characters, [&](char32_t one) { return !isControl(one) && !index.codeOf(one); });
  };
  const Rom* best = project.target.rom.get();
  const size_t own = display.pages.empty() ? 0 : lacks(*best);
  if (own == 0) return;
  for (const auto& page : display.pages) {
    if (lacks(*page) < lacks(*best)) best = page.get();
  }
  const std::string lack = fmt::format("{} lacks {} of the project's characters", display.rom, own);
  if (best == project.target.rom.get()) {
    return diagnostics.note({project.name.location.source},
                            lack + ", and no other ROM of this controller lacks fewer");
  }
  diagnostics.note({project.name.location.source},
                   fmt::format("{}, but {} lacks {}", lack, best->name, lacks(*best)),
                   fmt::format("write 'rom: {}' under 'display'; start-up selects it", best->name));
}

void enableFields(const Project& project, Tables& tables) {
  tables.hasFields = !project.fields.empty();
  if (tables.hasFields && tables.symbolCount > static_cast<int>(detail::mostTaggedSymbols)) {
    throw Refusal({Severity::error, project.fields.begin()->second.name.location,
                   fmt::format("with 'fields', firmware can number only {} different cells and "
                               "letters, but this project has {}",
                               detail::mostTaggedSymbols, tables.symbolCount),
                   "use fewer frames or languages, or leave out 'fields'"});
  }
}

}  // namespace

std::shared_ptr<const Encoding> buildEncoding(const Project& project, const ResolvedItems& items,
                                              const MessageTable& messages,
                                              Diagnostics& diagnostics) {
  const Target& target = project.target;
  TableRequest request{.project = project, .hasRunTimeGlyphs = project.hasRunTimeGlyphs};
  text::Fonts fonts{messages.glyphs, project.font};
  bindCharacters(items, fonts.overriding, diagnostics);
  fonts.overriding.insert(project.overridingFont.begin(), project.overridingFont.end());
  for (const auto& bound : fonts.overriding) request.characters.insert(bound.first);
  request.drawn = request.characters;
  request.drawn.insert(project.ownCharacters.begin(), project.ownCharacters.end());
  for (const LocatedText& listed : project.characters) {
    for (const char32_t character : toUtf32(listed.text)) request.drawn.insert(character);
  }
  text::Repertoire repertoire(*target.rom, target.display.cellHeight, std::move(fonts),
                              *project.rules);
  requestPictures(items, repertoire, request, diagnostics);
  requestWidgets(project.widgets, items, repertoire, request, diagnostics);
  requestCharacters(project, request);
  requestMessages(messages, request);
  reportBestPage(project, request.characters, diagnostics);
  // The rest of a cell's 16 bits are for ROM codes, and for the forms that characters bring along.
  constexpr size_t mostSymbols = 60'000;
  if (request.pictures.size() + request.characters.size() > mostSymbols) {
    throw Refusal(
        {Severity::error, project.name.location,
         fmt::format("firmware can number only {} different cells and characters", mostSymbols),
         "use fewer frames, or split the project"});
  }
  Tables tables = buildTables(request, repertoire);
  auto encoding =
      std::make_shared<Encoding>(Encoding{target, std::move(repertoire), std::move(tables)});
  // It takes the tables to tell which shapes inverse text has.
  request.inverseShapes = inverseShapes(project.screens, *encoding);
  if (!request.inverseShapes.empty()) {
    request.hasRunTimeGlyphs = true;
    encoding->tables = buildTables(request, encoding->repertoire);
  }
  enableFields(project, encoding->tables);
  return encoding;
}

}  // namespace glyphc::compile
