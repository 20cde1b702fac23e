// Runs each host job at its size and at ten times that, to show that the cost is linear.
//
// Ten times the size is ten times the glyphs, lines, files, pixels or frames. The catalogs are
// Prusa-Firmware's if the reference corpus is there. All other inputs are generated.
#include <fmt/core.h>

#include <cmath>
#include <cstdio>
#include <functional>

#include "bench/measure.h"
#include "bench/reports.h"
#include "bench/workloads.h"
#include "picture/fit_samples.h"
#include "support/files.h"
#include "support/paths.h"

namespace glyphc::bench {
namespace {

constexpr int largeScale = 10;
constexpr int catalogCount = 7;
constexpr int messagesPerCatalog = 436;

// Prints the job's row and returns its usage at the plain size.
Usage printJob(const std::string& name, const std::function<Job(int scale)>& commandAt) {
  const Usage plain = bestUsageOf(commandAt(1));
  const Usage large = bestUsageOf(commandAt(largeScale));
  fmt::print("| {:<40} |", name);
  for (const Usage& usage : {plain, large}) {
    fmt::print(" {:>7.1f} | {:>7.1f} | {:>5.1f} |", usage.wallMs, usage.cpuMs, usage.peakMegabytes);
  }
  fmt::print("\n");
  std::fflush(stdout);
  return plain;
}

Job encodeJob(int scale) {
  Job command{{test::glyphcPath(), "encode", "--each-line"}};
  for (int line = 0; line < scale; ++line) command.input += fmt::format("Zażółć 2{}°C\n", line);
  return command;
}

void printCheckJob(const test::TempDir& folder) {
  std::vector<std::string> catalogs;
  for (const std::filesystem::path& file : corpusFiles("text")) {
    if (file.extension() == ".po") catalogs.push_back(test::readFile(file));
  }
  const bool generated = catalogs.empty();
  if (generated) catalogs.assign(catalogCount, catalogPo(messagesPerCatalog));
  const std::string name =
      fmt::format("`check`, {} {}.po files", catalogs.size(), generated ? "generated " : "");
  printJob(name, [&](int scale) {
    Job command{.words = {test::glyphcPath(), "check"}, .mayFindErrors = true};
    for (size_t i = 0; i < catalogs.size() * scale; ++i) {
      command.words.push_back(folder.write(fmt::format("{}.po", i), catalogs[i % catalogs.size()]));
    }
    return command;
  });
}

// Returns how many times longer the conversion takes than decoding alone, in CPU time.
double printImageJob(const std::string& name, const test::TempDir& folder,
                     const std::function<std::string(int scale)>& bytesAt) {
  const auto fileName = [](int scale) { return fmt::format("picture{}", scale); };
  const Usage whole = printJob(name, [&](int scale) {
    const std::string file = folder.write(fileName(scale), bytesAt(scale));
    return Job{{test::glyphcPath(), "image", file, "--cells", "20x4", "--format", "cpp"}};
  });
  const Usage decoding = printJob("decoding it alone", [&](int scale) {
    return Job{{benchPath(), "--decode", folder / fileName(scale)}};
  });
  return whole.cpuMs / decoding.cpuMs;
}

}  // namespace

void reportSpeed() {
  const test::TempDir folder;
  fmt::print("Whole processes, best of 3 to 20 runs.\n\n");
  fmt::print("| {:<40} | Wall ms |  CPU ms |    MB | 10x wall | 10x CPU | 10x MB |\n", "Job");
  fmt::print("| --- | ---: | ---: | ---: | ---: | ---: | ---: |\n");
  printJob("`build`, 50 glyphs and 3 languages", [&](int scale) {
    return Job{{test::glyphcPath(), "build", folder.write("ui.yaml", projectYaml(50 * scale))}};
  });
  printJob("`encode`, one line", encodeJob);
  printCheckJob(folder);
  const double pngRatio = printImageJob("`image`, 1920x1080 PNG", folder, [](int scale) {
    return landscapePng(1920 * std::sqrt(scale), 1080 * std::sqrt(scale));
  });
  printImageJob("`image`, 300-frame 100x32 GIF", folder,
                [](int scale) { return gifOf(test::wavesFrame, 300 * scale); });
  fmt::print("\nThe PNG takes {:.2f} times the CPU time of decoding it.\n", pngRatio);
}

}  // namespace glyphc::bench
