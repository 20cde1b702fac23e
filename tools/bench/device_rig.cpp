#include "bench/device_rig.h"

#include <algorithm>
#include <stdexcept>

#include "builtin/builtin.h"
#include "builtin/rom_table.h"
#include "support/files.h"
#include "support/firmware_project.h"
#include "support/paths.h"

namespace glyphc::bench {
namespace {

using test::Checkpoint;

// Turns the free bus's record of its writes into the checkpoints that a wired module would give.
std::vector<Checkpoint> replay(const std::vector<Checkpoint>& record, sim::Lcd& lcd) {
  std::vector<Checkpoint> checkpoints;
  lcd.begin();
  lcd.command(0x01);
  for (size_t i = 0; i < record.size(); ++i) {
    if (record[i].value == 0) {
      checkpoints.push_back({.cycle = record[i].cycle, .dots = lcd.dots()});
    } else if (record[i].value == 1) {
      lcd.command(record.at(++i).value);
    } else {
      lcd.data(record.at(++i).value);
    }
  }
  return checkpoints;
}

}  // namespace

std::filesystem::path firmwareFile(const std::string& name) {
  return test::sourcePath("tools/bench/firmware") / name;
}

test::Firmware buildWorkload(const Hookup& hookup, const std::string& source,
                             const std::string& project, const std::string& languages,
                             std::vector<std::string> flags) {
  const bool hasCore = !hookup.flag.empty();
  if (hasCore) flags.push_back(hookup.flag);
  const test::TempDir folder;
  test::writeFile(folder / project, test::readFile(firmwareFile(project)) + languages);
  return test::buildWithProject(
      folder / project, {.sources = {firmwareFile(source)}, .flags = flags, .arduino = hasCore});
}

std::vector<Checkpoint> runWorkload(const Hookup& hookup, const test::Firmware& firmware) {
  const builtin::RomPtr rom = builtin::builtInRom("jp");
  const auto& presets = builtin::presets();
  sim::Lcd lcd(*std::find_if(presets.begin(), presets.end(),
                             [](const Display& preset) { return preset.size == benchCells; }),
               *rom);
  const test::AvrRun run = test::runFirmware(firmware, lcd, hookup.rig);
  if (!run.violations.empty()) throw std::runtime_error(sim::describe(run.violations.front()));
  return hookup.flag.empty() ? replay(run.checkpoints, lcd) : run.checkpoints;
}

void requireDots(const Picture& shown, const Picture& wanted) {
  if (shown == wanted) return;
  throw std::runtime_error("the display shows\n" + toArt(shown) + "in place of\n" + toArt(wanted));
}

double Stopwatch::skip() {
  const uint64_t start = checkpoints_[at_].cycle;
  return static_cast<double>(checkpoints_.at(++at_).cycle - start) * 1000 / test::avrHertz;
}

double Stopwatch::until(const Picture& wanted) {
  const double ms = skip();
  requireDots(checkpoints_[at_].dots, wanted);
  return ms;
}

}  // namespace glyphc::bench
