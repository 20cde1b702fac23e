#include "compile/motion.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/limits.h"
#include "core/strings.h"

namespace glyphc::compile {
namespace {

constexpr int defaultFrameMs = 250;  // about what liquid crystal can follow

// What leaves the area on one side comes back on the other.
Picture shifted(const Picture& picture, Size area, int right, int down) {
  Picture frame = Picture::blank(area, picture.cellHeight);
  for (int y = 0; y < picture.height(); ++y) {
    for (int x = 0; x < picture.width(); ++x) {
      if (picture.dot(x, y))
        frame.setDot((x + right) % frame.width(), (y + down) % frame.height(), true);
    }
  }
  return frame;
}

// Looping, the picture goes right round. Otherwise it goes from one edge of the area to the other.
bool move(Sprite& sprite, Allowance& allowance, Diagnostics& diagnostics) {
  const Motion& motion = *sprite.definition->motion;
  const Size own = sprite.frames.front().size;
  const Size area = sprite.definition->options.cells.value_or(own);
  auto problem = checkPictureSize(area);
  if (area.columns < own.columns || area.rows < own.rows)
    problem = "'cells' is smaller than the picture that moves in it";
  if (problem) {
    diagnostics.error(sprite.name.location, *problem);
    return false;
  }
  const bool sideways = motion.move == Direction::left || motion.move == Direction::right;
  const bool backwards = motion.move == Direction::left || motion.move == Direction::up;
  const int perCell = sideways ? cellWidth : sprite.frames.front().cellHeight;
  const int length = perCell * (sideways ? area.columns : area.rows);
  const int spare = length - perCell * (sideways ? own.columns : own.rows);
  const int steps =
      motion.play.value_or(Play::loop) == Play::loop || spare == 0 ? length : spare + 1;
  if (!allowance.admits(sprite.name, steps, area.cells(), diagnostics)) return false;
  std::vector<Picture> frames;
  for (int step = 0; step < steps; ++step) {
    const int offset = backwards ? length + spare - step : step;
    frames.push_back(shifted(sprite.frames[step % sprite.frames.size()], area,
                             sideways ? offset : 0, sideways ? 0 : offset));
  }
  sprite.frames = std::move(frames);
  sprite.ms.assign(steps, 0);
  return true;
}

bool setTimes(Sprite& sprite, Diagnostics& diagnostics) {
  const std::vector<int>& given = sprite.definition->motion->ms;
  if (given.size() > 1 && given.size() != sprite.frames.size()) {
    diagnostics.error(sprite.name.location,
                      fmt::format("'ms' lists {} for {}", counted(given.size(), "time"),
                                  counted(sprite.frames.size(), "frame")),
                      "give one time for all frames, or one for each");
    return false;
  }
  for (size_t i = 0; i < sprite.ms.size(); ++i) {
    if (!given.empty()) sprite.ms[i] = given[i % given.size()];
    sprite.ms[i] = sprite.ms[i] > 0 ? std::min(sprite.ms[i], limits::frameMs) : defaultFrameMs;
  }
  return true;
}

}  // namespace

bool applyMotion(Sprite& sprite, Allowance& allowance, Diagnostics& diagnostics) {
  if (!sprite.isAnimation()) {
    if (sprite.frames.size() > 1) {
      diagnostics.warning(
          sprite.name.location,
          fmt::format("a glyph shows only the first of these {} frames", sprite.frames.size()),
          "to play them, put it under 'animations'");
    }
    sprite.frames.resize(1);
    sprite.ms = {0};
    return true;
  }
  for (size_t i = 1; i < sprite.frames.size(); ++i) {
    if (sprite.frames[i].size == sprite.frames.front().size) continue;
    diagnostics.error(
        sprite.name.location,
        fmt::format("frame {} is {} cells, but the first is {}", i + 1,
                    toString(sprite.frames[i].size), toString(sprite.frames.front().size)),
        "make all frames the same size");
    return false;
  }
  if (sprite.definition->motion->move && !move(sprite, allowance, diagnostics)) return false;
  return setTimes(sprite, diagnostics);
}

void applyPlay(Sprite& sprite) {
  const auto play = sprite.isAnimation() ? sprite.definition->motion->play : std::nullopt;
  if (play) sprite.loops = play != Play::once;
  if (play != Play::pingPong) return;
  for (size_t back = sprite.frames.size() - 1; back > 1; --back) {
    sprite.frames.push_back(sprite.frames[back - 1]);
    sprite.ms.push_back(sprite.ms[back - 1]);
    sprite.wrongDots.push_back(sprite.wrongDots[back - 1]);
  }
}

}  // namespace glyphc::compile
