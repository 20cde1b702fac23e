#include "cli/platform.h"

#include <csignal>

namespace glyphc::cli {

void prepareProcess() {
#ifndef _WIN32
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
#endif
}

}  // namespace glyphc::cli
