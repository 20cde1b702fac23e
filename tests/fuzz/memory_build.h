// Builds a project whose files are all in memory.
#pragma once

#include <map>

#include "compile/compiled.h"
#include "read/files.h"

namespace glyphc::fuzz {

// A few small files of every kind that a project can name.
class MemoryFiles : public read::Files {
 public:
  MemoryFiles();
  // With one more.
  MemoryFiles(const std::string& name, std::string_view bytes);

  std::optional<std::string> bytes(const read::Path& path, const Location& wanted,
                                   Diagnostics& diagnostics) override;
  std::vector<read::Path> list(const read::Path& folder) override;

 private:
  std::map<read::Path, std::string> contents_;
};

// Nothing after an error.
std::optional<compile::Compiled> compileYaml(std::string_view yaml, read::Files& files,
                                             Diagnostics& diagnostics);

// Compiles, writes every format, and words every message.
void buildEverything(std::string_view yaml, read::Files& files);

// As the user would see them.
std::string describeAll(const Diagnostics& diagnostics);

// A build takes far longer than reading, so while fuzzing, only inputs of some lengths get one.
bool goesOnToBuild(std::string_view bytes);

}  // namespace glyphc::fuzz
