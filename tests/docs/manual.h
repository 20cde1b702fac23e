// The manual's pages, and the samples in them.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "base/strings.h"
#include "support/files.h"
#include "support/paths.h"
#include "support/process.h"

namespace glyphc::test {

// A fenced block.
struct ManualSample {
  std::filesystem::path page;
  std::string language;
  std::string code;
  std::string before;  // the code of the sample above it

  bool has(std::string_view text) const { return code.find(text) != std::string::npos; }
};

inline std::vector<std::filesystem::path> manualPages() {
  std::vector<std::filesystem::path> pages;
  for (const char* folder :
       {"", "examples", "glyphs", "fonts/roms", "tools/release/arduino", "tools/release/dropin"})
    pages.push_back(sourcePath(folder) / "README.md");
  for (const auto& file : std::filesystem::directory_iterator(sourcePath("docs"))) {
    if (file.path().extension() == ".md") pages.push_back(file);
  }
  return pages;
}

inline std::vector<ManualSample> samplesOf(const std::filesystem::path& page) {
  std::vector<ManualSample> samples;
  const std::string text = readFile(page);
  bool isInside = false;
  for (const std::string_view line : splitLines(text)) {
    const bool isFence = trim(line).starts_with("```");
    if (isFence && !isInside) {
      samples.push_back({page, std::string(trim(line).substr(3)), "",
                         samples.empty() ? "" : samples.back().code});
    }
    if (isFence) isInside = !isInside;
    if (isInside && !isFence) samples.back().code.append(line).append("\n");
  }
  return samples;
}

// Runs a shell script with glyphc on PATH, and gives what it prints. Throws if a command fails.
inline std::string runScript(const std::string& script, const std::filesystem::path& folder) {
  const std::string path = "PATH='" + glyphcPath().parent_path().string() + "':$PATH\n";
  return runChecked({"sh", "-ec", path + script}, {.cwd = folder});
}

}  // namespace glyphc::test
