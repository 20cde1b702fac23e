// glyphc runtime: writes the runtime, or the ready tables, as one header.
#include "commands/common/ready_tables.h"
#include "commands/common/shared_options.h"
#include "emit/cpp/runtime_header.h"

namespace glyphc::commands {
namespace {

void runRuntime(const Arguments& arguments, Run& run) {
  const bool ready = arguments.has("ready");
  const char* name = ready ? "glyphc_ready.h" : "glyphc.h";
  auto output = arguments.get("output");
  if (output && *output != "-" && toPath(*output).filename() != name) {
    output = toText(toPath(*output) / name);
  }
  run.write(output, ready ? compileReadyTables() : emit::runtimeHeader());
}

}  // namespace

Command runtimeCommand() {
  return {
      "runtime",
      "Write the runtime as the single header glyphc.h",
      {{"-o,--output", takes::folder(), "The folder for the header; without it, standard output"},
       {"--ready", takes::nothing(),
        "Write glyphc_ready.h instead: tables for text that needs no project"},
       forceOption()},
      {"glyphc runtime -o .", "glyphc runtime --ready -o ."},
      runRuntime};
}

}  // namespace glyphc::commands
