// What differs between operating systems. No other file calls POSIX or Windows.
#pragma once

#include <cstdio>

namespace glyphc::cli {

// Makes a closed pipe or a file size limit an error that we can report, rather than a sudden end.
void prepareProcess();

bool isTerminal(std::FILE* stream);

}  // namespace glyphc::cli
