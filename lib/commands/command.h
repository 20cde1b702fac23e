// A subcommand, described as data so that help, parsing and completions come from one place.
#pragma once

#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace glyphc::commands {

class Run;

// What an option takes. Help, the man page, completions and the check of values all come from it.
struct Value {
  enum class Kind { flag, text, number, choice, file, folder };

  Kind kind = Kind::flag;
  std::string name;                // as help calls it
  std::vector<std::string> words;  // all the choices, or some that a shell offers for other kinds
  int least = 0;                   // of a number
  int most = 0;

  bool isPath() const { return kind == Kind::file || kind == Kind::folder; }
};

namespace takes {

inline Value nothing() { return {}; }
inline Value folder() { return {Value::Kind::folder, "DIR"}; }
inline Value number(int least, int most) { return {Value::Kind::number, "N", {}, least, most}; }

inline Value text(std::string name, std::vector<std::string> offered = {}) {
  return {Value::Kind::text, std::move(name), std::move(offered)};
}

// In any letter case. The command gets it as it is spelled here.
inline Value oneOf(std::string name, std::vector<std::string> choices) {
  return {Value::Kind::choice, std::move(name), std::move(choices)};
}

// `builtIn` are names that stand for a file.
inline Value file(std::string name = "FILE", std::vector<std::string> builtIn = {}) {
  return {Value::Kind::file, std::move(name), std::move(builtIn)};
}

}  // namespace takes

struct Option {
  std::string names;  // "-o,--output"; a name without dashes is a positional argument
  Value value;
  std::string help;
  bool required = false;
  bool repeats = false;

  bool isFlag() const { return value.kind == Value::Kind::flag; }
  bool isPositional() const { return !names.starts_with('-'); }
  // "--output"
  std::string lastName() const { return names.substr(names.rfind(',') + 1); }
  // "output", by which Arguments knows the option.
  std::string key() const;
  // The help, and then the choices or the range.
  std::string description() const;
};

// The values of a command line, by the keys of their options.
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
  std::optional<int> number(const std::string& key) const;
  std::vector<std::string> all(const std::string& key) const;
  // The one of these options that is given, or else empty. Throws UsageError if several are.
  std::string oneOf(const std::vector<std::string>& keys) const;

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
