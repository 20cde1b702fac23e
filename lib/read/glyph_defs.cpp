#include "read/glyph_defs.h"

#include "core/strings.h"
#include "core/utf8.h"
#include "read/art.h"
#include "read/image_file.h"

namespace glyphc::read {
namespace {

PictureSource readImageSource(const Node& node, Values& values) {
  ImageOptions options{.cells = values.size(node.find("cells"))};
  options.ink =
      static_cast<Ink>(values.choice(node.find("ink"), {"auto", "dark", "light"}).value_or(0));
  const Node* name = node.find("image");
  const auto path = values.path(name);
  const auto bytes =
      path ? values.files.bytes(*path, name->location, values.diagnostics) : std::nullopt;
  if (!bytes) return {};
  const Location file = Location::ofFile(toText(*path));
  auto image = decodeImage(*bytes, file, values.diagnostics);
  if (!image) return {};
  return ImageSource{file, std::make_shared<const Image>(std::move(*image)), options};
}

PictureSource readDrawn(const Node& node, std::optional<Size> cells, int cellHeight,
                        Values& values) {
  auto picture = readArt(node, cells, cellHeight, values);
  return picture ? PictureSource(std::move(*picture)) : Unreadable();
}

PictureSource readPictureSource(const Node& node, int cellHeight, Values& values) {
  if (!node.isMap()) return readDrawn(node, std::nullopt, cellHeight, values);
  const Node* dots = node.find("dots");
  if ((dots != nullptr) == (node.find("image") != nullptr)) {
    values.diagnostics.error(node.location, "a glyph needs either 'dots' or 'image'");
    return {};
  }
  if (dots == nullptr) return readImageSource(node, values);
  return readDrawn(*dots, values.size(node.find("cells")), cellHeight, values);
}

}  // namespace

const std::vector<std::string>& glyphKeys() {
  static const std::vector<std::string> keys{"dots", "image", "cells", "ink", "char", "fallback"};
  return keys;
}

GlyphDef readGlyph(const Entry& entry, int cellHeight, Values& values) {
  const Node& node = *entry.value;
  GlyphDef glyph{.name = written(*entry.key)};
  const size_t errorsBefore = values.diagnostics.errorCount();
  if (node.isMap()) values.hasKeys(node, glyphKeys());
  const bool hasSource = node.find("dots") != nullptr || node.find("image") != nullptr;
  if (values.diagnostics.errorCount() > errorsBefore && !hasSource) return glyph;
  glyph.source = readPictureSource(node, cellHeight, values);
  glyph.fallback = values.text(node.find("fallback"));
  if (const auto bound = values.text(node.find("char"))) {
    const auto named = parseCodePointName(bound->text);
    glyph.characters = named ? std::u32string(1, *named) : toUtf32(bound->text);
  }
  return glyph;
}

SetDef readSet(const Entry& entry, int slotCount, Values& values) {
  SetDef set{.name = written(*entry.key)};
  const auto addPinned = [&](const Node& map) {
    for (const Entry& member : map.entries) {
      // Both "bell: 0" and "0: bell" are natural.
      const bool slotFirst = parseInteger(member.key->text) && !parseInteger(member.value->text);
      const auto glyph = values.text((slotFirst ? member.value : member.key).get());
      const auto slot =
          values.integer((slotFirst ? member.key : member.value).get(), 0, slotCount - 1);
      if (glyph && slot) set.members.push_back({*glyph, slot});
    }
  };
  for (const Node* item : Values::items(entry.value.get())) {
    if (item->isMap()) {
      addPinned(*item);
    } else if (const auto glyph = values.text(item)) {
      set.members.push_back({*glyph, std::nullopt});
    }
  }
  if (Values::items(entry.value.get()).empty()) {
    values.diagnostics.error(set.name.location, "this set is empty", "list glyphs, as [bell, box]");
  }
  return set;
}

}  // namespace glyphc::read
