// glyphc completion: prints a shell's completion script.
#include "base/strings.h"
#include "base/suggest.h"
#include "commands/common/completions.h"
#include "commands/common/shared_options.h"

namespace glyphc::commands {
namespace {

void runCompletion(const Arguments& arguments, Run& run) {
  const std::string shell = *arguments.get("shell");
  const auto output = arguments.get("output");
  if (shell == "bash") return run.write(output, bashCompletion(allCommands()));
  if (shell == "zsh") return run.write(output, zshCompletion(allCommands()));
  if (shell == "fish") return run.write(output, fishCompletion(allCommands()));
  throw UsageError("unknown shell " + quote(shell) + "; " +
                   suggest(shell, {"bash", "zsh", "fish"}));
}

}  // namespace

Command completionCommand() {
  return {"completion",
          "Print a completion script for a shell",
          {{"shell", "SHELL", "bash, zsh or fish", true}, outputOption(), forceOption()},
          {"source <(glyphc completion bash)",
           "glyphc completion fish -o ~/.config/fish/completions/glyphc.fish"},
          runCompletion};
}

}  // namespace glyphc::commands
