// One run of a command: its inputs, messages and outputs.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "read/files.h"

namespace glyphc::cli {

class Run {
 public:
  read::Files files;
  Diagnostics diagnostics;

  // Nothing after an error.
  std::optional<std::string> readStandardInput();
  // "-" is standard input. Null after an error.
  SourcePtr readText(const std::string& name);

  // Writes to the file, or to standard output without one or for "-". After any error it writes
  // nothing, so that a failed run leaves earlier outputs as they are.
  void write(const std::optional<std::string>& name, std::string_view bytes);
  // Whether nothing has this name yet, not even a link to nowhere. If something has, says so.
  bool requireNew(const read::Path& path, const std::string& fix);
  // Writes to standard output even after errors.
  void print(std::string_view bytes);

  // Prints the messages that have not been printed yet.
  void flushMessages();
  int exitStatus() const { return failed_ || diagnostics.hasErrors() ? 1 : 0; }

 private:
  bool isInput(const read::Path& path) const;

  bool readsStandardInput_ = false;
  bool failed_ = false;
};

}  // namespace glyphc::cli
