#include "commands/common/run.h"

#include <algorithm>

#include "base/ownership.h"
#include "base/strings.h"
#include "base/text_file.h"
#include "read/project/project_file.h"

namespace glyphc::commands {

Progress Run::progress(const char* doing) const {
  return host_.progress ? host_.progress(doing) : Progress();
}

std::optional<std::string> Run::readStandardInput() {
  readsStandardInput_ = true;
  FileBytes input =
      host_.readStandardInput ? host_.readStandardInput(limits::textBytes.most + 1) : FileBytes();
  limits::textBytes.check(input.bytes.size(), {}, "'<stdin>' is");
  if (input.problem.empty()) return std::move(input.bytes);
  diagnostics.error({}, "cannot read standard input: " + input.problem);
  return std::nullopt;
}

std::optional<Project> Run::readProject(const std::string& file) {
  const read::TargetChoice choice = targetChoice(arguments_);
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
  read::TargetChoice choice = targetChoice(arguments_);
  if (!choice.display) choice.display = std::move(usualDisplay);
  return read::emptyProject(name, choice, files, diagnostics);
}

compile::Options Run::compileOptions() const {
  return {.strict = arguments_.has("strict"), .progress = progress("Fitting")};
}

std::optional<compile::Compiled> Run::compile(const std::optional<Project>& project) {
  if (!project) return std::nullopt;
  return compile::compileProject(*project, compileOptions(), diagnostics);
}

// Where a write would go: folders on the way may be yet to be made, as in "new/../ui.yaml".
Path Run::inRealFolder(const Path& path) const {
  return host_.files.resolved(path.parent_path()) / path.filename();
}

bool Run::isInput(const Path& path) const {
  const auto isSame = [&](const Path& input) { return host_.files.isSame(input, path); };
  return (readsStandardInput_ && host_.isStandardInput && host_.isStandardInput(path)) ||
         std::ranges::any_of(files.paths(), isSame);
}

void Run::write(const std::optional<std::string>& name, std::string bytes, Output::Kind kind) {
  if (diagnostics.hasErrors() && kind != Output::Kind::report) return;
  if (!name || *name == "-") return outputs_.push_back({std::nullopt, std::move(bytes), kind});
  const Path path = toPath(*name);
  if (isInput(path) || isInput(inRealFolder(path))) return diagnostics.add(refusalOfInput(*name));
  // Plain text, such as a preview or a chart, has nothing of its own to be known by.
  if (extensionOf(path) == ".txt" && !isRecognisable(bytes)) bytes = sealed(bytes, "\n# ");
  // Standard output is added to, even where the shell has sent it to a file.
  const bool replaces =
      kind != Output::Kind::stamp && !isListed(*name, "/dev/stdout /dev/fd/1 /proc/self/fd/1");
  if (replaces && !arguments_.has("force")) {
    if (const auto why = reasonToKeep(inRealFolder(path), bytes, host_.files)) {
      return diagnostics.error({}, "'" + *name + "' " + *why + ", and will not be overwritten",
                               "choose another name for the output, or add --force to replace it");
    }
  }
  // What was there before must not be taken away after a failure.
  if (kind == Output::Kind::newFile && host_.files.kindOf(path) != Files::Kind::missing) {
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

}  // namespace glyphc::commands
