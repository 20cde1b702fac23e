// The options of a picture, which have the same names as flags and as YAML keys.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/project.h"

namespace glyphc::read {

template <class Options>
struct OptionKey {
  std::string name;
  std::string value;  // what the value is called; empty for a flag, which takes "true" or "false"
  std::string help;
  // Returns what was expected if the text is wrong.
  std::function<std::optional<std::string>(std::string_view text, Options& options)> apply;
  bool forDrawnDots = false;  // it also has a meaning without a picture file
};

using ImageKey = OptionKey<ImageOptions>;
using MotionKey = OptionKey<Motion>;  // for how its frames play

const std::vector<ImageKey>& imageKeys();
const std::vector<MotionKey>& motionKeys();

}  // namespace glyphc::read
