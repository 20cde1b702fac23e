// Takes each glyph and animation from its sources to its frames: read, moved, timed and fitted.
// The functions here that return bool give false after an error.
#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/limits.h"
#include "base/strings.h"
#include "compile/pictures/pictures.h"
#include "picture/fit/fit.h"
#include "picture/select.h"
#include "text/unicode.h"

namespace glyphc::compile {
namespace {

template <class Value>
void appendWayBack(std::vector<Value>& values) {
  for (size_t back = values.size() - 1; back > 1; --back) values.push_back(Value(values[back - 1]));
}

// What leaves the area on one side comes back on the other.
Picture shifted(const Picture& picture, Size area, int right, int down) {
  Picture frame = Picture::blank(area, picture.cellHeight);
  for (int y = 0; y < picture.height(); ++y) {
    for (int x = 0; x < picture.width(); ++x) {
      if (!picture.dot(x, y)) continue;
      frame.setDot((x + right) % frame.width(), (y + down) % frame.height(), true);
    }
  }
  return frame;
}

// Looping, the picture goes right round. Otherwise it goes from one edge of the area to the other.
bool move(ResolvedItem& item, Diagnostics& diagnostics) {
  const Motion& motion = *item.definition->motion;
  const Size own = item.size();
  const Size area = item.definition->options.cells.value_or(own);
  auto problem = checkPictureSize(area);
  if (area.columns < own.columns || area.rows < own.rows)
    problem = "'cells' is smaller than the picture that moves in it";
  if (problem) {
    diagnostics.error(item.name.location, *problem);
    return false;
  }
  const bool sideways = motion.move == Direction::left || motion.move == Direction::right;
  const bool backwards = motion.move == Direction::left || motion.move == Direction::up;
  const int perCell = sideways ? cellWidth : item.frames.front().cellHeight;
  const int length = perCell * (sideways ? area.columns : area.rows);
  const int spare = length - perCell * (sideways ? own.columns : own.rows);
  const int steps = motion.play.value_or(Play{}) == Play{} || spare == 0 ? length : spare + 1;
  limits::projectCells.check(uint64_t{1} * steps * area.cells(), item.name.location);
  std::vector<Picture> frames;
  for (int step = 0; step < steps; ++step) {
    const int distance = backwards ? length + spare - step : step;
    frames.push_back(shifted(item.frames[step % item.frames.size()], area, sideways ? distance : 0,
                             sideways ? 0 : distance));
  }
  item.frames = std::move(frames);
  item.ms.assign(steps, 0);
  return true;
}

bool setTimes(ResolvedItem& item, Diagnostics& diagnostics) {
  const std::vector<int>& given = item.definition->motion->ms;
  if (given.size() > 1 && given.size() != item.frames.size()) {
    diagnostics.error(item.name.location,
                      fmt::format("'ms' lists {} for {}", counted(given.size(), "time"),
                                  counted(item.frames.size(), "frame")),
                      "give one time for all frames, or one for each");
    return false;
  }
  for (size_t i = 0; i < item.ms.size(); ++i) {
    if (!given.empty()) item.ms[i] = given[i % given.size()];
    if (item.ms[i] <= 0) item.ms[i] = defaultFrameMs;
  }
  return true;
}

// Gives an animation its movement and times. A glyph keeps only its first frame.
bool applyMotion(ResolvedItem& item, Diagnostics& diagnostics) {
  if (!item.isAnimation()) {
    if (item.frames.size() > 1) {
      diagnostics.warning(
          Topic::firstFrame, item.name.location,
          fmt::format("a glyph shows only the first of these {} frames", item.frames.size()),
          "to play them, put it under 'animations'");
    }
    item.frames.resize(1);
    item.ms = {0};
    return true;
  }
  for (size_t i = 1; i < item.frames.size(); ++i) {
    if (item.frames[i].size == item.size()) continue;
    diagnostics.error(item.name.location,
                      fmt::format("frame {} is {} cells, but the first is {}", i + 1,
                                  toString(item.frames[i].size), toString(item.size())),
                      "make all frames the same size");
    return false;
  }
  if (item.definition->motion->move && !move(item, diagnostics)) return false;
  if (!setTimes(item, diagnostics)) return false;
  const auto play = item.definition->motion->play;
  if (play) item.plays = play->times;
  if (play && play->pingPong) appendWayBack(item.ms);
  limits::frames.check(item.ms.size(), item.name.location);
  if (std::accumulate(item.ms.begin(), item.ms.end(), int64_t{0}) <= UINT32_MAX) return true;
  diagnostics.error(item.name.location,
                    "this lasts over 49 days, and firmware counts 'ms' in 32 bits",
                    "give its frames less time");
  return false;
}

bool hasImage(const ItemDef& definition) {
  return std::ranges::any_of(definition.sources, [](const PictureSource& source) {
    return std::holds_alternative<ImageSource>(source);
  });
}

// By default a picture file gets the slots that a Screen manages. Drawn dots get all of them,
// since they may be meant for upload().
int slotsOf(const ItemDef& definition, const Target& target) {
  const int most = target.display.slotCount();
  return std::min(definition.options.fit.slots.value_or(hasImage(definition) ? target.slots : most),
                  most);
}

bool fitToOneController(ResolvedItem& item, const Target& target, const Progress& progress,
                        Diagnostics& diagnostics) {
  const FitOptions& wanted = item.definition->options.fit;
  const int slots = slotsOf(*item.definition, target);
  if (item.size().cells() <= slots) return true;

  const RomIndex index(*target.rom, target.display.cellHeight);
  int needed = 0;
  for (const Picture& frame : item.frames)
    needed = std::max(needed, picture::slotsNeeded(frame, index));
  if (needed <= slots) return true;
  // Drawn dots are meant as they are, so they are fitted only when `slots` asks for it.
  if (wanted.exact || !(wanted.slots || hasImage(*item.definition))) {
    diagnostics.error(
        item.name.location,
        fmt::format("{} needs {}, one for each different cell, but has only {}",
                    quote(item.name.text), counted(needed, "slot"), slots),
        wanted.exact
            ? "use fewer cells, or leave out 'exact'"
            : fmt::format("use fewer different cells, or add 'slots: {}' for the nearest fit",
                          slots));
    return false;
  }
  const bool isScaled = item.decision && item.decision->method == Decision::Method::scaled;
  picture::Fit fitted = (isScaled ? picture::fitScaled : picture::fit)(
      item.frames, *target.rom, slots, wanted.palette, progress);
  item.frames = std::move(fitted.frames);
  item.wrongDots = std::move(fitted.wrongDots);
  return true;
}

// Brings the frames within their slots. On a module with two controllers, a picture of four rows
// covers both, so each half is fitted by itself.
bool fitItem(ResolvedItem& item, const Target& target, const Progress& progress,
             Diagnostics& diagnostics) {
  if (!target.display.hasTwoControllers() || item.size().rows != 4) {
    return fitToOneController(item, target, progress, diagnostics);
  }
  const int count = item.size().cells() / 2;
  for (const int first : {0, count}) {
    ResolvedItem half = item;
    std::ranges::fill(half.wrongDots, 0);
    for (Picture& frame : half.frames) {
      frame.size.rows = 2;
      frame.cells = std::vector(frame.cells.begin() + first, frame.cells.begin() + first + count);
    }
    if (!fitToOneController(half, target, progress, diagnostics)) return false;
    for (size_t i = 0; i < item.frames.size(); ++i) {
      std::ranges::copy(half.frames[i].cells, item.frames[i].cells.begin() + first);
      item.wrongDots[i] += half.wrongDots[i];
    }
  }
  return true;
}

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
  // Ping-pong is unfolded after fitting, so that both directions show the same frames.
  if (item.frames.size() != item.ms.size()) {
    appendWayBack(item.frames);
    appendWayBack(item.wrongDots);
  }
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
  // A picture that is moved is a still, and `cells` is then the area that it moves through.
  const bool isMoved = definition.motion && definition.motion->move;
  if (isMoved) options.cells.reset();
  const Target& target = project_.target;
  const picture::Destination destination{target.display, target.rom.get(),
                                         slotsOf(definition, target)};
  const std::vector<const ImageSource*> stills = stillsLike(image, definition);
  limits::frames.check(stills.size(), definition.name.location);
  if (stills.size() < 2) {
    converted_[&image] = picture::convert(*image.clip, options, destination,
                                          definition.motion && !isMoved, image.file, diagnostics);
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
