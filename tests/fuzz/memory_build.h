// Builds a project whose files are all in memory.
#pragma once

#include "base/files.h"
#include "compile/compiled.h"
#include "read/inputs.h"

namespace glyphc::fuzz {

// A few small files of every kind that a project can name.
struct SampleFiles {
  SampleFiles();
  // With one more.
  SampleFiles(const std::string& name, std::string_view bytes);

  MemoryFiles stored;
  read::Inputs inputs{stored};
};

// Nothing after an error.
std::optional<compile::Compiled> compileYaml(std::string_view yaml, SampleFiles& files,
                                             Diagnostics& diagnostics);

// Compiles, writes every format, and words every message.
void buildEverything(std::string_view yaml, SampleFiles& files);

// As the user would see them.
std::string describeAll(const Diagnostics& diagnostics);

// A build takes far longer than reading, so while fuzzing, only inputs of some lengths get one.
bool goesOnToBuild(std::string_view bytes);

}  // namespace glyphc::fuzz
