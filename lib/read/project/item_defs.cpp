// Reads the entries of `glyphs`, `animations` and `sets`.
#include <algorithm>

#include "base/strings.h"
#include "base/utf8.h"
#include "read/image/image_file.h"
#include "read/project/art.h"
#include "read/project/image_keys.h"
#include "read/project/project_file.h"

namespace glyphc::read {
namespace {

std::vector<std::string> withImageKeys(std::vector<std::string> keys) {
  for (const ImageKey& key : imageKeys()) keys.push_back(key.name);
  return keys;
}

ImageOptions readImageOptions(const Node& node, Values& values) {
  ImageOptions options;
  for (const ImageKey& key : imageKeys()) {
    const Node* value = node.find(key.name);
    if (value == nullptr) continue;
    // A list such as [4, 2] reads as the flag's "4,2".
    std::vector<std::string> parts;
    for (const LocatedText& part : values.texts(value)) parts.push_back(part.text);
    const std::string text = join(parts, ",");
    if (const auto expected = key.apply(trim(text), options)) {
      values.diagnostics.error(value->location,
                               "expected " + *expected + ", but found " + quote(text));
    }
  }
  return options;
}

PictureSource readImageSource(const Node& name, Values& values) {
  const auto path = values.path(&name);
  if (!path) return {};
  // Many glyphs may be cut from one sheet.
  const auto [known, isNew] = values.clips.try_emplace(*path);
  if (isNew) {
    auto clip = readClip(*path, name.location, values.files, values.diagnostics);
    if (!clip) return {};
    known->second = std::make_shared<const Clip>(std::move(*clip));
  }
  if (!known->second) return {};
  return ImageSource{.file = Location::ofFile(toText(*path)), .clip = known->second};
}

PictureSource readDrawn(const Node& node, std::optional<Size> cells, int cellHeight,
                        Values& values) {
  auto picture = readArt(node, cells, cellHeight, values);
  return picture ? PictureSource(std::move(*picture)) : Unreadable();
}

// One line that ends in an extension of three or more letters, which are not dots such as ".XXX".
bool namesFile(const Node& node) {
  const bool isWord =
      node.isScalar() && (node.style == Node::Style::plain || node.style == Node::Style::quoted);
  const size_t point = node.text.rfind('.');
  return isWord && point != std::string::npos && point > 0 && point + 3 < node.text.size() &&
         lowerAscii(node.text.substr(point + 1)).find_first_not_of("abcdefghijklmnopqrstuvwxyz") ==
             std::string::npos &&
         !parseDots(node.text.substr(point));
}

// A glyph's name, a picture file, or dots.
PictureSource readFrame(const Node& node, std::optional<Size> cells, int cellHeight,
                        Values& values) {
  if (namesFile(node)) return readImageSource(node, values);
  const bool isName =
      node.isScalar() && node.text.find('\n') == std::string::npos && !looksLikeDots(node.text);
  if (isName) return written(node);
  return readDrawn(node, cells, cellHeight, values);
}

// Reads what glyphs and animations share. `drawnKey` is the one that holds dots.
bool readSources(const Node& node, const std::string& drawnKey,
                 const std::vector<std::string>& keys, ItemDef& glyph, Values& values) {
  const size_t errorsBefore = values.diagnostics.errorCount();
  values.hasKeys(node, keys);
  const Node* image = node.find("image");
  const Node* other = node.find("glyph");
  const int given = (image != nullptr ? 1 : 0) + (other != nullptr ? 1 : 0) +
                    (node.find(drawnKey) != nullptr ? 1 : 0);
  if (given > 1 || (given == 0 && values.diagnostics.errorCount() == errorsBefore)) {
    values.diagnostics.error(node.location, "give one of '" + drawnKey + "', 'image' and 'glyph'");
  }
  if (given != 1) return false;
  glyph.options = readImageOptions(node, values);
  glyph.fallback = values.text(node.find("fallback"));
  glyph.tags = values.text(node.find("tags")).value_or(LocatedText()).text;
  if (image != nullptr) glyph.sources.push_back(readImageSource(*image, values));
  if (const auto name = values.text(other)) glyph.sources.emplace_back(*name);
  return true;
}

void warnOfIdleKeys(const Node& node, const ItemDef& glyph, Values& values) {
  const auto isName = [](const PictureSource& source) {
    return std::holds_alternative<LocatedText>(source);
  };
  for (const PictureSource& source : glyph.sources) {
    if (!isName(source) && !std::holds_alternative<Picture>(source)) return;
  }
  if (const Node* cells = node.find("cells"); cells != nullptr && node.find("move") == nullptr &&
                                              std::ranges::all_of(glyph.sources, isName)) {
    values.diagnostics.warning(Topic::unusedKey, cells->location,
                               "'cells' does not resize a glyph that is named",
                               "remove it, or put it where that glyph is defined");
  }
  for (const ImageKey& key : imageKeys()) {
    const Node* value = key.forDrawnDots ? nullptr : node.find(key.name);
    if (value == nullptr) continue;
    values.diagnostics.warning(Topic::unusedKey, value->location,
                               quote(key.name) + " does nothing without a picture file",
                               "remove it, or put it beside the 'image' that it is for");
  }
}

Motion readMotion(const Node& node, Values& values) {
  Motion motion;
  for (const Node* item : Values::items(node.find("ms"))) {
    motion.ms.push_back(values.integer(item, 1, longestFrameMs).value_or(1));
  }
  if (const auto play = values.text(node.find("play"))) {
    motion.play = parsePlay(play->text);
    if (!motion.play)
      values.diagnostics.error(play->location, std::string("'play' takes ") + playValues);
  }
  if (const auto move = values.choice(node.find("move"), moveNames()))
    motion.move = static_cast<Direction>(*move);
  return motion;
}

}  // namespace

const std::vector<std::string>& glyphKeys() {
  static const auto keys = withImageKeys({"dots", "image", "glyph", "char", "fallback", "tags"});
  return keys;
}

const std::vector<std::string>& animationKeys() {
  static const auto keys =
      withImageKeys({"frames", "image", "glyph", "move", "ms", "play", "fallback", "tags"});
  return keys;
}

std::optional<Play> parsePlay(std::string_view text) {
  const std::string word = lowerAscii(trim(text));
  for (const Play play : {Play{}, Play{1}, Play{0, true}}) {
    if (word == toString(play)) return play;
  }
  const int times = parseDigits(word).value_or(0);
  return times >= 1 && times <= Play::mostTimes ? std::optional(Play{times}) : std::nullopt;
}

const std::vector<std::string>& moveNames() {
  static const std::vector<std::string> names{"left", "right", "up", "down"};
  return names;
}

ItemDef readGlyph(const Entry& entry, int cellHeight, Values& values) {
  const Node& node = *entry.value;
  ItemDef glyph{.name = written(*entry.key)};
  if (!node.isMap()) {
    glyph.sources.push_back(namesFile(node) ? readImageSource(node, values)
                                            : readDrawn(node, std::nullopt, cellHeight, values));
    return glyph;
  }
  if (!readSources(node, "dots", glyphKeys(), glyph, values)) return glyph;
  if (const Node* dots = node.find("dots")) {
    glyph.sources.push_back(readDrawn(*dots, glyph.options.cells, cellHeight, values));
  }
  if (const auto bound = values.text(node.find("char"))) {
    glyph.characters = readBoundCharacters(*bound, values.diagnostics);
  }
  warnOfIdleKeys(node, glyph, values);
  return glyph;
}

ItemDef readAnimation(const Entry& entry, int cellHeight, Values& values) {
  const Node& node = *entry.value;
  ItemDef animation{.name = written(*entry.key), .motion = readMotion(node, values)};
  if (node.isMap() && !readSources(node, "frames", animationKeys(), animation, values))
    return animation;
  const Node* frames = node.isMap() ? node.find("frames") : &node;
  if (frames != nullptr && Values::items(frames).empty()) {
    values.diagnostics.error(frames->location, "there are no frames here",
                             "list glyphs, as [bell, box]");
  }
  // With `move`, `cells` is the area that the picture moves through.
  const auto cells = animation.motion->move ? std::nullopt : animation.options.cells;
  for (const Node* frame : Values::items(frames)) {
    animation.sources.push_back(readFrame(*frame, cells, cellHeight, values));
  }
  warnOfIdleKeys(node, animation, values);
  return animation;
}

SetDef readSet(const Entry& entry, int slotCount, Values& values) {
  SetDef set{.name = written(*entry.key)};
  const auto addPinned = [&](const Node& map) {
    for (const Entry& member : map.entries) {
      // Both "bell: 0" and "0: bell" are natural.
      const auto isSlot = [](const NodePtr& node) {
        return parseNumber(node->text) && node->text.find_first_of("Bb") != 0;  // "b1" is a name
      };
      const bool slotFirst = isSlot(member.key) && !isSlot(member.value);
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
