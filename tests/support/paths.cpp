#include "support/paths.h"

namespace glyphc::test {

std::filesystem::path sourcePath(const std::filesystem::path& relative) {
  return GLYPHC_SOURCE_DIR / relative;
}

std::filesystem::path buildPath(const std::filesystem::path& relative) {
  return GLYPHC_BUILD_DIR / relative;
}

std::filesystem::path sharedPath(const std::filesystem::path& relative) {
  return GLYPHC_SHARED_DIR / relative;
}

std::filesystem::path glyphcPath() { return buildPath("bin/glyphc"); }

}  // namespace glyphc::test
