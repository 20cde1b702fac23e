#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/limits.h"
#include "base/strings.h"
#include "compile/pictures/pictures.h"
#include "picture/select.h"
#include "text/unicode.h"

namespace glyphc::compile {
namespace {

bool isMoved(const ItemDef& definition) { return definition.motion && definition.motion->move; }

// A picture that is moved is a still, and `cells` is then the area that it moves through.
bool takesAllFrames(const ItemDef& definition) { return definition.motion && !isMoved(definition); }

// The listed files that are stills of the same size as this one. Read one by one, such frames could
// each get their own ink and margins.
std::vector<const ImageSource*> stillsLike(const ImageSource& image, const ItemDef& definition) {
  const ImageOptions& options = definition.options;
  if (options.tile || options.sheet || options.pick || image.clip->frames.size() != 1) return {};
  const Image& wanted = image.clip->frames.front();
  std::vector<const ImageSource*> stills;
  for (const PictureSource& source : definition.sources) {
    const auto* other = std::get_if<ImageSource>(&source);
    if (other == nullptr || other->clip->frames.size() != 1) continue;
    const Image& still = other->clip->frames.front();
    if (still.width == wanted.width && still.height == wanted.height) stills.push_back(other);
  }
  return stills;
}

}  // namespace

ResolvedItems::ResolvedItems(const Project& project, const Options& options,
                             Diagnostics& diagnostics)
    : project_(project), options_(options) {
  for (const ItemDef& glyph : project.glyphs) {
    const auto [first, isNew] = byName_.emplace(text::composedName(glyph.name.text), items_.size());
    if (isNew) {
      items_.push_back({glyph.name, &glyph});
      continue;
    }
    diagnostics.error(glyph.name.location,
                      fmt::format("{} is also defined on line {}", quote(glyph.name.text),
                                  items_[first->second].name.location.line()),
                      "rename one of them");
  }
  states_.assign(items_.size(), State::waiting);
  for (size_t i = 0; i < items_.size() && !diagnostics.isFull(); ++i) resolve(i, 0, diagnostics);
}

void ResolvedItems::resolve(size_t index, uint64_t depth, Diagnostics& diagnostics) {
  if (states_[index] == State::done) return;
  ResolvedItem item = items_[index];
  const Location& place = item.name.location;
  if (states_[index] == State::inProgress) {
    return diagnostics.error(place, quote(item.name.text) + " is made from itself");
  }
  limits::nesting.check(depth, place, "this glyph, made from others, is");
  states_[index] = State::inProgress;
  const bool isWhole = gatherFrames(item, depth, diagnostics);
  states_[index] = State::done;
  if (!isWhole || !applyMotion(item, diagnostics)) return;
  budget_.spend(limits::projectCells, item.ms.size() * item.size().cells(), place);
  item.wrongDots.assign(item.frames.size(), 0);
  if (options_.fits && !fitItem(item, project_.target, options_.progress, diagnostics)) return;
  addWayBack(item);
  items_[index] = std::move(item);
}

// Goes on after a faulty source, so that all are reported.
bool ResolvedItems::gatherFrames(ResolvedItem& item, uint64_t depth, Diagnostics& diagnostics) {
  bool isWhole = !item.definition->sources.empty();
  uint64_t cells = 0;
  for (const PictureSource& source : item.definition->sources) {
    const size_t before = item.frames.size();
    if (const auto* drawn = std::get_if<Picture>(&source)) {
      item.frames.push_back(*drawn);
      item.ms.push_back(0);
    } else if (const auto* image = std::get_if<ImageSource>(&source)) {
      addImage(*image, item, diagnostics);
    } else if (const auto* name = std::get_if<LocatedText>(&source)) {
      addOther(*name, item, depth, diagnostics);
    }
    isWhole = isWhole && item.frames.size() > before;
    for (size_t i = before; i < item.frames.size(); ++i) cells += item.frames[i].cells.size();
    limits::frames.check(item.frames.size(), item.name.location);
    limits::projectCells.check(cells, item.name.location);
  }
  return isWhole;
}

// Fills `converted_` for this source, and for the stills that are read together with it.
void ResolvedItems::convert(const ImageSource& image, const ItemDef& definition,
                            Diagnostics& diagnostics) {
  ImageOptions options = definition.options;
  if (isMoved(definition)) options.cells.reset();
  const Target& target = project_.target;
  const picture::Destination destination{target.display, target.rom.get(),
                                         slotsOf(definition, target)};
  const std::vector<const ImageSource*> stills = stillsLike(image, definition);
  limits::frames.check(stills.size(), definition.name.location);
  if (stills.size() < 2) {
    converted_[&image] = picture::convert(*image.clip, options, destination,
                                          takesAllFrames(definition), image.file, diagnostics);
    return;
  }
  picture::Views views;
  for (const ImageSource* still : stills) views.emplace_back(still->clip->frames.front());
  const auto all = picture::convertStills(views, options, destination, image.file, diagnostics);
  for (size_t i = 0; i < stills.size(); ++i) {
    auto& one = converted_[stills[i]];
    if (all) one = {{all->frames[i]}, {0}, all->decision, all->warnings};
  }
}

void ResolvedItems::addImage(const ImageSource& image, ResolvedItem& item,
                             Diagnostics& diagnostics) {
  if (!converted_.contains(&image)) convert(image, *item.definition, diagnostics);
  const auto& converted = converted_.at(&image);
  if (!converted) return;
  for (const auto& [topic, message] : converted->warnings)
    diagnostics.warning(topic, item.name.location, message);
  item.decision = converted->decision;
  const bool isWholeClip = converted->frames.size() == image.clip->frames.size();
  item.plays = isWholeClip && converted->frames.size() > 1
                   ? std::min(image.clip->plays, Play::mostTimes)
                   : 0;
  item.frames.insert(item.frames.end(), converted->frames.begin(), converted->frames.end());
  item.ms.insert(item.ms.end(), converted->ms.begin(), converted->ms.end());
}

void ResolvedItems::addOther(const LocatedText& name, ResolvedItem& item, uint64_t depth,
                             Diagnostics& diagnostics) {
  if (const ResolvedItem* known = lookUp(name.text))
    resolve(known - items_.data(), depth + 1, diagnostics);
  const ResolvedItem* other = find(name, diagnostics);
  if (other == nullptr) return;
  if (item.definition->sources.size() == 1) item.plays = other->plays;
  item.frames.insert(item.frames.end(), other->frames.begin(), other->frames.end());
  item.ms.insert(item.ms.end(), other->ms.begin(), other->ms.end());
}

const ResolvedItem* ResolvedItems::lookUp(std::string_view name) const {
  const auto found = byName_.find(text::composedName(name));
  return found == byName_.end() ? nullptr : &items_[found->second];
}

const ResolvedItem* ResolvedItems::find(const LocatedText& name, Diagnostics& diagnostics) const {
  if (const ResolvedItem* item = lookUp(name.text)) return item->isFaulty() ? nullptr : item;
  std::vector<std::string> names;
  names.reserve(items_.size());
  for (const ResolvedItem& item : items_) names.push_back(item.name.text);
  names.insert(names.end(), project_.libraryNames.begin(), project_.libraryNames.end());
  const std::string nearest = suggestNearest(name.text, names);
  diagnostics.error(
      name.location, "unknown glyph " + quote(name.text),
      nearest.empty() ? "define it under 'glyphs'; a field has a width, as {name:5}" : nearest);
  return nullptr;
}

}  // namespace glyphc::compile
