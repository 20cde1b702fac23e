// What a project file says, before anything is compiled.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "base/diagnostic.h"
#include "glyphc/canvas.h"
#include "model/catalog.h"
#include "model/display.h"
#include "model/font.h"
#include "model/image.h"
#include "model/rom.h"

namespace glyphc {

struct ImageSource {
  Location file;
  std::shared_ptr<const Clip> clip;
};

// A definition that could not be read keeps its name, so that its users raise no further errors.
struct Unreadable {};

// `LocatedText` is the name of another glyph or animation.
using PictureSource = std::variant<Unreadable, Picture, ImageSource, LocatedText>;

struct Play {
  static constexpr int mostTimes = 65'535;  // firmware counts them in two bytes

  int times = 0;  // 0 is for ever
  bool pingPong = false;

  bool operator==(const Play&) const = default;
};

inline std::string toString(Play play) {
  if (play.pingPong) return "ping-pong";
  return play.times == 0 ? "loop" : play.times == 1 ? "once" : std::to_string(play.times);
}

enum class Direction { left, right, up, down };

// What is left unset comes from the picture file, or has a default.
struct Motion {
  std::vector<int> ms;  // one for all frames, or one for each
  std::optional<Play> play;
  std::optional<Direction> move;
};

// A glyph, or with `motion` an animation.
struct ItemDef {
  LocatedText name;
  std::vector<PictureSource> sources;  // their frames follow one another
  ImageOptions options;
  std::optional<Motion> motion;
  bool stillIfOneFrame = false;         // then it is a glyph after all
  std::u32string characters;            // that this glyph shows, in place of any other shape
  std::optional<LocatedText> fallback;  // the character to show when no slot is free
  std::string tags;                     // words to find it by in the library
};

enum class WidgetKind { hbar, vbar, sparkline, bigFont };

// Characters of several cells, made of tiles. '.' is a blank tile and '#' a solid one.
struct BigFont {
  std::map<char32_t, std::variant<Pattern, LocatedText>> tiles;  // dots, or a glyph's name
  std::map<char32_t, std::vector<std::u32string>> characters;    // rows of tiles
  int spacing = 1;                                               // in cells
};

struct WidgetDef {
  LocatedText name;
  WidgetKind kind = WidgetKind::hbar;
  BigFont font;
};

struct SetMember {
  LocatedText glyph;
  std::optional<int> slot;
};

struct SetDef {
  LocatedText name;
  std::vector<SetMember> members;
};

// One stretch of a line: plain text, {name}, {0xE7}, {name:width}, {font:"text"} or {@message}.
struct Piece {
  enum class Kind { text, name, code, field, bigText, message };

  Kind kind = Kind::text;
  LocatedText written;  // the text, or the name
  int value = 0;        // the code, or the width of a field or message; 0 for a message's own
  Align align = Align::left;
  int height = 1;          // of a field or message
  std::string text;        // in a big font
  bool isInverse = false;  // of text
};

using MarkedLine = std::vector<Piece>;

struct ScreenDef {
  LocatedText name;
  std::vector<MarkedLine> lines;
};

// What firmware puts into the fields of one name: a widget, messages or characters.
struct FieldDef {
  LocatedText name;
  std::optional<LocatedText> widget;
  std::vector<LocatedText> messages;
  std::string characters;  // beside a big font, those that are shown in it
};

// The module and ROM that a project is compiled for.
struct Target {
  Display display;
  std::shared_ptr<const Rom> rom;
  int slots = 0;  // that a Screen manages, from slot 0; the rest are the user's
};

struct Project {
  LocatedText name;  // of the generated namespace
  Target target;
  Font font;                     // for what the ROM lacks
  Font overridingFont;           // wins over the ROM
  std::u32string ownCharacters;  // those that its own fonts have
  const SubstitutionRules* rules = nullptr;
  std::vector<Language> languages;
  std::vector<LocatedText> characters;
  std::vector<LocatedText> literals;  // from the firmware's source
  std::vector<SourcePtr> sourceFiles;
  std::vector<Catalog> catalogs;
  std::optional<LocatedText> sourceLanguage;  // that the others fall back on
  bool trimmed = false;  // leaves out the characters that the project does not name
  bool transliterates = true;
  bool hasPlan = true;  // false where each letter finds a slot or falls back as it is written
  bool hasRunTimeGlyphs = false;
  std::vector<ItemDef> glyphs;
  std::vector<std::string> libraryNames;  // to suggest, if a name was not found
  std::vector<WidgetDef> widgets;
  std::vector<SetDef> sets;
  std::vector<ScreenDef> screens;
  std::map<std::string, FieldDef> fields;  // by their composed names
};

}  // namespace glyphc
