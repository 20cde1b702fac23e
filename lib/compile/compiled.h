// A compiled project: what every output format and preview is made from.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "compile/catalogs.h"
#include "compile/stage.h"

namespace glyphc::compile {

// A rectangle of cells in one or more frames: a glyph, animation, screen or line of text.
struct Item {
  Written name;
  Size size;
  std::vector<std::vector<Cell>> frames;
  Result result;      // a frame for each of the above; for a screen, each step of its animations
  bool loops = true;  // a screen does if any of its animations does
};

struct NamedField {
  Written name;
  Field field{};
};

struct PlacedAnimation {
  Written name;  // as it is defined
  int column = 0;
  int row = 0;
  uint32_t duration = 0;
  bool loops = true;
};

struct CompiledScreen {
  Item item;
  std::vector<NamedField> fields;
  std::vector<PlacedAnimation> animations;
};

struct CompiledWidget {
  WidgetDef definition;
  std::vector<Size> sizes;
  std::vector<std::vector<Cell>> parts;  // see lib/runtime/glyphc/widgets.h
  int slots = 0;
};

struct SetGlyph {
  Written name;
  Size size;
  std::vector<uint8_t> codes;
};

struct CompiledSet {
  Written name;
  std::map<int, Pattern> slots;
  std::vector<SetGlyph> glyphs;
};

struct CompiledMessage {
  Written name;
  std::string source;
  bool isPlural = false;
  std::vector<std::vector<std::string>> texts;  // the forms in each language; none if untranslated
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
  Written name;
  std::shared_ptr<const Context> context;
  std::vector<Item> glyphs;
  std::vector<Item> animations;
  std::vector<CompiledWidget> widgets;
  std::vector<CompiledSet> sets;
  std::vector<CompiledScreen> screens;
  CompiledMessages messages;
  // From `encode` or `image`, whose results stand alone rather than under names.
  bool anonymous = false;

  const Display& display() const { return context->target.display; }
  // Glyphs, animations, then screens.
  std::vector<const Item*> items() const;
};

// A frame for firmware without a Screen: the patterns to upload from slot 0, and the codes to
// write. A lone cell always has a pattern, since its user will write the slot's code.
struct PlainFrame {
  std::vector<Pattern> slots;
  std::vector<uint8_t> codes;
};

// Every frame has the same number of slots.
std::vector<PlainFrame> plainFrames(const Item& item);

}  // namespace glyphc::compile
