// glyphc_bench: the host benchmarks, and the two small jobs that they run as processes.
#include <fmt/core.h>

#include <exception>
#include <string>
#include <vector>

#include "bench/measure.h"
#include "bench/reports.h"
#include "platform/disk_files.h"
#include "read/image/image_file.h"
#include "support/paths.h"

namespace glyphc::bench {
namespace {

int decodeOnly(const std::string& path) {
  read::Inputs files(platform::disk());
  Diagnostics diagnostics;
  return read::readClip(path, {}, files, diagnostics) ? 0 : 1;
}

int dispatch(const std::vector<std::string>& words) {
  const std::string job = words.empty() ? "" : words.front();
  if (job == "--decode" && words.size() == 2) return decodeOnly(words[1]);
  if (job == "--measure" && words.size() > 1) return printUsageOf({words.begin() + 1, words.end()});
  if (words.size() > 1 || (!job.empty() && job != "quality" && job != "speed")) {
    fmt::print(stderr, "usage: glyphc_bench [quality|speed]\n");
    return 2;
  }
  if (job != "speed") {
    reportWordMarks();
    reportColourLogos(test::buildPath("logos/package/128"));
    reportQuality();
  }
  if (job != "quality") reportSpeed();
  return 0;
}

}  // namespace
}  // namespace glyphc::bench

int main(int argc, char** argv) {
  try {
    return glyphc::bench::dispatch({argv + 1, argv + argc});
  } catch (const std::exception& failure) {
    fmt::print(stderr, "glyphc_bench: {}\n", failure.what());
    return 1;
  }
}
