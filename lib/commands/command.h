// A subcommand, described as data so that help and parsing come from one place.
#pragma once

#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace glyphc::commands {

class Run;

struct Option {
  std::string names;  // "-o,--output"; a name without dashes is a positional argument
  std::string value;  // what the value is called; empty for a flag
  std::string help;
  bool required = false;
  bool repeats = false;

  // The last name without its dashes, by which Arguments knows the option.
  std::string key() const;
};

class Arguments {
 public:
  Arguments(
      std::initializer_list<std::pair<const std::string, std::vector<std::string>>> values = {})
      : values_(values) {}

  void set(const std::string& key, std::vector<std::string> values) {
    values_[key] = std::move(values);
  }

  bool has(const std::string& key) const { return values_.contains(key); }
  std::optional<std::string> get(const std::string& key) const;
  std::vector<std::string> all(const std::string& key) const;

 private:
  std::map<std::string, std::vector<std::string>> values_;
};

// Ends the run with status 2.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct Command {
  std::string name;
  std::string summary;
  std::vector<Option> options;
  std::vector<std::string> examples;
  // Failures go to the run's diagnostics, which decide the exit status.
  void (*run)(const Arguments&, Run&) = nullptr;
};

// In the order of the help. Each is defined in commands/.
const std::vector<Command>& allCommands();

Command buildCommand();
Command checkCommand();
Command completionCommand();
Command encodeCommand();
Command imageCommand();
Command importCommand();
Command initCommand();
Command libraryCommand();
Command manualCommand();
Command previewCommand();
Command romCommand();
Command runtimeCommand();
Command schemaCommand();
Command studioCommand();

}  // namespace glyphc::commands
