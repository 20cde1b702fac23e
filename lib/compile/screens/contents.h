// What a declared field or an animation can show, and which of that needs the most slots.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "compile/screens/screens.h"

namespace glyphc::compile {

// Each with the controller whose slot it needs.
using Patterns = std::set<std::pair<int, Cell>>;

// Text or a picture in a field: the whole of it, or one of several that stand side by side.
struct Content {
  LocatedText name;                   // of a message or widget
  std::u32string text;                // a character, which may be big
  std::vector<std::u32string> lines;  // of text, in display order
  Size size;                          // of a picture
  std::vector<Cell> cells;
  int width = 1;  // its part of the holder's room
  Patterns patterns;
};

// A rectangle of a screen that changes in known ways.
struct Holder {
  enum class Kind { animation, bar, bigText, messages, characters };

  Kind kind = Kind::animation;
  LocatedText name;
  Field area{};
  const CompiledWidget* widget = nullptr;
  std::vector<Content> choices;
  int room = 1;  // that the widths of its choices may add up to

  bool holdsText() const { return kind == Kind::messages || kind == Kind::characters; }
};

// The controller that shows a row: 0 or 1.
int controllerOf(int row, const Encoding& encoding);
// Those that the cells need as they are typed. The rectangle starts in `row`.
Patterns patternsOf(const std::vector<Cell>& cells, int columns, int row, const Encoding& encoding);
// How many are not among `given`, on the controller that has more.
int slotsBeyond(const Patterns& patterns, const Patterns& given);

// Nothing if the content does not fit the field, which is reported.
std::optional<Holder> holderOf(const NamedField& field, const FieldDef& definition, size_t language,
                               const ScreenContext& context, Diagnostics& diagnostics);
Holder holderOf(const PlacedAnimation& placed, const ResolvedItem& item, const Encoding& encoding);

struct WorstCase {
  int slots = 0;                  // no contents need more
  std::vector<Content> contents;  // for each holder
};

// The contents that together need the most slots beyond the `still` patterns.
WorstCase worstCaseOf(const std::vector<const Holder*>& holders, const Patterns& still,
                      const Encoding& encoding);

// What a preview's value stands for: one of the field's messages, a bar's percentage, or text.
Content sampleOf(const Holder& holder, const std::string& value, const Encoding& encoding);

// Aligned and cut as fill() does it. Substitutions are located at the holder's name.
void draw(const Content& content, const Holder& holder, Renderer& renderer,
          const Encoding& encoding);

}  // namespace glyphc::compile
