// What the parts of a screen can show, and which of those contents need the most slots.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "compile/screens/screens.h"

namespace glyphc::compile {

// Patterns that need slots, each paired with the controller that shows it.
using Patterns = std::set<std::pair<int, Cell>>;

// Text or a picture. A field shows one of these, or several side by side.
struct Content {
  LocatedText name;                   // of a message or widget
  std::u32string text;                // its characters, for a field of characters or big text
  std::vector<std::u32string> lines;  // of text, in display order
  Size size;                          // of the lines or the cells
  std::vector<Cell> cells;            // of a picture
  int width = 1;                      // how much of the holder's room it takes
  Patterns patterns;
};

// A rectangle of a screen whose possible contents are known: a declared field or an animation.
struct Holder {
  enum class Kind { animation, bar, bigText, messages, characters };

  Kind kind = Kind::animation;
  LocatedText name;
  Field area{};
  const CompiledWidget* widget = nullptr;
  std::vector<Content> choices;
  int room = 1;  // the most that the widths of its contents may add up to

  bool holdsText() const { return kind == Kind::messages || kind == Kind::characters; }
};

// The controller that shows a row: 0 or 1.
int controllerOf(int row, const Encoding& encoding);
// The patterns that a rectangle of cells needs if nothing degrades. Its top is in `row`.
Patterns patternsOf(const std::vector<Cell>& cells, int columns, int row, const Encoding& encoding);
// How many patterns are not among `given`, on the controller where that is most.
int slotsBeyond(const Patterns& patterns, const Patterns& given);

// Nothing if the content does not fit the field, which is reported.
std::optional<Holder> holderOf(const NamedField& field, const FieldDef& definition, size_t language,
                               const ScreenContext& context, Diagnostics& diagnostics);
Holder holderOf(const PlacedAnimation& placed, const ResolvedItem& item, const Encoding& encoding);

struct WorstCase {
  int slots = 0;                  // no choice of contents needs more
  std::vector<Content> contents;  // one for each holder
};

// The contents that together need the most slots beyond the `still` patterns.
WorstCase worstCaseOf(const std::vector<const Holder*>& holders, const Patterns& still,
                      const Encoding& encoding);

// A message in a screen, in one language. Its size is its room, which by default is that of the
// widest translation, and its name is located at the translation. Nothing after most errors.
std::optional<Content> messageOf(const Piece& piece, size_t language, const ScreenContext& context,
                                 Diagnostics& diagnostics);
// The text in a big font.
Content bigContent(const Holder& holder, const std::u32string& text, const Encoding& encoding);
// What a preview's value stands for: one of the field's messages, a bar's percentage, or text.
Content sampleOf(const Holder& holder, const std::string& value, const Encoding& encoding);

Field fieldAt(int column, int row, Size size, Align align = Align::left);
// Aligns and cuts the content as fill() does. Substitutions are reported at `location`.
void draw(const Content& content, const Field& area, const Location& location, Renderer& renderer,
          const Encoding& encoding);

}  // namespace glyphc::compile
