// Gives an item's frames their movement, times and order of play, and brings them within its slots.
#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "base/limits.h"
#include "base/strings.h"
#include "compile/pictures/pictures.h"
#include "picture/fit/fit.h"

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

bool hasImage(const ItemDef& definition) {
  return std::ranges::any_of(definition.sources, [](const PictureSource& source) {
    return std::holds_alternative<ImageSource>(source);
  });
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

}  // namespace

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

void addWayBack(ResolvedItem& item) {
  item.forwardFrames = item.frames.size();
  if (item.frames.size() == item.ms.size()) return;
  appendWayBack(item.frames);
  appendWayBack(item.wrongDots);
}

// Drawn dots may be meant for upload(), which can also use the slots that a Screen leaves alone.
int slotsOf(const ItemDef& definition, const Target& target) {
  const int most = target.display.slotCount();
  return std::min(definition.options.fit.slots.value_or(hasImage(definition) ? target.slots : most),
                  most);
}

// A picture of four rows has one place on a module with two controllers, and the slots of both.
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

}  // namespace glyphc::compile
