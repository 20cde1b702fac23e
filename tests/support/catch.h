// Catch2, version 2 or 3, with version 3's names and readable failures for our values.
#pragma once

#if __has_include(<catch2/catch_all.hpp>)
#include <catch2/catch_all.hpp>
#else
#include <catch2/catch.hpp>

namespace Catch::Matchers {
inline auto ContainsSubstring(const std::string& text) {  // NOLINT(readability-identifier-naming)
  return Contains(text);
}
}  // namespace Catch::Matchers
#endif

#include <cstdio>
#include <filesystem>
#include <string>

#include "core/picture.h"
#include "support/paths.h"

using Catch::Matchers::ContainsSubstring;
using Catch::Matchers::EndsWith;
using Catch::Matchers::StartsWith;

// Leaves the test case, and says so, when the reference files are absent. Version 2 has no SKIP.
#define SKIP_WITHOUT_SHARED()                                              \
  do {                                                                     \
    if (!std::filesystem::is_directory(glyphc::test::sharedPath())) {      \
      std::printf("SKIPPED, no reference files: %s\n",                     \
                  Catch::getResultCapture().getCurrentTestName().c_str()); \
      return;                                                              \
    }                                                                      \
  } while (false)

template <>
struct Catch::StringMaker<glyphc::Picture> {
  static std::string convert(const glyphc::Picture& picture) { return glyphc::toArt(picture); }
};

template <>
struct Catch::StringMaker<glyphc::Pattern> {
  static std::string convert(const glyphc::Pattern& pattern) {
    return glyphc::toArt({{1, 1}, glyphc::tallCell, {pattern}});
  }
};

template <>
struct Catch::StringMaker<glyphc::Size> {
  static std::string convert(glyphc::Size size) { return glyphc::toString(size); }
};
