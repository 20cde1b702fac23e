// Runs a program to its end, without a shell, and captures what it prints.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace glyphc::test {

struct RunOptions {
  std::string input;          // its standard input
  std::filesystem::path cwd;  // ours if empty
};

struct RunResult {
  int status = 0;  // 128 plus the signal if one ended it
  std::string out;
  std::string err;
};

// The first word is a path, or a name on PATH. Throws if the program cannot be started.
RunResult run(std::vector<std::string> command, const RunOptions& options = {});
// Returns standard output. Throws, with the program's messages, unless it succeeds.
std::string runChecked(const std::vector<std::string>& command, const RunOptions& options = {});
RunResult runGlyphc(std::vector<std::string> arguments, const RunOptions& options = {});

}  // namespace glyphc::test
