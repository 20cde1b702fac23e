#include "emit/cpp/runtime_header.h"

#include <fmt/core.h>

#include <filesystem>
#include <set>
#include <utility>

#include "emit/common/code.h"
#include "emit/cpp/shared_lines.h"
#include "emit/cpp/tables.h"
#include "glyphc/version.h"

namespace glyphc::emit {
namespace {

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

std::string romOption(const ReadyTable& table) {
  return "Rom" + capitalised(table.compiled.display().rom);
}

std::string readyOptions(const std::vector<ReadyTable>& tables) {
  std::set<std::pair<std::string, std::string>> options;
  for (const ReadyTable& table : tables) {
    options.insert({{"script", table.script}, {"rom", romOption(table)}});
  }
  std::string out;
  for (const auto& [kind, name] : options) {
    out +=
        fmt::format("struct {} : detail::ReadyOption<detail::ReadyKind::{}> {{}};\n", name, kind);
  }
  return out;
}

// The tables of one ROM share its dots.
std::string readyRomDots(const std::vector<ReadyTable>& tables) {
  std::set<std::string> done;
  std::string out;
  for (const ReadyTable& table : tables) {
    if (!done.insert(romOption(table)).second) continue;
    out += fmt::format("\nstruct DotsOf{} {{\n{}}};\n", romOption(table),
                       cppRomDots(*table.compiled.encoding));
  }
  return out;
}

std::string readyData(const ReadyTable& table) {
  const compile::Compiled& compiled = table.compiled;
  std::string members =
      cppTableMembers(compiled.encoding->tables) + "\n" + cppSolidCode(compiled.encoding->tables);
  for (const compile::CompiledWidget& widget : compiled.widgets) {
    const std::string& name = widget.definition.name.text;
    members +=
        fmt::format("\nstatic constexpr uint8_t {}Slots = {};\nstatic {}", name, widget.slots,
                    FrameTable(widget.frames).function(name + "Parts", nearStorage).substr(1));
  }
  return fmt::format(
      "\nstruct {0}{1} : DotsOf{1} {{\n{2}}};\n\n"
      "template <>\nstruct ReadyData<{0}, {1}> {{\n  typedef {0}{1} Type;\n}};\n",
      table.script, romOption(table), members);
}

// Without comments, and with each byte of a table in decimal, as a line of its own.
std::vector<std::string> bareLines(const std::string& tables) {
  std::vector<std::string> lines;
  for (const std::string_view typed : splitLines(tables)) {
    const std::string_view line = trim(typed.substr(0, typed.find("//")));
    if (line.starts_with("0x")) {
      for (const std::string_view hex : splitWords(line)) {
        lines.push_back(fmt::format("{},", parseDigits(hex.substr(2, 2), 16).value()));
      }
    } else if (!line.empty()) {
      lines.emplace_back(line);
    }
  }
  return lines;
}

}  // namespace

std::string condensed(const std::string& tables) {
  constexpr size_t lineLength = 96;
  std::string out;
  std::string numbers;
  const auto endLine = [&] { out += numbers.empty() ? "" : std::exchange(numbers, {}) + "\n"; };
  for (const std::string& line : bareLines(tables)) {
    const bool isNumber = line.front() >= '0' && line.front() <= '9';
    if (isNumber) numbers += line;
    if (!isNumber || numbers.size() >= lineLength) endLine();
    if (!isNumber) out += line + "\n";
  }
  return out;
}

std::string foldedHeader(const std::string& path) {
  std::set<std::string> done;
  std::string out;
  foldIn(path, done, out);
  return out;
}

std::string runtimeHeader() { return foldedHeader("lib/runtime/glyphc.h"); }

std::string runtimeVersionCheck() {
  return templatePart("cpp.in", "version check",
                      {{"version", std::to_string(GLYPHC_RUNTIME_VERSION)}});
}

std::string readyHeader(const std::vector<ReadyTable>& tables) {
  const std::string data =
      withSharedLines(bareLines(readyRomDots(tables) + joined(tables, "", readyData)), "GLYPHC_");
  return "// Written by 'glyphc runtime --ready'. You may use it without any notice.\n" +
         withBlocks(
             templateText("ready.h"),
             {{"options", readyOptions(tables)},
              {"tables", runtimeVersionCheck() + "\nnamespace glyphc {\nnamespace detail {\n" +
                             data + "\n}  // namespace detail\n}  // namespace glyphc\n"}});
}

}  // namespace glyphc::emit
