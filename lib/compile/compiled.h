// A compiled project: what every output format and preview is made from, and the options for it.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "compile/messages/catalogs.h"
#include "compile/tables/encoding.h"
#include "model/decision.h"
#include "model/rendering.h"

namespace glyphc::compile {

// For a preview: text for fields by their names, and for placeholders by their numbers.
using Samples = std::map<std::string, std::string>;

struct Options {
  bool strict = false;  // a substitution is an error
  bool fits = true;     // or else pictures keep their dots, however many slots those need
  Progress progress;
  std::optional<Samples> samples;  // with these, no field of a screen stays blank
  bool isPreview = false;  // declared fields show their worst content, as they do with samples
  bool timesBus = true;    // notes say how long the runtime takes to send a frame
};

// A rectangle of cells in one or more frames: a glyph, animation, screen or line of text.
struct CompiledItem {
  LocatedText name;
  Size size;
  std::vector<std::vector<Cell>> frames;
  Rendering result;  // a frame for each of the above; for a screen, each step of its animations
  int plays = 0;     // 0 is for ever, as a screen does if any of its animations does
  std::optional<Decision> decision;  // if it comes from a picture file
};

struct NamedField {
  LocatedText name;
  Field field{};
};

struct PlacedAnimation {
  LocatedText name;  // as it is defined
  int column = 0;
  int row = 0;
  uint32_t duration = 0;
  int plays = 0;
  Size size;
};

// A part of a screen's slots; see glyphc/detail/pattern_set.h.
struct SlotShare {
  int tag = 0;
  int claim = 0;

  bool operator==(const SlotShare&) const = default;
};

struct CompiledScreen {
  CompiledItem item;
  std::vector<NamedField> fields;
  std::vector<PlacedAnimation> animations;
  std::vector<CompiledItem> translations;  // if it holds messages: in each language after the first
  // Of declared fields and the animations beside them, by their column and row: one for each
  // language, or one for all.
  std::map<std::pair<int, int>, std::vector<SlotShare>> shares;
};

struct CompiledWidget {
  WidgetDef definition;
  std::vector<Size> sizes;
  std::vector<std::vector<Cell>> parts;  // a bar's levels, or each character of a font in its order
  std::vector<std::vector<uint8_t>> frames;  // the parts, as the runtime reads them
  int slots = 0;

  // A bar's second part is its levels from the far end. `slots` is for either part.
  bool hasTwoSides() const {
    return definition.kind == WidgetKind::hbar || definition.kind == WidgetKind::vbar;
  }
};

struct SetGlyph {
  LocatedText name;
  Size size;
  std::vector<uint8_t> codes;
};

struct CompiledSet {
  LocatedText name;
  std::map<int, Pattern> slots;
  std::vector<SetGlyph> glyphs;
};

struct CompiledMessage {
  LocatedText name;
  std::string source;
  bool isPlural = false;
  std::vector<std::vector<std::string>> texts;  // the forms in each language; none if untranslated
  std::vector<std::vector<Frame>> frames;       // of each text, after renderMessages()
  bool isFormat = false;
  std::vector<int> widths;  // to wrap each language at
};

// Each form of a message counts once, by its worst character.
struct MessageCounts {
  size_t exact = 0;
  size_t equivalent = 0;
  size_t degraded = 0;
  size_t unshowable = 0;
  size_t untranslated = 0;

  size_t total() const { return exact + equivalent + degraded + unshowable; }
};

struct CompiledMessages {
  std::vector<CatalogLanguage> languages;
  std::vector<MessageCounts> counts;  // for each language
  std::vector<CompiledMessage> all;
};

struct Compiled {
  LocatedText name;
  std::shared_ptr<const Encoding> encoding;
  std::vector<CompiledItem> glyphs;
  std::vector<CompiledItem> animations;
  std::vector<CompiledWidget> widgets;
  std::vector<CompiledSet> sets;
  std::vector<CompiledScreen> screens;
  CompiledMessages messages;
  // From `encode` or `image`, whose results stand alone rather than under names.
  bool anonymous = false;

  const Display& display() const { return encoding->target.display; }
  // Glyphs, animations, then screens.
  std::vector<const CompiledItem*> items() const;
};

}  // namespace glyphc::compile
