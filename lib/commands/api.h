// The one entry point of the commands: files in, files and diagnostics out. The studio's routes
// have theirs in studio/routes.h.
#pragma once

#include <functional>
#include <optional>
#include <set>

#include "base/diagnostic.h"
#include "base/files.h"
#include "commands/command.h"
#include "preview/terminal/terminal.h"

namespace glyphc::commands {

// What a command may ask of its surroundings. All but the files are optional.
struct Host {
  const Files& files;
  std::function<FileBytes(size_t most)> readStandardInput;
  std::function<bool(const Path&)> isStandardInput;
  std::function<Progress(const char* doing)> progress;
  int columns = preview::TerminalStyle().columns;
};

struct Output {
  enum class Kind {
    result,   // replaces what has its name, in one step
    newFile,  // is taken away again if a later output cannot be written
    stamp,    // is only touched
    report,   // is printed after the diagnostics, even if there are errors
  };

  std::optional<Path> path;  // or else standard output
  std::string bytes;
  Kind kind = Kind::result;
};

// For a terminal, which draws it as well as it can.
struct Showing {
  std::vector<preview::PreviewItem> items;
  Look look;
  bool plays = true;
};

struct Serving {
  Path project;
  int port = 0;
};

struct Outcome {
  std::vector<Output> outputs;  // in the order in which to write them; after errors, only reports
  std::optional<Showing> showing;
  std::optional<Serving> serving;
  Diagnostics diagnostics;
  std::set<Path> inputs;  // every file that was asked for
};

// Throws UsageError for arguments that make no sense.
Outcome run(const Command& command, const Arguments& arguments, const Host& host);

}  // namespace glyphc::commands
