// What a project file says, before anything is compiled.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "core/catalog.h"
#include "core/diagnostic.h"
#include "core/display.h"
#include "core/font.h"
#include "core/image.h"
#include "core/image_options.h"
#include "core/rom.h"
#include "glyphc/canvas.h"

namespace glyphc {

struct ImageSource {
  Location file;
  std::shared_ptr<const Image> image;
  ImageOptions options;
};

// A definition that could not be read keeps its name, so that its users raise no further errors.
struct Unreadable {};

using PictureSource = std::variant<Unreadable, Picture, ImageSource>;

struct GlyphDef {
  Written name;
  PictureSource source;
  std::u32string characters;        // that this glyph shows, in place of any other shape
  std::optional<Written> fallback;  // the character to show when no slot is free
};

struct SetMember {
  Written glyph;
  std::optional<int> slot;
};

struct SetDef {
  Written name;
  std::vector<SetMember> members;
};

// One stretch of a line: plain text, {name}, {0xE7}, or {name:width}.
struct Piece {
  enum class Kind { text, name, code, field };

  Kind kind = Kind::text;
  Written written;  // the text, or the name
  int value = 0;    // the code, or the field's width
  Align align = Align::left;
  int height = 1;  // of a field
};

using MarkedLine = std::vector<Piece>;

struct ScreenDef {
  Written name;
  std::vector<MarkedLine> lines;
};

// The module and ROM that a project is compiled for.
struct Target {
  Display display;
  std::shared_ptr<const Rom> rom;
  int slots = 0;  // that a Screen manages, from slot 0; the rest are the user's
};

struct Project {
  Written name;  // of the generated namespace
  Target target;
  Font font;            // for what the ROM lacks
  Font overridingFont;  // wins over the ROM
  const SubstitutionRules* rules = nullptr;
  std::vector<Language> languages;
  std::vector<Written> characters;
  std::vector<Written> literals;  // from the firmware's source
  std::vector<Catalog> catalogs;
  std::string sourceLanguage = "en";  // of a .po file's msgids
  bool trimmed = false;               // leaves out the characters that the project does not name
  std::vector<GlyphDef> glyphs;
  std::vector<SetDef> sets;
  std::vector<ScreenDef> screens;
};

}  // namespace glyphc
