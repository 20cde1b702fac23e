// Where the tests find the source tree, the build and the reference files.
#pragma once

#include <filesystem>

namespace glyphc::test {

std::filesystem::path sourcePath(const std::filesystem::path& relative = {});
std::filesystem::path buildPath(const std::filesystem::path& relative = {});
// May be absent: start a test that reads it with SKIP_WITHOUT_SHARED().
std::filesystem::path sharedPath(const std::filesystem::path& relative = {});
// The built command.
std::filesystem::path glyphcPath();

}  // namespace glyphc::test
