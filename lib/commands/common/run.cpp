#include "commands/common/run.h"

#include <algorithm>

#include "base/ownership.h"
#include "base/strings.h"
#include "base/text_file.h"
#include "builtin/builtin.h"
#include "builtin/rom_table.h"

namespace glyphc::commands {
namespace {

// An unknown name is bad usage. A faulty table is bad input, and is reported when it is read.
read::TargetChoice checkedTarget(std::optional<std::string> display,
                                 std::optional<std::string> rom) {
  const bool isTable = rom && rom->find_first_of("./\\") != std::string::npos;
  const MemoryFiles none;
  read::Inputs files(none);
  Diagnostics problems;
  if (display || rom)
    read::emptyProject("", {display, isTable ? std::nullopt : rom}, files, problems);
  if (problems.hasErrors()) throw UsageError(messageAndFix(problems.sorted().front()));
  return {std::move(display), std::move(rom)};
}

}  // namespace

Progress Run::progress(const char* doing) const {
  return host.progress ? host.progress(doing) : Progress();
}

std::optional<std::string> Run::outputFile() const {
  return arguments.get("output") == "-" ? std::nullopt : arguments.get("output");
}

std::optional<std::string> Run::readStandardInput() {
  readsStandardInput_ = true;
  FileBytes input =
      host.readStandardInput ? host.readStandardInput(limits::textBytes.most + 1) : FileBytes();
  limits::textBytes.check(input.bytes.size(), {}, "'<stdin>' is");
  if (input.problem.empty()) return std::move(input.bytes);
  diagnostics.error({}, "cannot read standard input: " + input.problem);
  return std::nullopt;
}

std::optional<Project> Run::readProject(const std::string& file) {
  const auto choice = checkedTarget(arguments.get("display"), arguments.get("rom"));
  files.budget = {};
  SourcePtr source;
  if (file != "-") {
    source = files.text(toPath(file), {}, diagnostics);
  } else if (const auto bytes = readStandardInput()) {
    source = decodeText("<stdin>", *bytes, diagnostics);
  }
  return source ? read::parseProject(source, choice, files, diagnostics) : std::nullopt;
}

Project Run::emptyProject(const std::string& name, std::optional<std::string> usualDisplay) {
  read::TargetChoice choice = checkedTarget(arguments.get("display"), arguments.get("rom"));
  if (!choice.display) choice.display = std::move(usualDisplay);
  return read::emptyProject(name, choice, files, diagnostics);
}

Project Run::projectForRom(const std::string& rom) {
  return read::emptyProject("", checkedTarget({}, rom), files, diagnostics);
}

compile::Options Run::compileOptions() const {
  return {.strict = arguments.has("strict"), .progress = progress("Fitting")};
}

std::optional<compile::Compiled> Run::compile(const std::optional<Project>& project,
                                              bool timesBus) {
  if (!project) return std::nullopt;
  compile::Options options = compileOptions();
  options.timesBus = timesBus;
  return compile::compileProject(*project, options, diagnostics);
}

bool Run::isInput(const Path& path) const {
  const auto isSame = [&](const Path& input) { return host.files.isSame(input, path); };
  return (readsStandardInput_ && host.isStandardInput && host.isStandardInput(path)) ||
         std::ranges::any_of(files.paths(), isSame);
}

void Run::write(const std::optional<std::string>& name, std::string bytes, Output::Kind kind) {
  if (diagnostics.hasErrors() && kind != Output::Kind::report) return;
  if (!name || *name == "-") return outputs_.push_back({std::nullopt, std::move(bytes), kind});
  const Path path = toPath(*name);
  // Folders on the way may be yet to be made, as in "new/../ui.yaml".
  const Path real = host.files.resolved(path.parent_path()) / path.filename();
  if (isInput(path) || isInput(real)) return diagnostics.add(refusalOfInput(*name));
  // Plain text, such as a preview or a chart, has nothing of its own to be known by.
  if (extensionOf(path) == ".txt" && !isRecognisable(bytes)) bytes = sealed(bytes, "\n# ");
  // Standard output is added to, even where the shell has sent it to a file.
  const bool replaces =
      kind != Output::Kind::stamp && !isListed(*name, "/dev/stdout /dev/fd/1 /proc/self/fd/1");
  if (replaces && !arguments.has("force")) {
    if (const auto why = reasonToKeep(real, bytes, host.files)) {
      return diagnostics.error({}, "'" + *name + "' " + *why + ", and will not be overwritten",
                               "choose another name for the output, or add --force to replace it");
    }
  }
  // What was there before must not be taken away after a failure.
  if (kind == Output::Kind::newFile && host.files.kindOf(path) != Files::Kind::missing) {
    kind = Output::Kind::result;
  }
  outputs_.push_back({path, std::move(bytes), kind});
}

Outcome Run::finish() {
  if (diagnostics.hasErrors()) {
    std::erase_if(outputs_, [](const Output& each) { return each.kind != Output::Kind::report; });
    showing.reset();
    serving.reset();
  }
  return {std::move(outputs_), std::move(showing), serving, std::move(diagnostics), files.paths()};
}

Value romValue(std::string name) { return takes::file(std::move(name), builtin::romNames()); }

Option projectArgument() { return {"file", takes::file(), "The project file", true}; }

Option outputOption(std::string help) {
  return {"-o,--output", takes::file("OUT"), std::move(help)};
}

Option formatOption(const std::string& fallback) {
  std::vector<std::string> names;
  for (const emit::Format& format : emit::formats()) names.emplace_back(format.name);
  return {"-f,--format", takes::oneOf("F", names),
          "What to write; by default OUT's extension decides, else " + fallback};
}

Option romOption() {
  return {"--rom", romValue(), "A ROM that 'glyphc rom' lists, or a table's file"};
}

Option displayOption() {
  std::vector<std::string> names{"16x2", "20x4"};
  for (const Display& preset : builtin::presets()) names.push_back(preset.name);
  return {"--display", takes::text("D", names), "A preset, or a size such as 16x2"};
}

Option strictOption() { return {"--strict", takes::nothing(), "Make every substitution an error"}; }

Option forceOption() {
  return {"--force", takes::nothing(), "Replace OUT even if it may be your own work"};
}

std::string outputExtension(const Arguments& arguments) {
  return extensionOf(toPath(arguments.get("output").value_or("")));
}

const emit::Format& chosenFormat(const Arguments& arguments, std::string_view fallback) {
  const auto named = arguments.get("format");
  const std::string extension = outputExtension(arguments);
  for (const emit::Format& format : emit::formats()) {
    if (!named && isListed(extension, format.extensions)) return format;
  }
  if (!named && isListed(extension, ".png .svg .gif .bmp .jpg .jpeg")) {
    throw UsageError(
        "this would write code into a picture file; 'glyphc preview' writes .png, .svg and .gif");
  }
  return *std::ranges::find(emit::formats(), named.value_or(std::string(fallback)),
                            &emit::Format::name);
}

}  // namespace glyphc::commands
