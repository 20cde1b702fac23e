// Fuzzes the studio's routes, without a server.
#include <nlohmann/json.hpp>

#include "base/text_file.h"
#include "fuzz/memory_build.h"
#include "fuzz/targets.h"
#include "read/yaml/yaml.h"
#include "studio/routes.h"

namespace glyphc::fuzz {
namespace {

bool isCleanYaml(std::string_view text) {
  Diagnostics diagnostics;
  const SourcePtr source = decodeText("ui.yaml", text, diagnostics);
  return source && read::parseYaml(source, diagnostics) && !diagnostics.hasErrors();
}

}  // namespace

// A line with the route, a line with the request, and then the project's text, which would not
// survive many changes as a JSON string.
void fuzzStudio(std::string_view bytes) {
  using nlohmann::json;
  const SampleFiles files;
  const studio::Workspace workspace("ui.yaml", files.stored);
  const std::string route(takeFirstLine(bytes));
  std::string body(takeFirstLine(bytes));
  json request = json::parse(body, nullptr, false);
  if (request.is_object()) {
    request["text"] = bytes;
    body = request.dump(-1, ' ', false, json::error_handler_t::replace);
  }
  const studio::Answer answer = studio::answer(workspace, route, &body);
  const json reply = json::parse(answer.json);
  require(reply.contains("error") == (answer.status != 200), "a refusal says why");
  if (route == "edit" && answer.status == 200 && isCleanYaml(bytes)) {
    const auto edited = reply.at("text").get<std::string>();
    require(isCleanYaml(edited), "an edit leaves YAML:\n" + edited);
  }
}

}  // namespace glyphc::fuzz
