#include "studio/server.h"

#include <httplib.h>

#include <nlohmann/json.hpp>
#include <thread>

#include "base/limits.h"
#include "studio/site.h"
#include "support/catch.h"
#include "support/files.h"

namespace glyphc::test {
namespace {

// A studio on a loopback port of its own, for a project in a temporary folder.
struct RunningStudio {
  RunningStudio() {
    std::filesystem::create_directory(folder / "project");
    get("/api/meta");
  }
  ~RunningStudio() {
    server.stop();
    thread.join();
  }
  RunningStudio(const RunningStudio&) = delete;
  RunningStudio& operator=(const RunningStudio&) = delete;

  nlohmann::json get(const std::string& path) {
    return nlohmann::json::parse(client.Get(path)->body);
  }

  nlohmann::json post(const std::string& route, const nlohmann::json& body) {
    const auto reply = client.Post("/api/" + route, body.dump(), "application/json");
    status = reply->status;
    return nlohmann::json::parse(reply->body);
  }

  TempDir folder;
  studio::Server server{folder / "project/ui.yaml"};
  int port = server.bind(0).value();
  std::thread thread{[this] { server.run(); }};
  httplib::Client client{"127.0.0.1", port};
  int status = 0;
};

}  // namespace

TEST_CASE_METHOD(RunningStudio,
                 "saving starts a missing file, and never overwrites a change on disk") {
  CHECK(get("/api/project")["exists"] == false);
  const auto version = post("save", {{"text", "display: 8x2\n"}, {"version", ""}})["version"];
  CHECK(folder.read("project/ui.yaml") == "display: 8x2\n");
  folder.write("project/ui.yaml", "\xEF\xBB\xBF# theirs\r\n");
  const auto conflict = post("save", {{"text", "mine"}, {"version", version}});
  CHECK(status == 409);
  CHECK(conflict["text"] == "# theirs\n");
  post("save", {{"text", "# theirs\n# mine\n"}, {"version", conflict["version"]}});
  CHECK(folder.read("project/ui.yaml") == "\xEF\xBB\xBF# theirs\r\n# mine\r\n");
}

TEST_CASE_METHOD(RunningStudio, "only the studio's own page is served") {
  CHECK(client.Get("/api/project", {{"Host", "example.test:" + std::to_string(port)}})->status ==
        403);
  CHECK(client.Get("/api/project", {{"Origin", "http://example.test"}})->status == 403);
  CHECK(client.Get("/api/project", {{"Origin", "http://127.0.0.1:" + std::to_string(port)}})
            ->status == 200);
  CHECK(client.Post("/api/save", "", "text/plain")->status == 415);
  CHECK(
      client.Post("/api/compile", std::string(limits::fileBytes.most + 1, ' '), "application/json")
          ->status == 413);
  CHECK(client.Get("/../../../fonts/displays.txt")->status == 404);
  post("compile", {{"text", 5}});
  CHECK(status == 400);
  CHECK_FALSE(studio::Server("other.yaml").bind(port));
}

TEST_CASE("on port 80, and only there, a browser may leave the port out") {
  const auto isServed = [](const std::string& host, const std::string& origin, int port) {
    return !studio::refusalOf({"GET", "/", {{"host", host}, {"origin", origin}}}, port);
  };
  CHECK(isServed("127.0.0.1", "http://127.0.0.1", 80));
  CHECK(isServed("localhost:80", "http://localhost", 80));
  CHECK_FALSE(isServed("localhost", "http://localhost:8080", 80));
  CHECK_FALSE(isServed("example.test", "http://example.test", 80));
  CHECK_FALSE(isServed("localhost", "http://localhost", 8080));
  CHECK_FALSE(isServed("localhost:8080", "http://localhost", 8080));
}

TEST_CASE_METHOD(RunningStudio, "nothing outside the project's folder is read") {
  folder.write("secret.rom", "top secret\n");
  folder.write("project/own.rom", "own line\n");
  std::filesystem::create_symlink(folder / "secret.rom", folder / "project/link.rom");
  const auto findings = [&](const std::string& path) {
    return post("compile", {{"text", "display: {rom: '" + path + "'}"}})["findings"].dump();
  };
  CHECK_THAT(findings("own.rom"), ContainsSubstring("'own'"));
  for (const std::string& path :
       {std::string("../secret.rom"), std::string("link.rom"), (folder / "secret.rom").string()}) {
    CHECK_THAT(findings(path), ContainsSubstring("outside") && !ContainsSubstring("'top'"));
  }
}

TEST_CASE_METHOD(RunningStudio, "the live display shows what fits beside the errors") {
  const auto live = post("live", {{"text", "display: 16x2"},
                                  {"source", "°{heart} too long"},
                                  {"display", "4x1"},
                                  {"rom", "et"}});
  CHECK(live["result"]["frames"][0]["rows"][0] == nlohmann::json{0xB2, 0, ' ', 't'});
  CHECK(live["findings"].size() == 1);
}

}  // namespace glyphc::test
