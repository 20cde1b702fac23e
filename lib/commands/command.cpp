#include "commands/command.h"

namespace glyphc::commands {

std::string Option::key() const {
  const std::string last = names.substr(names.rfind(',') + 1);
  return last.substr(last.find_first_not_of('-'));
}

std::optional<std::string> Arguments::get(const std::string& key) const {
  const std::vector<std::string> values = all(key);
  return values.empty() ? std::nullopt : std::optional(values.back());
}

std::vector<std::string> Arguments::all(const std::string& key) const {
  const auto found = values_.find(key);
  return found == values_.end() ? std::vector<std::string>() : found->second;
}

const std::vector<Command>& allCommands() {
  static const std::vector<Command> all{
      initCommand(),    buildCommand(),  previewCommand(),    studioCommand(),  checkCommand(),
      imageCommand(),   encodeCommand(), importCommand(),     libraryCommand(), romCommand(),
      runtimeCommand(), schemaCommand(), completionCommand(), manualCommand(),
  };
  return all;
}

}  // namespace glyphc::commands
