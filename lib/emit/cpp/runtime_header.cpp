// Writes the headers that belong to no project: the runtime, the ready tables, the icons, and the
// one-line library.
#include "emit/cpp/runtime_header.h"

#include <fmt/core.h>

#include <filesystem>
#include <set>
#include <utility>

#include "emit/common/code.h"
#include "emit/cpp/dropin.h"
#include "emit/cpp/icons_header.h"
#include "emit/cpp/shortening.h"
#include "emit/cpp/tables.h"
#include "glyphc/version.h"

namespace glyphc::emit {
namespace {

// Appends a header to `out`, after those that it includes. Each is taken once.
void foldIn(const std::filesystem::path& file, std::set<std::string>& done, std::string& out) {
  constexpr std::string_view include = "#include \"";
  const std::string path = file.lexically_normal().generic_string();
  const bool isUmbrella = done.empty();
  if (!done.insert(path).second) return;
  std::string own;  // follows what it includes, so that its opening comment stays with its code
  for (const std::string_view typed : splitLines(embeddedFiles().find(path)->bytes)) {
    const std::string_view line = trimEnd(typed);
    if (line.starts_with(include)) {
      const std::string_view name = line.substr(include.size(), line.size() - include.size() - 1);
      foldIn((name.starts_with("glyphc/") ? "lib/runtime" : file.parent_path()) / name, done, out);
    } else if (line != "#pragma once" && !(line.empty() && own.ends_with("\n\n"))) {
      own.append(line).append("\n");
    }
  }
  // A guard rather than the pragma: two libraries of one sketch may each bring a copy.
  const std::string guard = "#ifndef GLYPHC_H\n#define GLYPHC_H\n";
  out = isUmbrella ? own + guard + out + "\n#endif  // GLYPHC_H\n" : out + "\n" + own;
}

// One of our own headers, with those that it includes folded in.
std::string foldedHeader(const std::string& path) {
  std::set<std::string> done;
  std::string out;
  foldIn(path, done, out);
  return out;
}

// The bytes of one script on one ROM, with the widgets.
std::string readyData(const ReadyTable& table, const std::string& rom) {
  const compile::Tables& tables = table.compiled.encoding->tables;
  std::string members = cppTableMembers(tables) + cppSolidCode(tables);
  for (const compile::CompiledWidget& widget : table.compiled.widgets) {
    const std::string& name = widget.definition.name.text;
    members +=
        fmt::format("static constexpr uint8_t {}Slots = {};\nstatic {}", name, widget.slots,
                    frameFunction(name + "Parts", widget.frames, nearStorage).code.substr(1));
  }
  return fmt::format(
      "struct {0}{1} : DotsOf{1} {{\n{2}}};\n"
      "template <>\nstruct ReadyData<{0}, {1}> {{\n  typedef {0}{1} Type;\n}};\n",
      table.script, rom, members);
}

// The one-line library has its own copy of parts of the runtime, and a sketch may include glyphc.h
// too.
std::string renamed(std::string code) {
  code = replaceAll(std::move(code), "namespace glyphc", "namespace glyphc_dropin");
  code = replaceAll(std::move(code), "glyphc::", "glyphc_dropin::");
  return replaceAll(std::move(code), "GLYPHC_", "GLYPHC_DROPIN_");
}

std::string languageHeader(const DropInLanguage& language, const std::string& file) {
  std::string tables;
  std::vector<std::string> tests;
  for (const compile::Compiled& compiled : language.roms) {
    const bool isLast = &compiled == &language.roms.back();
    if (!isLast) tests.push_back("defined(GLYPHC_ROM_" + upperAscii(compiled.display().rom) + ")");
    tables += isLast ? "#else" : (tables.empty() ? "#if " : "#elif ") + tests.back();
    tables += "\nstruct Tables {\n" +
              renamed(condensed(cppTableMembers(compiled.encoding->tables))) + "};\n";
  }
  return templatePart("dropin.in", "language",
                      {{"about", language.about},
                       {"file", file},
                       {"romCount", join(tests, " + ")},
                       {"tables", tables}});
}

std::string iconDots(const Frame& frame) {
  const auto cell = [](const Pattern& dots) { return "{" + binaryRows(dots, shortCell) + "}"; };
  return "{{" + joined(frame.dots.cells, ",\n      ", cell) + "}}";
}

std::string stillIcon(const compile::CompiledItem& icon) {
  return fmt::format("constexpr Icon<{}, {}> {} =\n    {};\n", icon.size.columns, icon.size.rows,
                     cIdentifier(icon.name.text), iconDots(icon.result.frames.front()));
}

std::string movingIcon(const compile::CompiledItem& icon) {
  const std::vector<Frame>& frames = icon.result.frames;
  int ms = 0;
  const auto end = [&](const Frame& frame) { return std::to_string(ms += frame.ms); };
  return fmt::format("constexpr MovingIcon<{}, {}, {}> {} = {{{{\n    {}}},\n    {{{}}}, {}}};\n",
                     icon.size.columns, icon.size.rows, frames.size(), cIdentifier(icon.name.text),
                     joined(frames, ",\n    ", iconDots), joined(frames, ", ", end), icon.plays);
}

}  // namespace

std::string runtimeHeader() { return foldedHeader("lib/runtime/glyphc.h"); }

std::string runtimeVersionCheck() {
  return templatePart("cpp.in", "version check",
                      {{"version", std::to_string(GLYPHC_RUNTIME_VERSION)}});
}

std::string readyHeader(const std::vector<ReadyTable>& tables) {
  std::set<std::pair<std::string, std::string>> options;  // the kind and name of each
  std::string romDots;                                    // which the tables of one ROM share
  std::string data;
  for (const ReadyTable& table : tables) {
    const std::string rom = "Rom" + capitalised(table.compiled.display().rom);
    options.emplace("script", table.script);
    if (options.emplace("rom", rom).second)
      romDots += "struct DotsOf" + rom + " {\n" + cppRomDots(*table.compiled.encoding) + "};\n";
    data += readyData(table, rom);
  }
  const auto declaration = [](const auto& option) {
    return fmt::format("struct {} : detail::ReadyOption<detail::ReadyKind::{}> {{}};\n",
                       option.second, option.first);
  };
  data = runtimeVersionCheck() + "\nnamespace glyphc {\nnamespace detail {\n" +
         withSharedLines(romDots + data) + "\n}  // namespace detail\n}  // namespace glyphc\n";
  return "// Written by 'glyphc runtime --ready'. You may use it without any notice.\n" +
         withBlocks(templateText("ready.h"),
                    {{"options", joined(options, "", declaration)}, {"tables", data}});
}

std::map<std::string, std::string> dropInSources(const std::vector<DropInLanguage>& languages) {
  const std::string opening = "// Written by 'glyphc runtime --dropin'.\n";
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

std::string iconsHeader(const compile::Compiled& library) {
  const std::string icons =
      joined(library.glyphs, "", stillIcon) + joined(library.animations, "", movingIcon);
  return "// Written by 'glyphc runtime --icons'. You may use it without any notice.\n" +
         withBlocks(templateText("icons.h"), {{"icons", icons}});
}

}  // namespace glyphc::emit
