#include "emit/cpp/dropin.h"

#include <fmt/core.h>

#include "emit/common/code.h"
#include "emit/cpp/runtime_header.h"
#include "emit/cpp/tables.h"

namespace glyphc::emit {
namespace {

constexpr std::string_view dropInOpening = "// Written by 'glyphc runtime --dropin'.\n";

// The library has its own copy of parts of the runtime, and a sketch may include glyphc.h too.
std::string renamed(std::string code) {
  code = replaceAll(std::move(code), "namespace glyphc", "namespace glyphc_dropin");
  code = replaceAll(std::move(code), "glyphc::", "glyphc_dropin::");
  return replaceAll(std::move(code), "GLYPHC_", "GLYPHC_DROPIN_");
}

std::string romTest(const compile::Compiled& compiled) {
  return "defined(GLYPHC_ROM_" + upperAscii(compiled.display().rom) + ")";
}

std::string languageHeader(const DropInLanguage& language, const std::string& file) {
  std::string tables;
  std::vector<std::string> tests;
  for (const compile::Compiled& compiled : language.roms) {
    const bool isLast = &compiled == &language.roms.back();
    if (!isLast) tests.push_back(romTest(compiled));
    tables += isLast ? "#else" : (tables.empty() ? "#if " : "#elif ") + tests.back();
    tables += "\nstruct Tables {\n" +
              renamed(condensed(cppTableMembers(compiled.encoding->tables))) + "};\n";
  }
  std::string body = renamed(
      templatePart("dropin.in", "body", {{"tables", "<tables>"}, {"displays", "<displays>"}}));
  body = replaceAll(replaceAll(body, "<tables>", tables + "#endif\n"), "<displays>",
                    "GLYPHC_DISPLAYS");
  return templatePart("dropin.in", "language",
                      {{"about", language.about},
                       {"file", file},
                       {"romCount", join(tests, " + ")},
                       {"body", body}});
}

}  // namespace

std::map<std::string, std::string> dropInSources(const std::vector<DropInLanguage>& languages) {
  const std::string opening(dropInOpening);
  std::map<std::string, std::string> files{
      {"glyphc_dropin.h", opening + renamed(foldedHeader("lib/dropin/glyphc_dropin.h"))}};
  for (const std::string name : {"LCD.h", "LiquidCrystal.h", "LiquidCrystal_I2C.h"}) {
    files[name] = opening + renamed(embeddedFiles().text("lib/dropin/" + name));
  }
  for (const DropInLanguage& language : languages) {
    const std::string file = "glyphc_" + language.code + ".h";
    files[file] = languageHeader(language, file);
  }
  return files;
}

}  // namespace glyphc::emit
