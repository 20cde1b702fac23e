// A request that cannot be met, for a reason that the user can act on.
#pragma once

#include <stdexcept>

namespace glyphc::studio {

class Refusal : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace glyphc::studio
