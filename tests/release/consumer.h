// A copy of the project in consumer/, outside the checkout.
#pragma once

#include <string>
#include <vector>

#include "support/files.h"
#include "support/process.h"

namespace glyphc::test {

class Consumer {
 public:
  Consumer();

  std::filesystem::path source(const std::string& name = "") const { return root_ / "app" / name; }
  std::filesystem::path built(const std::string& name = "") const { return root_ / "out" / name; }

  // These throw, with CMake's messages, if it fails.
  void configure(const std::vector<std::string>& options, const std::string& generator = "Ninja");
  void configureForAvr(std::vector<std::string> options);
  std::string build();  // gives the log

  // Pixel art of the display, after running the host program, or the firmware under simavr.
  std::string hostDots() const;
  std::string avrDots() const;

 private:
  TempDir root_;
};

// Installs the build that these tests belong to, once, and gives the prefix.
const std::filesystem::path& installedPrefix();

// Unpacks the installed library whose file name has this ending.
void unpackLibrary(const std::string& ending, const TempDir& into);

}  // namespace glyphc::test
