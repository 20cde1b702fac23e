#include "commands/api.h"

#include "commands/common/run.h"

namespace glyphc::commands {

Outcome run(const Command& command, const Arguments& arguments, const Host& host) {
  const Arguments checked = checkedArguments(command, arguments);
  Run current(host, checked);
  unlessRefused(current.diagnostics, [&] { command.run(checked, current); });
  return current.finish();
}

}  // namespace glyphc::commands
