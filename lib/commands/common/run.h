// One run of a command: it reads, compiles and collects outputs, and writes nothing.
#pragma once

#include <optional>
#include <string>

#include "commands/api.h"
#include "compile/compile.h"
#include "read/project/target.h"

namespace glyphc::commands {

class Run {
 public:
  // Both must outlive this.
  Run(const Host& host, const Arguments& arguments)
      : files(host.files), host_(host), arguments_(arguments) {}

  read::Inputs files;
  Diagnostics diagnostics;
  std::optional<Showing> showing;
  std::optional<Serving> serving;

  const Host& host() const { return host_; }
  Progress progress(const char* doing) const;

  // Nothing after an error.
  std::optional<std::string> readStandardInput();
  // With --display and --rom applied. "-" is standard input.
  std::optional<Project> readProject(const std::string& file);
  // A project with nothing in it, for the display of the arguments or else this one.
  Project emptyProject(const std::string& name, std::optional<std::string> usualDisplay = {});
  compile::Options compileOptions() const;
  std::optional<compile::Compiled> compile(const std::optional<Project>& project);

  // To the file, or to standard output without one or for "-". An input is refused, and so is
  // a file that replacing.h keeps. After any error, none of the run's outputs is written.
  void write(const std::optional<std::string>& name, std::string bytes,
             Output::Kind kind = Output::Kind::result);

  Outcome finish();

 private:
  Path inRealFolder(const Path& path) const;
  bool isInput(const Path& path) const;

  const Host& host_;
  const Arguments& arguments_;
  std::vector<Output> outputs_;
  bool readsStandardInput_ = false;
};

}  // namespace glyphc::commands
