#include "preview/film.h"

#include <algorithm>
#include <cmath>

namespace glyphc::preview {
namespace {

constexpr int lagStepMs = 40;

std::vector<uint8_t> settledLevels(const Picture& picture) {
  std::vector<uint8_t> levels;
  levels.reserve(static_cast<size_t>(picture.width()) * picture.height());
  for (int y = 0; y < picture.height(); ++y) {
    for (int x = 0; x < picture.width(); ++x) levels.push_back(picture.dot(x, y) ? fullLevel : 0);
  }
  return levels;
}

// Each dot nears its drive exponentially, rising and falling alike.
class Crystal {
 public:
  Crystal(const std::vector<uint8_t>& start, int responseMs)
      : state_(start.begin(), start.end()), timeConstant_(responseMs / std::log(9.0)) {}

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
      film.shots.push_back({step, i, crystal.drive(goal, step)});
      left -= step;
    } while (left > 0 && film.shots.back().levels != goal);
    film.shots.back().ms += left;
    crystal.drive(goal, left);
  }
  const std::vector<uint8_t> last = settledLevels(result.frames.back().dots);
  while (!film.loops && film.shots.back().levels != last) {
    film.shots.push_back({lagStepMs, result.frames.size() - 1, crystal.drive(last, lagStepMs)});
  }
}

}  // namespace

int64_t Film::duration() const {
  int64_t ms = 0;
  for (const Shot& shot : shots) ms += shot.ms;
  return ms;
}

const Shot& Film::at(int64_t ms) const {
  if (const int64_t whole = duration(); loops && whole > 0) ms %= whole;
  for (const Shot& shot : shots) {
    if (ms < shot.ms) return shot;
    ms -= shot.ms;
  }
  return shots.back();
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
    film.shots.push_back({result.frames[i].ms, i, settledLevels(result.frames[i].dots)});
  }
  return film;
}

}  // namespace glyphc::preview
