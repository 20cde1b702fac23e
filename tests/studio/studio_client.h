// Asks the studio's routes as the page does, over files in memory.
#pragma once

#include <yaml-cpp/binary.h>

#include <nlohmann/json.hpp>

#include "base/files.h"
#include "studio/routes.h"

namespace glyphc::test {

struct StudioClient {
  using Json = nlohmann::json;

  MemoryFiles files;
  Path project = "ui.yaml";

  Json get(const std::string& route) const {
    return Json::parse(studio::answer({project, files}, route, nullptr).json);
  }

  // Writes the file that the answer asks for. A refusal also gives its "status".
  Json post(const std::string& route, const Json& request) {
    const std::string body = request.dump();
    const studio::Answer answer = studio::answer({project, files}, route, &body);
    if (answer.file) files.write(answer.file->path, answer.file->bytes);
    Json reply = Json::parse(answer.json);
    if (answer.status != 200) reply["status"] = answer.status;
    return reply;
  }

  // The new text, or "refused: " and the reason.
  std::string edit(const std::string& text, const Json& edit) {
    const Json reply = post("edit", {{"text", text}, {"edit", edit}});
    return reply.value("text", "refused: " + reply.value("error", ""));
  }

  // The edit that the page would send for an item if nothing had changed.
  static Json editOf(const Json& item) {
    const Json& name = item["name"];
    if (item.contains("source"))
      return {{"op", "screen"}, {"name", name}, {"source", item["source"]}};
    const Json& frames = item.at("sourceFrames");
    if (!item.contains("play"))
      return {{"op", "glyph"}, {"name", name}, {"dots", frames[0]["dots"]}};
    return {{"op", "animation"}, {"name", name}, {"frames", frames}, {"play", item["play"]}};
  }

  static void toggle(Json& dots, size_t x, size_t y) {
    char& dot = dots[y].get_ref<std::string&>()[x];
    dot = dot == '#' ? '.' : '#';
  }

  Json compile(const std::string& text) { return post("compile", {{"text", text}}); }

  static Json file(const std::string& name, const std::string& bytes) {
    const std::vector<unsigned char> plain(bytes.begin(), bytes.end());
    return {{"name", name}, {"data", YAML::EncodeBase64(plain.data(), plain.size())}};
  }

  // The messages of that severity, one a line.
  static std::string findings(const Json& reply, const std::string& severity = "error") {
    std::string all;
    for (const Json& finding : reply.at("findings")) {
      if (finding["severity"] == severity) all += finding["message"].get<std::string>() + "\n";
    }
    return all;
  }
};

}  // namespace glyphc::test
