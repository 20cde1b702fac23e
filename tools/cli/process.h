// This process as a command's surroundings: the disk, the standard streams and the exit status.
#pragma once

#include <set>
#include <string_view>

#include "commands/api.h"

namespace glyphc::cli {

commands::Host processHost();

// Delivers what a command gave. After any error it writes no further file.
class Delivery {
 public:
  Delivery() = default;
  explicit Delivery(const commands::Outcome& outcome)
      : diagnostics(outcome.diagnostics), inputs_(outcome.inputs) {}

  Diagnostics diagnostics;

  void write(const std::vector<commands::Output>& outputs);
  // Writes to standard output even after errors.
  void print(std::string_view bytes);
  // Prints the messages that have not been printed yet.
  void flushMessages();
  int exitStatus() const { return failed_ || diagnostics.hasErrors() ? 1 : 0; }

 private:
  void writeOne(const commands::Output& output);

  std::set<Path> inputs_;
  bool failed_ = false;
};

}  // namespace glyphc::cli
