// Takes one reading of a picture to the dots.
#pragma once

#include "picture/colour/colour.h"
#include "picture/scale/placement.h"
#include "picture/scale/scale.h"

namespace glyphc::picture {

// The few frames that stand for a clip in a search.
std::vector<size_t> framesToSearch(size_t frames);

class Scaler {
 public:
  // The planes are the ink of the frames. A tonal picture is a photograph, which is only centred.
  Scaler(std::vector<Plane> planes, bool tonal, const ImageOptions& options,
         const Destination& destination);

  Size usualSize() const;
  // Best first. None for a picture that is only centred.
  std::vector<Size> rankSizes(Size usual) const;
  Scaled run(Size size, Effort effort = Effort::full);
  // Fits the frames, and says how well they then show the borders of their regions.
  double merit(Size size, const std::vector<Regions>& regions);

 private:
  bool isSearched(Size size) const;
  double pixelsPerDot(Size size) const;
  Plane reduced(const Plane& plane, Size size) const;
  PlacementProblem problemFor(Size size) const;
  std::vector<Size> likelySizes(Size usual) const;

  std::vector<Plane> planes_;  // without the margins that all leave empty
  Box trimmed_;                // where they lay within those margins
  bool tonal_;
  const ImageOptions& options_;
  const Destination& destination_;
  const Display& display_;
  std::optional<StandIns> standIns_;  // only if the placement is to be searched
  Placement placement_;               // of the last run
};

}  // namespace glyphc::picture
