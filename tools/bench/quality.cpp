// Counts wrong dots from the command's own output: its slots and codes against its --no-fit dots.
//
// The baselines take each frame of a clip by itself. glyphc accepts a few more wrong dots to keep
// still cells still, so a few frames of a clip are worse than with k-medians.
#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "bench/reports.h"
#include "bench/workloads.h"
#include "builtin/rom_table.h"
#include "picture/fit_baselines.h"
#include "picture/fit_samples.h"
#include "support/art.h"
#include "support/files.h"
#include "support/paths.h"
#include "support/process.h"

namespace glyphc::bench {
namespace {

constexpr size_t slotCount = 8;
constexpr int framesOfSampleClip = 60;

struct WrongDots {
  int mostFrequent = 0;
  int kMedians = 0;
  int ours = 0;
  int shapes = 0;
  int frames = 0;
  int worse = 0;  // frames where k-medians wins

  void add(const WrongDots& other) {
    mostFrequent += other.mostFrequent;
    kMedians += other.kMedians;
    ours += other.ours;
    shapes += other.shapes;
    frames += other.frames;
    worse += other.worse;
  }
};

struct QualityRow {
  std::string name;
  WrongDots wrong;
};

nlohmann::json framesOf(const std::filesystem::path& file, const std::string& flag) {
  const std::string out = test::runChecked(
      {test::glyphcPath(), "image", file, "--cells", "20x4", "--format", "json", flag});
  return nlohmann::json::parse(out).at("frames");
}

int wrongDotsIn(const nlohmann::json& frame, const Picture& target, const Rom& rom) {
  int wrong = 0;
  for (int row = 0; row < target.size.rows; ++row) {
    for (int column = 0; column < target.size.columns; ++column) {
      const int code = frame.at("rows").at(row).at(column);
      Pattern shown = rom.pattern(code, shortCell);
      for (int y = 0; code < firstRomCode && y < shortCell; ++y) {
        shown[y] = frame.at("cgram").at(code % slotCount).at(y);
      }
      wrong += differingDots(shown, target.cell(column, row));
    }
  }
  return wrong;
}

// The command may merge equal neighbours into one longer frame, so frames are matched by time.
const nlohmann::json& frameShownAt(const nlohmann::json& frames, int ms) {
  for (const nlohmann::json& frame : frames) {
    ms -= frame.at("ms").get<int>();
    if (ms < 0) return frame;
  }
  return frames.back();
}

WrongDots wrongDotsFor(const std::filesystem::path& file, const Rom& rom) {
  const nlohmann::json ours = framesOf(file, "--palette=auto");
  const nlohmann::json shapes = framesOf(file, "--palette=shapes");
  WrongDots total;
  int ms = 0;
  for (const nlohmann::json& frame : framesOf(file, "--no-fit")) {
    const Picture target = test::fromArt(frame.at("dots").get<std::string>());
    const test::FitBaselines baselines(target, rom);
    const int kMedians = baselines.kMedians(slotCount);
    const int wrong = wrongDotsIn(frameShownAt(ours, ms), target, rom);
    total.add({baselines.mostFrequent(slotCount), kMedians, wrong,
               wrongDotsIn(frameShownAt(shapes, ms), target, rom), 1, wrong > kMedians ? 1 : 0});
    ms += frame.at("ms").get<int>();
  }
  return total;
}

void printQualityRow(const QualityRow& row) {
  const WrongDots& wrong = row.wrong;
  const double change = wrong.kMedians == 0 ? 0 : 100.0 * wrong.ours / wrong.kMedians - 100;
  fmt::print("| {:<38} | {:>13} | {:>9} | {:>6} | {:>+11.1f}% | {:>11} |\n", row.name,
             wrong.mostFrequent, wrong.kMedians, wrong.ours, change, wrong.shapes);
}

void printQualityTable(const std::string& title, const std::vector<QualityRow>& rows) {
  if (rows.empty()) return;
  fmt::print("| {:<38} | Most frequent | k-medians | glyphc | vs k-medians | Shapes only |\n",
             title);
  fmt::print("| --- | ---: | ---: | ---: | ---: | ---: |\n");
  QualityRow total{"Total", {}};
  for (const QualityRow& row : rows) {
    printQualityRow(row);
    total.wrong.add(row.wrong);
  }
  printQualityRow(total);
  fmt::print("\nWorse than k-medians: {} of {} frames\n\n", total.wrong.worse, total.wrong.frames);
}

}  // namespace

void reportQuality() {
  const builtin::RomPtr rom = builtin::builtInRom("jp");
  const test::TempDir folder;
  std::vector<QualityRow> generated;
  std::vector<QualityRow> corpus;
  std::vector<QualityRow> clips;
  const auto score = [&](const std::filesystem::path& file, std::vector<QualityRow>& stills) {
    const WrongDots wrong = wrongDotsFor(file, *rom);
    (wrong.frames == 1 ? stills : clips).push_back({file.filename(), wrong});
  };
  for (const test::FitSample& sample : test::fitSamples(*rom)) {
    score(folder.write(sample.name + ".png", pngOf(sample.picture)), generated);
  }
  score(folder.write("ball.gif", gifOf(test::ballFrame, framesOfSampleClip)), generated);
  score(folder.write("waves.gif", gifOf(test::wavesFrame, framesOfSampleClip)), generated);
  // A scaled picture is not fitted for the fewest wrong dots, so each is saved as dots first.
  for (const std::filesystem::path& file : corpusFiles("images")) {
    if (file.extension() == ".fnt") continue;
    const Picture dots =
        test::fromArt(framesOf(file, "--no-fit").at(0).at("dots").get<std::string>());
    score(folder.write(file.stem().string() + ".png", pngOf(dots)), corpus);
  }

  fmt::print("Wrong dots at 20x4 with the jp ROM.\n\n");
  printQualityTable("Generated pictures", generated);
  if (corpus.empty()) fmt::print("The reference pictures are absent.\n\n");
  printQualityTable("Reference pictures", corpus);
  printQualityTable("Clips, all frames", clips);
}

}  // namespace glyphc::bench
