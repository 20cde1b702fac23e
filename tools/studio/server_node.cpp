// Takes the studio's requests from Node's HTTP server, since WebAssembly has no sockets.
#include "base/limits.h"
#include "platform/disk_files.h"
#include "platform/node.h"
#include "studio/server.h"
#include "studio/site.h"

namespace glyphc::studio {
namespace {

using emscripten::val;
using platform::nodeHost;

RequestHead headOf(const val& request) {
  RequestHead head{request["method"].as<std::string>(), request["path"].as<std::string>()};
  for (const val& header : request["headers"])
    head.headers.emplace(header[0].as<std::string>(), header[1].as<std::string>());
  return head;
}

void sendReply(const Reply& reply) {
  val headers = val::object();
  for (const auto& [name, value] : replyHeaders()) headers.set(name, value);
  headers.set("Content-Type", reply.contentType);
  const val view(emscripten::typed_memory_view(
      reply.body.size(), reinterpret_cast<const uint8_t*>(reply.body.data())));
  nodeHost().call<void>("reply", reply.status, headers, view.call<val>("slice"));
}

}  // namespace

struct Server::State {
  explicit State(const Path& project) : workspace(project, platform::disk()) {}

  Workspace workspace;
  int port = 0;
  bool stopped = false;
};

Server::Server(const Path& project) : state_(std::make_unique<State>(project)) {}
Server::~Server() = default;

std::optional<int> Server::bind(int port) {
  const auto mostBytes = static_cast<double>(limits::fileBytes.most);
  state_->port = nodeHost().call<int>("listen", std::string(loopback), port, mostBytes);
  return state_->port > 0 ? std::optional(state_->port) : std::nullopt;
}

void Server::run() {
  while (!state_->stopped) {
    const val request = nodeHost().call<val>("nextRequest");
    const RequestHead head = headOf(request);
    const val body = request["body"];  // null if it is too large
    sendReply(body.isNull()
                  ? refusalOf(head, state_->port).value_or(transportFailure(413))
                  : replyTo(head, body.as<std::string>(), state_->workspace, state_->port));
  }
}

void Server::stop() { state_->stopped = true; }

}  // namespace glyphc::studio
