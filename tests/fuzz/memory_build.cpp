#include "fuzz/memory_build.h"

#include <cstdlib>

#include "base/text_file.h"
#include "base/utf8.h"
#include "compile/compile.h"
#include "fuzz/targets.h"
#include "pipeline/pipeline.h"
#include "read/project/project_file.h"

namespace glyphc::fuzz {
namespace {

std::string stripedImage(int width, int height, int period) {
  std::string image = "P1 " + std::to_string(width) + " " + std::to_string(height) + "\n";
  for (int i = 0; i < width * height; ++i) image += i % period < period / 2 ? '1' : '0';
  return image;
}

}  // namespace

SampleFiles::SampleFiles()
    : stored{{"a.pbm", stripedImage(10, 8, 7)},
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

SampleFiles::SampleFiles(const std::string& name, std::string_view bytes) : SampleFiles() {
  stored.write(name, std::string(bytes));
}

std::optional<compile::Compiled> compileYaml(std::string_view yaml, SampleFiles& files,
                                             Diagnostics& diagnostics) {
  const SourcePtr source = decodeText("ui.yaml", yaml, diagnostics);
  const auto project =
      source ? read::parseProject(source, {}, files.inputs, diagnostics) : std::nullopt;
  auto compiled = project ? compile::compileProject(*project, {}, diagnostics) : std::nullopt;
  require(compiled || diagnostics.hasErrors(), "a failed build says why");
  if (diagnostics.hasErrors()) compiled.reset();
  return compiled;
}

void buildEverything(std::string_view yaml, SampleFiles& files) {
  Diagnostics diagnostics;
  if (auto compiled = compileYaml(yaml, files, diagnostics)) {
    for (const emit::Format& format : emit::formats()) {
      const std::string output = pipeline::writeAs(format, *compiled, diagnostics);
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
