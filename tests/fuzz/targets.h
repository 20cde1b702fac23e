// The entry points that libFuzzer drives, and that the tests replay its inputs through.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace glyphc::fuzz {

// Takes any bytes. An exception that leaves `run` is a fault, and so is a refusal with no reason,
// or with a place outside the input.
struct FuzzTarget {
  std::string_view name;  // also of its folders in seeds/ and regressions/
  void (*run)(std::string_view bytes);
};

const std::vector<FuzzTarget>& targets();

void fuzzProject(std::string_view bytes);
void fuzzRom(std::string_view bytes);
void fuzzPo(std::string_view bytes);
void fuzzJsonCatalog(std::string_view bytes);
void fuzzYamlCatalog(std::string_view bytes);
void fuzzFont(std::string_view bytes);
void fuzzSource(std::string_view bytes);
void fuzzImage(std::string_view bytes);
void fuzzImport(std::string_view bytes);  // a line with a file name, then the file
void fuzzStudio(std::string_view bytes);  // a line each for route and request, then the project
void fuzzUtf8(std::string_view bytes);
void fuzzScreen(std::string_view bytes);

inline void require(bool holds, std::string_view promise) {
  if (!holds) throw std::logic_error("not true: " + std::string(promise));
}

// Removes the first line from `bytes`.
inline std::string_view takeFirstLine(std::string_view& bytes) {
  const std::string_view line = bytes.substr(0, bytes.find('\n'));
  bytes.remove_prefix(line.size() + (line.size() < bytes.size() ? 1 : 0));
  return line;
}

}  // namespace glyphc::fuzz
