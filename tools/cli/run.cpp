#include "cli/run.h"

#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <iostream>

#include "cli/atomic_file.h"
#include "cli/own_work.h"
#include "platform/platform.h"
#include "read/text_file.h"

namespace glyphc::cli {
namespace {

// Where a write would go: folders on the way may be yet to be made, as in "new/../ui.yaml".
read::Path inRealFolder(const read::Path& path) {
  std::error_code ignored;
  const read::Path whole = std::filesystem::absolute(path, ignored);
  return std::filesystem::weakly_canonical(whole.parent_path(), ignored) / whole.filename();
}

void refuseInput(const std::string& name, Diagnostics& diagnostics) {
  diagnostics.error({}, fmt::format("'{}' is an input, and will not be overwritten", name),
                    "choose another name for the output");
}

}  // namespace

std::optional<std::string> Run::readStandardInput() {
  readsStandardInput_ = true;
  auto bytes = read::readStream(std::cin, "<stdin>", {}, diagnostics);
  if (std::ferror(stdin) == 0) return bytes;
  diagnostics.error({}, fmt::format("cannot read standard input: {}", std::strerror(errno)));
  return std::nullopt;
}

SourcePtr Run::readText(const std::string& name) {
  if (name != "-") return files.text(read::toPath(name), {}, diagnostics);
  const auto bytes = readStandardInput();
  return bytes ? read::decodeText("<stdin>", *bytes, diagnostics) : nullptr;
}

bool Run::isInput(const read::Path& path) const {
  const auto isSame = [&](const read::Path& input) {
    std::error_code ignored;
    return std::filesystem::equivalent(input, path, ignored);
  };
  return (readsStandardInput_ && platform::isRedirected(stdin, path)) ||
         std::any_of(files.inputs().begin(), files.inputs().end(), isSame);
}

void Run::write(const std::optional<std::string>& name, std::string_view bytes) {
  if (exitStatus() != 0) return;
  if (!name || *name == "-") return print(bytes);
  const read::Path path = read::toPath(*name);
  if (isInput(path) || isInput(inRealFolder(path))) return refuseInput(*name, diagnostics);
  // As with /dev/stdout: replacing the file would lose what `>>` is meant to keep.
  if (platform::isRedirected(stdout, path)) return print(bytes);
  if (holdsOwnWork(inRealFolder(path))) {
    return diagnostics.error(
        {}, fmt::format("'{}' is not a generated file, and will not be overwritten", *name),
        "choose another name for the output, or remove that file first");
  }
  if (const std::error_code error = replaceFile(path, bytes)) {
    diagnostics.error({}, fmt::format("cannot write '{}': {}", *name, error.message()));
  }
}

bool Run::requireNew(const read::Path& path, const std::string& fix) {
  const auto isTaken = [](const read::Path& name) {
    std::error_code ignored;
    return std::filesystem::exists(std::filesystem::symlink_status(name, ignored));
  };
  if (!isTaken(path) && !isTaken(inRealFolder(path))) return true;
  diagnostics.error({}, fmt::format("'{}' already exists", read::toText(path)), fix);
  return false;
}

void Run::print(std::string_view bytes) {
  for (const read::Path& input : files.inputs()) {
    if (platform::isRedirected(stdout, input)) return refuseInput(read::toText(input), diagnostics);
  }
  const bool whole = std::fwrite(bytes.data(), 1, bytes.size(), stdout) == bytes.size();
  if (std::fflush(stdout) == 0 && whole) return;
  // A reader that has gone, as `head` does, needs no message.
  if (errno != EPIPE) {
    diagnostics.error({}, fmt::format("cannot write to standard output: {}", std::strerror(errno)));
  }
  failed_ = true;
}

void Run::flushMessages() {
  std::fputs(describe(diagnostics).c_str(), stderr);
  failed_ = failed_ || diagnostics.hasErrors();
  diagnostics = {};
}

}  // namespace glyphc::cli
