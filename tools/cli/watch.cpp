#include "cli/watch.h"

#include <chrono>
#include <utility>

#include "cli/console.h"
#include "cli/watcher.h"
#include "platform/platform.h"

namespace glyphc::cli {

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
