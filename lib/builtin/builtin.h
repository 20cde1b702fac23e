// The modules, languages and widgets that come with glyphc.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/diagnostic.h"
#include "base/embedded.h"
#include "base/strings.h"
#include "model/display.h"
#include "model/font.h"
#include "model/project.h"

namespace glyphc::builtin {

// The files of fonts/ and glyphs/library, compiled in.
EmbeddedFiles embeddedFiles();

// The built-in display modules, and displays that are given by their size.
const std::vector<Display>& presets();

// A display as a user describes it. What is given overrides the preset.
struct DisplayChoice {
  std::optional<LocatedText> preset;  // or a size
  std::optional<LocatedText> size;
  std::optional<LocatedText> font;
  std::optional<LocatedText> wiring;
  std::optional<LocatedText> controller;
  std::optional<LocatedText> volts;
  std::optional<LocatedText> cgram;
};

// After an error the display is still usable, so that the rest of a file can be checked.
Display chooseDisplay(const DisplayChoice& choice, Diagnostics& diagnostics);

// Gives the display its ROM. A bare size takes the controller that this ROM comes with.
void fitRom(const Rom& rom, const Location& location, Display& display, Diagnostics& diagnostics);

// The font for what a ROM lacks, with its letters standing on dot row `baseline`, as a ROM's do.
Font fallbackFont(int baseline);

const SubstitutionRules& substitutionRules();

// The languages whose letters have shapes.
const std::vector<Language>& languages();
// Also those that are spelled in Latin. A project that has their letters gets their spellers.
const std::vector<Language>& drawnAndSpelledLanguages();
// By code or English name, in any letter case. An unlisted region, as in pt-BR, is ignored.
const Language* findLanguage(std::string_view name);

// The widgets that any project can name.
const std::vector<std::string>& widgetNames();
std::optional<WidgetDef> widgetNamed(const LocatedText& name);

// The lines of our own data files, without the blank ones and the comments.
inline std::vector<std::string_view> dataLines(std::string_view bytes) {
  std::vector<std::string_view> lines = splitLines(bytes);
  std::erase_if(lines,
                [](std::string_view line) { return trim(line).empty() || line.front() == ';'; });
  return lines;
}

}  // namespace glyphc::builtin
