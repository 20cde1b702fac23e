#include "compile/context.h"

#include <fmt/core.h>

#include "compile/build_tables.h"
#include "core/utf8.h"
#include "text/unicode.h"

namespace glyphc::compile {
namespace {

// `char` may list several characters, which all get the glyph.
void bindCharacters(const Sprites& sprites, Font& font, Diagnostics& diagnostics) {
  for (const Sprite& sprite : sprites.all()) {
    if (sprite.frames.empty() || sprite.definition == nullptr) continue;
    std::u32string characters;
    for (const text::Cluster& cluster : text::clustersOf(toUtf8(sprite.definition->characters))) {
      characters += cluster.text.front();
    }
    for (const char32_t character : characters) {
      const std::string shown = quote(toUtf8(character));
      if (sprite.frames.front().size.cells() != 1) {
        diagnostics.error(sprite.name.location, "only a glyph of one cell can show " + shown);
      } else if (isControl(character) || character == ' ' || text::isMark(character) ||
                 character == replacementCharacter) {
        diagnostics.error(sprite.name.location,
                          "a glyph cannot stand for " + codePointName(character));
      } else if (!font.emplace(character, sprite.frames.front().cells.front()).second) {
        diagnostics.error(sprite.name.location, "another glyph already shows " + shown);
      }
    }
  }
}

std::optional<uint8_t> fallbackCode(const Sprite& sprite, const text::Repertoire& repertoire,
                                    Diagnostics& diagnostics) {
  if (sprite.definition == nullptr || !sprite.definition->fallback) return std::nullopt;
  const Written& fallback = *sprite.definition->fallback;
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

void requestPictures(const Sprites& sprites, const text::Repertoire& repertoire,
                     TableRequest& request, Diagnostics& diagnostics) {
  std::set<Pattern> seen;
  for (const Sprite& sprite : sprites.all()) {
    const auto fallback = fallbackCode(sprite, repertoire, diagnostics);
    for (const Picture& frame : sprite.frames) {
      for (const Pattern& pattern : frame.cells) {
        if (!seen.insert(pattern).second && !fallback) continue;
        request.pictures.push_back({pattern, sprite.name.text, fallback});
      }
    }
  }
}

void requestText(std::string_view utf8, TableRequest& request) {
  constexpr int shortestGreekWord = 3;  // two may be a unit, such as microohms
  int greekRun = 0;
  for (const text::Cluster& cluster : text::clustersOf(utf8)) {
    request.characters.insert(cluster.text.begin(), cluster.text.end());
    greekRun = text::scriptOf(cluster.text.front()) == text::Script::greek ? greekRun + 1 : 0;
    if (greekRun >= shortestGreekWord) request.hasGreekWords = true;
  }
}

void requestCharacters(const Project& project, TableRequest& request) {
  for (const Written& listed : project.characters) requestText(listed.text, request);
  for (const ScreenDef& screen : project.screens) {
    for (const MarkedLine& line : screen.lines) {
      for (const Piece& piece : line) {
        if (piece.kind == Piece::Kind::text) requestText(piece.written.text, request);
      }
    }
  }
}

}  // namespace

std::shared_ptr<const Context> buildContext(const Project& project, const Sprites& sprites,
                                            Diagnostics& diagnostics) {
  static const SubstitutionRules noRules;
  const Target& target = project.target;
  TableRequest request{.trimmed = project.trimmed, .slots = target.slots};
  text::Fonts fonts;
  bindCharacters(sprites, fonts.overriding, diagnostics);
  for (const auto& bound : fonts.overriding) request.characters.insert(bound.first);
  text::Repertoire repertoire(*target.rom, target.display.cellHeight, std::move(fonts), noRules);
  requestPictures(sprites, repertoire, request, diagnostics);
  requestCharacters(project, request);
  if (request.pictures.size() + request.characters.size() > limits::symbols) {
    diagnostics.error(
        project.name.location,
        fmt::format("the project is over the limit of {} different cells and characters",
                    limits::symbols));
    return nullptr;
  }
  Tables tables = buildTables(request, repertoire);
  return std::make_shared<const Context>(Context{target, std::move(repertoire), std::move(tables)});
}

}  // namespace glyphc::compile
