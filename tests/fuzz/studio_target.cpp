// Fuzzes the studio's routes, without a server.
#include <nlohmann/json.hpp>

#include "fuzz/memory_build.h"
#include "fuzz/targets.h"
#include "read/text_file.h"
#include "read/yaml.h"
#include "studio/api.h"

namespace glyphc::fuzz {
namespace {

bool isCleanYaml(std::string_view text) {
  Diagnostics diagnostics;
  const SourcePtr source = read::decodeText("ui.yaml", text, diagnostics);
  return source && read::parseYaml(source, diagnostics) && !diagnostics.hasErrors();
}

}  // namespace

// A line with the route, a line with the request, and then the project's text, which would not
// survive many changes as a JSON string.
void fuzzStudio(std::string_view bytes) {
  using nlohmann::json;
  // The studio reads only inside the project's folder, and this one cannot exist.
  static const studio::Workspace workspace(
      "/dev/null/ui.yaml", [](const read::Path&, std::string_view) { return std::error_code(); });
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
