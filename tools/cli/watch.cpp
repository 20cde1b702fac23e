// Runs a command again whenever its files change.

#include <chrono>
#include <utility>

#include <algorithm>
#include <cstdint>
#include <map>
#include <set>
#include "base/files.h"
#include "cli/console.h"
#include "platform/platform.h"

namespace glyphc::cli {
namespace {

// Compares times and sizes, which also sees an editor replace a file, and a missing one appear.
// The files' folders count too, since a pattern such as walk*.png may gain a match.
class Watcher {
 public:
  // Notes the state of each file now, unless it is known already.
  void add(const std::set<Path>& files);
  bool changed() const;
  // Waits for a save in several steps to finish. Call it before reading the files again, so that
  // a change during the reading is not lost.
  void settle();

 private:
  using Stamp = std::pair<std::int64_t, std::uintmax_t>;

  static Stamp stampOf(const Path& path);

  std::map<Path, Stamp> stamps_;
};

void Watcher::add(const std::set<Path>& files) {
  for (const Path& file : files) {
    const Path folder = file.has_parent_path() ? file.parent_path() : ".";
    for (const Path& path : {file, folder}) stamps_.try_emplace(path, stampOf(path));
  }
}

bool Watcher::changed() const {
  return std::any_of(stamps_.begin(), stamps_.end(),
                     [](const auto& known) { return stampOf(known.first) != known.second; });
}

void Watcher::settle() {
  constexpr int mostWaits = 10;  // a busy folder never settles
  constexpr std::chrono::milliseconds quietTime{50};
  for (int wait = 0; wait < mostWaits && changed(); ++wait) {
    for (auto& [path, stamp] : stamps_) stamp = stampOf(path);
    platform::sleepFor(quietTime);
  }
}

Watcher::Stamp Watcher::stampOf(const Path& path) {
  std::error_code ignored;  // each call then gives a fixed value
  return {platform::changeTime(path), std::filesystem::file_size(path, ignored)};
}

}  // namespace

int watch(const commands::Command& command, const commands::Arguments& arguments) {
  constexpr std::chrono::milliseconds pollInterval{100};
  const std::string output = arguments.get("output").value_or("-");
  platform::catchInterrupts();
  Watcher watcher;
  watcher.add({toPath(arguments.get("file").value_or("-"))});
  Delivery terminal;
  std::string lastReport;
  while (!platform::interrupted() && terminal.exitStatus() == 0) {
    watcher.settle();
    const commands::Outcome outcome = commands::run(command, arguments, processHost());
    watcher.add(outcome.inputs);
    Delivery attempt(outcome);  // its errors are not the command's
    attempt.write(outcome.outputs);
    const std::string messages = describe(attempt.diagnostics);
    const commands::Showing showing = outcome.showing.value_or(commands::Showing());
    if (output == "-" && isInteractive()) {
      holdConsole(
          showing.items, showing.look, messages, [&] { return watcher.changed(); }, terminal);
      continue;
    }
    const bool good = !attempt.diagnostics.hasErrors();
    const std::string page = output == "-" ? preview::pageText(showing.items, {consoleColumns()})
                                           : "wrote " + output + "\n";
    if (std::exchange(lastReport, page + messages) != page + messages) {
      std::fputs(messages.c_str(), stderr);
      if (good) terminal.print(page);
    }
    while (!platform::interrupted() && !watcher.changed()) platform::sleepFor(pollInterval);
  }
  terminal.flushMessages();
  return terminal.exitStatus();
}

}  // namespace glyphc::cli
