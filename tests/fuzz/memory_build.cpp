#include "fuzz/memory_build.h"

#include <cstdlib>

#include "compile/compile.h"
#include "core/utf8.h"
#include "emit/formats.h"
#include "fuzz/targets.h"
#include "read/project_file.h"
#include "read/text_file.h"

namespace glyphc::fuzz {
namespace {

std::string stripedImage(int width, int height, int period) {
  std::string image = "P1 " + std::to_string(width) + " " + std::to_string(height) + "\n";
  for (int i = 0; i < width * height; ++i) image += i % period < period / 2 ? '1' : '0';
  return image;
}

}  // namespace

MemoryFiles::MemoryFiles()
    : contents_{{"a.pbm", stripedImage(10, 8, 7)},
                {"big.pbm", stripedImage(48, 34, 23)},
                {"f1.pbm", stripedImage(5, 8, 3)},
                {"f2.pbm", stripedImage(5, 8, 4)},
                {"a.rom",
                 "20 ..... ..... ..... ..... ..... ..... ..... ..... U+0020\n"
                 "41 .###. #...# #...# #...# ##### #...# #...# ..... U+0041\n"},
                {"a.yaff", "u+0436:\n  @.@.@\n  .@@@.\n  @.@.@\n"},
                {"a.cpp", "auto text = \"żółć\";\n"},
                {"de.json", R"({"Open": "Öffnen {bell}", "menu": {"heat": "%d °C"}})"},
                {"pl.po", "msgid \"Open\"\nmsgstr \"Otwórz\"\n"}} {}

MemoryFiles::MemoryFiles(const std::string& name, std::string_view bytes) : MemoryFiles() {
  contents_[name] = bytes;
}

std::optional<std::string> MemoryFiles::bytes(const read::Path& path, const Location& wanted,
                                              Diagnostics& diagnostics) {
  const auto found = contents_.find(path);
  if (found != contents_.end()) return found->second;
  diagnostics.error(wanted, "there is no such file");
  return std::nullopt;
}

std::vector<read::Path> MemoryFiles::list(const read::Path& folder) {
  std::vector<read::Path> names;
  for (const auto& file : contents_) {
    if (folder.empty()) names.push_back(file.first);
  }
  return names;
}

std::optional<compile::Compiled> compileYaml(std::string_view yaml, read::Files& files,
                                             Diagnostics& diagnostics) {
  const SourcePtr source = read::decodeText("ui.yaml", yaml, diagnostics);
  const auto project = source ? read::parseProject(source, {}, files, diagnostics) : std::nullopt;
  auto compiled = project ? compile::compileProject(*project, {}, diagnostics) : std::nullopt;
  require(compiled || diagnostics.hasErrors(), "a failed build says why");
  if (diagnostics.hasErrors()) compiled.reset();
  return compiled;
}

void buildEverything(std::string_view yaml, read::Files& files) {
  Diagnostics diagnostics;
  if (const auto compiled = compileYaml(yaml, files, diagnostics)) {
    for (const emit::Format& format : emit::formats()) {
      const std::string output = format.write(*compiled, diagnostics);
      const bool isText =
          findInvalidUtf8(output) == std::string::npos && output.find('\0') == std::string::npos;
      require(isText || format.name == "charlcd", std::string(format.name) + " output is text");
    }
  }
  describeAll(diagnostics);
}

bool goesOnToBuild(std::string_view bytes) {
  static const bool isFuzzing = std::getenv("GLYPHC_FUZZ_TARGET") != nullptr;
  return !isFuzzing || bytes.size() % 8 == 0;
}

std::string describeAll(const Diagnostics& diagnostics) {
  for (const Diagnostic& diagnostic : diagnostics.sorted()) {
    const Location& place = diagnostic.location;
    require(!place.hasLine() || place.offset <= place.source->text().size(),
            "a message points into its file: " + diagnostic.message);
  }
  return describe(diagnostics);
}

}  // namespace glyphc::fuzz
