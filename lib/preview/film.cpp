#include "preview/film.h"

#include <algorithm>
#include <cmath>

namespace glyphc::preview {
namespace {

constexpr int lagStepMs = 40;

std::vector<uint8_t> settledLevels(const Picture& picture) {
  std::vector<uint8_t> levels(static_cast<size_t>(picture.width()) * picture.height());
  uint8_t* out = levels.data();
  for (int y = 0; y < picture.height(); ++y) {
    for (int column = 0; column < picture.size.columns; ++column) {
      const int row = picture.cell(column, y / picture.cellHeight)[y % picture.cellHeight];
      for (int bit = cellWidth - 1; bit >= 0; --bit) *out++ = (row >> bit & 1) * fullLevel;
    }
  }
  return levels;
}

double timeConstantOf(int responseMs) { return responseMs / std::log(9.0); }

// Each dot nears its drive exponentially, rising and falling alike.
class Crystal {
 public:
  Crystal(const std::vector<uint8_t>& start, int responseMs)
      : state_(start.begin(), start.end()), timeConstant_(timeConstantOf(responseMs)) {}

  std::vector<uint8_t> drive(const std::vector<uint8_t>& goal, int ms) {
    const double left = std::exp(-ms / timeConstant_);
    std::vector<uint8_t> levels(goal.size());
    for (size_t i = 0; i < goal.size(); ++i) {
      state_[i] = goal[i] + (state_[i] - goal[i]) * left;
      levels[i] = std::lround(state_[i]);
    }
    return levels;
  }

 private:
  std::vector<double> state_;
  double timeConstant_;
};

void addLaggingShots(const Result& result, int responseMs, Film& film) {
  Crystal crystal(settledLevels(result.frames.front().dots), responseMs);
  // A loop starts from where its last frames leave the dots.
  for (int64_t spent = 0; film.loops && spent < 4 * responseMs; spent += durationOf(result)) {
    for (const Frame& frame : result.frames) crystal.drive(settledLevels(frame.dots), frame.ms);
  }
  for (size_t i = 0; i < result.frames.size(); ++i) {
    const std::vector<uint8_t> goal = settledLevels(result.frames[i].dots);
    int left = result.frames[i].ms;
    do {
      const int step = left < lagStepMs * 3 / 2 ? left : lagStepMs;
      film.shots.push_back({film.duration() + step, i, crystal.drive(goal, step)});
      left -= step;
    } while (left > 0 && film.shots.back().levels != goal);
    film.shots.back().end += left;
    crystal.drive(goal, left);
  }
  const std::vector<uint8_t> last = settledLevels(result.frames.back().dots);
  while (!film.loops && film.shots.back().levels != last) {
    film.shots.push_back(
        {film.duration() + lagStepMs, result.frames.size() - 1, crystal.drive(last, lagStepMs)});
  }
}

}  // namespace

const Shot& Film::at(int64_t ms) const {
  if (loops && duration() > 0) ms %= duration();
  return *std::partition_point(shots.begin(), shots.end() - 1,
                               [&](const Shot& shot) { return shot.end <= ms; });
}

Film Film::still(size_t frame) const {
  const auto after = std::find_if(shots.begin() + 1, shots.end(),
                                  [&](const Shot& shot) { return shot.frame > frame; });
  return {size, cellHeight, {{0, (after - 1)->frame, (after - 1)->levels}}};
}

Film filmOf(const Picture& picture) {
  return {picture.size, picture.cellHeight, {{0, 0, settledLevels(picture)}}};
}

Film filmOf(const Result& result, bool loops, int responseMs) {
  const Picture& first = result.frames.front().dots;
  Film film{first.size, first.cellHeight, {}, loops};
  if (responseMs > 0 && result.frames.size() > 1 && durationOf(result) > 0) {
    addLaggingShots(result, responseMs, film);
    return film;
  }
  for (size_t i = 0; i < result.frames.size(); ++i) {
    film.shots.push_back(
        {film.duration() + result.frames[i].ms, i, settledLevels(result.frames[i].dots)});
  }
  return film;
}

size_t mostShotsOf(const Result& result, int responseMs) {
  if (responseMs == 0 || result.frames.size() == 1) return result.frames.size();
  // After this many steps, any dot is within half a level of its goal.
  const auto settling =
      static_cast<size_t>(timeConstantOf(responseMs) * std::log(2.0 * fullLevel) / lagStepMs) + 1;
  size_t shots = settling;
  for (const Frame& frame : result.frames) {
    shots += std::min<size_t>(frame.ms / lagStepMs + 1, settling);
  }
  return shots;
}

}  // namespace glyphc::preview
