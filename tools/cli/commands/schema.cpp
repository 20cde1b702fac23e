// glyphc schema: prints the JSON Schema of project files.
#include "cli/common.h"
#include "core/embedded.h"

namespace glyphc::cli {
namespace {

void runSchema(const Arguments& arguments, Run& run) {
  run.write(arguments.get("output"), embeddedFile("packaging/glyphc.schema.json").value());
}

}  // namespace

Command schemaCommand() {
  return {"schema",
          "Print the JSON Schema of project files, for editors",
          {outputOption()},
          {"glyphc schema -o glyphc.schema.json"},
          runSchema};
}

}  // namespace glyphc::cli
