#include "cli/process.h"

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <iostream>

#include <fmt/core.h>
#include <chrono>
#include "cli/console.h"
#include "commands/common/run.h"
#include "platform/atomic_file.h"
#include "platform/disk_files.h"
#include "platform/platform.h"

namespace glyphc::cli {
namespace {

// Writes a line to standard error once a second has passed, and erases it at the end. Nothing
// unless that is a terminal.
Progress terminalProgress(const char* doing) {
  using Clock = std::chrono::steady_clock;
  if (!platform::isTerminal(stderr)) return {};
  return [doing, start = Clock::now(), shown = size_t{0}](size_t done, size_t total) mutable {
    const size_t percent = done >= total ? 0 : 100 * done / total;
    if (Clock::now() - start < std::chrono::seconds(1) || percent == shown) return;
    shown = percent;
    std::fputs(percent == 0 ? "\r\033[K" : fmt::format("\r{}... {}%", doing, percent).c_str(),
               stderr);
  };
}

}  // namespace

commands::Host processHost() {
  const auto readInput = [](size_t most) {
    FileBytes input = platform::readStream(std::cin, most);
    if (std::ferror(stdin) != 0) input.problem = std::strerror(errno);
    return input;
  };
  return {.files = platform::disk(),
          .readStandardInput = readInput,
          .isStandardInput = [](const Path& path) { return platform::isRedirected(stdin, path); },
          .progress = terminalProgress,
          .columns = consoleColumns()};
}

void Delivery::write(const std::vector<commands::Output>& outputs) {
  for (const commands::Output& output : outputs) {
    if (output.kind == commands::Output::Kind::report) {
      flushMessages();
      print(output.bytes);
    } else if (exitStatus() == 0) {
      writeOne(output);
    }
  }
  // Half a project would be in the way of the next try.
  for (const commands::Output& output : outputs) {
    std::error_code ignored;
    if (diagnostics.hasErrors() && output.kind == commands::Output::Kind::newFile)
      std::filesystem::remove(*output.path, ignored);
  }
}

void Delivery::writeOne(const commands::Output& output) {
  // As with /dev/stdout: replacing the file would lose what `>>` is meant to keep.
  if (!output.path || platform::isRedirected(stdout, *output.path)) return print(output.bytes);
  const std::error_code error = output.kind == commands::Output::Kind::stamp
                                    ? platform::touchFile(*output.path)
                                    : platform::replaceFile(*output.path, output.bytes);
  if (error)
    diagnostics.error({}, "cannot write '" + toText(*output.path) + "': " + error.message());
}

void Delivery::print(std::string_view bytes) {
  for (const Path& input : inputs_) {
    if (platform::isRedirected(stdout, input))
      return diagnostics.add(commands::refusalOfInput(toText(input)));
  }
  const bool whole = std::fwrite(bytes.data(), 1, bytes.size(), stdout) == bytes.size();
  if (std::fflush(stdout) == 0 && whole) return;
  // A reader that has gone, as `head` does, needs no message.
  if (errno != EPIPE) {
    diagnostics.error({}, std::string("cannot write to standard output: ") + std::strerror(errno));
  }
  failed_ = true;
}

void Delivery::flushMessages() {
  std::fputs(describe(diagnostics).c_str(), stderr);
  failed_ = failed_ || diagnostics.hasErrors();
  diagnostics = {};
}

}  // namespace glyphc::cli
