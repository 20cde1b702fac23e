// What differs between operating systems. No other file calls POSIX or Windows.
#pragma once

#include <cstdio>
#include <optional>

namespace glyphc::cli {

// Makes a closed pipe or a file size limit an error that we can report, rather than a sudden end.
// On Windows it also makes the console take UTF-8 and escape sequences.
void prepareProcess();

bool isTerminal(std::FILE* stream);

struct TerminalSize {
  int columns = 0;
  int rows = 0;
};

// Nothing if the stream is not a terminal, or one that does not know its size.
std::optional<TerminalSize> terminalSize(std::FILE* stream);

// From now on, Ctrl+C or a request to terminate only makes interrupted() true. A second one ends
// the process.
void catchInterrupts();
bool interrupted();

}  // namespace glyphc::cli
