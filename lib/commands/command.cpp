#include "commands/command.h"

#include <fmt/core.h>

#include "base/diagnostic.h"
#include "base/strings.h"
#include "commands/api.h"
#include "commands/common/run.h"

namespace glyphc::commands {
namespace {

std::string rangeOf(const Value& value) { return fmt::format("{} to {}", value.least, value.most); }

std::string checkedValue(const Option& option, const std::string& given) {
  const Value& value = option.value;
  if (value.kind == Value::Kind::number) {
    const auto number = parseNumber(given);
    if (number && number->value >= value.least && number->value <= value.most) return given;
    throw UsageError(fmt::format("{} takes a whole number from {}, not {}", option.lastName(),
                                 rangeOf(value), quote(given)));
  }
  if (value.kind != Value::Kind::choice) return given;
  for (const std::string& choice : value.words) {
    if (lowerAscii(choice) == lowerAscii(given)) return choice;
  }
  throw UsageError(fmt::format("unknown {} {}; {}", option.lastName(), quote(given),
                               suggest(given, value.words)));
}

}  // namespace

std::string Option::key() const { return lastName().substr(isPositional() ? 0 : 2); }

std::string Option::description() const {
  if (value.kind == Value::Kind::number) return help + " (" + rangeOf(value) + ")";
  if (value.kind == Value::Kind::choice) return help + " (" + join(value.words, ", ") + ")";
  return help;
}

std::optional<std::string> Arguments::get(const std::string& key) const {
  const std::vector<std::string> values = all(key);
  return values.empty() ? std::nullopt : std::optional(values.back());
}

std::optional<int> Arguments::number(const std::string& key) const {
  const auto number = parseNumber(get(key).value_or(""));
  return number ? std::optional(number->value) : std::nullopt;
}

std::vector<std::string> Arguments::all(const std::string& key) const {
  const auto found = values_.find(key);
  return found == values_.end() ? std::vector<std::string>() : found->second;
}

std::string Arguments::oneOf(const std::vector<std::string>& keys) const {
  std::vector<std::string> given = keys;
  std::erase_if(given, [&](const std::string& key) { return !has(key); });
  if (given.size() > 1) throw UsageError("give only one of --" + join(given, " and --"));
  return given.empty() ? "" : given.front();
}

const std::vector<Command>& allCommands() {
  static const std::vector<Command> all{
      initCommand(),    buildCommand(),  previewCommand(),    studioCommand(),  checkCommand(),
      imageCommand(),   encodeCommand(), importCommand(),     libraryCommand(), romCommand(),
      runtimeCommand(), schemaCommand(), completionCommand(), manualCommand(),
  };
  return all;
}

Outcome run(const Command& command, const Arguments& arguments, const Host& host) {
  Arguments checked = arguments;
  for (const Option& option : command.options) {
    std::vector<std::string> values = arguments.all(option.key());
    for (std::string& value : values) value = checkedValue(option, value);
    if (!values.empty()) checked.set(option.key(), std::move(values));
  }
  Run current(host, checked);
  unlessRefused(current.diagnostics, [&] { command.run(checked, current); });
  return current.finish();
}

}  // namespace glyphc::commands
