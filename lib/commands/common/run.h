// What every command shares: its run, its common options and its outputs.
#pragma once

#include <optional>
#include <string>

#include "base/diagnostic.h"
#include "base/files.h"
#include "commands/api.h"
#include "commands/command.h"
#include "compile/compile.h"
#include "emit/formats.h"
#include "read/project/project_file.h"

namespace glyphc::commands {

class Run {
 public:
  // Both must outlive this.
  Run(const Host& surroundings, const Arguments& given)
      : host(surroundings), arguments(given), files(surroundings.files) {}

  const Host& host;
  const Arguments& arguments;
  read::Inputs files;
  Diagnostics diagnostics;
  std::optional<Showing> showing;
  std::optional<Serving> serving;

  Progress progress(const char* doing) const;
  // What --output names, unless that is standard output.
  std::optional<std::string> outputFile() const;

  // Nothing after an error.
  std::optional<std::string> readStandardInput();
  // With --display and --rom applied. "-" is standard input.
  std::optional<Project> readProject(const std::string& file);
  // A project with nothing in it, for the display of the arguments or else this one.
  Project emptyProject(const std::string& name, std::optional<std::string> usualDisplay = {});
  // The same for the ROM that another argument names.
  Project projectForRom(const std::string& rom);
  compile::Options compileOptions() const;
  std::optional<compile::Compiled> compile(const std::optional<Project>& project,
                                           bool timesBus = true);

  // To the file, or to standard output without one or for "-". An input is refused, and so is
  // a file that reasonToKeep() keeps. After any error, none of the run's outputs is written.
  void write(const std::optional<std::string>& name, std::string bytes,
             Output::Kind kind = Output::Kind::result);
  // The same to --output.
  void writeResult(std::string bytes) { write(outputFile(), std::move(bytes)); }

  Outcome finish();

 private:
  bool isInput(const Path& path) const;

  std::vector<Output> outputs_;
  bool readsStandardInput_ = false;
};

// A built-in ROM's name, or a table's file.
Value romValue(std::string name = "R");

Option projectArgument();
Option outputOption(std::string help = "Write to this file, not to standard output");
Option formatOption(const std::string& fallback);
Option romOption();
Option displayOption();
Option strictOption();
Option forceOption();

std::string outputExtension(const Arguments& arguments);
// By --format, else by the output's extension, else `fallback`.
const emit::Format& chosenFormat(const Arguments& arguments, std::string_view fallback);

// Why `fresh` must not replace the file, as words to follow its name. The file's contents decide,
// and never its name: it must be empty, hold `fresh` already, or be recognisably glyphc's own.
std::optional<std::string> reasonToKeep(const Path& path, const std::string& fresh,
                                        const Files& files);

// Whether a later run would know these bytes for an output.
bool isRecognisable(const std::string& bytes);

Diagnostic refusalOfInput(const std::string& name);

}  // namespace glyphc::commands
