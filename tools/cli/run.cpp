#include "cli/run.h"

#include <fmt/core.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <iostream>

#include "cli/atomic_file.h"
#include "read/text_file.h"

namespace glyphc::cli {

SourcePtr Run::readText(const std::string& name) {
  if (name != "-") return files.text(read::toPath(name), {}, diagnostics);
  const std::string label = "<stdin>";
  const auto bytes = read::readStream(std::cin, label, {}, diagnostics);
  return bytes ? read::decodeText(label, *bytes, diagnostics) : nullptr;
}

void Run::write(const std::optional<std::string>& name, std::string_view bytes) {
  if (exitStatus() != 0) return;
  if (!name || *name == "-") return print(bytes);
  const read::Path path = read::toPath(*name);
  for (const read::Path& input : files.inputs()) {
    std::error_code ignored;
    if (!std::filesystem::equivalent(input, path, ignored)) continue;
    return diagnostics.error({},
                             fmt::format("'{}' is an input, and will not be overwritten", *name),
                             "choose another name for the output");
  }
  if (const std::error_code error = replaceFile(path, bytes)) {
    diagnostics.error({}, fmt::format("cannot write '{}': {}", *name, error.message()));
  }
}

void Run::print(std::string_view bytes) {
  const bool whole = std::fwrite(bytes.data(), 1, bytes.size(), stdout) == bytes.size();
  if (std::fflush(stdout) == 0 && whole) return;
  // A reader that has gone, as `head` does, needs no message.
  if (errno != EPIPE) {
    diagnostics.error({}, fmt::format("cannot write to standard output: {}", std::strerror(errno)));
  }
  failed_ = true;
}

void Run::flushMessages() {
  std::string text;
  for (const Diagnostic& diagnostic : diagnostics.sorted()) text += describe(diagnostic);
  std::fputs(text.c_str(), stderr);
  failed_ = failed_ || diagnostics.hasErrors();
  diagnostics = {};
}

}  // namespace glyphc::cli
