// glyphc runtime: writes the runtime as one header.
#include "cli/common.h"
#include "emit/runtime_header.h"

namespace glyphc::cli {
namespace {

void runRuntime(const Arguments& arguments, Run& run) {
  auto output = arguments.get("output");
  if (output && *output != "-" && read::toPath(*output).filename() != "glyphc.h") {
    output = read::toText(read::toPath(*output) / "glyphc.h");
  }
  run.write(output, emit::runtimeHeader());
}

}  // namespace

Command runtimeCommand() {
  return {"runtime",
          "Write the runtime as the single header glyphc.h",
          {{"-o,--output", "DIR", "The folder for glyphc.h; without it, standard output"}},
          {"glyphc runtime -o ."},
          runRuntime};
}

}  // namespace glyphc::cli
