// Parses the command line and runs one subcommand.
#include <CLI/CLI.hpp>
#include <iostream>
#include <sstream>

#include "base/strings.h"
#include "cli/console.h"
#include "commands/command.h"
#include "platform/platform.h"
#include "studio/server.h"

namespace glyphc::cli {
namespace {

using commands::allCommands;
using commands::Arguments;
using commands::Command;
using commands::Option;
using commands::UsageError;

constexpr int usageStatus = 2;
constexpr const char* dashFix = "put -- before text or a name that starts with a dash";

void addCommand(CLI::App& app, const Command& command) {
  CLI::App* sub = app.add_subcommand(command.name, command.summary);
  sub->footer("Examples:\n  " + join(command.examples, "\n  "));
  for (const Option& option : command.options) {
    if (option.isFlag()) {
      sub->add_flag(option.names, option.help);
      continue;
    }
    CLI::Option* added = sub->add_option(option.names)->description(option.description());
    added->type_name(option.value.name)->required(option.required);
    if (option.repeats) added->expected(1, -1)->allow_extra_args(option.isPositional())->take_all();
  }
}

Arguments argumentsOf(const CLI::App& parsed, const Command& command) {
  Arguments arguments;
  for (const Option& option : command.options) {
    const CLI::Option* given = parsed.get_option(option.lastName());
    if (given->count() == 0) continue;
    std::vector<std::string> values = given->results();
    if (option.value.isPath())
      std::ranges::transform(values, values.begin(), platform::pathArgument);
    arguments.set(option.key(), std::move(values));
  }
  return arguments;
}

// CLI11 says only that a subcommand is required, or that an argument was not expected.
void rejectUnknownNames(const std::vector<std::string>& words) {
  if (words.empty() || words.front().starts_with('-')) return;
  std::vector<std::string> names;
  const Command* found = nullptr;
  for (const Command& command : allCommands()) {
    names.push_back(command.name);
    if (command.name == words.front()) found = &command;
  }
  if (found == nullptr) {
    throw UsageError("unknown command " + quote(words.front()) + "; " +
                     suggest(words.front(), names));
  }
  std::vector<std::string> options{"--help"};
  for (const Option& option : found->options) {
    if (!option.isPositional()) options.push_back(option.lastName());
  }
  for (const std::string& word : words) {
    const std::string name = word.substr(0, word.find('='));
    if (word == "--") return;
    if (word.starts_with("->")) throw UsageError("unknown option " + quote(word) + "; " + dashFix);
    if (!name.starts_with("--") || std::count(options.begin(), options.end(), name) > 0) continue;
    std::string fix = suggest(name, options);
    if (fix.empty() || name.find(' ') != std::string::npos) fix = dashFix;
    throw UsageError("unknown option " + quote(name) + "; " + fix);
  }
}

int usageFailure(const std::string& message, const std::string& fix = "see 'glyphc --help'") {
  std::cerr << describe({Severity::error, {}, message, fix});
  return usageStatus;
}

void serve(const commands::Serving& serving, bool opensBrowser, Delivery& delivery) {
  studio::Server server(serving.project);
  const auto port = server.bind(serving.port);
  if (!port) {
    return delivery.diagnostics.error({}, "cannot listen on port " + std::to_string(serving.port),
                                      "leave out --port to take a free one");
  }
  const std::string url = "http://127.0.0.1:" + std::to_string(*port) + "/";
  delivery.print(url + "\n");
  if (opensBrowser) platform::openBrowser(url);
  server.run();
}

int execute(const Command& command, const Arguments& arguments) {
  if (arguments.has("watch")) return watch(command, arguments);
  const commands::Outcome outcome = commands::run(command, arguments, processHost());
  Delivery delivery(outcome);
  delivery.write(outcome.outputs);
  if (const auto& showing = outcome.showing) {
    (showing->plays ? showInConsole : printInConsole)(showing->items, showing->look, delivery);
  }
  if (outcome.serving) serve(*outcome.serving, !arguments.has("no-open"), delivery);
  delivery.flushMessages();
  return delivery.exitStatus();
}

int dispatch(std::vector<std::string> words) {
  CLI::App app("Compiles pictures and UTF-8 text for HD44780-style character LCDs.", "glyphc");
  app.set_version_flag("--version", "glyphc " GLYPHC_VERSION);
  app.require_subcommand(1);
  app.allow_windows_style_options(false);  // a word such as /path or /h is no option
  app.footer("'glyphc COMMAND --help' shows a command's options and examples.");
  for (const Command& command : allCommands()) addCommand(app, command);
  if (words.empty()) {
    std::cerr << app.help();
    return usageStatus;
  }
  rejectUnknownNames(words);
  try {
    std::reverse(words.begin(), words.end());
    app.parse(words);
  } catch (const CLI::ExtrasError& error) {
    return usageFailure(
        error.what(),
        "put quotes around text or a name with spaces, and a pattern such as 'walk*.png'");
  } catch (const CLI::ParseError& error) {
    if (error.get_exit_code() != 0) return usageFailure(error.what());
    std::ostringstream help;
    app.exit(error, help);
    Delivery delivery;
    delivery.print(help.str());
    delivery.flushMessages();
    return delivery.exitStatus();
  }
  const CLI::App& parsed = *app.get_subcommands().front();
  const Command& command = *std::ranges::find(allCommands(), parsed.get_name(), &Command::name);
  return execute(command, argumentsOf(parsed, command));
}

}  // namespace
}  // namespace glyphc::cli

int main(int argc, char** argv) {
  using namespace glyphc::cli;
  glyphc::platform::prepareProcess();
  try {
    return dispatch(glyphc::platform::programArguments(argc, argv));
  } catch (const glyphc::commands::UsageError& error) {
    return usageFailure(error.what());
  } catch (const std::bad_alloc&) {
    std::cerr << "glyphc: error: out of memory\n";
  } catch (const std::exception& error) {
    std::cerr << "glyphc: internal error, which is a bug in glyphc: " << error.what() << "\n";
  }
  return 1;
}
