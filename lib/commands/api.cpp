#include "commands/api.h"

#include "commands/common/run.h"

namespace glyphc::commands {

Outcome run(const Command& command, const Arguments& arguments, const Host& host) {
  Run current(host, arguments);
  unlessRefused(current.diagnostics, [&] { command.run(arguments, current); });
  return current.finish();
}

}  // namespace glyphc::commands
