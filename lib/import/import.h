// Finds the glyphs in existing source code, configuration or pasted numbers.
#pragma once

#include <string_view>
#include <vector>

#include "model/project.h"

namespace glyphc::importer {

struct ImportedGlyph {
  LocatedText name;
  Picture picture;
  std::u32string character;  // if it is named by a letter, which it then shows
};

struct ImportedAnimation {
  LocatedText name;
  std::vector<Picture> frames;
  Motion motion;
};

// Names are distinct, also as identifiers, and every picture has the display's cell height.
struct Imported {
  std::vector<ImportedGlyph> glyphs;
  std::vector<ImportedAnimation> animations;
  std::vector<SetDef> sets;
  Display display;
};

// Old sketches have comments in any code page, and a charlcd stream is not text at all.
SourcePtr importSource(std::string name, std::string_view bytes);

struct ImportOptions {
  std::string rom;                // a built-in one, for a source that does not state its own
  std::vector<std::string> take;  // arrays that are glyphs, whatever they look like
  std::string layout;             // one of layoutNames(), or empty to let the dots decide
};

// The ways in which numbers can hold dots, such as "rows" and "columns-bit7".
std::vector<std::string> layoutNames();

// Recognises the kind of each file by its content, helped by its name's extension. The text need
// not be UTF-8. Files in one language share their names. What is skipped is reported, and finding
// nothing is an error, after which the result is empty.
Imported importGlyphs(const std::vector<SourcePtr>& sources, Diagnostics& diagnostics,
                      const ImportOptions& options = {});

// The glyphs and animations as a project defines them. A frame that equals a glyph is its name.
std::vector<ItemDef> definitionsOf(const Imported& imported);

}  // namespace glyphc::importer
