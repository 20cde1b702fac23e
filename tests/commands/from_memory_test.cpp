#include <nlohmann/json.hpp>

#include "base/files.h"
#include "commands/api.h"
#include "studio/routes.h"
#include "support/catch.h"
#include "support/files.h"

namespace glyphc::test {
namespace {

constexpr const char* memoryProject =
    "sources: src\ncatalogs: po/pl.po\nglyphs: {dot: art/d*.pbm}\nscreens: {home: '{dot}°'}\n";

// No such folder is on any disk.
MemoryFiles projectInMemory() {
  return {{"nowhere/ui.yaml", memoryProject},
          {"nowhere/art/dot.pbm", "P1 5 8 1" + std::string(39, '0')},
          {"nowhere/po/pl.po", "msgid \"Back\"\nmsgstr \"Wróć\"\n"},
          {"nowhere/src/deep/main.cpp", "byte a[8] = {1, 2, 3, 4, 5, 6, 7, 8}; print(\"Ж\");"}};
}

commands::Outcome runFromMemory(const std::string& name, const commands::Arguments& arguments,
                                const Files& files) {
  const auto command = std::ranges::find(commands::allCommands(), name, &commands::Command::name);
  return commands::run(*command, arguments, {.files = files});
}

std::string everythingIn(const commands::Outcome& outcome) {
  std::string all = describe(outcome.diagnostics);
  for (const commands::Output& output : outcome.outputs)
    all += toText(output.path.value_or("-")) + ": " + output.bytes;
  if (outcome.showing) all += "shows " + outcome.showing->items.at(0).name;
  if (outcome.serving) all += "serves " + toText(outcome.serving->project);
  return all;
}

}  // namespace

TEST_CASE("every command runs from memory") {
  const std::vector<std::string> project{"nowhere/ui.yaml"};
  const std::map<std::string, std::pair<commands::Arguments, std::string>> runs{
      {"init", {{{"folder", {"nowhere/new"}}}, "nowhere/new/new.ino: "}},
      {"build", {{{"file", project}, {"output", {"nowhere/ui.h"}}}, "Ж"}},
      {"preview", {{{"file", project}}, "shows home"}},
      {"studio", {{{"file", project}}, "serves nowhere/ui.yaml"}},
      {"check", {{{"files", project}}, "(pl): 1 message: 1 exact"}},
      {"image", {{{"file", {"nowhere/art/dot.pbm"}}, {"format", {"hex"}}}, "slot 0: 10 00"}},
      {"encode", {{{"text", {"21°C"}}}, "-: 32 31 DF 43"}},
      {"import", {{{"file", {"nowhere/src/deep/main.cpp"}}}, "....#\n    ...#.\n    ...##"}},
      {"library", {{{"words", {"bell"}}, {"output", {"a.png"}}}, "a.png: \x89PNG"}},
      {"rom", {{{"find", {"°"}}}, "DF"}},
      {"runtime", {{{"output", {"nowhere"}}}, "nowhere/glyphc.h: "}},
      {"schema", {{}, "CFAH1602B-TMC-JP"}},
      {"completion", {{{"shell", {"fish"}}}, "complete -c glyphc"}},
      {"manual", {{}, ".TH GLYPHC 1"}}};
  for (const commands::Command& command : commands::allCommands()) {
    INFO(command.name);
    const auto& [arguments, expected] = runs.at(command.name);
    const commands::Outcome outcome = runFromMemory(command.name, arguments, projectInMemory());
    CHECK_FALSE(outcome.diagnostics.hasErrors());
    CHECK_THAT(everythingIn(outcome), ContainsSubstring(expected));
  }
}

TEST_CASE("every route of the studio runs from memory") {
  using nlohmann::json;
  const MemoryFiles files = projectInMemory();
  const studio::Workspace workspace("nowhere/ui.yaml", files);
  const auto get = [&](const char* route) {
    return json::parse(studio::answer(workspace, route, nullptr).json);
  };
  const auto ask = [&](const char* route, json request) {
    request["text"] = memoryProject;
    const std::string body = request.dump();
    return studio::answer(workspace, route, &body);
  };
  const auto post = [&](const char* route, const json& request) {
    return json::parse(ask(route, request).json);
  };
  CHECK(get("meta")["file"] == "ui.yaml");
  CHECK(get("project")["text"] == memoryProject);
  CHECK(get("library").size() > 100);
  CHECK(get("rom/jp")["codes"][0xDF - 0x10]["characters"].dump().find("°") != std::string::npos);
  CHECK(post("compile", {})["glyphs"][0]["frames"][0]["dots"][0] == "#....");
  CHECK(post("live", {{"source", "{dot}°"}})["result"]["frames"][0]["rows"][0][1] == 0xDF);
  CHECK_THAT(post("export", {{"format", "rust"}})["code"], ContainsSubstring("pub const BACK"));
  CHECK(post("import", {{"code", "0 10 31 31 14 4 0 0"}})["glyphs"][0]["dots"][1] == ".#.#.");
  CHECK_THAT(post("edit", {{"edit", {{"op", "library"}, {"name", "bell"}}}})["text"],
             EndsWith("library: [bell]\n"));
  // "P1 5 1 10000"
  const json image = post("image", {{"data", "UDEgNSAxIDEwMDAw"}});
  CHECK(image["settings"] == json{{"cells", "1x1"}, {"ink", "dark"}});
  CHECK_THAT(image["decision"], ContainsSubstring("'cells: 1x1', 'ink: dark'"));
  CHECK(ask("attach", {{"data", "UDEgNSAxIDEwMDAw"}}).file.value().path == "nowhere/picture.pbm");
  CHECK(post("search", {{"words", "wlan full"}})["names"][0] == "wifi");
  CHECK(post("rom", {})["name"] == "jp");
  CHECK_THAT(get("runtime")["code"], ContainsSubstring("class Screen"));
  CHECK_THAT(post("sketch", {})["data"], StartsWith("UEsDB"));  // "PK\3\4"
  CHECK(post("archive", {})["files"] == 4);
  CHECK(ask("save", {{"version", get("project")["version"]}}).file.value().bytes == memoryProject);
  CHECK_FALSE(ask("save", {{"version", "another"}}).file);
}

TEST_CASE("a ROM table is written again only if that changes nothing") {
  MemoryFiles files;
  const commands::Arguments arguments{{"rom", {"jp"}}, {"output", {"my.rom"}}};
  const std::string table = runFromMemory("rom", arguments, files).outputs.at(0).bytes;
  files.write("my.rom", table);
  CHECK_FALSE(runFromMemory("rom", arguments, files).diagnostics.hasErrors());
  files.write("my.rom", table + "; mine\n");
  CHECK(runFromMemory("rom", arguments, files).diagnostics.hasErrors());
}

TEST_CASE("the manual explains every name that a finding can have") {
  const std::string manual =
      readFile(sourcePath("docs/commands.md")) + readFile(sourcePath("docs/translations.md"));
  for (int topic = 0; topic <= static_cast<int>(lastTopic); ++topic) {
    const std::string name = "`" + std::string(nameOf(static_cast<Topic>(topic))) + "`";
    CHECK((manual.find(name) != std::string::npos ? name : "missing") == name);
  }
}

TEST_CASE("advice names an option in one way, for a picture file and a project") {
  const MemoryFiles files{{"a.pbm", "P1 5 8 " + std::string(40, '0')},
                          {"ui.yaml", "glyphs: {a: a.pbm}"}};
  CHECK_THAT(everythingIn(runFromMemory("image", {{"file", {"a.pbm"}}}, files)),
             ContainsSubstring("--ink light"));
  CHECK_THAT(everythingIn(runFromMemory("build", {{"file", {"ui.yaml"}}}, files)),
             ContainsSubstring("'ink: light'"));
}

}  // namespace glyphc::test
